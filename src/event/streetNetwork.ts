// How a ground's streets are written. docs/reference/streets.md has the layout.
import { lengthBetween, type Point } from "../geo/plane";
import { EventFault } from "./EventFault";
import { InputError } from "./InputError";
import { grouped, limits } from "./limits";
import { packNumbers, unpackNumbers } from "./packNumbers";

/** "covered" is on the ground, but under a roof. Their order is part of the event format. */
const levels = ["ground", "covered", "bridge", "tunnel"] as const;

export type Level = (typeof levels)[number];

/** As a map is read. Where its corners are moved, its units stretch with them. */
export const unitsPerMetre = 10;

/** A `symbol` is a place in the ground's symbols. Points are whole units right and down from the first corner. */
export interface StreetNetwork {
  /** Between the corners: the area in which the data is complete. Things may reach beyond it. */
  readonly width: number;
  readonly height: number;
  /** The symbol of the land that no area covers. */
  readonly background: number;
  readonly nodes: readonly Point[];
  /** They join where they have a node in common, and nowhere else. */
  readonly ways: readonly {
    readonly symbol: number;
    readonly level: Level;
    readonly nodes: readonly number[];
  }[];
  readonly gates: readonly { readonly symbol: number; readonly node: number }[];
  /** These and the areas bear on open ground only, and never on a way. */
  readonly barriers: readonly { readonly symbol: number; readonly points: readonly Point[] }[];
  /** From the bottom up, filled even-odd. Not even a control is reached across a solid one that is closed. */
  readonly areas: readonly {
    readonly symbol: number;
    readonly isSolid: boolean;
    readonly rings: readonly (readonly Point[])[];
  }[];
}

const mostNumbers = 4 * limits.streetPoints;
/** Units from the first corner. */
const farthest = 2 * limits.streetMetres * unitsPerMetre;

/** Metres of ways, barriers and outlines, on which the memory for measuring depends. */
export function lengthOfLines({ nodes, ways, barriers, areas }: StreetNetwork): number {
  let units = 0;
  const add = (line: readonly Point[], first: Point): void =>
    line.forEach((point, index) => (units += lengthBetween(line[index - 1] ?? first, point)));
  for (const way of ways)
    add(
      way.nodes.map((node) => nodes[node]),
      nodes[way.nodes[0]],
    );
  for (const { points } of barriers) add(points, points[0]);
  for (const { rings } of areas) for (const ring of rings) add(ring, ring[ring.length - 1]);
  return units / unitsPerMetre;
}

/** Throws an InputError where the network is past a limit. */
export function packNetwork(network: StreetNetwork): string {
  const numbers = [network.width, network.height, network.background];
  let [lastPoint, lastNode] = [{ x: 0, y: 0 }, 0];
  const list = <Item>(items: readonly Item[], write: (item: Item) => void): void => {
    numbers.push(items.length);
    items.forEach(write);
  };
  const point = (next: Point): void => {
    numbers.push(next.x - lastPoint.x, next.y - lastPoint.y);
    lastPoint = next;
  };
  const node = (next: number): void => {
    numbers.push(next - lastNode);
    lastNode = next;
  };
  list(network.nodes, point);
  list(network.ways, (way) => (numbers.push(way.symbol, levels.indexOf(way.level)), list(way.nodes, node)));
  list(network.gates, (gate) => (numbers.push(gate.symbol), node(gate.node)));
  list(network.barriers, (barrier) => (numbers.push(barrier.symbol), list(barrier.points, point)));
  list(network.areas, ({ symbol, isSolid, rings }) => {
    numbers.push(symbol, Number(isSolid));
    list(rings, (ring) => list(ring, point));
  });
  const isTooLarge = numbers.length > mostNumbers || lengthOfLines(network) > limits.streetLineMetres;
  const letters = isTooLarge ? undefined : packNumbers(numbers);
  if (letters && letters.length <= limits.groundLetters) return letters;
  throw new InputError(
    "The file has more streets and outlines than an event can hold. Export a smaller area.",
  );
}

export const networkFault = (cause: string): EventFault =>
  new EventFault(["ground", "streets", "network"], `The streets of the ground ${cause}.`);

/** Throws an InputError unless the letters hold one whole network with none but these symbols. */
export function unpackNetwork(letters: string, symbolCount: number): StreetNetwork {
  const numbers = unpackNumbers(letters, mostNumbers);
  if (typeof numbers === "string") throw networkFault(numbers);
  let at = 0;
  const next = (what: string, least: number, most: number, from = 0): number => {
    if (at === numbers.length) throw networkFault("are cut short");
    const value = from + numbers[at++];
    if (value >= least && value <= most) return value;
    const range = `from ${grouped(least)} to ${grouped(most)}`;
    throw networkFault(`have ${grouped(value)} as ${what} at number ${grouped(at)}, which must be ${range}`);
  };
  const list = <Item>(least: number, read: () => Item): Item[] =>
    Array.from({ length: next("the length of a list", least, Math.max(least, numbers.length - at)) }, read);
  let [x, y, lastNode] = [0, 0, 0];
  const point = (): Point => ({
    x: (x = next("a coordinate", -farthest, farthest, x)),
    y: (y = next("a coordinate", -farthest, farthest, y)),
  });
  const symbol = (): number => next("a symbol", 0, symbolCount - 1);

  const [width, height, background] = [next("a width", 1, farthest), next("a height", 1, farthest), symbol()];
  const nodes = list(0, point);
  const node = (): number => (lastNode = next("a node", 0, nodes.length - 1, lastNode));
  const network = {
    width,
    height,
    background,
    nodes,
    ways: list(0, () => ({
      symbol: symbol(),
      level: levels[next("a level", 0, levels.length - 1)],
      nodes: list(2, node),
    })),
    gates: list(0, () => ({ symbol: symbol(), node: node() })),
    barriers: list(0, () => ({ symbol: symbol(), points: list(2, point) })),
    areas: list(0, () => ({
      symbol: symbol(),
      isSolid: next("a flag", 0, 1) === 1,
      rings: list(1, () => list(3, point)),
    })),
  };
  if (at < numbers.length) throw networkFault("go on after their last area");
  return network;
}
