import {
  useId,
  useState,
  type CSSProperties,
  type KeyboardEvent,
  type ReactElement,
  type RefObject,
} from "react";
import { CellInput } from "./CellInput";
import { heading, isSameCell, type CellAddress, type GridModel } from "./cells";
import type { TypedText } from "./typedText";
import { useGridKeys } from "./useGridKeys";
import { useGridMouse } from "./useGridMouse";
import { useVisibleLines } from "./useVisibleLines";
import "./Grid.css";

interface GridProps {
  readonly label: string;
  readonly model: GridModel;
  /** The element that scrolls and holds the focus. */
  readonly grid: RefObject<HTMLDivElement | null>;
  /** Pixels, for the heading column too. Keep it the same function between renders. */
  readonly widthOf: (column: number) => number;
  /** Whether the last column takes the width that is left over. */
  readonly stretches?: boolean;
  /** Told when the focus enters or leaves the sheet. A field that opens in it counts as entering again. */
  readonly onFocusChange: (hasFocus: boolean) => void;
}

const rowHeight = 32;
const heightOf = (): number => rowHeight;

/** A grid that behaves like a spreadsheet, has fixed headings, and draws only the cells in view. */
export function Grid({ label, model, grid, widthOf, stretches, onFocusChange }: GridProps): ReactElement {
  const id = useId();
  const { cursor, rowCount, columnCount } = model;
  const rows = useVisibleLines(grid, {
    horizontal: false,
    count: rowCount,
    sizeOf: heightOf,
    headingSize: rowHeight,
    cursor: cursor.row,
  });
  const columns = useVisibleLines(grid, {
    horizontal: true,
    count: columnCount,
    sizeOf: widthOf,
    headingSize: widthOf(heading),
    cursor: cursor.column,
  });

  // Typing belongs to one field and its value. It is dropped when an undo or another view changes either.
  const { entry } = model.cellAt(cursor);
  const field = JSON.stringify([entry?.label, entry?.text]);
  const [typing, setTyping] = useState<{ typedText: TypedText; field: string }>();
  if (typing && typing.field !== field) setTyping(undefined);
  const beginTyping = (typedText: TypedText): void => setTyping({ typedText, field });
  const { onKeyDown, moveByKey } = useGridKeys(model, beginTyping);
  const mouseHandlersOf = useGridMouse(model, grid, typing !== undefined, beginTyping);

  function endTyping(how: "left" | "discarded" | KeyboardEvent): void {
    setTyping(undefined);
    if (how === "left") return;
    grid.current?.focus({ preventScroll: true });
    if (how !== "discarded") moveByKey(how);
  }

  function drawCell(address: CellAddress, style: CSSProperties): ReactElement {
    const cell = model.cellAt(address);
    const isCursor = isSameCell(address, cursor);
    const role =
      address.row === heading ? "columnheader" : address.column === heading ? "rowheader" : "gridcell";
    return (
      <div
        key={address.column}
        id={`${id}${address.row}:${address.column}`}
        role={role}
        aria-colindex={address.column + 2}
        aria-selected={cell.isSelected}
        aria-readonly={role === "gridcell" && !cell.entry ? true : undefined}
        aria-sort={cell.sort}
        className={`grid-cell ${cell.className ?? ""}`}
        data-cursor={isCursor ? "" : undefined}
        title={cell.title}
        style={style}
        {...mouseHandlersOf(address, cell)}
      >
        {cell.content}
        {isCursor && typing && entry && (
          <CellInput entry={entry} typedText={typing.typedText} onClose={endTyping} />
        )}
      </div>
    );
  }

  function drawRow(row: number, top: number): ReactElement {
    return (
      <div
        key={row}
        role="row"
        aria-rowindex={row + 2}
        className="grid-row"
        style={{ top, height: rowHeight }}
      >
        {drawCell({ row, column: heading }, { width: widthOf(heading) })}
        {columns.lines.map(({ index, start, size }) =>
          drawCell(
            { row, column: index },
            stretches && index === columnCount - 1 ? { left: start, right: 0 } : { left: start, width: size },
          ),
        )}
      </div>
    );
  }

  return (
    <div className="grid-frame">
      <div
        ref={grid}
        role="grid"
        tabIndex={0}
        className="grid-table"
        aria-label={label}
        aria-describedby={`${id}keys`}
        aria-rowcount={rowCount + 1}
        aria-colcount={columnCount + 1}
        aria-multiselectable
        aria-activedescendant={
          rows.lines.length > 0 && columns.lines.length > 0
            ? `${id}${cursor.row}:${cursor.column}`
            : undefined
        }
        style={{ scrollPaddingTop: rowHeight, scrollPaddingLeft: widthOf(heading) }}
        onKeyDown={onKeyDown}
        onFocus={() => onFocusChange(true)}
        onBlur={(blur) => blur.currentTarget.contains(blur.relatedTarget) || onFocusChange(false)}
      >
        <div
          role="rowgroup"
          className="grid-rows"
          style={{ height: rows.totalSize, width: columns.totalSize }}
        >
          {drawRow(heading, 0)}
          {rows.lines.map(({ index, start }) => drawRow(index, start))}
        </div>
      </div>
      <p id={`${id}keys`} className="small-print grid-keys">
        Type to replace · Shift and arrows select · Escape, then Tab, leaves the table
      </p>
    </div>
  );
}
