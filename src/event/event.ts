import type { MapGround } from "./ground";
import type { LearnedLegs } from "./learned";
import type { EventResults } from "./results";
import type { FieldRunner } from "./runnerField";

/** Whole seconds: a duration, or a time counted from the runner's start. */
export type Seconds = number;

/** WGS 84 degrees. */
export interface LatLng {
  readonly lat: number;
  readonly lng: number;
}

/** Metres east and north. */
export interface Metres {
  readonly x: number;
  readonly y: number;
}

/** An event uses one kind throughout. */
export type Position = LatLng | Metres;

/** Columns C to H of an IOF control description, each by its reference of 2004, such as "2.4" or "11.1NW". */
export type DescriptionSymbols = Readonly<
  Partial<Record<"c" | "d" | "e" | "f" | "g" | "h" | "size", string>>
>;

/** The start, the finish or a control. */
export interface Place {
  readonly code: string;
  readonly position?: Position;
  /** Metres. */
  readonly height?: number;
  readonly description?: string;
  readonly descriptionSymbols?: DescriptionSymbols;
}

/** Both ends count, and a missing end is open-ended. Without points of its own it has the control's. */
export interface ControlWindow {
  readonly opens?: Seconds;
  readonly closes?: Seconds;
  readonly points?: number;
}

/** What a control is worth, and when. A course may have its own of each. */
export interface ControlScoring extends ControlWindow {
  /** In place of `opens` and `closes`. The control scores once: the most of any window in which the runner is there. */
  readonly windows?: readonly ControlWindow[];
  /** A route that does not punch it inside a window is not legal. */
  readonly compulsory?: boolean;
}

export interface Control extends Place, ControlScoring {
  readonly points: number;
}

export interface Group {
  readonly name: string;
  /** Their codes. */
  readonly controls: readonly string[];
  /** For punching all of them. */
  readonly bonus?: number;
  /** Only this many count, the most valuable. A control is in at most one group that has it. */
  readonly countBest?: number;
}

/** From `from` seconds late until the next tier, every started `every` seconds cost `points`. */
export interface PenaltyTier {
  readonly from: Seconds;
  readonly points: number;
  readonly every: Seconds;
}

export interface Rules {
  readonly timeLimit: Seconds;
  readonly penaltyPerMinute: number;
  readonly penaltyTiers?: readonly PenaltyTier[];
  /** A route that finishes later is not legal. */
  readonly cutoff?: Seconds;
  /** The time of day of a mass start, as "18:30". */
  readonly startClock?: string;
  /** With every control punched, this much for each whole minute before the limit. */
  readonly earlyBonusPerMinute?: number;
  /** The penalty is at most the points. */
  readonly neverNegative?: boolean;
}

/** Fields to lay over others. Null takes away one that may be missing. */
export type Overlay<Fields> = {
  readonly [Name in keyof Fields]?: Fields[Name] | (undefined extends Fields[Name] ? null : never);
};

/** What one course has otherwise than the event. Places, ground and legs are shared. */
export interface Course {
  readonly name: string;
  readonly rules?: Overlay<Rules>;
  /** By code. Null leaves the control out. */
  readonly controls?: ReadonlyMap<string, Overlay<Omit<Control, keyof Place>> | null>;
  /** In place of all the event's groups. */
  readonly groups?: readonly Group[];
}

export interface Runner {
  /** Seconds per flat kilometre. */
  readonly pace: number;
  /** Flat metres per metre climbed. */
  readonly climb: number;
  /** Seconds to punch. */
  readonly punch: number;
}

export interface TerrainShape {
  readonly kind: "area" | "line";
  /** A factor on the runner's speed; 0 cannot be crossed. */
  readonly speed: number;
  readonly points: readonly Position[];
}

/** Heights on a square grid, kept with the event so that its legs take the same time everywhere. */
export interface HeightModel {
  /** Where they came from, with any credit that is due. */
  readonly source: string;
  readonly southWest: Position;
  /** Metres between heights, east and north. */
  readonly spacing: number;
  /** South first. Each is decimetres from west to east, as steps from the last known height; "x" is missing. */
  readonly rows: readonly string[];
}

/** One picture of a map, and where its corners lie. */
export interface MapSheet {
  /** "sha256:" and its hash, or a sample's name. Never an address: opening an event fetches nothing. */
  readonly image: string;
  /** Top left, top right, bottom right, bottom left. */
  readonly corners: readonly [Position, Position, Position, Position];
  /**
   * Given where the sheet is a vector map, whose file `image` then names: the part of its paper that lies between
   * the corners, in millimetres with y downwards.
   */
  readonly paper?: {
    readonly x: number;
    readonly y: number;
    readonly width: number;
    readonly height: number;
  };
}

/** The kinds of file that hold a vector map. */
export const vectorKinds = ["ocad", "mapper", "osm"] as const;
export type VectorKind = (typeof vectorKinds)[number];

export interface EventMap {
  readonly name: string;
  /** Given for a vector map. Courses are set on the paper of an OCAD or a Mapper file, and never on that of a street map. */
  readonly kind?: VectorKind;
  readonly sheets: readonly MapSheet[];
  /** On screen, from 0 to 1. Left out, it is 1. */
  readonly opacity?: number;
}

/** Says that metres are millimetres on a map's paper, with y upwards, times `scale` / 1000. */
export interface OnPaper {
  /** The course file's, which may not be the map's own. */
  readonly scale: number;
  /** The name of the map's file, where the course file gives it. */
  readonly mapFile?: string;
}

/** A typed time, or null for a closed leg. */
export type TypedLeg = Seconds | null;

/** An event in memory. Legs are kept in maps, not objects, so that any text is a safe code. */
export interface TimeOEvent {
  readonly name: string;
  readonly rules: Rules;
  readonly start: Place;
  readonly finish?: Place;
  readonly controls: readonly Control[];
  readonly groups?: readonly Group[];
  /** The first is the default. An event is scored as one of them: see `asCourse`. */
  readonly courses?: readonly Course[];
  /** From code, then to code. */
  readonly legs: ReadonlyMap<string, ReadonlyMap<string, TypedLeg>>;
  /** The typed legs, from code to codes, of which an end has moved since the time was typed. */
  readonly movedLegs: ReadonlyMap<string, ReadonlySet<string>>;
  readonly runner?: Partial<Runner>;
  readonly field?: readonly FieldRunner[];
  readonly terrain?: readonly TerrainShape[];
  readonly heights?: HeightModel;
  readonly ground?: MapGround;
  readonly learned?: LearnedLegs;
  readonly results?: EventResults;
  readonly map?: EventMap;
  /** Given for a course that was set on paper, until the map's own file is laid under it. */
  readonly onPaper?: OnPaper;
  /** The map's pictures or its own file by name, only on the way from or to a file. The page keeps them apart from the event. */
  readonly pictures?: ReadonlyMap<string, Uint8Array>;
}

const defaultRunner: Runner = { pace: 480, climb: 8, punch: 10 };

export function runnerOf({ runner }: TimeOEvent): Runner {
  return {
    pace: runner?.pace ?? defaultRunner.pace,
    climb: runner?.climb ?? defaultRunner.climb,
    punch: runner?.punch ?? defaultRunner.punch,
  };
}

export function emptyEvent(name: string, startPosition?: Position): TimeOEvent {
  return {
    name,
    rules: { timeLimit: 3600, penaltyPerMinute: 10 },
    start: { code: "S", position: startPosition },
    controls: [],
    legs: new Map(),
    movedLegs: new Map(),
  };
}
