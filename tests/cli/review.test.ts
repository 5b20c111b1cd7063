import { readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { chooseRunner } from "../../src/cli/review/chooseRunner";
import { writeEventText } from "../../src/formats/eventJson";
import { random } from "../support/cases";
import { reviewed, smallField, smallFieldJson, steadyRunner } from "../support/smallField";
import { randomTerrain, scatter } from "../support/terrain";
import { runTimeO, scratchFile, scratchFolder, startTimeO } from "./runTimeO";

function splitsFile(runners = smallField) {
  const path = join(scratchFolder(), "splits.csv");
  const rows = runners.flatMap(({ name, punches, finishTime }) =>
    [...punches, { code: "S", time: finishTime }].map(({ code, time }) => `${name},${code},${time}`),
  );
  writeFileSync(path, ["runner,code,seconds", ...rows].join("\n"));
  return path;
}

const eventHolding = async (runners, changes = {}, options = {}) =>
  scratchFile(writeEventText((await reviewed(runners, changes, options)).event));

test("--json gives the runners best first, the visits and the legs", async () => {
  const { status, stdout } = await runTimeO("review", scratchFile(smallFieldJson), splitsFile(), "--json");
  const { runners, controls, legs } = JSON.parse(stdout);
  expect(status).toBe(0);
  expect(runners).toMatchObject([
    {
      name: "Astrid",
      score: 60,
      points: 60,
      penalty: 0,
      finishTime: 400,
      factor: 1,
      bestAtPace: 60,
      proven: true,
    },
    { name: "Bruno", score: 30, bestAtPace: 60, losses: [{ kind: "choice", points: 30 }] },
    { name: "Chloe", score: 30, points: 60, penalty: 30, factor: 1.2, bestAtPace: 50, proven: true },
  ]);
  expect(controls.map(({ code, visits }) => `${code}: ${visits}`)).toEqual(["31: 3", "32: 3", "33: 2"]);
  expect(legs).toContainEqual(expect.objectContaining({ from: "31", to: "32", seconds: 100, runners: 3 }));
});

test("bestAtPace is what solve gives with the same results at the runner's factor", async () => {
  const [event, results] = [scratchFile({ ...smallFieldJson, legs: {} }), splitsFile()];
  const { runners } = JSON.parse((await runTimeO("review", event, "--results", results, "--json")).stdout);
  expect(runners[2].bestAtPace).toBeLessThan(runners[0].bestAtPace);
  for (const { factor, bestAtPace } of [runners[0], runners[2]]) {
    const solved = await runTimeO("solve", event, "--results", results, "--factor", String(factor), "--json");
    expect(JSON.parse(solved.stdout).score).toBe(bestAtPace);
  }
});

test("the event's own results are ranked, with names as text and a warning where the official score differs", async () => {
  const odd = steadyRunner("Eve\x1b[2J", ["31"], 100, { official: { score: 25 } });
  const event = await eventHolding([...smallField, odd], {}, { madeUp: true });
  const { status, stdout, stderr } = await runTimeO("review", event);
  expect(status).toBe(0);
  expect(stdout).toMatch(/^Park sprint \(Made-up results\)/);
  expect(stdout).toMatch(/3 +Chloe +60 +30 +30 +8:00 +1\.20 +50\n/);
  expect(stdout).toContain("2 runners cleared the course");
  expect(stderr).toContain("warning: Eve\\u001b[2J: The file gives a score of 25");
  expect(stdout).not.toContain("\x1b");
});

test("--runner prints one runner's comparison", async () => {
  const { stdout } = await runTimeO("review", scratchFile(smallFieldJson), splitsFile(), "--runner", "chl");
  expect(stdout).toContain("* Lateness, 20 points: You finished 1:20 late.");
  expect(stdout).toMatch(/32 +4:00 +2:00 +2:00 +20/);
  expect(stdout).toContain("scores 50 (proven)");
});

test("a runner is chosen by name, by part of it, or by line where names repeat", async () => {
  const names = ["Ann", "Anna", "Bo", "Bo"];
  const { ranking } = (await reviewed(names.map((name, index) => steadyRunner(name, ["31"], 100 + index))))
    .review;
  expect(["ann", "NNA", "#4"].map((given) => chooseRunner(ranking, given).runner)).toEqual([0, 1, 3]);
  expect(() => chooseRunner(ranking, "Bo")).toThrow(/#3 Bo and #4 Bo.*--runner "#3"/);
  expect(() => chooseRunner(ranking, "Cy")).toThrow('nobody called "Cy"');
});

test("--output writes the CSV, and never over an input", async () => {
  const [event, results, folder] = [scratchFile(smallFieldJson), splitsFile(), scratchFolder()];
  const [output, link, before] = [
    join(folder, "review.csv"),
    join(folder, "link.csv"),
    readFileSync(results),
  ];
  expect(await runTimeO("review", event, results, "-o", output)).toMatchObject({ status: 0, stdout: "" });
  expect(readFileSync(output, "utf8")).toContain("\r\n1,Astrid,");

  symlinkSync(results, link);
  const { status, stderr } = await runTimeO("review", event, results, "-o", link);
  expect([status, stderr]).toEqual([2, expect.stringContaining("one of the inputs")]);
  expect(readFileSync(results)).toEqual(before);
});

test.each([
  [[], "The event holds no results."],
  [["nowhere.csv"], "nowhere.csv: There is no such file."],
  [["-o", "page.pdf"], "Choose the runner with --runner."],
])("review with %j is refused", async (args, message) => {
  const refusal = { status: 2, stdout: "", stderr: expect.stringContaining(message) };
  expect(await runTimeO("review", scratchFile(smallFieldJson), ...args)).toEqual(refusal);
});

test("where no pace has a legal route, the ranking is printed and the status is 1", async () => {
  const changes = {
    rules: { timeLimit: 60, penaltyPerMinute: 1, cutoff: 60 },
    finish: { code: "F" },
    legs: { S: { 31: 100 }, 31: { 32: 100 }, 32: { F: 100 } },
  };
  const event = await eventHolding([steadyRunner("Astrid", ["31", "32"], 100)], changes);
  const { status, stdout } = await runTimeO("review", event, "--json");
  expect(status).toBe(1);
  expect(JSON.parse(stdout).runners).toMatchObject([{ score: 26, bestAtPace: null, proven: false }]);
});

function slowToMeasure() {
  const draw = random(1);
  const controls = scatter(draw, 300, 3000).map((position, index) => ({
    code: `${31 + index}`,
    points: 10,
    position,
  }));
  return scratchFile({ ...smallFieldJson, controls, terrain: randomTerrain(draw, 500, 3000) });
}

function expectRankingOnly({ status, stdout, stderr }) {
  expect([status, stderr]).toEqual([0, expect.stringContaining("warning: The leg times were not ready")]);
  expect(JSON.parse(stdout).runners[0]).toMatchObject({
    score: 30,
    factor: null,
    bestAtPace: null,
    proven: false,
  });
}

test("when the time is up before the legs are ready, the ranking is printed with a warning", async () => {
  expectRankingOnly(await runTimeO("review", slowToMeasure(), splitsFile(), "--seconds", "0", "--json"));
});

test("Ctrl-C prints what there is", async () => {
  const asTerminal = 'data:text/javascript,process.stderr.isTTY = true; process.env.TERM = "xterm"';
  const args = ["review", slowToMeasure(), splitsFile(), "--json"];
  const { child, output, result } = startTimeO(args, ["--import", asTerminal]);
  await vi.waitFor(() => expect(output.stderr).toContain("Learning leg times"), 100_000);
  child.kill("SIGINT");
  expectRankingOnly(await result);
});
