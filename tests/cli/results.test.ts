import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { learnedJson } from "../support/learnedEvent";
import { runTimeO, scratchFile, scratchFolder, startTimeO } from "./runTimeO";

const plainEvent = () => scratchFile({ ...learnedJson, version: 1, learned: undefined });

function resultsFile(names) {
  const path = join(scratchFolder(), "splits.csv");
  const rows = names.flatMap((name) => [`${name},31,200`, `${name},32,500`, `${name},S,760`]);
  writeFileSync(path, ["runner,code,seconds", ...rows].join("\n"));
  return path;
}

test("what convert writes after --results gives the same leg times, and holds no name", async () => {
  const [event, output] = [plainEvent(), join(scratchFolder(), "learned.json")];
  const results = [
    ["Astrid", "Bruno", "Chloe"],
    ["Dmitri", "Elin"],
  ].flatMap((names) => ["--results", resultsFile(names)]);
  const [direct, converted] = await Promise.all([
    runTimeO("legs", event, ...results, "--details", "--json"),
    runTimeO("convert", event, ...results, "-o", output),
  ]);
  expect(converted.stderr).toMatch(/note: \d legs were learned from the results of 5 runners\./);
  const leg = JSON.parse(direct.stdout).find(({ from, to }) => from === "31" && to === "32");
  expect(leg.source).toBe("results");
  expect(Math.abs(leg.seconds - 300)).toBeLessThan(15);
  expect(readFileSync(output, "utf8")).not.toMatch(/Astrid|Elin/);
  expect((await runTimeO("legs", output, "--details", "--json")).stdout).toBe(direct.stdout);
}, 60_000);

test("a results file that is not there is named", async () => {
  const { status, stdout, stderr } = await runTimeO("solve", plainEvent(), "--results", "nowhere.csv");
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toContain("nowhere.csv");
}, 60_000);

test("results in place of the event are told apart from a bad course", async () => {
  const { status, stderr } = await runTimeO("solve", resultsFile(["Astrid", "Bruno"]));
  expect(status).toBe(2);
  expect(stderr).toContain("splits.csv: These are results, which hold no course. Give the event first");
}, 60_000);

test("convert keeps the results that an event holds, and says so", async () => {
  const results = {
    format: "Table",
    runners: [{ name: "Astrid", status: "finished", punches: [["31", 200]] }],
  };
  const output = join(scratchFolder(), "copy.json");
  const { stderr } = await runTimeO("convert", scratchFile({ ...learnedJson, results }), "-o", output);
  expect(stderr).toContain("holds the event's results, with the runners' names");
  expect(JSON.parse(readFileSync(output, "utf8")).results).toEqual(results);
}, 60_000);

test("Ctrl-C while learning says so, and gives no route on other leg times", async () => {
  // The process interrupts itself, since so few results are learned from before another could.
  const interrupting = `data:text/javascript,process.stderr.isTTY = true; process.env.TERM = "xterm";
    const write = process.stderr.write.bind(process.stderr);
    process.stderr.write = (text) => (text.includes("Learning leg times") && process.emit("SIGINT"), write(text));`;
  const args = ["solve", plainEvent(), "--results", resultsFile(["Astrid", "Bruno", "Chloe"])];
  expect(await startTimeO(args, ["--import", interrupting]).result).toEqual({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining("Stopped before the leg times were learned"),
  });
}, 60_000);
