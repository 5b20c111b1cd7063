import { ArrowDown, ArrowUp, Plus, Route } from "lucide-react";
import { useMemo } from "react";
import { fieldText, hasField } from "../../event/controlFields";
import type { TimeOEvent } from "../../event/event";
import { punchNumbers } from "../../route/routeRows";
import { useResult } from "../../store/resultStore";
import { selectPlaces, useSelectionStore } from "../../store/selectionStore";
import { useTimeStyle } from "../../store/viewStore";
import { heading, type Cell, type CellAddress, type SheetModel } from "../kit/sheet/cells";
import { addUnplacedControl, typeCode, typeField } from "./controlActions";
import { controlColumns, type ControlColumn } from "./controlColumns";
import { RowMarks, Tick } from "./RowMarks";
import { useControlCursor } from "./useControlCursor";
import type { ControlRow, ControlRows } from "./useControlRows";

const hidden = (words: string): Cell["content"] => <span className="visually-hidden">{words}</span>;

/** The row under the last control, where typing a code adds one. */
function newRowCell(column: number): Cell {
  if (column === heading)
    return {
      content: (
        <>
          <Plus size={16} aria-hidden />
          {hidden("New control")}
        </>
      ),
    };
  if (column > 0) return { content: undefined, className: "control-unused" };
  const commit = (text: string): void => (text.trim() === "" ? undefined : addUnplacedControl(text.trim()));
  return {
    content: <span className="muted">New…</span>,
    title: "Type a code to add a control",
    entry: { label: "Code of a new control", text: "", commit },
  };
}

/** What each cell of the controls table shows and does. */
export function useControlsModel(
  event: TimeOEvent,
  { rows, sort, sortBy }: ControlRows,
  neverScoring: ReadonlyMap<string, string>,
): SheetModel {
  const style = useTimeStyle();
  const codes = useSelectionStore((state) => state.codes);
  const selected = useMemo(() => new Set(codes), [codes]);
  const { result, isCurrent } = useResult();
  const numbers = useMemo(() => result?.solution && punchNumbers(result.solution), [result]);
  const { cursor, moveTo } = useControlCursor(rows);
  const selectAll = (): void => selectPlaces(event.controls.map((control) => control.code));

  function cornerCell(): Cell {
    const hasAll = event.controls.length > 0 && event.controls.every(({ code }) => selected.has(code));
    return {
      content: (
        <>
          <Tick isOn={hasAll} />
          <Route size={15} className="control-mark" aria-hidden />
          {hidden("Selection and best route")}
        </>
      ),
      title: "Select all controls. The numbers are their order on the best route.",
      activate() {
        moveTo({ row: heading, column: heading }, "step");
        if (hasAll) selectPlaces([]);
        else selectAll();
      },
    };
  }

  function headingCell(column: number): Cell {
    const { field, title, hint = "", isNumber } = controlColumns[column];
    const direction = sort?.by === field ? sort.direction : undefined;
    const Arrow = direction === "ascending" ? ArrowUp : ArrowDown;
    return {
      content: (
        <>
          {title}
          {direction && <Arrow size={12} aria-hidden />}
        </>
      ),
      className: `control-heading ${isNumber ? "sheet-number" : ""}`,
      title: `Sort by ${field}. ${hint}`.trim(),
      sort: direction,
      activate() {
        moveTo({ row: heading, column }, "step");
        sortBy(field);
      },
    };
  }

  function fieldCell({ place, key }: ControlRow, { field, title, isNumber }: ControlColumn): Cell {
    const { code } = place;
    const isSelected = selected.has(code);
    if (field !== "code" && !hasField(place, field)) return { content: undefined, isSelected };
    const text = field === "code" ? code : fieldText(place, field, style);
    const targets = isSelected && field !== "code" ? codes : [code];
    const standIn =
      field === "description" &&
      text === "" &&
      typeof key === "string" &&
      (key === "finish" ? "Finish" : event.finish ? "Start" : "Start, finish");
    return {
      content: <span className={`sheet-text ${standIn ? "muted" : ""}`}>{standIn || text}</span>,
      className: isNumber ? "sheet-number" : `control-${field}`,
      title: isNumber ? undefined : text,
      isSelected,
      entry: {
        label: `${title} of ${targets.length > 1 ? `${targets.length} selected` : code}`,
        text,
        commit: (typed) =>
          field === "code" ? typeCode(code, typed) : typeField({ codes: targets, field, text: typed }, style),
      },
    };
  }

  function cellAt(address: CellAddress): Cell {
    if (address.row === heading)
      return address.column === heading ? cornerCell() : headingCell(address.column);
    const row = rows.at(address.row);
    if (!row) return newRowCell(address.column);
    if (address.column !== heading) return fieldCell(row, controlColumns[address.column]);
    const { code } = row.place;
    return {
      content: (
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
