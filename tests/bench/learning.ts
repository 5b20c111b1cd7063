// `npm run bench:learning [folder]`: legs learned from half of the runners, tried on the rest. See docs/reference/learning.md.
import { randomLcg } from "d3-random";
import { setGround } from "../../src/event/edits/groundEdits";
import { setLearned } from "../../src/event/edits/learnedEdits";
import { siteOf } from "../../src/legs/groundWays";
import { learnLegs } from "../../src/legs/learned/learnLegs";
import { LegMeasurer } from "../../src/legs/LegMeasurer";
import { buildLegTable } from "../../src/legs/legTable";
import { runCooperatively } from "../../src/work/runCooperatively";
import { runToEnd } from "../../src/work/work";
import { groundWork, legErrorsOf, quantile, runFolders, runOf, sharedRuns } from "../support/realRuns";
import { remeasured, resultOf, rowsByRunner } from "../support/realSplits";
import { routesOf } from "./accuracy/routesOf";
import { mean, percent } from "./report/figures";
import { startTable } from "./report/startTable";

/** Each says of a runner whether they teach. The files list runners by class and rank, so the last two are unlike the rest. */
function halvesOf(count) {
  const random = randomLcg(0.5);
  const drawn = Array.from({ length: count }, random);
  const middle = quantile(drawn, 0.5);
  return [
    (index) => index % 2 === 0,
    (index) => drawn[index] < middle,
    (index) => index < count / 2,
    (index) => index >= count / 2,
  ];
}

async function measure(run, given, runners, teaches) {
  const results = runners.filter((_, index) => teaches(index)).map((rows) => resultOf(given, rows));
  const measurer = new LegMeasurer();
  const event = setLearned(given, runToEnd(learnLegs(given, results, measurer)));
  const legs = buildLegTable(event, runToEnd(measurer.measure(siteOf(event))));
  const others = remeasured(
    run,
    runners.filter((_, index) => !teaches(index)),
  );
  return { error: quantile(legErrorsOf(others, legs), 0.5), routes: await routesOf(others, event, legs) };
}

const folders = runFolders(process.argv[2] ?? sharedRuns);
if (folders.length === 0) {
  console.error("There is no folder with event.json, map.jpg and map.jgw.");
  process.exit(2);
}
const printRow = startTable("Learned from half: every other runner, at random, the first, the last", [
  "Event and estimates          ",
  "Median leg error of each half",
  "Mean overrun of each half    ",
  "Likely held",
  "Widest",
]);
for (const folder of folders) {
  const [run, runners] = [runOf(folder), rowsByRunner(folder)];
  const { ground } = await runCooperatively(groundWork(folder, run.event));
  for (const [basis, event] of Object.entries({ straight: run.event, map: setGround(run.event, ground) })) {
    const halves = [];
    for (const teaches of halvesOf(runners.length)) halves.push(await measure(run, event, runners, teaches));
    const routes = halves.flatMap((half) => half.routes);
    const ofRoutes = () => [
      halves.map((half) => percent(mean(half.routes.map(({ overrun }) => overrun)))).join(" "),
      `${routes.filter(({ isHeld }) => isHeld).length} of ${routes.length}`,
      percent(Math.max(...routes.map(({ width }) => width)), 0),
    ];
    const errors = halves.map(({ error }) => percent(error)).join(" ");
    printRow([`${run.name}, ${basis}`, errors, ...(routes.length > 0 ? ofRoutes() : [])]);
  }
}
