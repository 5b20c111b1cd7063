import type { Place } from "../../event/event";
import { findControl, placesOf } from "../../event/places";
import { formatDuration } from "../../event/times";
import { angleBetween, gapToBox, stepFrom, type Circle, type Segment } from "../../geo/plane";
import { routeLines, segmentsOf, type RouteLine } from "../../geo/routeLines";
import { legPath } from "../../legs/groundWays";
import { punchNumbers } from "../../report/routeRows";
import { windowOf } from "../../report/routeWords";
import { isPunch, type RouteOnLegs, type ScoredRoute } from "../../rules/solution";
import { inks } from "../page/inks";
import type { Pen } from "../page/Pen";
import { mapBoxOf } from "../paper";
import type { SheetOrder } from "../SheetOrder";
import { drawLabels, type Label } from "./drawLabels";
import { onPaper, type Frame } from "./frame";
import { overprintAt } from "./overprintAt";

const north = -Math.PI / 2;
const thirds = [0, 1, 2].map((third) => (third * 2 * Math.PI) / 3);

function drawRouteLines(pen: Pen, lines: readonly RouteLine[]): Segment[] {
  for (const { points } of lines) pen.line(points, { stroke: inks.white, width: 1.2 });
  for (const { points, arrow, length } of lines) {
    pen.line(points, { stroke: inks.route, width: 0.6 });
    const head = [0, 2.5, -2.5].map((turn) => stepFrom(arrow, arrow.angle + turn, 1.6));
    if (length > 4) pen.polygon(head, { fill: inks.route });
  }
  return lines.flatMap(({ points }) => segmentsOf(points));
}

/** A runner reads a control's points and window, and the setter when the route punches it. */
function notesOn({ code }: Place, { event, timeStyle }: SheetOrder, route?: ScoredRoute): Label["notes"] {
  const control = findControl(event, code);
  if (!control) return [];
  const punch = route?.visits.find((visit) => visit.code === code && isPunch(visit));
  const notes =
    route && punch
      ? [
          { text: `#${punchNumbers(route).get(code)} · ${timeStyle.format(punch.arrive)}`, ink: inks.route },
          {
            text: punch.depart > punch.arrive ? `wait ${formatDuration(punch.depart - punch.arrive)}` : "",
            ink: inks.black,
          },
        ]
      : [
          // Points alone would pass for a control that is always open.
          {
            text: [`${control.points} pts`, windowOf(control, timeStyle)].filter(Boolean).join(" · "),
            ink: inks.purple,
          },
        ];
  return notes.filter(({ text }) => text !== "");
}

/** The overprint, and a route if one is given. */
export function drawCourse(pen: Pen, order: SheetOrder, frame: Frame, answer?: RouteOnLegs): void {
  const { event } = order;
  const route = answer?.route;
  const { triangleRadius, ringsAtStart, circleRadius, finishRadii, line, digitHeight } = overprintAt(
    frame.scale,
  );
  const radiusOf = (place: Place): number =>
    place === event.start
      ? event.finish
        ? triangleRadius
        : ringsAtStart[1]
      : place === event.finish
        ? finishRadii[1]
        : circleRadius;
  const symbols = new Map<string, Circle>();
  for (const place of placesOf(event)) {
    if (place.position)
      symbols.set(place.code, { ...onPaper(frame, place.position), radius: radiusOf(place) });
  }

  const legs = (route?.visits ?? []).flatMap(({ code }, index, visits) => {
    const before = visits[Math.max(0, index - 1)].code;
    const [from, to] = [symbols.get(before), symbols.get(code)];
    if (!answer || !from || !to || from === to) return [];
    const bends = legPath(event, answer.legs.ways, before, code).slice(1, -1);
    return [{ from, to, bends: bends.map((bend) => onPaper(frame, bend)) }];
  });
  const lines = drawRouteLines(pen, routeLines(legs, { gap: 0.6, lane: 1.6 }));

  const box = mapBoxOf(frame.paper);
  const look = { stroke: inks.purple, width: line };
  const labels: Label[] = [];
  for (const place of placesOf(event)) {
    const symbol = symbols.get(place.code);
    if (!symbol || gapToBox(symbol, box) > 0) continue;
    const isEnd = place === event.start || place === event.finish;
    if (place === event.start) {
      // On the runner's map the triangle points north, so that it gives no route away.
      const heading = legs[0]?.from === symbol ? angleBetween(symbol, legs[0].bends[0] ?? legs[0].to) : north;
      pen.polygon(
        thirds.map((turn) => stepFrom(symbol, heading + turn, triangleRadius)),
        look,
      );
    } else {
      for (const radius of isEnd ? finishRadii : [circleRadius]) pen.circle({ ...symbol, radius }, look);
    }
    labels.push({ symbol, code: isEnd ? "" : place.code, notes: notesOn(place, order, route) });
  }
  const start = symbols.get(event.start.code);
  // A finish at the start goes round the triangle, and leaves its middle clear.
  if (start && !event.finish) for (const radius of ringsAtStart) pen.circle({ ...start, radius }, look);
  drawLabels(pen, labels, { box, lines, digitHeight });
}
