import type { TimeOEvent } from "../../event/event";
import { InputError } from "../../event/InputError";
import { mapRunCourseIn, type MapRunCourse } from "../../event/mapRun";
import { isLatLng } from "../../event/places";
import { coursePaperOf, scaleOfSheet } from "../../geo/placing/paperSheet";
import { covers, noWays, siteOf, type GroundWays } from "../../legs/groundWays";
import { measureLegs } from "../../legs/LegMeasurer";
import { buildLegTable } from "../../legs/legTable";
import { runCooperatively } from "../../work/runCooperatively";
import type { TableContext } from "../table/worksheet";
import { applyDefaults, unplacedNotes } from "./applyDefaults";
import { choosePlaces } from "./choosePlaces";
import type { Contents, FoundLeg, ImportChoices, ImportResult, InputFile, Note } from "./contents";
import { draftOf, emptyDraft, type Draft } from "./draft";
import { faultAt } from "./faultAt";
import { layOnMap, withoutFolder, withPaperOf } from "./layOnMap";
import { mergeFile } from "./mergeFile";
import { assumed, leftOut, noteOn } from "./notes";
import { offerChoices, type Taken } from "./offerChoices";
import { recognise, type Reading } from "./recognise";
import { renamePlaces } from "./renamePlaces";

/** A file on its way in. A table has no reading yet, since it is read in the light of the event so far. */
interface Source {
  readonly file: InputFile;
  readonly index: number;
  readonly reading?: Reading;
  readonly turn: number;
}

/** The order in which files merge, so that the order in which they were given does not matter. */
const turns = { event: 0, metres: 1, degrees: 2, list: 3, legs: 4 } as const;

async function readAsTable(file: InputFile, context: TableContext): Promise<Contents> {
  const { readTable } = await import("../table/readTable");
  return readTable(file, context);
}

/** An exported estimate that nobody has changed stays an estimate, and so follows its controls. */
async function withoutEstimates(contents: Contents, event: TimeOEvent, known: GroundWays): Promise<Contents> {
  if (!contents.legs?.some(({ isEstimate }) => isEstimate)) return contents;
  const { codes, seconds: times } = covers(known, siteOf(event))
    ? buildLegTable(event, known)
    : await runCooperatively(measureLegs(event));
  const numbers = new Map(codes.map((code, number) => [code, number]));
  const isUnchanged = ({ from, to, seconds }: FoundLeg): boolean =>
    !event.legs.get(from)?.has(to) &&
    times[(numbers.get(from) ?? NaN) * codes.length + (numbers.get(to) ?? NaN)] === seconds;
  return { ...contents, legs: contents.legs.filter((leg) => !(leg.isEstimate && isUnchanged(leg))) };
}

function turnOf({ starts, controls, legs }: Contents): number {
  const position = [...starts, ...controls].find((place) => place.position)?.position;
  if (position) return isLatLng(position) ? turns.degrees : turns.metres;
  return legs?.length ? turns.legs : turns.list;
}

async function sourceOf(file: InputFile, index: number, isAlone: boolean): Promise<Source> {
  const reading = await recognise(file);
  if (reading) return { file, index, reading, turn: reading.event ? turns.event : turnOf(reading.contents) };
  if (isAlone) return { file, index, turn: turns.list };
  // A table that makes no sense alone may do so once the others are in. If not, it fails then.
  const turn = await readAsTable(file, {}).then(turnOf, () => turns.legs);
  return { file, index, turn };
}

function mapRunCourseOf(sources: readonly Source[]): MapRunCourse | undefined {
  const names = sources.flatMap(({ file, reading }) => [
    withoutFolder(file.name),
    reading?.contents.name ?? "",
    ...(reading?.contents.otherNames ?? []),
  ]);
  return names.map(mapRunCourseIn).find((course) => course);
}

function eventName(sources: readonly Source[]): string {
  const stated = sources.map(({ reading }) => reading?.contents.name).find((name) => name);
  // OCAD calls every event "Event".
  if (stated && stated !== "Event") return stated;
  return withoutFolder(sources[0].file.name).replace(/(?<=.)\.\w+$/, "");
}

function unmergedNotes({ map, terrain, heights, ground, learned, results }: TimeOEvent): Note[] {
  const parts = [
    [map ?? terrain ?? heights, "Its map, terrain and heights are"],
    [ground, "The ground that was read from its map is"],
    [learned, "Its learned leg times are"],
    [results, "Its results are"],
  ] as const;
  return parts.flatMap(([part, words]) => (part ? leftOut(`${words} left out of a merge.`) : []));
}

