import simplify from "simplify-js";
import type { Position, TimeOEvent } from "../../event/event";
import { codesOf, findControl, placesOf, positionKindOf, positionsOf } from "../../event/places";
import { gapToBox, stepFrom, type Box, type Point, type Segment } from "../../geo/plane";
import { routeLines, segmentsOf, type LegCourse, type RouteLine } from "../../geo/routeLines";
import type { Comparison } from "../../insight/review/review";
import { legPath } from "../../legs/groundWays";
import type { MeasuredLegs } from "../../legs/legTable";
import { pointsOf } from "../../report/controlWords";
import { listed } from "../../report/words";
import type { ScoredRoute } from "../../rules/solution";
import type { Label } from "../map/drawLabels";
import { creditsOf, drawFramedMap, drawScaleBar } from "../map/drawMapPage";
import { boxOf, onPaper, snugFrame, type Frame } from "../map/frame";
import { arrowHead, FramedCourse } from "../map/FramedCourse";
import { overprintTimes } from "../map/overprintAt";
import { inks } from "../page/inks";
import type { Pages } from "../page/Pages";
import type { Pen } from "../page/Pen";
import type { Paper } from "../paper";
import type { FramedMap } from "../SheetOrder";

/** Under the frame, for the scale bar and the key. */
export const keyHeight = 9;
/** The routes must stand out from the map even in grey. */
const veilOpacity = 0.6;
/** Smaller than on a map to run with, as this one takes half a page. */
const overprintFactor = 0.7;
/** Lanes are as wide as a band. */
const spacing = { gap: 0.5, lane: 2.4 };
/** A route that strays so far that the course would shrink by more than this is cut off. */
const mostShrinking = 1.5;

interface Compared {
  readonly event: TimeOEvent;
  readonly legs: MeasuredLegs;
  readonly comparison: Comparison;
}

/** In the order of time. An event in metres does not know where a track lies. */
function trackOf(event: TimeOEvent, { ranked }: Comparison): readonly Position[] {
  const { track = [] } = ranked.result;
  return track.length > 1 && positionKindOf(event) === "latLng" ? track : [];
}

export function comparisonFrame({ event, legs, comparison }: Compared, paper: Paper, box: Box): Frame {
  const wayOf = ({ visits }: ScoredRoute): Position[] =>
    visits.slice(1).flatMap(({ code }, index) => legPath(event, legs.ways, visits[index].code, code));
  const [places, track] = [positionsOf(event), trackOf(event, comparison)];
  const theirs = track.length > 0 ? track : wayOf(comparison.run);
  const course = snugFrame(places, paper, box);
  const whole = snugFrame([...places, ...wayOf(comparison.best), ...theirs], paper, box);
  return whole.scale <= mostShrinking * course.scale ? whole : course;
}

/** What the map of a comparison does not show. */
export function comparisonMapNotes(event: TimeOEvent, comparison: Comparison): string[] {
  const unplaced = placesOf(event).filter(({ position }) => !position);
  if (positionsOf(event).length === 0) return ["The event has no positions, so there is no map."];
  const isTrackLost = comparison.ranked.result.track !== undefined && positionKindOf(event) !== "latLng";
  return [
    unplaced.length > 0 &&
      `Not on the map, for want of a position, and nor are their legs: ${listed(codesOf(unplaced))}.`,
    isTrackLost && "The GPS track is not drawn, as the event has no latitude and longitude.",
  ].filter((note) => note !== false);
}

/** A lane for each lap would carry the last ones far from their controls. */
function onceEach(legs: readonly LegCourse[]): LegCourse[] {
  return [...new Map(legs.map((leg) => [[leg.from.x, leg.from.y, leg.to.x, leg.to.y].join(), leg])).values()];
}

type Line = Pick<RouteLine, "points"> & Partial<RouteLine>;

