import type { MapSheet, Position } from "./event";

/** On a sprint map barriers are forbidden. On a forest map they are only a warning. */
export type MapStyle = "forest" | "sprint";

/** A street map has a network of streets, where an orienteering map has a grid. */
export type GroundStyle = MapStyle | "street";

interface ClassTraits {
  readonly label: string;
  /** In the layer that shows what was read. */
  readonly colour: string;
  /**
   * The speed that it begins with, as a factor on the speed in white forest, or on a street map in a street.
   * 0 cannot be crossed.
   */
  readonly speeds: Readonly<Record<GroundStyle, number>>;
}

const pavedSpeed = 2;

const traits = (label: string, colour: string, forest: number, sprint = forest): ClassTraits => ({
  label,
  colour,
  speeds: { forest, sprint, street: Math.min(1, sprint / pavedSpeed) },
});

/** The kinds of ground, in the order of the legend. Their names are part of the event format. */
export const groundClasses = {
  road: traits("Road or paved", "#8c2d04", pavedSpeed),
  path: traits("Path", "#e6194b", 1.85),
  faintPath: traits("Faint path", "#f58fb0", 1.4),
  steps: traits("Steps", "#c46a2b", 1),
  passage: traits("Bridge, tunnel or gate", "#00b3a4", 1.85),
  open: traits("Open land", "#ffba36", 1.6),
  roughOpen: traits("Rough open", "#ffe3a8", 1),
  forest: traits("Forest", "#ffffff", 1),
  undergrowth: traits("Undergrowth", "#d9f2d0", 0.65),
  slowGreen: traits("Slow running", "#b2e8a8", 0.75),
  walkGreen: traits("Walk", "#62cc66", 0.4),
  fightGreen: traits("Fight", "#138a2e", 0.2),
  marsh: traits("Marsh", "#a8e0f0", 0.75),
  shallowWater: traits("Shallow water", "#6fb8e8", 0.4),
  fence: traits("Fence that can be crossed", "#9b8bd6", 0.3),
  water: traits("Water", "#1d7fd1", 0.1, 0),
  barrier: traits("Wall or high fence", "#000000", 0.1, 0),
  building: traits("Building", "#555555", 0.1, 0),
  outOfBounds: traits("Out of bounds", "#8f8a1e", 0.1, 0),
  offMap: traits("Off the map", "#b8b8c4", 0),
} as const;

export type GroundClass = keyof typeof groundClasses;

export const groundClassNames = Object.keys(groundClasses) as GroundClass[];

/** Only in a picture may a barrier be a misreading, so only there can one be crossed on a forest map. */
export function usualSpeeds({ style, readFrom }: GroundKind): Record<GroundClass, number> {
  const column = readFrom === "symbols" ? "sprint" : style;
  const speeds = groundClassNames.map((name) => [name, groundClasses[name].speeds[column]]);
  return Object.fromEntries(speeds) as Record<GroundClass, number>;
}

/** A contour or a text is "nothing": what lies beneath it counts. Only a map's own symbols can be that. */
export type SymbolMeaning = GroundClass | "nothing";

export const labelOf = (meaning: SymbolMeaning): string =>
  meaning === "nothing" ? "Not ground" : groundClasses[meaning].label;

/** Something that was told apart on the map: a symbol of its own, a kind of street, or in a picture a colour or pattern. */
export interface GroundSymbol {
  /** Unique in its ground, and the same whenever the same picture is read. */
  readonly name: string;
  /** As the map has it: "#rrggbb". */
  readonly colour: string;
  /** What it was read as. */
  readonly read: SymbolMeaning;
  /** Why the reading may be wrong, where there is a reason to think so. */
  readonly doubt?: string;
  /** What the user says it is, where that differs. */
  readonly corrected?: SymbolMeaning;
}

export const classOf = ({ read, corrected }: GroundSymbol): SymbolMeaning => corrected ?? read;

/** Cells that are square, or very nearly, in a rectangle that may be turned. */
export interface GroundGrid {
  /** The outer corners: top left, top right, bottom right, bottom left. */
  readonly corners: MapSheet["corners"];
  readonly columns: number;
  readonly rows: number;
  /** The number of each cell's symbol, row by row from the top left, as `packCells` writes them. */
  readonly cells: string;
}

/** Streets, paths and open ground, in a rectangle that may be turned. */
export interface GroundStreets {
  /** As those of a grid. The network lies relative to them, so moving them moves it. */
  readonly corners: MapSheet["corners"];
  readonly network: string;
}

/** What a link holds in place of a grid: the ways that were found over it between the event's places. */
export interface CarriedWays {
  /** Stands for the speeds, shapes and heights that they were found with. With others they do not hold. */
  readonly basis: string;
  readonly positions: readonly Position[];
  /** The metres and the ascent from each position to each other, as `packEfforts` writes them. */
  readonly efforts: string;
  /** The bends of each way, as `packLines` writes them. Without them, ways are drawn straight. */
  readonly lines?: string;
}

export type GroundKind = Pick<MapGround, "style" | "readFrom">;

/**
 * The ground as read from a map. A new speed leaves `grid` the same object, and so does a correction, unless
 * the ground is read from symbols: their cells are painted anew.
 */
export interface MapGround {
  readonly style: GroundStyle;
  /** Given where the map's own symbols were read, and not a picture of them. */
  readonly readFrom?: "symbols";
  /** A cell can name only the first 256. */
  readonly symbols: readonly GroundSymbol[];
  /** Written out in full, so that an event keeps its times whatever a later release begins with. */
  readonly speeds: Readonly<Record<GroundClass, number>>;
  /** A ground has either this, or `streets`, or where it came by a link, `ways`. */
  readonly grid?: GroundGrid;
  readonly streets?: GroundStreets;
  /** On a street map: parks and other open ground are not crossed. */
  readonly streetsOnly?: boolean;
  readonly ways?: CarriedWays;
}

/** Of each symbol in turn. No cell has one that is "nothing", so any speed will do for that. */
export function symbolSpeeds({ symbols, speeds }: MapGround): number[] {
  return symbols.map(classOf).map((meaning) => (meaning === "nothing" ? 1 : speeds[meaning]));
}

/**
 * Of each symbol in turn, whether no way may ever cross it at a speed of 0. A sprint's rules forbid its barriers.
 * Where a map ends is only a guess. Undefined for a picture, in which anything may be misread.
 */
export function certainSymbols({ symbols, style, readFrom }: MapGround): boolean[] | undefined {
  return readFrom && symbols.map((symbol) => style === "sprint" && classOf(symbol) !== "offMap");
}
