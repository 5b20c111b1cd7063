import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { readEventText } from "../../../src/formats/eventJson";
import { readResults } from "../../../src/formats/results/readResults";
import { fileOf, park } from "./resultFiles";

const shared = process.env.TIME_O_DATA ?? "../shared";
const folder = join(shared, "results");
const filesLike = (part) =>
  readdirSync(folder)
    .filter((name) => name.includes(part))
    .map((name) => fileOf(readFileSync(join(folder, name)), name));
const eventOf = (run) => readEventText(readFileSync(join(shared, "runs", run, "event.json"), "utf8"));
const splitsOf = (run) => [fileOf(readFileSync(join(shared, "runs", run, "splits.csv")))];
const anyCodes = {
  ...park,
  controls: Array.from({ length: 250 }, (_, code) => ({ code: `${code}`, points: 1 })),
};

describe.skipIf(!existsSync(folder))("real results", () => {
  test.each([
    ["iof2", "IOF XML 2.0.3", 69, 663],
    ["iof3-line", "IOF XML 3.0", 70, 676],
    ["iof3-meos", "IOF XML 3.0", 58, 998],
    ["maprun-score.csv", "MapRun CSV", 10, 188],
    ["maprun-score.json", "MapRun JSON", 6, 182],
    ["oescore11", "OEScore totals", 4, 0],
    ["oescore12", "OEScore totals", 4, 0],
  ])("%s is read", async (part, expected, runnerCount, punchCount) => {
    const { format, runners } = await readResults(filesLike(part), anyCodes);
    expect([format, runners.length, runners.flatMap(({ punches = [] }) => punches).length]).toEqual([
      expected,
      runnerCount,
      punchCount,
    ]);
  });

  // The rogaine's file is the top of one class, and its table of splits has the other member of some teams.
  test.each([
    ["oe-splits", "ellenbrook", 39],
    ["routegadget", "trent-park", 103],
    ["rogaine", "moscow-rogaine", 13],
  ])("%s agrees to the second with the splits of %s", async (part, run, count) => {
    const runsIn = async (files) =>
      (await readResults(files, eventOf(run))).runners.map((it) =>
        JSON.stringify([it.punches, it.finishTime]),
      );
    const own = new Set(await runsIn(filesLike(part)));
    expect((await runsIn(splitsOf(run))).filter((it) => own.has(it))).toHaveLength(count);
  });

  test("one race in both versions of IOF XML counts once", async () => {
    expect(
      (await readResults([...filesLike("iof2"), ...filesLike("iof3-line")], anyCodes)).runners,
    ).toHaveLength(70);
  });

  test.each([
    ["trent-park", "highfield"],
    ["highfield", "trent-park"],
  ])("those of %s are refused for %s, though many codes match", async (run, other) => {
    await expect(readResults(splitsOf(run), eventOf(other))).rejects.toThrow("another event");
  });
});
