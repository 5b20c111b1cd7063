import {
  boxesOverlap,
  crossesBox,
  gapToBox,
  growBox,
  lengthBetween,
  type Box,
  type Circle,
  type Segment,
  type Size,
} from "./plane";

export interface LabelRequest {
  readonly symbol: Circle;
  /** The label's size in each of its wordings, from the shortest to the fullest. */
  readonly sizes: readonly Size[];
}

export interface PlacedLabel {
  readonly box: Box;
  /** An index into the request's `sizes`. */
  readonly wording: number;
}

/** What a label could run into. */
interface Surroundings {
  readonly symbols: readonly Circle[];
  readonly labels: readonly Box[];
  readonly lines: readonly Segment[];
}

const directionCount = 16;
/** Beginning at the upper right, where a reader looks first. */
const directions = Array.from({ length: directionCount }, (_, step) => {
  const angle = ((step / directionCount) * 2 - 0.25) * Math.PI;
  return { x: Math.cos(angle), y: Math.sin(angle) };
});
/** Gaps between a symbol and its label, in symbol radii. */
const gaps = [0.2, 0.7];
const costs = { crossedLine: 10, nearerAnotherSymbol: 6, perGap: 4, perTurn: 0.05 };

/** A box that keeps `reach` from the centre: by a corner on a diagonal, by a side straight above or beside. */
function boxBeside(centre: Circle, direction: number, reach: number, { width, height }: Size): Box {
  const { x, y } = directions[direction];
  const lean = (share: number): number => (Math.abs(share) < 0.01 ? 0 : Math.sign(share));
  return {
    x: centre.x + x * reach + ((lean(x) - 1) * width) / 2,
    y: centre.y + y * reach + ((lean(y) - 1) * height) / 2,
    width,
    height,
  };
}

/** Infinity where the box would cover a symbol or a label. */
function costOf(box: Box, gap: number, { symbols, labels, lines }: Surroundings): number {
  let cost = 0;
  for (const symbol of symbols) {
    const clearance = gapToBox(symbol, box) - symbol.radius;
    if (clearance < 0) return Infinity;
    if (clearance < gap + symbol.radius / 4) cost += costs.nearerAnotherSymbol;
  }
  const padded = growBox(box, box.height / 12);
  if (labels.some((label) => boxesOverlap(padded, label))) return Infinity;
  for (const line of lines) if (crossesBox(line, padded)) cost += costs.crossedLine;
  return cost;
}

function bestBox(symbol: Circle, size: Size, surroundings: Surroundings): Box | undefined {
  let best: Box | undefined;
  let leastCost = Infinity;
  for (const gap of gaps) {
    for (let direction = 0; direction < directionCount; direction++) {
      const ownCost = gap * costs.perGap + Math.min(direction, directionCount - direction) * costs.perTurn;
      if (ownCost >= leastCost) continue;
      const box = boxBeside(symbol, direction, symbol.radius * (1 + gap), size);
      const cost = ownCost + costOf(box, symbol.radius * gap, surroundings);
      if (cost < leastCost) [best, leastCost] = [box, cost];
    }
  }
  return best;
}

/**
 * Finds room for a label beside each symbol. No label covers a symbol or another label, and one crosses a
 * line only where it has no other room. Every symbol gets its shortest wording before any gets a fuller one.
 * A label with no room at all is undefined; earlier requests are served first.
 */
export function placeLabels(
  requests: readonly LabelRequest[],
  lines: readonly Segment[],
): (PlacedLabel | undefined)[] {
  const reaches = requests.map(
    ({ symbol, sizes }) =>
      2 * symbol.radius + Math.max(0, ...sizes.map(({ width, height }) => Math.hypot(width, height))),
  );
  const nearby = requests.map(({ symbol }, index) => {
    const area = growBox({ x: symbol.x, y: symbol.y, width: 0, height: 0 }, reaches[index]);
    const others: number[] = [];
    requests.forEach((request, other) => {
      const isNear = lengthBetween(symbol, request.symbol) < reaches[index] + reaches[other];
      if (isNear && other !== index) others.push(other);
    });
    return {
      others,
      symbols: others
        .map((other) => requests[other].symbol)
        .filter((other) => gapToBox(other, area) < other.radius),
      lines: lines.filter((line) => crossesBox(line, area)),
    };
  });

  const placed: (PlacedLabel | undefined)[] = requests.map(() => undefined);
  const wordingCount = Math.max(0, ...requests.map(({ sizes }) => sizes.length));
  // In the extra last round, labels that are stuck at a wording try again around those that have moved.
  for (let round = 0; round <= wordingCount; round++) {
    requests.forEach(({ symbol, sizes }, index) => {
      const wording = Math.min((placed[index]?.wording ?? -1) + 1, sizes.length - 1);
      if (wording < 0) return;
      const labels = nearby[index].others.flatMap((other) => placed[other]?.box ?? []);
      const box = bestBox(symbol, sizes[wording], { ...nearby[index], labels });
      if (box) placed[index] = { box, wording };
    });
  }
  return placed;
}
