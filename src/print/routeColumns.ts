import type { TimeOEvent } from "../event/event";
import { formatDuration, type TimeStyle } from "../event/times";
import { punchNumbers, type RouteRow, type VisitKind } from "../route/routeRows";
import type { ScoredRoute } from "../route/solution";
import { inks } from "./page/inks";
import type { Column } from "./page/Table";
import { spareText, windowOf } from "../route/routeWords";

type ColumnName =
  "number" | "control" | "leg" | "arrive" | "wait" | "window" | "spare" | "points" | "total" | "description";

const right = { align: "right" } as const;
const remarks: Partial<Record<VisitKind, string>> = {
  pass: "pass",
  again: "pass",
  "too-early": "not open",
  "too-late": "closed",
};

/** The columns that a table of a route may choose from. */
export function routeColumns(
  event: TimeOEvent,
  route: ScoredRoute,
  style: TimeStyle,
): Record<ColumnName, Column<RouteRow>> {
  const numbers = punchNumbers(route);
  const nameOf = ({ code, kind }: RouteRow): string =>
    kind === "finish" ? "Finish" : code === event.start.code ? "Start" : code;
  // A plan made mid-race begins with the points in hand.
  const inHand = route.visits.reduce((rest, visit) => rest - visit.points, route.points);
  return {
    number: {
      title: "#",
      text: ({ code, points }) => (points > 0 ? String(numbers.get(code)) : ""),
      style: { ...right, ink: inks.route },
    },
    control: { title: "Control", text: nameOf, style: { isBold: true, ink: inks.purple } },
    leg: { title: "Leg", text: ({ leg }) => (leg ? formatDuration(leg.seconds) : ""), style: right },
    arrive: { title: "Arrive", text: ({ arrive }) => style.format(arrive), style: right },
    wait: { title: "Wait", text: ({ wait }) => (wait > 0 ? formatDuration(wait) : ""), style: right },
    window: { title: "Window", text: ({ control }) => windowOf(control ?? {}, style) },
    spare: { title: "To spare", text: spareText, style: right },
    points: {
      title: "Points",
      text: ({ points, kind }) => (points > 0 ? String(points) : (remarks[kind] ?? "")),
      style: right,
    },
    total: { title: "Total", text: ({ total }) => String(inHand + total), style: right },
    description: { title: "Description", text: ({ control }) => control?.description ?? "" },
  };
}
