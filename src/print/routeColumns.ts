import type { TimeOEvent } from "../event/event";
import type { TimeStyle } from "../event/times";
import { punchNumbers, type RouteRow, type VisitKind } from "../report/routeRows";
import { routeCells, type RouteCells } from "../report/routeWords";
import { isPunch, type ScoredRoute } from "../rules/solution";
import { inks } from "./page/inks";
import type { Column } from "./page/Table";

type ColumnName =
  | "number"
  | "control"
  | "leg"
  | "source"
  | "arrive"
  | "wait"
  | "window"
  | "spare"
  | "points"
  | "bonus"
  | "pointsAndBonus"
  | "total"
  | "description";

const right = { align: "right" } as const;
const remarks: Partial<Record<VisitKind, string>> = {
  pass: "pass",
  again: "pass",
  "too-early": "not open",
  "too-late": "closed",
};

const pointsAt = (row: RouteRow): string => (isPunch(row) ? String(row.points) : (remarks[row.kind] ?? ""));

/** The columns that a table of a route may choose from. */
export function routeColumns(
  event: TimeOEvent,
  route: ScoredRoute,
  style: TimeStyle,
): Record<ColumnName, Column<RouteRow>> {
  const numbers = punchNumbers(route);
  const nameOf = ({ code, kind }: RouteRow): string =>
    kind === "finish" ? "Finish" : code === event.start.code ? "Start" : code;
  const cell = (name: keyof RouteCells) => (row: RouteRow) => routeCells(row, style)[name];
  return {
    number: {
      title: "#",
      text: (row) => (isPunch(row) ? String(numbers.get(row.code)) : ""),
      style: { ...right, ink: inks.route },
    },
    control: { title: "Control", text: nameOf, style: { isBold: true, ink: inks.purple } },
    leg: { title: "Leg", text: cell("leg"), style: right },
    source: { title: "From", text: ({ leg }) => leg?.source ?? "", style: { ink: inks.grey } },
    arrive: { title: "Arrive", text: cell("arrive"), style: right },
    wait: { title: "Wait", text: cell("wait"), style: right },
    window: {
      title: "Window",
      text: (row) => [cell("window")(row), row.isAtRisk ? "at risk" : ""].filter(Boolean).join(", "),
    },
    spare: { title: "To spare", text: cell("spare"), style: right },
    points: { title: "Points", text: pointsAt, style: right },
    bonus: { title: "Bonus", text: cell("bonus"), style: right },
    pointsAndBonus: {
      title: "Points",
      text: (row) => `${pointsAt(row)} ${cell("bonus")(row)}`.trim(),
      style: right,
    },
    total: { title: "Total", text: cell("total"), style: right },
    description: { title: "Description", text: ({ control }) => control?.description ?? "" },
  };
}
