// `npm run bench:review [pattern]`: a review against a cold solve. See docs/developers/performance.md.
import { eventFromJson } from "../../src/formats/eventJson";
import { reviewResults } from "../../src/insight/review/reviewResults";
import { atPace, raceOf } from "../../src/rules/race";
import { LinearSolver, solve } from "../../src/solver/solver";
import { clubEvent, random } from "../support/cases";
import { madeUpRunners } from "../support/madeUpRunners";
import { quantile, runFolders, runOf, sharedRuns } from "../support/realRuns";
import { resultOf, rowsByRunner } from "../support/realSplits";
import { geometricMean, percent } from "./report/figures";
import { startTable } from "./report/startTable";

const [field, largeField] = [150, 1500];
const mostMs = 15_000;
const coldSolves = 5;
const linearSolver = new LinearSolver(() => import("highs"));

function processorMs() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/** Stops a job once it has had `mostMs` of the processor, however busy the machine is. */
async function limited(job) {
  const [stop, started] = [new AbortController(), processorMs()];
  const timer = setInterval(() => processorMs() - started > mostMs && stop.abort(), 100);
  return job({ linearSolver, signal: stop.signal }).finally(() => clearInterval(timer));
}

function clubCase(controls, minutes, windowShare, seed) {
  const json = clubEvent({ controls, minutes, windowShare, seed });
  return { name: json.name, event: eventFromJson(json), runners: madeUpRunners(json, largeField, seed) };
}

/** The real runners, and then copies of them who are up to 5% quicker or slower. */
function realCase(folder) {
  const { name, event, hasEveryLeg } = runOf(folder);
  if (!hasEveryLeg) return [];
  const [real, rng] = [rowsByRunner(folder), random(1)];
  const runners = Array.from({ length: largeField }, (_, index) => {
    const scale = index < real.length ? 1 : 0.95 + 0.1 * rng.next();
    const rows = real[index % real.length].map((row) => ({ ...row, time: Math.round(row.time * scale) }));
    return resultOf(event, rows);
  });
  return { name, event, runners };
}

async function timeReview(event, runners) {
  const started = processorMs();
  let paces, beforeSearch, firstFigures;
  const onProgress = ({ splits, best }) => {
    if (!splits) return;
    beforeSearch ??= processorMs() - started;
    paces ??= new Set(splits.factors.filter((factor) => factor !== undefined)).size;
    if (best.size >= paces) firstFigures ??= processorMs() - started;
  };
  const review = await limited((options) => reviewResults(event, runners, { ...options, onProgress }));
  const whole = processorMs() - started;
  const answers = review.splits.factors.flatMap((factor) => (factor ? [review.best.get(factor)] : []));
  const proven =
    answers.filter((best) => best === null || best?.status === "optimal").length / answers.length;
  return { review, paces, whole, search: whole - beforeSearch, firstFigures, proven };
}

async function timeColdSolve(event, { legs, medianFactor }) {
  const race = atPace(raceOf(event, legs), medianFactor);
  const times = [];
  while (times.length < coldSolves) {
    const started = processorMs();
    await limited((options) => solve(race, options));
    times.push(processorMs() - started);
  }
  return quantile(times, 0.5);
}

/** By the clock, from when the stop was due, which is a little after the first figures. */
async function timeStop(event, runners, { review, paces }) {
  const stop = new AbortController();
  const delayMs = 20;
  let due;
  const onProgress = ({ best }) => {
    if (due || best.size < paces) return;
    due = performance.now() + delayMs;
    setTimeout(() => stop.abort(), delayMs);
  };
  const earlier = { ...review, best: new Map() };
  await reviewResults(event, runners, { linearSolver, earlier, signal: stop.signal, onProgress });
  return Math.max(0, performance.now() - due);
}

const cases = [
  ...[1, 0.5, 0].flatMap((windowShare) => [
    clubCase(20, 45, windowShare, 1),
    clubCase(30, 60, windowShare, 2),
    clubCase(40, 90, windowShare, 3),
  ]),
  ...runFolders(sharedRuns).flatMap(realCase),
].filter(({ name }) => new RegExp(process.argv[2] ?? "").test(name));
if (cases.length === 0) {
  console.error(`No event's name matches ${process.argv[2]}.`);
  process.exit(2);
}

// Loading and compiling would otherwise count against the first events.
for (const { event, runners } of [clubCase(25, 50, 1, 9), clubCase(25, 50, 0, 9)])
  await timeReview(event, runners.slice(0, field));

const printRow = startTable(`A review of ${field} runners, in processor time`, [
  "Event",
  "Paces",
  "Solve ms",
  "Review ms",
  "In solves",
  "Search alone",
  "Proven",
  "First figures ms",
  `${largeField} against ${field}`,
  "Proven",
  "Stop ms",
]);
const ratios = [];
for (const { name, event, runners } of cases) {
  const usual = await timeReview(event, runners.slice(0, field));
  const cold = await timeColdSolve(event, usual.review.splits);
  // Two reviews that were both cut short would say nothing of the growth.
  const large = usual.proven === 1 ? await timeReview(event, runners) : undefined;
  const stop = await timeStop(event, runners, large ?? usual);
  const [whole, search] = [usual.whole / cold, usual.search / cold];
  const growth = large && large.whole / usual.whole;
  const shown = (ratio, { proven }) => `${proven < 1 ? "over " : ""}${ratio.toFixed(1)}`;
  ratios.push({ whole, search, growth });
  printRow([
    name,
    usual.paces,
    cold.toFixed(0),
    usual.whole.toFixed(0),
    shown(whole, usual),
    shown(search, usual),
    percent(usual.proven, 0),
    usual.firstFigures?.toFixed(0),
    large && shown(growth, large),
    large && percent(large.proven, 0),
    stop.toFixed(0),
  ]);
}
function meanOf(key) {
  const values = ratios.flatMap((each) => each[key] ?? []);
  return values.length > 0 ? geometricMean(values).toFixed(1) : undefined;
}
printRow(["Geometric mean", "", "", "", meanOf("whole"), meanOf("search"), "", "", meanOf("growth")]);
