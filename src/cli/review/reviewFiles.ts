import { setResults } from "../../event/edits/resultEdits";
import type { TimeOEvent } from "../../event/event";
import { InputError } from "../../event/InputError";
import { writeReviewCsv } from "../../formats/export/writeReviewCsv";
import { layOutJson } from "../../formats/json/layOutJson";
import { firstReview } from "../../insight/review/firstReview";
import type { RankedRunner, Review } from "../../insight/review/review";
import { reviewResults, type Reviewed } from "../../insight/review/reviewResults";
import { madeUpLabel, reviewRows, rowCautions, type ReviewRow } from "../../report/reviewRows";
import { differenceInWords } from "../../report/reviewWords";
import { counted } from "../../report/words";
import { runCooperatively } from "../../work/runCooperatively";
import { chosenOf, type Chosen } from "../chooseCourse";
import { loadEvent, readFiles } from "../loadEvent";
import { linearSolver, measurer, searchSeconds, secondsLeft, untilInterrupted } from "../searching";
import { exitStatus, printLines, printMessage, printProgress } from "../terminal/print";
import { printWarnings } from "../terminal/printWarnings";
import { resultsIn } from "../withResults";
import { checkNotAnInput, writeOutput } from "../writeOutput";
import { chooseRunner } from "./chooseRunner";
import { reviewJson } from "./reviewJson";
import { rankingLines, runnerLines } from "./reviewLines";
import { outputOf, tablesByFormat, type ReviewCommandOptions } from "./reviewOptions";
import { runnersOnCourse, withClasses } from "./runnersOnCourse";

/** Comparing follows the search, which leaves it this long for each runner, but no more than this share of the time. */
const comparing = { secondsEach: 0.01, mostShare: 0.25 };
/** Comparing always gets this many seconds, so that a search which was stopped still says where the points went. */
const leastComparing = { afterTimeUp: 0.2, afterInterruption: 2 };
const mostDifferencesTold = 10;

function progressOf({ splits, best }: Review): string {
  if (!splits) return "Learning leg times.";
  const paces = new Set(splits.factors.filter((factor) => factor !== undefined));
  const settled = [...paces].filter((pace) => isSettled(best, pace));
  return `Reviewing: ${settled.length} of ${paces.size} paces proven.`;
}

function isSettled(best: Review["best"], factor: number | undefined): boolean {
  return factor === undefined || (best.has(factor) && best.get(factor)?.status !== "best-found");
}

/** As much of the review as there is when the time is up, at Ctrl-C, or once the `chosen` runner's figures are proven. */
function reviewInTime(
  { event, whole, runners }: Reviewed,
  chosen: RankedRunner | undefined,
  seconds: number,
): Promise<{ review: Review; rows: ReviewRow[] }> {
  return untilInterrupted(async (interruption) => {
    const enough = new AbortController();
    interruption.addEventListener("abort", () => enough.abort());
    function onProgress(soFar: Review): void {
      printProgress(`${progressOf(soFar)} Ctrl-C stops.`);
      if (chosen && soFar.splits && isSettled(soFar.best, soFar.splits.factors[chosen.runner]))
        enough.abort();
    }
    printProgress("Learning leg times. Ctrl-C stops.");
    const left = searchSeconds(seconds);
    const kept = Math.min(comparing.mostShare * left, comparing.secondsEach * (chosen ? 1 : runners.length));
    const limits = { seconds: left - kept, signal: enough.signal };
    const review = await reviewResults(event, runners, {
      ...limits,
      whole,
      measurer,
      linearSolver,
      onProgress,
    });

    const began = performance.now();
    function isTimeUp(): boolean {
      const spent = (performance.now() - began) / 1000;
      if (secondsLeft(seconds) <= 0) return spent > leastComparing.afterTimeUp;
      return interruption.aborted && spent > leastComparing.afterInterruption;
    }
    const lines = chosen && review.ranking.filter(({ runner }) => runner === chosen.runner);
    return { review, rows: await runCooperatively(reviewRows(event, review, { lines, isTimeUp })) };
  });
}

function printCautions(event: TimeOEvent, review: Review, rows: readonly ReviewRow[]): void {
  if (event.results?.madeUp) printMessage(`note: ${madeUpLabel}: nobody ran them.`);
  printWarnings(event, { legs: review.splits?.legs });
  const differences = rows.flatMap(({ result, differs }) =>
    differs ? `${result.name}: ${differenceInWords(differs)}` : [],
  );
  for (const text of differences.slice(0, mostDifferencesTold)) printMessage(`warning: ${text}`);
  if (differences.length > mostDifferencesTold) {
    const all = counted(differences.length, "runner");
    printMessage(
      `warning: The official result differs for ${all} in all. Check the event's points and rules.`,
    );
  }
  for (const text of rowCautions(review, rows))
    printMessage(`warning: ${text} A larger --seconds reviews longer.`);
}

async function loadWithResults(
  path: string,
  resultPaths: readonly string[],
  options: ReviewCommandOptions,
  needsPictures: boolean,
): Promise<Chosen> {
  const files = await readFiles(resultPaths);
  // The review learns the leg times itself, and has something to show if that is cut short.
  const loaded = await loadEvent([path], { ...options, results: undefined }, { needsPictures });
  if (files.length === 0) return loaded;
  return chosenOf(setResults(loaded.whole, await resultsIn(files, loaded)), loaded.course);
}

export async function reviewFiles(
  path: string,
  given: readonly string[],
  options: ReviewCommandOptions,
): Promise<void> {
  const { results = [], map = [], heights, runner, json, paper: size } = options;
  const [output, resultPaths] = [outputOf(options), [...new Set([...given, ...results])]];
  if (output) await checkNotAnInput(output.path, [path, ...resultPaths, ...map, heights ?? []].flat());
  const loaded = await loadWithResults(path, resultPaths, options, output?.format === "pdf");
  if (!loaded.whole.results)
    throw new InputError(`${path}: The event holds no results. Name a file of results after it.`);
  const onCourse = withClasses(loaded, options.class);
  const [{ event, whole, course }, runners] = [onCourse, runnersOnCourse(path, onCourse)];
  const chosen = runner === undefined ? undefined : chooseRunner(firstReview(event, runners).ranking, runner);

  const { review, rows } = await reviewInTime({ event, whole, runners }, chosen, options.seconds);
  printCautions(event, review, rows);
  if (rows.some(({ best }) => best === null) && !chosen && !rows.some(({ best }) => best)) {
    printMessage(`${path}: There is no legal route at any runner's pace.`);
    process.exitCode = exitStatus.noLegalRoute;
  }
  if (output?.format === "pdf") {
    const [{ comparison, result, summary }] = rows;
    if (!comparison) throw new InputError(`${output.path}: There is no page for ${result.name}. ${summary}`);
    await (
      await import("../writePdf")
    ).writeRunnerPdf(output.path, { event, course, review, comparison, size });
  } else if (output) {
    await writeOutput(output.path, writeReviewCsv(event, review, tablesByFormat[output.format], rows));
  }
  if (json) printLines(layOutJson(reviewJson(onCourse, review, rows), (keys) => keys.length < 2).split("\n"));
  else if (!output)
    printLines(chosen ? runnerLines(onCourse, review, rows[0]) : rankingLines(onCourse, review, rows));
}
