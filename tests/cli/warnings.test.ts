import { join } from "node:path";
import { expect, test } from "vitest";
import { twoControlsJson } from "../support/twoControls";
import { runTimeO, scratchFile, scratchFolder } from "./runTimeO";

const warningsIn = (stderr) => stderr.split("\n").filter((line) => line.startsWith("warning: "));

test.each(["solve", "check", "legs"])("%s warns on stderr, and still prints its JSON", async (command) => {
  const file = scratchFile({ ...twoControlsJson, legs: { S: { 31: 5400 } } });
  const { status, stdout, stderr } = await runTimeO(command, file, "--json");
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toBeTypeOf("object");
  expect(warningsIn(stderr)).toEqual([expect.stringContaining("from S to 31 is typed as 90:00 for 316 m")]);
});

test.each([
  [["one-row-swapped.csv"], "out.json", "31 lies"],
  [["one-row-swapped.csv"], "out.gpx", "31 lies"],
  [["event.json", "legs-excel-hours.csv"], "out.json", "far slower than a walk"],
])("convert %j to %s warns once", async (names, output, text) => {
  const files = names.map((name) => join("tests/fixtures/reading", name));
  const { status, stderr } = await runTimeO(
    "convert",
    ...files,
    "--times",
    "hours",
    "-o",
    join(scratchFolder(), output),
  );
  expect([status, warningsIn(stderr)]).toEqual([0, [expect.stringContaining(text)]]);
});

test.each(["solve", "check"])("%s warns of a best route that is hours late", async (command) => {
  const controls = [...twoControlsJson.controls, { code: "33", points: 10, position: { x: 900, y: 0 } }];
  const rules = { timeLimit: 600, penaltyPerMinute: 0 };
  const file = scratchFile({ ...twoControlsJson, controls, rules, runner: { pace: 3000 } });
  const { stderr } = await runTimeO(command, file);
  expect(warningsIn(stderr)).toEqual([expect.stringContaining("The best route is back at")]);
});
