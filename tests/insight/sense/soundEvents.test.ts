import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { describe, expect, test } from "vitest";
import { asCourse } from "../../../src/event/courses";
import { samples } from "../../../src/event/samples";
import { eventFromJson } from "../../../src/formats/eventJson";
import { senseCheck } from "../../../src/insight/sense/senseCheck";
import { raceOf } from "../../../src/rules/race";
import { searchBest } from "../../../src/solver/solver";
import { runCooperatively } from "../../../src/work/runCooperatively";
import { millisecond, until } from "../../../src/work/work";
import { iof2, iof3, open, ppen } from "../../formats/import/courseFiles";
import { clubSuite } from "../../support/cases";
import { legsOf } from "../../support/measured";
import { hasPublishedInstances, publishedEvent, publishedNames } from "../../support/publishedInstances";
import { linearSolver } from "../../support/solveEvent";

const folder = resolve(process.env.TIME_O_DATA ?? "../shared");
const hasRealFiles = ["samples/index.tsv", "runs"].every((name) => existsSync(join(folder, name)));

function realFiles() {
  const rows = readFileSync(join(folder, "samples/index.tsv"), "utf8").split("\n").slice(1);
  const courses = rows.map((row) => row.split("\t")).filter(([, controls]) => controls);
  // A list of points has no positions, and is sound only with its course file.
  const withItsCourse = (name) =>
    name.endsWith(".sco") ? ["iof3-ocad2020-score-o-norway.xml", name] : [name];
  const runs = readdirSync(join(folder, "runs")).map((name) => `runs/${name}/event.json`);
  return [
    ...courses.map(([name]) => withItsCourse(name).map((each) => `samples/${each}`)),
    ...runs.filter((path) => existsSync(join(folder, path))).map((path) => [path]),
  ];
}

/** As `convert` sees it, and with its legs and the best route that a fixed effort finds. */
async function expectSilence(contents) {
  const { event } = await open(contents);
  for (const course of event.courses ?? [undefined]) await expectSilentCourse(asCourse(event, course));
}

async function expectSilentCourse(event) {
  const legs = legsOf(event);
  let best;
  const search = searchBest(raceOf(event, legs), {}, { linearSolver }, ({ route }) => (best = route ?? best));
  await runCooperatively(until(search, (effort) => effort > 200 * millisecond));
  expect(best.points).toBeGreaterThan(0);
  expect([...senseCheck(event), ...senseCheck(event, { legs, best })]).toEqual([]);
}

test.each(samples)("is silent on the sample $title", ({ path }) =>
  expectSilence(readFileSync(join("public", path))),
);

test.each(Object.entries({ "IOF 2": iof2, "IOF 3": iof3(), "Purple Pen": ppen }))(
  "is silent on a made-up %s file",
  (_, text) => expectSilence(text),
);

test("is silent on the club suite", () => {
  expect(clubSuite().flatMap((json) => senseCheck(eventFromJson(json)))).toEqual([]);
});

describe.skipIf(!hasRealFiles)("real files (skipped without TIME_O_DATA)", () => {
  test.each(hasRealFiles ? realFiles() : [])("is silent on %s", (...paths) =>
    expectSilence(paths.map((path) => readFileSync(join(folder, path)))),
  );
});

describe.skipIf(!hasPublishedInstances)("published instances (skipped without TIME_O_DATA)", () => {
  test.each(["optw", "op"])("is silent on all of %s", (suite) => {
    const warningsOf = (name) =>
      senseCheck(eventFromJson(publishedEvent(name))).map(({ text }) => `${name}: ${text}`);
    expect(publishedNames(suite).flatMap(warningsOf)).toEqual([]);
  });
});
