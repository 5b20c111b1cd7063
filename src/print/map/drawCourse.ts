import type { Control, Place } from "../../event/event";
import { findControl } from "../../event/places";
import { formatDuration, type TimeStyle } from "../../event/times";
import type { Segment } from "../../geo/plane";
import { routeLines, segmentsOf, type RouteLine } from "../../geo/routeLines";
import { pointsOf, timesOf, windowsInOrder } from "../../report/controlWords";
import { punchNumbers } from "../../report/routeRows";
import { isPunch, type RouteOnLegs, type ScoredRoute } from "../../rules/solution";
import { inks } from "../page/inks";
import type { Pen } from "../page/Pen";
import type { SheetOrder } from "../SheetOrder";
import type { Label } from "./drawLabels";
import type { Frame } from "./frame";
import { arrowHead, FramedCourse } from "./FramedCourse";
import { overprintAt } from "./overprintAt";

function drawRouteLines(pen: Pen, lines: readonly RouteLine[]): Segment[] {
  for (const { points } of lines) pen.line(points, { stroke: inks.white, width: 1.2 });
  for (const { points, arrow, length } of lines) {
    pen.line(points, { stroke: inks.route, width: 0.6 });
    if (length > 4) pen.polygon(arrowHead(arrow, 1.6), { fill: inks.route });
  }
  return lines.flatMap(({ points }) => segmentsOf(points));
}

/** Beyond these, the windows are left to the list of controls. */
const mostWindows = 3;

/** Points alone would pass for a control that is always open. */
function valueLines(control: Control, style: TimeStyle): string[] {
  const windows = windowsInOrder(control);
  if (windows.length > mostWindows) return [`${pointsOf(control)} pts · ${windows.length} windows`];
  return windows.map(
    (window, index) =>
      (index > 0 ? "or " : "") + [`${window.points} pts`, timesOf(window, style)].filter(Boolean).join(" · "),
  );
}

/** A runner reads a control's points and window, and the setter when the route punches it. */
function notesOn({ code }: Place, { event, timeStyle }: SheetOrder, route?: ScoredRoute): Label["notes"] {
  const control = findControl(event, code);
  if (!control) return [];
  const punch = route?.visits.findLast((visit) => visit.code === code && isPunch(visit));
  if (!route || !punch) return [{ lines: valueLines(control, timeStyle), ink: inks.purple }];
  const wait = punch.depart - punch.arrive;
  return [
    { lines: [`#${punchNumbers(route).get(code)} · ${timeStyle.format(punch.arrive)}`], ink: inks.route },
    ...(wait > 0 ? [{ lines: [`wait ${formatDuration(wait)}`], ink: inks.black }] : []),
  ];
}

/** The overprint, and a route if one is given. */
export function drawCourse(pen: Pen, order: SheetOrder, frame: Frame, answer?: RouteOnLegs): void {
  const course = new FramedCourse(order.event, frame, overprintAt(frame.scale));
  const legs = answer ? course.legsOf(answer) : [];
  const lines = drawRouteLines(pen, routeLines(legs, { gap: 0.6, lane: 1.6 }));
  course.draw(pen, { lines, firstLeg: legs[0], notesOn: (place) => notesOn(place, order, answer?.route) });
}
