import { asCourse, courseNamed } from "../../event/courses";
import type { TimeOEvent } from "../../event/event";
import { reasonOf } from "../../event/InputError";
import { presets, type Preset } from "../../event/presets";
import { isPlain, scoringOf } from "../../rules/race";
import { hasWindow, windowsOf } from "../../rules/windows";
import { handedOnNote } from "./handedOnNote";
import { noteOn } from "../import/notes";
import { holdsAllCourses, type ExportFormatId } from "./exportEvent";
import { ruleNotes } from "./ruleNotes";

const isNumber = (code: string): boolean => /^\d+$/.test(code);
const numberOf = (code: string): string => code.replace(/^0+(?=\d)/, "");
const naming = (codes: readonly string[], text: string): string[] =>
  noteOn(codes, "left-out", text).map((note) => note.text);

function outlineOf({ controls, rules }: TimeOEvent): string {
  const scores = controls.map(windowsOf);
  return JSON.stringify([scores, rules.penaltyPerMinute, rules.penaltyTiers ?? [], rules.cutoff]);
}

function isScoredBy(event: TimeOEvent, preset: Preset): boolean {
  // A preset leaves windows as they are, so they are taken off to see which it sets itself.
  const controls = event.controls.map((control) => ({
    ...control,
    opens: undefined,
    closes: undefined,
    windows: undefined,
  }));
  try {
    return outlineOf(preset.apply({ ...event, controls })) === outlineOf(event);
  } catch (error) {
    // It cannot be applied to this event, so it is not this event's scheme.
    reasonOf(error);
    return false;
  }
}

/** What to put in the course's name, such as "ScoreQ40", where one of MapRun's schemes scores as the event does. */
function schemeOf(event: TimeOEvent): string | undefined {
  const minutes = event.rules.timeLimit / 60;
  if (!isPlain(scoringOf(event))) return undefined;
  if (!Number.isInteger(minutes) || !event.controls.every(({ code }) => isNumber(code))) return undefined;
  const preset = presets.find((it) => it.group === "MapRun" && isScoredBy(event, it));
  return preset && `${preset.title.replace("MapRun ", "")}${minutes}`;
}

function mapRunNotes(event: TimeOEvent): string[] {
  const codes = event.controls.map(({ code }) => code);
  const numbers = codes.filter(isNumber);
  const repeated = numbers.filter((code) =>
    numbers.some((other) => other !== code && numberOf(other) === numberOf(code)),
  );
  const onCodes = [
    ...naming(
      codes.filter((code) => !isNumber(code)),
      "MapRun needs a number as the name of each control. Change these codes",
    ),
    ...naming(repeated, "MapRun needs a different number for each control. These share one"),
  ];
  const unread =
    "MapRun reads no points, windows or rules from KML: it scores by the scheme in the course's name.";
  const scheme = schemeOf(event);
  if (scheme) return [...onCodes, `${unread} For this event, end the name with "PXAS ${scheme}".`];
  const timed = event.controls.filter(hasWindow);
  return [
    ...onCodes,
    `${unread} This event fits none of the MapRun presets, so its scores may differ there.`,
    ...naming(
      timed.map(({ code }) => code),
      "These controls lose their windows in MapRun",
    ),
  ];
}

function groundNotes({ ground }: TimeOEvent, format: ExportFormatId): string[] {
  // The tables of legs and of the route hold the times that the ground gives.
  if (!ground || format === "json" || format === "legs-csv" || format === "route-csv") return [];
  return [
    "This format does not hold the ground that was read from the map. Only a Time-O event or link keeps the leg times that it gives.",
  ];
}

function learnedNotes({ learned }: TimeOEvent, format: ExportFormatId): string[] {
  if (!learned || format === "json" || format === "legs-csv" || format === "route-csv") return [];
  return [
    "This format does not hold the leg times that were learned from results. A Time-O event or link keeps them.",
  ];
}

function descriptionNotes({ controls }: TimeOEvent, format: ExportFormatId): string[] {
  const isOfPlaces = !["json", "legs-csv", "route-csv"].includes(format);
  return isOfPlaces && controls.some(({ descriptionSymbols }) => descriptionSymbols)
    ? ["This format does not hold the controls' description symbols. A Time-O event or link keeps them."]
    : [];
}

/** What the program that a format is meant for will refuse or miss in this event, or what the file gives away. */
export function exportNotes(whole: TimeOEvent, format: ExportFormatId, courseName?: string): string[] {
  const course = courseNamed(whole, courseName);
  const event = holdsAllCourses(format) ? whole : asCourse(whole, course);
  const mapKind = format === "json" ? event.map?.kind : undefined;
  if (mapKind) return [handedOnNote(mapKind)];
  return [
    ...(format === "kml" ? mapRunNotes(event) : []),
    ...ruleNotes(whole, format, course),
    ...groundNotes(event, format),
    ...learnedNotes(event, format),
    ...descriptionNotes(event, format),
  ];
}
