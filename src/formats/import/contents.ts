import type {
  Control,
  ControlScoring,
  Group,
  OnPaper,
  Rules,
  Seconds,
  TimeOEvent,
  TypedLeg,
} from "../../event/event";

/** A place as a file gives it. Whatever the file lacks is left out, so that a merge keeps the old value. */
export type FoundPlace = Pick<Control, "code"> &
  Partial<Control> & {
    /** A finish that stays separate even on top of the start. */
    readonly separate?: boolean;
    /** Named like a water drop or a café, which is no control unless something gives it points. */
    readonly isService?: boolean;
    /** What it is to be called once all files are merged. */
    readonly newCode?: string;
  };

export interface FoundCourse {
  readonly name: string;
  readonly isScore: boolean;
  /** One runner's way through a course that the file also has as a whole. */
  readonly isFork?: boolean;
  readonly start?: string;
  readonly finish?: string;
  /** A field that is given, even as undefined, takes the place of the control's own. Missing points do not. */
  readonly controls: readonly (ControlScoring & { readonly code: string })[];
  /** In place of the file's. */
  readonly groups?: readonly Group[];
  readonly rules?: Partial<Rules>;
  /** To be said if the course is taken. */
  readonly notes?: readonly Note[];
}

export interface FoundLeg {
  readonly from: string;
  readonly to: string;
  readonly seconds: TypedLeg;
  /** The file says that the time is one of our estimates. */
  readonly isEstimate?: boolean;
}

export const columnRoles = [
  ...([
    "code",
    "newcode",
    "kind",
    "points",
    "opens",
    "closes",
    "window",
    "compulsory",
    "group",
    "bonus",
    "best",
  ] as const),
  ...([
    "lat",
    "lng",
    "x",
    "y",
    "position",
    "height",
    "description",
    "from",
    "to",
    "time",
    "ignored",
  ] as const),
];
export type ColumnRole = (typeof columnRoles)[number];

/** How a table was understood, for the preview. */
export interface TableLayout {
  readonly header?: readonly string[];
  readonly roles: readonly ColumnRole[];
  readonly firstRows: readonly (readonly string[])[];
}

/** What the numbers of a position are, where they are not plain degrees. */
export const positionNotations = ["metres", "grid-reference", "ddmm", "ddmmss", "millionths"] as const;

/** The user's answers for one file. */
export interface FileChoices {
  readonly roles?: readonly ColumnRole[];
  /** Whether 10:30 is ten and a half minutes, ten and a half hours, or a time of day. */
  readonly times?: "minutes" | "hours" | "clock";
  /** The unit of a bare number. */
  readonly unit?: "minutes" | "seconds";
  readonly startClock?: string;
  readonly positions?: (typeof positionNotations)[number];
  /** The map scale of a course file that states none. */
  readonly scale?: number;
  /** The scale of the map that the file came with, which then needs no asking. */
  readonly mapScale?: number;
}

/** Something that cannot be read until the user says which way it is meant. */
export interface Doubt {
  readonly text: string;
  readonly answers: readonly { readonly label: string; readonly choices: FileChoices }[];
}

export interface Note {
  readonly kind: "found" | "assumed" | "left-out" | "doubtful" | "damaged";
  readonly text: string;
}

/** What one file holds, before any choice of course or any default. Positions are degrees or metres. */
export interface Contents {
  /** For people: "IOF XML 3.0". */
  readonly format: string;
  readonly name?: string;
  /** Of its folders, one of which may state a MapRun scheme. */
  readonly otherNames?: readonly string[];
  readonly starts: readonly FoundPlace[];
  readonly finishes: readonly FoundPlace[];
  readonly controls: readonly FoundPlace[];
  /** Given where the positions were on paper. `mapFile` may have its folders before it. */
  readonly onPaper?: OnPaper;
  /** The map that the file names, where its positions are not on paper. */
  readonly mapFile?: string;
  readonly courses?: readonly FoundCourse[];
  readonly groups?: readonly Group[];
  readonly rules?: Partial<Rules>;
  readonly legs?: readonly FoundLeg[];
  readonly notes: readonly Note[];
  readonly table?: TableLayout;
  readonly doubts?: readonly Doubt[];
}

export interface InputFile {
  readonly name: string;
  readonly bytes: Uint8Array;
  readonly choices?: FileChoices;
}

export interface ImportChoices {
  /** A course's name, or null for all controls. */
  readonly course?: string | null;
  /** Each score course of a file becomes a course of the event. */
  readonly allCourses?: boolean;
  /** The one course of the event that gets the files' points, windows, groups and rules. Otherwise all do. */
  readonly forCourse?: string;
  readonly start?: string;
  readonly finish?: string;
  /** For what the files lack. "code" is the code rounded down to tens. */
  readonly points?: number | "code";
  readonly limit?: Seconds;
  readonly penalty?: number;
  /** The scale of a vector map that comes with the files. */
  readonly mapScale?: number;
}

/** What an import would do. */
export interface ImportResult {
  /** With all its courses. Undefined while a file has doubts. */
  readonly event?: TimeOEvent;
  /** Some places got new codes, and their punches in the results too. */
  readonly hasNewCodes?: boolean;
  /** In the order in which they were given. */
  readonly files: readonly Pick<Contents, "format" | "notes" | "table" | "doubts" | "mapFile">[];
  /** What there is to choose from, and the choices in force. A default is listed only where it was used. */
  readonly offered: {
    readonly courses: readonly string[];
    /** Those that `allCourses` would keep. */
    readonly allCourses: readonly string[];
    readonly starts: readonly string[];
    readonly finishes: readonly string[];
  };
  readonly chosen: ImportChoices;
  /** The files are one whole Time-O event, which needs no preview. */
  readonly isWholeEvent: boolean;
}

/** Leaves out what a file lacks, so that a merge keeps the old value. */
export function withoutGaps<Fields extends object>(fields: Fields): Fields {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as Fields;
}
