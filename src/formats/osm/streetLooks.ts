// How each kind is drawn at 1:10,000, in the manner of street-orienteering maps. Lengths are millimetres.
import type { Level } from "../../event/streetNetwork";
import type { AreaPart, Element, LinePart, Stroke, SymbolPart } from "../vector/mapSymbol";
import type { MapColour } from "../vector/vectorMap";
import type { StreetKind } from "./streetKinds";

/**
 * The first lies on top. All fillings of a level lie above its edges, so that streets run into each other.
 * Nothing is purple, which is the course's.
 */
// prettier-ignore
const inks = {
  frame: "#000000", margin: "#ffffff", closed: "#b3261e",
  bridgeLine: "#000000", bridgeMain: "#e8a865", bridgeClosed: "#c2c2c2", bridgeStreet: "#f3d3ae",
  bridgePrivate: "#e2e2e2", bridgeDeck: "#ffffff", bridgeEdge: "#000000",
  sleepers: "#ffffff", railway: "#333333",
  main: "#e8a865", street: "#f3d3ae", closedRoad: "#c2c2c2", private: "#e2e2e2",
  line: "#000000", faintLine: "#8a8a8a", hedge: "#1c7a33", tunnel: "#6b6b6b",
  building: "#8c8c8c", canopy: "#d0d0d0",
  water: "#8fd3f2", bank: "#1d9bd1", paved: "#f7e2c9", closedLand: "#cdd194",
  pitchEdge: "#c9972b", pitch: "#ffcf66", scrub: "#86cf86", wood: "#c4e6b8", open: "#ffdb85", rough: "#ffeec4",
  crops: "#c9b784", farmland: "#fffaeb",
} as const;

type Ink = keyof typeof inks;

const inkNames = Object.keys(inks);
const colour = (ink: Ink): number => inkNames.indexOf(ink);

export const streetColours: readonly MapColour[] = Object.entries(inks).map(([name, screen]) => {
  const [red, green, blue] = [1, 3, 5].map((at) => parseInt(screen.slice(at, at + 2), 16) / 255);
  const light = Math.max(red, green, blue);
  const inkFor = (share: number): number => (light > 0 ? 1 - share / light : 0);
  return { name, screen, cmyk: [inkFor(red), inkFor(green), inkFor(blue), 1 - light], opacity: 1 };
});

const stroke = (ink: Ink, width: number, cap: Stroke["cap"] = "flat"): Stroke => ({
  colour: colour(ink),
  width,
  cap,
  join: "round",
});

const line = (ink: Ink, width: number, cap?: Stroke["cap"]): LinePart => ({
  kind: "line",
  stroke: stroke(ink, width, cap),
});

const dashed = (ink: Ink, width: number, length: number, gap: number): LinePart => ({
  ...line(ink, width),
  dashes: { length, gap, inGroup: 1, gapInGroup: 0, endShare: 1 },
});

const dot = (ink: Ink, radius: number): Element => ({
  kind: "dot",
  colour: colour(ink),
  centre: { x: 0, y: 0 },
  radius,
});

const tick = (ink: Ink, width: number, ...coordinates: number[]): Element => ({
  kind: "line",
  stroke: stroke(ink, width),
  paths: [{ coordinates, flags: [0, 0], isClosed: false }],
});

const cross = (ink: Ink, reach: number): Element[] => [
  tick(ink, 0.15, -reach, -reach, reach, reach),
  tick(ink, 0.15, -reach, reach, reach, -reach),
];

const repeated = (spacing: number, ...figure: Element[]): LinePart => ({
  kind: "line",
  repeats: {
    figure,
    spacing,
    endLength: spacing / 2,
    perSpot: 1,
    distanceInSpot: 0,
    isAtLeastOne: false,
    onDashes: "dash",
  },
});

const fill = (ink: Ink): AreaPart => ({ kind: "area", colour: colour(ink), patterns: [] });

const hatch = (ink: Ink, width: number, spacing: number, angle: number): AreaPart => ({
  kind: "area",
  patterns: [{ kind: "hatch", colour: colour(ink), width, spacing, angle, offset: 0, isTurnable: false }],
});

const edgeWidth = 0.12;
const closedMarks = repeated(4, ...cross("closed", 0.35));

/** The width of a road between its edges, and its filling on the ground and on a bridge. */
const roads: Partial<Record<StreetKind, readonly [number, Ink, Ink]>> = {
  motorway: [1.1, "closedRoad", "bridgeClosed"],
  trunkRoad: [1, "closedRoad", "bridgeClosed"],
  roadWithoutWalkers: [0.8, "closedRoad", "bridgeClosed"],
  mainRoad: [1, "main", "bridgeMain"],
  street: [0.7, "street", "bridgeStreet"],
  pedestrianStreet: [0.6, "street", "bridgeStreet"],
  serviceRoad: [0.35, "street", "bridgeStreet"],
  privateRoad: [0.35, "private", "bridgePrivate"],
};

