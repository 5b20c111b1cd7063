import { numberInCode, pointsFromCodes } from "./edits/pointsFromCodes";
import { setOnlyWindow, setPoints } from "./edits/windowEdits";
import type { Seconds, TimeOEvent } from "./event";
import { InputError } from "./InputError";

/** One of the ways in which MapRun scores a course. */
export interface MapRunScheme {
  readonly name: string;
  readonly summary: string;
  /** Gives these controls their points, and any windows. */
  readonly score: (event: TimeOEvent, codes: readonly string[]) => TimeOEvent;
  readonly penalty: number;
}

const closedSeconds = 600;

function scoreWithBonuses(event: TimeOEvent, codes: readonly string[]): TimeOEvent {
  const scored = pointsFromCodes(event, "tens-down", codes);
  const bonuses = codes.filter((code) => Math.floor((numberInCode(code) ?? 0) / 100) === 9);
  if (bonuses.length === 0) return scored;
  const [opens, closes] = [closedSeconds, event.rules.timeLimit - closedSeconds];
  if (closes < opens)
    throw new InputError("ScoreW needs a time limit of at least 20 minutes for its 9xx controls.");
  return setOnlyWindow(scored, bonuses, { points: 100, opens, closes });
}

export const mapRunSchemes: readonly MapRunScheme[] = [
  {
    name: "ScoreV",
    summary: "20 points a control, and a penalty of 10 a minute.",
    score: (event, codes) => setPoints(event, codes, 20),
    penalty: 10,
  },
  {
    name: "ScoreN",
    summary: "The code rounded up to tens, and a penalty of 10 a minute.",
    score: (event, codes) => pointsFromCodes(event, "tens-up", codes),
    penalty: 10,
  },
  {
    name: "ScoreQ",
    summary: "The code rounded down to tens, and a penalty of 30 a minute.",
    score: (event, codes) => pointsFromCodes(event, "tens-down", codes),
    penalty: 30,
  },
  {
    name: "ScoreW",
    summary:
      "The code rounded down to tens, and a penalty of 20 a minute. Controls 900 to 999 are worth 100, " +
      "and are closed in the first and last 10 minutes.",
    score: scoreWithBonuses,
    penalty: 20,
  },
];

export interface MapRunCourse {
  /** As in ScoreQ40. */
  readonly title: string;
  readonly timeLimit: Seconds;
  /** Undefined for one of MapRun's other schemes. */
  readonly scheme?: MapRunScheme;
}

const longestMinutes = 24 * 60;

/** What a name such as "Riverside PXAS ScoreQ40" states. */
export function mapRunCourseIn(name: string): MapRunCourse | undefined {
  const [, letter = "", minutes] = /score([a-z])(\d{2,4})(?!\d)/i.exec(name) ?? [];
  const schemeName = `Score${letter.toUpperCase()}`;
  const scheme = mapRunSchemes.find((known) => known.name === schemeName);
  // "Scores24" is no course, but MapRun's own mark leaves no doubt.
  const isMeant = scheme !== undefined || (letter !== "" && /PXAS/i.test(name));
  if (!isMeant || Number(minutes) < 1 || Number(minutes) > longestMinutes) return undefined;
  return { title: schemeName + minutes, timeLimit: 60 * Number(minutes), scheme };
}
