import { ArrowDown, ArrowUp, Plus, Route } from "lucide-react";
import type { ControlSort } from "../../event/controlOrder";
import { heading, type Cell } from "../../ui/kit/grid/cells";
import { addUnplacedControl } from "./controlActions";
import type { ControlColumn } from "./controlColumns";
import { Tick } from "./RowMarks";

const hidden = (words: string): Cell["content"] => <span className="visually-hidden">{words}</span>;

/** The row under the last control, where typing a code adds one. */
export function newRowCell(column: number): Cell {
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

export function cornerCell(hasAll: boolean): Cell {
  return {
    content: (
      <>
        <Tick isOn={hasAll} />
        <Route size={15} className="control-mark" aria-hidden />
        {hidden("Selection and best route")}
      </>
    ),
    className: "control-heading",
    title: "Select all controls. The numbers are their order on the best route.",
  };
}

export function headingCell(
  { field, title, hint = "", isNumber }: ControlColumn,
  sort: ControlSort | undefined,
): Cell {
  const direction = sort?.by === field ? sort.direction : undefined;
  const Arrow = direction === "ascending" ? ArrowUp : ArrowDown;
  return {
    content: (
      <>
        {title}
        {direction && <Arrow size={12} aria-hidden />}
      </>
    ),
    className: `control-heading ${isNumber ? "grid-number" : ""}`,
    title: `Sort by ${title}. ${hint}`.trim(),
    sort: direction,
  };
}