/** Lines that are drawn in the same way on a bridge, but in its ink. */
const narrowWays: Partial<Record<StreetKind, (ink: Ink, faint: Ink) => LinePart[]>> = {
  footway: (ink) => [dashed(ink, 0.2, 1.2, 0.25)],
  track: (ink) => [dashed(ink, 0.3, 2, 0.3)],
  path: (ink) => [dashed(ink, 0.18, 0.7, 0.3)],
  steps: (ink) => [dashed(ink, 0.7, 0.12, 0.18)],
  privatePath: (_, faint) => [dashed(faint, 0.15, 0.7, 0.3)],
  pathWithoutWalkers: (_, faint) => [dashed(faint, 0.18, 1.2, 0.25)],
  roadworks: (_, faint) => [dashed(faint, 0.4, 0.4, 0.4)],
};

// prettier-ignore
const closedWays: readonly StreetKind[] = [
  "motorway", "trunkRoad", "roadWithoutWalkers", "pathWithoutWalkers", "privateRoad", "privatePath", "roadworks",
];

const others: Partial<Record<StreetKind, SymbolPart[]>> = {
  gate: [{ kind: "point", figure: [dot("frame", 0.2)] }],
  lockedGate: [{ kind: "point", figure: [dot("closed", 0.2), ...cross("closed", 0.45)] }],
  square: [fill("street"), line("line", edgeWidth)],
  carPark: [fill("paved")],
  park: [fill("open")],
  grass: [fill("open")],
  pitch: [fill("pitch"), line("pitchEdge", 0.2)],
  heath: [fill("rough")],
  wood: [fill("wood")],
  scrub: [fill("scrub")],
  wetland: [hatch("bank", 0.1, 0.5, 0)],
  farmland: [fill("farmland"), hatch("crops", 0.06, 1, Math.PI / 2)],
  cemetery: [fill("closedLand")],
  closedLand: [fill("closedLand")],
  building: [fill("building")],
  canopy: [fill("canopy")],
  // Half of a bank is hidden by the water, and all of it where two waters meet.
  water: [fill("water"), line("bank", 0.24)],
  river: [line("water", 0.6, "round"), line("bank", 0.84)],
  stream: [line("bank", 0.2, "round")],
  shore: [line("bank", 0.24)],
  wall: [line("line", 0.14), repeated(1.5, dot("line", 0.2))],
  fence: [line("line", 0.12), repeated(1.5, tick("line", 0.12, 0, 0, 0.25, 0.4))],
  hedge: [line("hedge", 0.3, "round")],
  cliff: [line("line", 0.3), repeated(0.6, tick("line", 0.12, 0, 0, 0, 0.5))],
  railway: [line("railway", 0.35), dashed("sleepers", 0.15, 1, 1.5)],
};

const bridge = (width: number): LinePart[] => [line("bridgeDeck", width), line("bridgeEdge", width + 0.4)];

function wayParts(kind: StreetKind, level: Level): LinePart[] | undefined {
  const [road, narrow] = [roads[kind], narrowWays[kind]];
  if (!road && !narrow) return undefined;
  if (level === "tunnel") {
    const distance = (road?.[0] ?? 0.35) / 2 + edgeWidth / 2;
    const edge = dashed("tunnel", edgeWidth, 0.4, 0.25);
    return (["left", "right"] as const).map((side) => ({ ...edge, edge: { side, distance } }));
  }
  if (narrow && level === "bridge") return [...narrow("bridgeLine", "bridgeLine"), ...bridge(0.5)];
  if (!road) return narrow?.("line", "faintLine");
  const [width, filling, bridgeFilling] = road;
  if (level === "bridge") return [line(bridgeFilling, width, "round"), line("bridgeEdge", width + 0.5)];
  const edge = kind === "privateRoad" ? "faintLine" : "line";
  return [line(filling, width, "round"), line(edge, width + 2 * edgeWidth, "round")];
}

/** Empty for what is not drawn. */
export function partsOf(kind: StreetKind, level: Level): readonly SymbolPart[] {
  const way = wayParts(kind, level);
  if (way) return closedWays.includes(kind) ? [...way, closedMarks] : way;
  if (level === "tunnel") return [];
  if (level === "bridge" && kind === "railway") return [line("bridgeLine", 0.3), ...bridge(0.6)];
  return others[kind] ?? [];
}

/** Hides the round ends of the streets that are cut at the frame. */
export const marginParts: readonly SymbolPart[] = [fill("margin")];
export const frameParts: readonly SymbolPart[] = [line("frame", 0.3, "square")];
