// `npm run bench:accuracy [folder] [-- --fit]`: how true the leg times are on real events. See docs/reference/accuracy.md.
import { setGround } from "../../src/event/edits/groundEdits";
import { measureLegs } from "../../src/legs/LegMeasurer";
import { runCooperatively } from "../../src/work/runCooperatively";
import { runToEnd } from "../../src/work/work";
import { legErrorsOf, quantile, runFolders, runOf, sharedRuns, groundWork } from "../support/realRuns";
import { groundFitter, withFit } from "./accuracy/fitGround";
import { routesOf, runnerFactors } from "./accuracy/routesOf";
import { mean, percent } from "./report/figures";
import { startTable } from "./report/startTable";

function cellsOf({ errors, routes }) {
  const ofLegs = [errors.length, percent(quantile(errors, 0.5)), percent(quantile(errors, 0.9), 0)];
  if (routes.length === 0) return ofLegs;
  const overruns = routes.map(({ overrun }) => overrun);
  return [
    ...ofLegs,
    percent(mean(overruns)),
    `${routes.filter(({ isHeld }) => isHeld).length} of ${routes.length}`,
    percent(Math.max(...routes.map(({ width }) => width)), 0),
    overruns.length > runnerFactors.length ? "" : overruns.map((overrun) => percent(overrun, 0)).join(" "),
  ];
}

async function printMeasures(title, runs, eventOf) {
  const printRow = startTable(title, [
    "Event",
    "Legs",
    "Median error",
    "90th",
    "Mean overrun",
    "Likely held",
    "Widest",
    "Overruns",
  ]);
  const all = { errors: [], routes: [] };
  for (const run of runs) {
    const event = eventOf(run);
    const legs = runToEnd(measureLegs(event));
    const measures = { errors: legErrorsOf(run, legs), routes: await routesOf(run, event, legs) };
    printRow([run.name, ...cellsOf(measures)]);
    all.errors.push(...measures.errors);
    all.routes.push(...measures.routes);
  }
  printRow(["All", ...cellsOf(all)]);
}

const fitInWords = ({ road, pace }) =>
  `a road is ${road} times as fast as forest, where the pace is ${pace} s/km`;

const [folder = sharedRuns] = process.argv.slice(2).filter((word) => !word.startsWith("--"));
const runs = [];
for (const each of runFolders(folder)) {
  const run = runOf(each);
  runs.push({ ...run, ...(await runCooperatively(groundWork(each, run.event))) });
}
if (runs.length === 0) {
  console.error(`${folder} has no folder with event.json, map.jpg and map.jgw.`);
  process.exit(2);
}

if (process.argv.includes("--fit") && runs.length > 1) {
  const fitGround = groundFitter(runs);
  const fits = new Map(runs.map((run) => [run, fitGround(runs.filter((other) => other !== run))]));
  for (const [{ name }, fit] of fits) console.log(`Without ${name}: ${fitInWords(fit)}`);
  console.log(`With all: ${fitInWords(fitGround(runs))}`);
  await printMeasures("The map read, with speeds fitted to the other events", runs, (run) =>
    withFit(run, fits.get(run)),
  );
} else {
  await printMeasures("Straight lines", runs, ({ event }) => event);
  await printMeasures("The map read, with the usual speeds", runs, ({ event, ground }) =>
    setGround(event, ground),
  );
}
