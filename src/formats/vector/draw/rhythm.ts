// Where dashes and ornaments fall on a line, as distances from its start.
import type { Dashes, Repeats } from "../mapSymbol";
import { pointFlags } from "../vectorMap";
import { hair, type Track } from "./Track";

export type Span = [from: number, to: number];

/** A stretch that is laid out on its own. An end that is `halved` lies in the middle of a dash. */
interface Section {
  readonly from: number;
  readonly to: number;
  readonly halved: readonly [start: boolean, end: boolean];
}

function sectionsOf({ stops, length, path }: Track): Section[] {
  const sections: Section[] = [];
  const isSeamHalved = path.isClosed && !(path.flags[0] & pointFlags.corner);
  let [from, wasHalved] = [0, isSeamHalved];
  for (const { distance, flags } of stops) {
    if (distance < from + hair || distance > length - hair) continue;
    const isHalved = (flags & pointFlags.dash) !== 0;
    sections.push({ from, to: distance, halved: [wasHalved, isHalved] });
    [from, wasHalved] = [distance, isHalved];
  }
  return [...sections, { from, to: length, halved: [wasHalved, isSeamHalved] }];
}

/** Gaps keep their length, and the dashes are stretched. A section too short for a gap is one dash. */
function groupsIn(
  { from, to, halved }: Section,
  { length, gap, inGroup, gapInGroup, endShare }: Dashes,
): Span[][] {
  const [ink, innerGaps] = [inGroup * length, (inGroup - 1) * gapInGroup];
  const [first, last] = halved.map((isHalved) => (isHalved && inGroup === 1 ? 0.5 : endShare));
  const missing = 2 - first - last;
  const count = Math.max(1, Math.round((to - from + gap + missing * ink) / (ink + innerGaps + gap)));
  const room = to - from - (count - 1) * gap - count * innerGaps;
  if (room <= 0 || (count === 1 ? room < ink / 2 : count <= missing)) return [[[from, to]]];
  const stretched = room / inGroup / (count === 1 ? 1 : count - missing);
  let at = from;
  return Array.from({ length: count }, (_, group) => {
    const dash = stretched * (count === 1 ? 1 : group === 0 ? first : group === count - 1 ? last : 1);
    return Array.from({ length: inGroup }, (_, index): Span => {
      const start = at;
      at += dash + (index < inGroup - 1 ? gapInGroup : gap);
      return [start, start + dash];
    });
  });
}

/** Spans that touch become one, so that a dash goes round a corner. On a ring, the first may start below 0. */
function joined(spans: readonly Span[], { length, path }: Track): Span[] {
  const whole: Span[] = [];
  for (const [from, to] of spans) {
    const previous = whole.at(-1);
    if (previous && from - previous[1] < hair) previous[1] = to;
    else whole.push([from, to]);
  }
  if (path.isClosed && whole.length > 1) whole[0][0] = whole.splice(-1)[0][0] - length;
  return whole;
}

const groupsOn = (track: Track, dashes: Dashes): Span[][] =>
  sectionsOf(track).flatMap((section) => groupsIn(section, dashes));

export const dashesOn = (track: Track, dashes: Dashes): Span[] =>
  joined(groupsOn(track, dashes).flat(), track).filter(([from, to]) => to - from > 2 * hair);

const middleOf = ([from, to]: Span): number => (from + to) / 2;

/** Where the ornaments of a dashed line stand. */
export function spotsOnDashes(track: Track, dashes: Dashes, { onDashes, isAtLeastOne }: Repeats): number[] {
  const spots = sectionsOf(track).flatMap((section) => {
    const groups = groupsIn(section, dashes);
    const whole = groups.map((group): Span => [group[0][0], group[group.length - 1][1]]);
    if (onDashes === "gap") return whole.slice(1).map(([from], index) => middleOf([whole[index][1], from]));
    const middles = (onDashes === "dash" ? groups.flat() : whole).map(middleOf);
    if (dashes.inGroup > 1) return middles;
    // The middle of a halved dash is the end of its section, and the next section has it.
    if (section.halved[1] && middles.length > 1) middles.pop();
    if (section.halved[0]) middles[0] = section.from;
    return middles;
  });
  return spots.length === 0 && isAtLeastOne ? [track.length / 2] : spots;
}

/** Where the ornaments of a line without dashes stand. */
export function spotsOn(track: Track, { spacing, endLength, isAtLeastOne }: Repeats): number[] {
  const sections = sectionsOf(track);
  if (track.path.isClosed && sections.length === 1) {
    const count = Math.max(isAtLeastOne ? 1 : 0, Math.round(track.length / spacing));
    const start = endLength > 0 ? 0.5 : 0;
    return Array.from({ length: count }, (_, spot) => ((spot + start) * track.length) / count);
  }
  const spots = sections.flatMap(({ from, to }) => {
    const steps = Math.round((to - from - 2 * endLength) / spacing);
    if (steps < 1 && endLength === 0) return [from, to];
    if (steps < 1) return isAtLeastOne || to - from >= 2 * endLength ? [(from + to) / 2] : [];
    const stretch = (to - from) / (2 * endLength + steps * spacing);
    return Array.from({ length: steps + 1 }, (_, spot) => from + (endLength + spot * spacing) * stretch);
  });
  return spots.filter((spot, index) => index === 0 || spot - spots[index - 1] > hair);
}
