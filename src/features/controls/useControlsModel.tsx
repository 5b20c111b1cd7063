import { useMemo } from "react";
import { fieldText, hasField, isWindowField } from "../../event/controlFields";
import type { TimeOEvent } from "../../event/event";
import { punchNumbers } from "../../report/routeRows";
import { useResult } from "../../session/derived/derivedStore";
import { selectPlaces, useSelectionStore } from "../../session/selectionStore";
import { useTimeStyle, useViewStore } from "../../session/viewStore";
import { heading, type Cell, type CellAddress, type GridModel } from "../../ui/kit/grid/cells";
import { CodeMarks } from "./CodeMarks";
import { typeCode, typeField } from "./controlActions";
import { controlColumns, type ControlColumn } from "./controlColumns";
import { cornerCell, headingCell, newRowCell } from "./edgeCells";
import { RowMarks } from "./RowMarks";
import type { ControlCursor } from "./useControlCursor";
import type { ControlRow, ControlRows } from "./useControlRows";

/** What stands in for the description of the start or the finish. */
function standInFor({ key }: ControlRow, event: TimeOEvent): string | undefined {
  if (key === "start") return event.finish ? "Start" : "Start, finish";
  return key === "finish" ? "Finish" : undefined;
}

/** What each cell of the controls table shows and does. */
export function useControlsModel(
  event: TimeOEvent,
  { rows, sort, sortBy }: ControlRows,
  { cursor, moveTo }: ControlCursor,
  neverScoring: ReadonlyMap<string, string>,
): GridModel {
  const style = useTimeStyle();
  const codes = useSelectionStore((state) => state.codes);
  const selected = useMemo(() => new Set(codes), [codes]);
  const { result, isCurrent } = useResult();
  const best = useViewStore((state) => state.isBestHidden) ? undefined : result?.solution;
  const numbers = useMemo(() => best && punchNumbers(best), [best]);
  const selectAll = (): void => selectPlaces(event.controls.map((control) => control.code));

  function topCell(address: CellAddress): Cell {
    const column: ControlColumn | undefined = controlColumns[address.column];
    const hasAll = event.controls.length > 0 && event.controls.every(({ code }) => selected.has(code));
    function activate(): void {
      moveTo(address, "step");
      if (column) sortBy(column.field);
      else if (hasAll) selectPlaces([]);
      else selectAll();
    }
    return { ...(column ? headingCell(column, sort) : cornerCell(hasAll)), activate };
  }

  function fieldCell(row: ControlRow, { field, title, isNumber }: ControlColumn): Cell {
    const { place } = row;
    const { code } = place;
    const isSelected = selected.has(code);
    if (field !== "code" && !hasField(place, field)) return { content: undefined, isSelected };
    if (row.window > 0 && !isWindowField(field)) {
      return {
        content: field === "code" && <span className="muted">or</span>,
        className: "grid-number",
        isSelected,
      };
    }
    const text = field === "code" ? code : fieldText(place, field, style, row.window);
    const window = { code, index: row.window };
    const subject = isWindowField(field) && place.windows ? `${code}, window ${row.window + 1}` : code;
    const targets = isSelected && field !== "code" ? codes : [code];
    const standIn = field === "description" && text === "" && standInFor(row, event);
    return {
      content: (
        <>
          <span className={`grid-text ${standIn ? "muted" : ""}`}>{standIn || text}</span>
          {field === "code" && <CodeMarks place={place} event={event} />}
        </>
      ),
      className: isNumber ? "grid-number" : `control-${field}`,
      title: isNumber ? undefined : text,
      isSelected,
      entry: {
        label: `${title} of ${targets.length > 1 ? `${targets.length} selected` : subject}`,
        text,
        commit: (typed) =>
          field === "code"
            ? typeCode(code, typed)
            : typeField({ codes: targets, field, text: typed, window }, style),
      },
    };
  }

  function cellAt(address: CellAddress): Cell {
    if (address.row === heading) return topCell(address);
    const row = rows.at(address.row);
    if (!row) return newRowCell(address.column);
    if (address.column !== heading) return fieldCell(row, controlColumns[address.column]);
    const { code } = row.place;
    return {
      content:
        row.window > 0 ? (
          <span className="visually-hidden">{`${code}, window ${row.window + 1}`}</span>
        ) : (
          <RowMarks
            row={row}
            isSelected={selected.has(code)}
            punchNumber={numbers?.get(code)}
            isRouteCurrent={isCurrent}
            whyNever={neverScoring.get(code)}
          />
        ),
      className: "control-heading",
      isSelected: selected.has(code),
      activate: (how) => moveTo(address, how),
    };
  }

  return { rowCount: rows.length + 1, columnCount: controlColumns.length, cellAt, cursor, moveTo, selectAll };
}
