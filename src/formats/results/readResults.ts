import type { TimeOEvent } from "../../event/event";
import { InputError } from "../../event/InputError";
import { grouped } from "../../event/limits";
import type { RunnerResult } from "../../event/results";
import { isClassless, withCourseForClassless } from "../../event/resultsByCourse";
import { counted, listInWords } from "../../report/words";
import { decodeText } from "../decodeText";
import { faultAt, refuseAt } from "../import/faultAt";
import { commaList } from "../import/notes";
import { checkFit, punchedCodes, unknownCodes } from "./checkFit";
import { checkCount, punchCountOf, resultLimits, type Found, type ResultsFile } from "./found";
import { readRouteGadget, routeGadgetKind, type RouteGadgetFile } from "./readRouteGadget";
import { recogniseResults } from "./recogniseResults";
import { joinFiles, joinTeams } from "./sameRun";
import { meaningIn, settleRunner } from "./settleRunner";

export interface ResultsReading {
  /** Such as "IOF XML 3.0". */
  readonly format: string;
  /** Codes that match the event's are spelt as the event has them. */
  readonly runners: readonly RunnerResult[];
  /** How many runners and punches matched, and what the files lack. */
  readonly notes: readonly string[];
  /** What looks wrong, such as codes that the event does not have. */
  readonly warnings: readonly string[];
}

/** What the files hold, each with its name. */
async function findResults(files: readonly ResultsFile[], event: TimeOEvent): Promise<[string, Found][]> {
  const oversized = files.find(({ bytes }) => bytes.length > resultLimits.bytes);
  if (oversized) {
    throw new InputError(
      `${oversized.name}: The file is larger than the limit of ${resultLimits.bytes / 2 ** 20} MB.`,
    );
  }
  const all: [string, Found][] = [];
  const add = (name: string, found: Found): void => {
    all.push([name, found]);
    const runners = all.flatMap(([, it]) => it.runners);
    faultAt(name, () => {
      checkCount("runners", runners.length);
      checkCount("punches", punchCountOf(runners));
    });
  };
  const parts: RouteGadgetFile[] = [];
  for (const file of files) {
    const { name } = file;
    const decoded = decodeText(file.bytes);
    const kind = routeGadgetKind(name, decoded.text);
    if (kind) parts.push({ name, kind, text: decoded.text });
    else
      add(
        name,
        await recogniseResults(file, decoded, event).catch((error: unknown) => refuseAt(name, error)),
      );
  }
  for (const [name, found] of readRouteGadget(parts)) add(name, found);
  return all;
}

const noteIf = (count: number, text: string): string[] => (count > 0 ? [text] : []);

function settleFile(found: Found, event: TimeOEvent): ResultsReading {
  const meaning = meaningIn(event);
  const entries = joinTeams(found.runners);
  const runners = entries.flatMap((runner) => settleRunner(runner, event, meaning) ?? []);
  if (runners.length === 0) throw new InputError("The file has nobody who ran.");
  const absent = entries.length - runners.length;
  const members = found.runners.length - entries.length;
  const bare = runners.filter(({ punches }) => !punches).length;
  const lack =
    bare === runners.length
      ? "The file has totals only. It lacks the punches and their times, so it gives no leg times. Export the results with splits."
      : `The file has no punches for ${counted(bare, "runner")}.`;
  return {
    format: found.format,
    runners,
    notes: [
      ...(found.notes ?? []),
      ...noteIf(
        members,
        `Members of a team who ran together count as one runner, so ${found.runners.length} people make ${entries.length}.`,
      ),
      ...noteIf(absent, `Left out ${counted(absent, "runner")} who did not start.`),
      ...noteIf(bare, lack),
    ],
    warnings: [...(found.warnings ?? []), ...checkFit(runners, event)],
  };
}

function matchReport(
  runners: readonly RunnerResult[],
  event: TimeOEvent,
): Pick<ResultsReading, "notes" | "warnings"> {
  const unknown = new Set(unknownCodes(runners, event));
  const codes = punchedCodes(runners);
  const matched = codes.filter((code) => !unknown.has(code)).length;
  const untimed = runners
    .flatMap(({ punches = [] }) => punches)
    .filter(({ time }) => time === undefined).length;
  const read = `Read ${counted(runners.length, "runner")}`;
  const share = `${grouped(matched)} of ${grouped(codes.length)} ${codes.length === 1 ? "punch" : "punches"} matched the event's controls`;
  return {
    notes: [
      codes.length > 0 ? `${read}, and ${share}.` : `${read}.`,
      ...noteIf(
        untimed,
        `${untimed === 1 ? "1 punch is missing or has" : `${untimed} punches are missing or have`} no time.`,
      ),
    ],
    warnings: noteIf(
      unknown.size,
      `The results have codes that the event does not: ${commaList([...unknown])}.`,
    ),
  };
}

/**
 * The runners in files of results. An InputError names the file, the place and the cause, also for another event's.
 * Whoever has neither class nor course is taken to have run `course`.
 */
export async function readResults(
  files: readonly ResultsFile[],
  event: TimeOEvent,
  course?: string,
): Promise<ResultsReading> {
  if (files.length === 0) throw new InputError("There is no file of results.");
  const found = await findResults(files, event);
  const readings = found.map(([name, it]) => faultAt(name, () => settleFile(it, event)));
  const remarks = (kind: "notes" | "warnings"): string[] =>
    readings.flatMap((it, index) =>
      it[kind].map((text) => (found.length > 1 ? `${found[index][0]}: ${text}` : text)),
    );
  const runners = joinFiles(readings.map((it) => it.runners));
  const twice = readings.reduce((sum, it) => sum + it.runners.length, 0) - runners.length;
  const classless = course === undefined ? 0 : runners.filter(isClassless).length;
  const { notes, warnings } = matchReport(runners, event);
  return {
    format: listInWords([...new Set(readings.map(({ format }) => format))]),
    runners: withCourseForClassless(runners, course),
    notes: [
      ...notes,
      ...noteIf(
        classless,
        `${counted(classless, "runner")} without a class ${classless === 1 ? "is" : "are"} taken to have run ${course}.`,
      ),
      ...noteIf(twice, `Left out ${counted(twice, "run")} that another file has too.`),
      ...remarks("notes"),
    ],
    warnings: [...warnings, ...remarks("warnings")],
  };
}
