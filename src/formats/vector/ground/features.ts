// The things that the standards' symbols stand for, each with the looks that it can have.
import type { SymbolMeaning } from "../../../event/ground";
import type { Ink } from "./inkOf";
import type { Look } from "./lookOf";

export interface Feature {
  readonly meaning: SymbolMeaning;
  /** For the reason of a doubt. */
  readonly words: string;
  readonly fits: (look: Look) => boolean;
  /** What no symbol can settle. */
  readonly doubt?: string;
}

type Fit = Feature["fits"];

const drawnAs =
  (kind: Look["kind"]) =>
  (...inks: Ink[]): Fit =>
  (look) =>
    look.kind === kind && (inks.length === 0 || inks.includes(look.ink));
const [area, line, point] = [drawnAs("area"), drawnAs("line"), drawnAs("point")];
const either =
  (...fits: Fit[]): Fit =>
  (look) =>
    fits.some((fit) => fit(look));
const solid =
  (fit: Fit): Fit =>
  (look) =>
    fit(look) && look.isSolid;
const patterned =
  (fit: Fit): Fit =>
  (look) =>
    fit(look) && !look.isSolid;
/** Millimetres. A thinner line is the edge of something, also on a map that is enlarged by half. */
const widestEdge = 0.28;
const wide =
  (fit: Fit): Fit =>
  (look) =>
    fit(look) && look.width > widestEdge;
const filledOrWide = (...inks: Ink[]): Fit => either(solid(area(...inks)), wide(solid(line(...inks))));

const anything: Fit = () => true;
const dark: Ink[] = ["black", "grey"];
const greens: Ink[] = ["paleGreen", "midGreen", "green", "darkGreen"];
const yellows: Ink[] = ["yellow", "paleYellow"];
const paving: Ink[] = ["paleBrown", "brown", "paleYellow", "lightGrey", "white"];

const feature = (meaning: SymbolMeaning, words: string, fits: Fit, doubt?: string): Feature => ({
  meaning,
  words,
  fits,
  doubt,
});

export const features = {
  /** Such as a contour, a boulder or a kerb. It shows where the map is. */
  detail: feature("nothing", "a detail", (look) => look.kind !== "area" || !look.isSolid),
  /** Such as a north line, a frame or a control circle. It may lie anywhere on the paper. */
  layout: feature("nothing", "no part of the terrain", anything),
  overprint: feature("nothing", "a part of a course", either(line("purple"), point("purple"))),
  edge: feature(
    "nothing",
    "an edge",
    (look) => line(...dark, "blue")(look) && !look.hasEdges && look.width <= widestEdge,
  ),
  railway: feature(
    "nothing",
    "a railway",
    line(),
    "A railway is crossed freely here, but is often forbidden.",
  ),

  paved: feature("road", "paved ground", either(area(...paving), filledOrWide(...paving))),
  road: feature(
    "road",
    "a road",
    (look) => line()(look) && (look.hasEdges || wide(line("black", ...paving))(look)),
  ),
  path: feature("path", "a path", line(...dark, ...paving)),
  faintPath: feature("faintPath", "a faint path", line(...dark)),
  ride: feature("faintPath", "a ride", line(...dark, ...yellows, "paleGreen", "midGreen")),
  steps: feature("steps", "steps", either(wide(line()), area(...paving))),

  bridge: feature("passage", "a bridge", anything),
  tunnel: feature("passage", "a tunnel", anything),
  canopy: feature("passage", "a canopy", solid(area("lightGrey"))),
  gate: feature("passage", "a crossing point", anything),

  open: feature("open", "open land", either(area(...yellows), line("yellow"))),
  roughOpen: feature("roughOpen", "rough open land", either(area(...yellows), line("paleYellow"))),
  bareRock: feature("roughOpen", "bare rock", area("lightGrey", "grey")),
  orchard: feature("roughOpen", "an orchard", area(...yellows, ...greens)),
  crops: feature(
    "roughOpen",
    "crops",
    area(...yellows, "black"),
    "Crops can be run through here, but are often closed.",
  ),
  forest: feature("forest", "forest", area("white")),
  undergrowth: feature("undergrowth", "undergrowth", patterned(area(...greens))),
  slowGreen: feature("slowGreen", "slow running", either(area(...greens), line("paleGreen"))),
  walkGreen: feature("walkGreen", "a walk", either(area(...greens), solid(line("midGreen")))),
  fightGreen: feature("fightGreen", "a fight", either(area(...greens), solid(line("green", "darkGreen")))),
  slowStones: feature("slowGreen", "stony ground", patterned(area("black"))),
  walkStones: feature("walkGreen", "stony ground", patterned(area("black"))),
  fightStones: feature("fightGreen", "stony ground", patterned(area("black"))),
  obstacles: feature("walkGreen", "an area with obstacles", area(...dark, "lightGrey")),
  marsh: feature("marsh", "a marsh", area("blue")),
  shallowWater: feature("shallowWater", "shallow water", either(area("blue"), wide(line("blue")))),
  fence: feature("fence", "a low wall or fence", either(line(...dark, "lightGrey"), solid(area(...dark)))),
  closedRoute: feature(
    "fence",
    "a forbidden route",
    line("purple"),
    "A forbidden route counts as a low fence here, which can be crossed but is slow to follow.",
  ),

  water: feature("water", "water", either(area("blue"), wide(line("blue")))),
  wall: feature("barrier", "a wall or high fence", either(line(...dark), solid(area(...dark)))),
  cliff: feature("barrier", "a cliff", either(solid(line("black")), solid(area(...dark)), point("black"))),
  thicket: feature(
    "barrier",
    "vegetation that cannot be crossed",
    either(area(...greens), solid(line(...greens))),
  ),
  closedLine: feature("barrier", "a line that may not be crossed", solid(line("purple"))),
  building: feature("building", "a building", either(filledOrWide(...dark), point(...dark))),
  /** Large ones are grey on a forest map, as a canopy is. */
  largeBuilding: feature("building", "a building", area(...dark, "lightGrey")),
  outOfBounds: feature(
    "outOfBounds",
    "out of bounds",
    either(area("olive", "purple"), line("olive"), patterned(area("black"))),
  ),
  cover: feature(
    "offMap",
    "a cover",
    solid(area()),
    "It hides the map beneath it, as a margin or the back of a legend does.",
  ),
} as const;

export type FeatureName = keyof typeof features;

/** Whether the rules of a sprint forbid it. */
export const isClosed = (meaning: SymbolMeaning): boolean =>
  ["water", "barrier", "building", "outOfBounds"].includes(meaning);
