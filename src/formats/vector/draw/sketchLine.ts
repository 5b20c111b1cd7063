import type { Dashes, LinePart, Repeats, Stroke } from "../mapSymbol";
import { pointFlags, type Path } from "../vectorMap";
import { dashesOn, spotsOn, spotsOnDashes, type Span } from "./rhythm";
import { runsOf } from "./runsOf";
import { beside, wedge } from "./sidelines";
import type { Sketch } from "./Sketch";
import { hair, Track, type Place } from "./Track";

/** Of one line. At 0.4 mm apart, as close as the standards have them, they would run for 8 m of paper. */
const mostRepeats = 20_000;
/** What a dash costs beside a stamped point, as it takes memory of its own. */
const pointsOfDash = 40;
/** A wedge reaches this far into the line that it ends, so that no seam shows. */
const overlap = 0.01;

/** The dashes, unless there would be none or too many. */
function dashesFor(sketch: Sketch, track: Track, dashes: Dashes | undefined): Dashes | undefined {
  if (!dashes) return undefined;
  const { length, gap, gapInGroup, inGroup, endShare } = dashes;
  const innerGaps = (inGroup - 1) * gapInGroup;
  const count = inGroup * (track.length / (inGroup * length + innerGaps + gap) + track.stops.length + 1);
  const isSound = length > 0 && inGroup >= 1 && Math.min(gap, gapInGroup, endShare) >= 0;
  if (isSound && count <= mostRepeats && sketch.canAfford(count * pointsOfDash)) {
    sketch.spent += count * pointsOfDash;
    return dashes;
  }
  if (gap > 0 || innerGaps > 0) sketch.notes.add("Lines with more dashes than can be drawn are drawn solid.");
  return undefined;
}

/** Draws the pointed ends of a span, and returns what lies between them. */
function sketchTapers(
  sketch: Sketch,
  track: Track,
  [from, to]: Span,
  stroke: Stroke,
  taper: Required<LinePart>["taper"],
): Span[] {
  const share = Math.min(1, (to - from) / (taper.start + taper.end));
  const [full, narrowing] = [from + taper.start * share, to - taper.end * share];
  if (taper.start > 0) {
    sketch.fill(stroke.colour, [wedge(track.part(from, Math.min(to, full + overlap)), 0, stroke.width)]);
  }
  if (taper.end > 0) {
    sketch.fill(stroke.colour, [wedge(track.part(Math.max(from, narrowing - overlap), to), stroke.width, 0)]);
  }
  return narrowing - full > overlap ? [[full, narrowing]] : [];
}

function sketchStroke(sketch: Sketch, paths: readonly Path[], { stroke, edge }: LinePart): void {
  if (!stroke) return;
  const left = edge ? edge.distance * (edge.side === "left" ? 1 : -1) : 0;
  sketch.stroke(
    stroke.colour,
    left === 0 ? paths : paths.map((path) => beside(path, left, stroke.join)),
    stroke,
  );
}

function sketchRepeats(sketch: Sketch, track: Track, repeats: Repeats, dashes: Dashes | undefined): void {
  const { figure, between, spacing, endLength, perSpot, distanceInSpot } = repeats;
  const count = dashes ? 0 : track.length / spacing;
  const canBeLaid = count >= 0 && count <= mostRepeats && endLength >= 0 && sketch.canAfford(count);
  const spots = !canBeLaid ? [] : dashes ? spotsOnDashes(track, dashes, repeats) : spotsOn(track, repeats);
  const copies = spots.length * perSpot;
  sketch.spent += spots.length;
  if (!canBeLaid || !(copies <= mostRepeats) || !sketch.canAfford(copies * (1 + sketch.pointsOf(figure)))) {
    sketch.notes.add("Lines with more ornaments than can be drawn are drawn without them.");
    return;
  }
  sketch.spent += Math.max(0, copies);
  const places: Place[] = [];
  for (const spot of spots) {
    for (let copy = 0; copy < perSpot; copy++) {
      const distance = spot + (copy - (perSpot - 1) / 2) * distanceInSpot;
      if (track.path.isClosed) places.push(track.placeAt((distance + track.length) % track.length));
      else if (distance > -overlap && distance < track.length + overlap) places.push(track.placeAt(distance));
    }
  }
  sketch.stamp(figure, places);
  if (!between) return;
  const following = track.path.isClosed ? [...spots.slice(1), spots[0] + track.length] : spots.slice(1);
  const halfways = following.map((next, index) => ((spots[index] + next) / 2) % track.length);
  sketch.stamp(
    between,
    halfways.filter(Number.isFinite).map((distance) => track.placeAt(distance)),
  );
}

/** A part of a line that no gap breaks. */
function sketchRun(sketch: Sketch, run: Path, part: LinePart): void {
  const { stroke, taper, repeats } = part;
  const isInked = stroke !== undefined && stroke.width > 0;
  if (!part.dashes && !taper && !repeats) return isInked ? sketchStroke(sketch, [run], part) : undefined;
  const track = new Track(run);
  if (!(track.length > hair)) return;
  const dashes = dashesFor(sketch, track, part.dashes);
  if (isInked) {
    let spans: Span[] = dashes ? dashesOn(track, dashes) : [[0, track.length]];
    if (taper && taper.start + taper.end > 0 && !run.isClosed) {
      spans = spans.flatMap((span) => sketchTapers(sketch, track, span, stroke, taper));
    }
    sketchStroke(
      sketch,
      spans.map((span) => track.part(...span)),
      part,
    );
  }
  if (repeats) sketchRepeats(sketch, track, repeats, dashes);
}

function sketchFixedOrnaments(
  sketch: Sketch,
  path: Path,
  { atStart, atEnd, atCorners, atDashPoints }: LinePart,
): void {
  const track = new Track(path);
  if (!(track.length > hair)) return;
  const placesOf = (flag: number): Place[] =>
    track.stops.filter(({ flags }) => flags & flag).map(({ distance }) => track.placeAt(distance));
  if (atCorners) sketch.stamp(atCorners, placesOf(pointFlags.corner));
  if (atDashPoints) sketch.stamp(atDashPoints, placesOf(pointFlags.dash));
  sketch.stamp(atStart, [track.placeAt(0)]);
  sketch.stamp(atEnd, [track.placeAt(track.length)]);
}

/** Undefined where nothing is left. */
function shortened(path: Path, inset: LinePart["inset"]): Path | undefined {
  if (!inset || path.isClosed) return path;
  const track = new Track(path);
  const [from, to] = [Math.max(0, inset.start), track.length - Math.max(0, inset.end)];
  return to - from > overlap ? track.part(from, to) : undefined;
}

const edgeGaps = { left: pointFlags.noLeftEdge, right: pointFlags.noRightEdge };

export function sketchLine(sketch: Sketch, path: Path, part: LinePart): void {
  if (part.atStart ?? part.atEnd ?? part.atCorners ?? part.atDashPoints)
    sketchFixedOrnaments(sketch, path, part);
  const line = shortened(path, part.inset);
  const gaps = pointFlags.gap | (part.edge ? edgeGaps[part.edge.side] : 0);
  for (const run of line ? runsOf(line, gaps) : []) sketchRun(sketch, run, part);
}
