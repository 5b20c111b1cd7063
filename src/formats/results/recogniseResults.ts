import type { TimeOEvent } from "../../event/event";
import { InputError } from "../../event/InputError";
import { countMatches } from "../countMatches";
import type { DecodedText } from "../decodeText";
import { readSheet } from "../table/readSheet";
import type { Row } from "../table/worksheet";
import { findHeader } from "./columns";
import { checkCount, type Found, type ResultsFile } from "./found";
import { readMapRun } from "./readMapRun";
import { readPlainTable } from "./readPlainTable";
import { readRogaineTable } from "./readRogaineTable";
import { readSportSoftware } from "./readSportSoftware";
import { xmlRootOf } from "./xmlRootOf";

const notResults =
  "These are not results that Time-O reads. Export IOF XML with splits, or give a table with the columns runner, code and seconds.";

/** The parsers quote the text at which they stopped, which may be somebody's address. */
function withoutQuotes(error: unknown): never {
  if (!(error instanceof InputError)) throw error;
  throw new InputError(
    error.message
      .replace(/(The XML is damaged[a-z ]*) \(.*\)/s, "$1")
      .replace(/(?<=not valid JSON: ).*(?= does not belong here)/s, "something"),
  );
}

async function readAsXml(file: ResultsFile, text: string, event: TimeOEvent): Promise<Found | undefined> {
  const root = xmlRootOf(text);
  if (root === "gpx") return (await import("./readTrack")).readTrack(file, event);
  if (root !== "resultlist") return undefined;
  checkCount("runners", countMatches(text, /<(\w{1,30}:)?(Person|TeamMember)Result\b/gi));
  checkCount("punches", countMatches(text, /<(\w{1,30}:)?SplitTime\b/gi));
  return (await import("./readIofResults")).readIofResults(file.bytes);
}

export const isSiTiming = (rows: readonly Row[]): boolean =>
  findHeader(rows, (it) => it.has("numsplits", "courseclass")) !== undefined;

export const looksLikeJson = (opening: string): boolean => /^(\{|\[\s*[{\]])/.test(opening);

async function readAsTable(file: ResultsFile, { rules }: TimeOEvent): Promise<Found | undefined> {
  const { rows, notes } = await readSheet(file).catch((error: unknown) => {
    const isTooLarge = error instanceof InputError && error.message.startsWith("The table is larger");
    throw isTooLarge ? new InputError("The table has more rows or columns than results can have.") : error;
  });
  if (isSiTiming(rows)) {
    throw new InputError(
      "This is SiTiming's own CSV, which Time-O does not read. Export IOF XML from SiTiming.",
    );
  }
  const found =
    readSportSoftware(rows, rules.timeLimit) ??
    readRogaineTable(rows) ??
    readPlainTable(rows, rules.timeLimit);
  // A workbook's notes name its sheets and rows, and need the word that the import's preview puts above them.
  const remarks = notes.map(({ kind, text }) =>
    kind === "left-out" ? `${text} These were left out.` : text,
  );
  return found && { ...found, notes: [...remarks, ...(found.notes ?? [])] };
}

async function readByContent(
  file: ResultsFile,
  decoded: DecodedText,
  event: TimeOEvent,
): Promise<Found | undefined> {
  const { text, notes } = decoded;
  const opening = text.trimStart().slice(0, 200);
  if (opening === "") throw new InputError("The file is empty.");
  if (/^<[?!a-z]/i.test(opening)) return readAsXml(file, text, event);
  if (!looksLikeJson(opening)) return readAsTable(file, event);
  checkCount("punches", countMatches(text, /"ControlId"/g));
  const found = readMapRun(text);
  return found && { ...found, notes };
}

/** Reads a file that stands alone by what it holds, whatever its name. */
export async function recogniseResults(
  file: ResultsFile,
  decoded: DecodedText,
  event: TimeOEvent,
): Promise<Found> {
  const found = await readByContent(file, decoded, event).catch(withoutQuotes);
  if (!found) throw new InputError(notResults);
  return found;
}
