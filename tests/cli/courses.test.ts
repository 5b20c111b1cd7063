import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { faultsOf } from "../support/refereeV2";
import { smallFieldJson } from "../support/smallField";
import { classSplits, parkCoursesJson } from "../support/parkCourses";
import { runTimeO, scratchFile, scratchFolder } from "./runTimeO";

async function converted(ending, ...options) {
  const output = join(scratchFolder(), `out.${ending}`);
  const { stderr } = await runTimeO("convert", scratchFile(parkCoursesJson), "-o", output, ...options);
  return { stderr, text: readFileSync(output, "utf8") };
}

function review(...options) {
  const splits = join(scratchFolder(), "splits.csv");
  writeFileSync(splits, classSplits);
  return runTimeO("review", scratchFile(parkCoursesJson), splits, ...options);
}

test("the first course is taken, and stderr says so", async () => {
  const { stdout, stderr } = await runTimeO("solve", scratchFile(parkCoursesJson));
  expect(stdout).toMatch(/^Park sprint: Long\n[^]*Score 60, finishing at 6:40/);
  expect(stderr).toContain('Took the first course, "Long". For "Short", use --course.');
});

test("--course chooses, and --limit acts on that course", async () => {
  const options = ["--course", "short", "--limit", "0:03:20", "--json"];
  const { stdout, stderr } = await runTimeO("solve", scratchFile(parkCoursesJson), ...options);
  expect(JSON.parse(stdout)).toMatchObject({ score: 45, bonus: 0, finishTime: 200, status: "optimal" });
  expect(stderr).not.toContain("first course");
});

test("an unknown course is refused with the names that there are", async () => {
  const { status, stdout, stderr } = await runTimeO(
    "legs",
    scratchFile(parkCoursesJson),
    "--course",
    "Medium",
  );
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toContain('club.json: There is no course "Medium". The event has "Long", "Short".');
});

test("an event file keeps all courses, of which --penalty changes the first", async () => {
  const { rules, courses } = JSON.parse((await converted("json", "--penalty", "7")).text);
  expect(rules).toEqual(parkCoursesJson.rules);
  expect(courses).toEqual([{ name: "Long", rules: { penaltyPerMinute: 7 } }, parkCoursesJson.courses[1]]);
});

test("with --course it is that course alone, which release 1 can open", async () => {
  const event = JSON.parse((await converted("json", "--course", "Short")).text);
  expect([event.version, event.courses, event.rules.timeLimit]).toEqual([1, undefined, 300]);
  expect(event.controls.map(({ points }) => points)).toEqual([10, 45]);
});

test("a format with room for one course names the others, also where it has a route", async () => {
  const { stderr } = await converted("geojson");
  expect(stderr).toContain("This format holds one course: it has Long, and leaves out Short.");
});

test("check --all-courses prints one table", async () => {
  const { stdout } = await runTimeO("check", scratchFile(parkCoursesJson), "--all-courses");
  expect(stdout).toMatch(/^Long +6:40 +3 +60 +60 +6:40 +proven\nShort +5:00 +2 +55 +55 +5:00 +proven$/m);
  expect(stdout).toMatch(/^Short\n\* /m);
});

test("a review is of one course's runners, and counts those who have none", async () => {
  const { stdout, stderr } = await review("--course", "Short", "--json");
  const { runners, courseName, withoutCourse } = JSON.parse(stdout);
  expect(runners.map(({ name, score }) => `${name} ${score}`)).toEqual(["Chloe 55", "Bruno 45"]);
  expect([courseName, withoutCourse]).toEqual(["Short", 2]);
  expect(stderr).toContain("warning: 2 runners have no course, and are in no ranking: Open.");
});

test("--class puts a class on the chosen course", async () => {
  const { stdout, stderr } = await review("--class", "open");
  expect(stdout.match(/Astrid|Bruno|Chloe|Dag|Eva/g).slice(0, 3)).toEqual(["Astrid", "Dag", "Eva"]);
  expect(stderr).not.toContain("no course");
});

const withRules = {
  ...smallFieldJson,
  version: 2,
  controls: [
    { code: "31", points: 10, compulsory: true, windows: [{ closes: 100, points: 25 }, { opens: 350 }] },
    { code: "32", points: 20, closes: 200 },
    { code: "33", points: 30 },
  ],
  groups: [
    { name: "All", controls: ["31", "32", "33"], bonus: 40 },
    { name: "Either", controls: ["32", "33"], countBest: 1 },
  ],
};

test("the JSON has the bonus, which with the visits adds up to the points", async () => {
  const solution = JSON.parse((await runTimeO("solve", scratchFile(withRules), "--json")).stdout);
  expect(solution).toMatchObject({ score: 95, bonus: 40 });
  expect(faultsOf(withRules, solution)).toEqual([]);
});

test("the table shows all windows, a punch that adds less than its worth, and the bonus", async () => {
  const { stdout } = await runTimeO("solve", scratchFile(withRules));
  expect(stdout).toMatch(/^31 .*until 1:40 \(25 pts\), from 5:50 \(10 pts\) +25 +25 +Compulsory$/m);
  expect(stdout).toMatch(
    /^33 .* 10 +\+40 +95 +Worth 30, only the best one of Either counts. 40 bonus for All$/m,
  );
  expect(stdout).toContain("Score 95 (55 + 40 bonus), finishing at 6:40");
});

test("where no route is legal, the compulsory controls that clash are named", async () => {
  const controls = ["31", "32", "33"].map((code) => ({
    code,
    points: 10,
    compulsory: true,
    closes: code === "32" ? undefined : 100,
  }));
  const { status, stdout, stderr } = await runTimeO("solve", scratchFile({ ...withRules, controls }));
  expect([status, stdout]).toEqual([1, ""]);
  expect(stderr).toMatch(/club.json: There is no legal route. Compulsory controls 31 and 33 /);
});
