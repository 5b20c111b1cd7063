// Tells results from course files before either is read in earnest. Whatever makes a course may still be one.
import type { TimeOEvent } from "../../event/event";
import { reasonOf } from "../../event/InputError";
import { findPlace } from "../../event/places";
import { decodeText } from "../decodeText";
import { importFiles } from "../import/importFiles";
import { readSheet } from "../table/readSheet";
import { resultLimits, type ResultsFile } from "./found";
import { plainTableNames } from "./readPlainTable";
import { isRogaineTable } from "./readRogaineTable";
import { routeGadgetKind } from "./readRouteGadget";
import { isSportSoftware } from "./readSportSoftware";
import { isSiTiming, looksLikeJson } from "./recogniseResults";
import { xmlRootOf } from "./xmlRootOf";

/** "either" looks like results, and can also be read as controls or legs. */
export type FileKind = "results" | "either" | "other";

/** "likely" is results unless it makes a course with no question asked. */
type Look = FileKind | "likely";

const unlessRefused = <Value>(reading: Promise<Value>): Promise<Value | undefined> =>
  reading.catch((error: unknown) => void reasonOf(error));

async function lookAtTable(file: ResultsFile, open: TimeOEvent): Promise<Look> {
  const rows = (await unlessRefused(readSheet(file)))?.rows ?? [];
  if (isSportSoftware(rows) || isRogaineTable(rows) || isSiTiming(rows)) return "results";
  const { runners = [], codes = [], isPlainlyOfRunners } = plainTableNames(rows) ?? {};
  if (isPlainlyOfRunners) return "likely";
  // A list of controls names each once, and a list of legs begins its rows with places.
  const [names, places] = [[...new Set(runners)], new Set(codes)];
  const placeCount = names.filter((name) => places.has(name) || findPlace(open, name)).length;
  return names.length < runners.length && placeCount < names.length / 2 ? "either" : "other";
}

function lookAtXml(text: string): FileKind {
  const root = xmlRootOf(text);
  if (root === "resultlist") return "results";
  const firstPoint = root === "gpx" ? text.search(/<(\w{1,30}:)?trkpt\b/i) : -1;
  return firstPoint >= 0 && /<(\w{1,30}:)?time>/i.test(text.slice(firstPoint)) ? "either" : "other";
}

/** A damaged event may have a field of any name. */
const isLikeMapRun = (text: string): boolean =>
  /"(Surname|errorFlag)"\s*:/.test(text) && !text.includes('"time-o-event"');

const isNamedAsRouteGadget = ({ name }: ResultsFile): boolean =>
  /(kilpailijat|hajontakanta|sarjojenkoodit|ratapisteet|sarjat|radat|merkinnat|kommentit)_\d/i.test(name);

async function lookAt(file: ResultsFile, text: string, open: TimeOEvent): Promise<Look> {
  const opening = text.trimStart().slice(0, 200);
  if (opening === "") return "other";
  if (/^<[?!a-z]/i.test(opening)) return lookAtXml(text);
  if (looksLikeJson(opening)) return isLikeMapRun(text) ? "either" : "other";
  const part = routeGadgetKind(file.name, text);
  if (part && part !== "other" && isNamedAsRouteGadget(file)) return "results";
  return part === "kilpailijat" || part === "other" ? "either" : lookAtTable(file, open);
}

async function settle(look: Look, file: ResultsFile, open: TimeOEvent): Promise<FileKind> {
  if (look === "results" || look === "other") return look;
  const course =
    (await unlessRefused(importFiles([file], {}))) ?? (await unlessRefused(importFiles([file], {}, open)));
  return (look === "likely" ? course?.event : course) ? "either" : "results";
}

/** The kind of each of some files that came together, by what they hold. */
export async function sortResults(files: readonly ResultsFile[], open: TimeOEvent): Promise<FileKind[]> {
  const texts = files.map(({ bytes }) => (bytes.length > resultLimits.bytes ? "" : decodeText(bytes).text));
  const parts = files.map(({ name }, index) => routeGadgetKind(name, texts[index]));
  // Its lists of codes could be anything, but not beside its list of runners.
  const isRouteGadget = parts.includes("kilpailijat") && parts.filter(Boolean).length > 1;
  const kinds: FileKind[] = [];
  for (const [index, file] of files.entries()) {
    const look = isRouteGadget && parts[index] ? "results" : await lookAt(file, texts[index], open);
    kinds.push(await settle(look, file, open));
  }
  return kinds;
}