/** The best route is a wide band and the runner's a thin line, so both show where they share a leg, and without colour. */
function drawBands(pen: Pen, lines: readonly Line[]): void {
  for (const { points } of lines) pen.line(points, { stroke: inks.route, width: 2.2 });
  for (const { points } of lines) pen.line(points, { stroke: inks.paleRoute, width: 1.6 });
  for (const { arrow, length = 0 } of lines) {
    if (!arrow || length < 5) continue;
    // Behind where the runner's arrow would be on the same leg.
    const behind = { ...stepFrom(arrow, arrow.angle, -Math.min(4, length / 3)), angle: arrow.angle };
    pen.polygon(arrowHead(behind, 2), { fill: inks.white, stroke: inks.route, width: 0.25 });
  }
}

function drawThinLines(pen: Pen, lines: readonly Line[]): void {
  for (const { points, arrow, length = 0 } of lines) {
    pen.line(points, { stroke: inks.black, width: 0.45 });
    if (arrow && length > 3) pen.polygon(arrowHead(arrow, 1.2), { fill: inks.black });
  }
}

/** From the right, on the line of the scale bar. */
function drawKey(pen: Pen, { x, y: top, width, height }: Box, hasTrack: boolean): void {
  const [style, sample, y] = [{ size: 2.9 }, 11, top + height + 4.4];
  const entries = [
    { text: "Best route at this pace", draw: drawBands },
    { text: hasTrack ? "GPS track" : "Route as punched", draw: drawThinLines },
  ];
  let right = x + width;
  for (const { text, draw } of entries) {
    const end = { x: right - pen.lettering.widthOf(text, style) - 2, y };
    const points = [{ x: end.x - sample, y }, end];
    const arrow = hasTrack && draw === drawThinLines ? undefined : { x: end.x - 3, y, angle: 0 };
    draw(pen, [{ points, arrow, length: sample }]);
    pen.text(text, { x: right, y: y + 1 }, { ...style, align: "right" });
    right = end.x - sample - 6;
  }
}

function pointsNote(event: TimeOEvent, code: string): Label["notes"] {
  const control = findControl(event, code);
  return control ? [{ lines: [`${pointsOf(control)} pts`], ink: inks.purple, size: 2.1 }] : [];
}

/** The runner's route or track on the best route, with the key under it. Returns what is not on it. */
export async function drawComparisonMap(
  pages: Pages,
  { event, legs, comparison }: Compared,
  frame: Frame,
  map: FramedMap,
): Promise<string[]> {
  const [{ pen }, box] = [pages, boxOf(frame)];
  await drawFramedMap(pages, map, box);
  if (map.mapPicture || map.mapInks?.length) pen.veil(box, veilOpacity);

  const course = new FramedCourse(event, frame, overprintTimes(overprintFactor));
  const punched = onceEach(course.legsOf({ legs, route: comparison.run }));
  const best = routeLines(course.legsOf({ legs, route: comparison.best }), spacing);
  const fixes: Point[] = trackOf(event, comparison).map((fix) => onPaper(frame, fix));
  const theirs: Line[] = fixes.length > 0 ? [{ points: simplify(fixes, 0.1) }] : routeLines(punched, spacing);
  const lines: Segment[] = [...best, ...theirs].flatMap(({ points }) => segmentsOf(points));
  pen.within(box, () => {
    // Its white edge goes under the bands, which it would blot out.
    for (const { points } of theirs) pen.line(points, { stroke: inks.white, width: 1 });
    drawBands(pen, best);
    drawThinLines(pen, theirs);
    course.draw(pen, { lines, firstLeg: punched.at(0), notesOn: ({ code }) => pointsNote(event, code) });
  });
  pen.box(box, { stroke: inks.black, width: 0.3 });
  drawScaleBar(pen, box, frame.scale);
  drawKey(pen, box, fixes.length > 0);
  const credits = { x: box.x + box.width - 1, y: box.y + box.height - 1.2 };
  pen.text(creditsOf(map), credits, { size: 2.4, align: "right", hasHalo: true }, box.width - 2);
  const isCutOff = lines.flat().some((point) => gapToBox(point, box) > 0);
  return [...(isCutOff ? ["Part of a route lies outside the frame."] : []), ...(map.mapNotes ?? [])];
}