function refuseChoices({ course, start, finish }: ImportChoices, { courses }: TimeOEvent): void {
  if ((course ?? start ?? finish) === undefined) return;
  const parts = courses?.length ? "one start and one finish" : "one course, one start and one finish";
  throw new InputError(`An event has ${parts}, so there is none to choose.`);
}

/**
 * Reads files of any supported kind into one event, merged into `into` if that is given. A lone Time-O
 * event is never merged. An InputError from here names the file, the place in it and the cause.
 * `intoWays` are those of `into`, and save measuring them again.
 */
export async function importFiles(
  files: readonly InputFile[],
  choices: ImportChoices,
  into?: TimeOEvent,
  intoWays = noWays,
): Promise<ImportResult> {
  if (files.length === 0) throw new InputError("There is no file to open.");
  const sources: Source[] = [];
  const paper = into && coursePaperOf(into);
  const mapScale = choices.mapScale ?? (paper && scaleOfSheet(paper));
  for (const file of files) {
    const told = mapScale ? { ...file, choices: { ...file.choices, mapScale } } : file;
    sources.push(await sourceOf(told, sources.length, files.length === 1));
  }
  sources.sort((one, other) => one.turn - other.turn);

  const [first] = sources;
  const isWholeEvent = files.length === 1 && first.reading?.event !== undefined;
  const whole = isWholeEvent || !into ? first.reading?.event : undefined;
  const base = whole ?? into;
  let draft: Draft = base ? draftOf(base) : emptyDraft(eventName(sources));
  const reports: (Pick<Contents, "format" | "table" | "doubts" | "mapFile"> & { notes: Note[] })[] = [];
  const taken: Taken[] = [];
  const mapRun = mapRunCourseOf(sources);
  const timeLimit = choices.limit ?? (base ? undefined : mapRun?.timeLimit);
  const forCourse = choices.allCourses
    ? undefined
    : base?.courses?.find(({ name }) => name === choices.forCourse)?.name;
  let renamer = { name: first.file.name, index: first.index };

  for (const { file, index, reading } of sources) {
    const soFar = base || taken.length > 0 ? draft.event : undefined;
    const read = reading?.contents ?? (await readAsTable(file, { event: soFar, timeLimit }));
    const isBase = whole !== undefined && index === first.index;
    const laid = isBase || read.doubts?.length ? read : faultAt(file.name, () => layOnMap(read, draft.event));
    const contents = soFar ? await withoutEstimates(laid, soFar, whole ? noWays : intoWays) : laid;
    const { format, table, doubts, mapFile } = contents;
    reports[index] = { format, table, doubts, mapFile, notes: [...contents.notes] };
    if (doubts?.length || isBase) continue;
    if (reading?.event) reports[index].notes.push(...unmergedNotes(reading.event));
    faultAt(file.name, () => {
      const renamed = draft.renames.size;
      const selection = choosePlaces(contents, choices, draft);
      const merged = mergeFile(draft, contents, selection, {
        isCourseFile: reading !== undefined && !reading.event,
        forCourse,
      });
      draft = { ...merged.draft, event: withPaperOf(contents, merged.draft.event, draft.event) };
      taken.push({ contents, selection });
      reports[index].notes.unshift(...merged.notes);
      if (draft.renames.size > renamed) renamer = { name: file.name, index };
    });
  }

  const isInDoubt = reports.some(({ doubts }) => doubts?.length);
  const result = faultAt(first.file.name, (): ImportResult => {
    if (isWholeEvent) refuseChoices(choices, draft.event);
    const { offered, chosen } = offerChoices(taken, isInDoubt ? {} : choices, !draft.hasStart);
    if (isInDoubt) return { files: reports, offered, chosen, isWholeEvent };
    const { event, ...defaults } = applyDefaults(draft, { ...choices, forCourse }, mapRun);
    reports[first.index].notes.push(...defaults.notes, ...(isWholeEvent ? [] : unplacedNotes(draft)));
    if (choices.allCourses && !event.courses?.length)
      reports[first.index].notes.push(
        assumed("There are no courses to keep, so the controls are one course."),
      );
    return { event, files: reports, offered, chosen: { ...chosen, ...defaults.chosen }, isWholeEvent };
  });
  const [{ event }, { renames }] = [result, draft];
  if (!event || renames.size === 0) return result;
  const changes = [...renames].map(([code, newCode]) => `${code} to ${newCode}`);
  reports[renamer.index].notes.push(...noteOn(changes, "found", "Renamed"));
  return { ...result, event: faultAt(renamer.name, () => renamePlaces(event, renames)), hasNewCodes: true };
}
