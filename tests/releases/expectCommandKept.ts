import { readFileSync, writeFileSync } from "node:fs";
import { extname, join } from "node:path";
import { expect } from "vitest";
import { scratchFolder, start } from "../cli/runTimeO";
import { expectCheckKept, expectSolutionKept } from "./expectAnswerKept";
import { expectEventKept, expectKept } from "./expectKept";
import { builtCommand } from "./release";

const isOutputFile = (arg) => arg.startsWith("OUT");
const csvRows = (text) =>
  text
    .trim()
    .split(/\r?\n/)
    .map((row) => row.split(","));

/** Runs the built command in a release's folder. A file size limit of 0 stands for a full disk. */
export function runBuilt(release, args, { diskFull = false } = {}) {
  const sizeLimit = diskFull ? ["sh", "-c", 'ulimit -f 0; exec "$@"', "sh"] : [];
  const [program, ...rest] = [...sizeLimit, process.execPath, builtCommand, ...args];
  return start(program, rest, { cwd: release.folder }).result;
}

/** What another program looks for in an export: columns in their places, keys, or elements and attributes. */
function namesIn(text, ending) {
  if (ending === ".csv") return csvRows(text)[0].map((name, index) => `${index}:${name}`);
  const pattern = ending === ".geojson" ? /"\w+"(?=\s*:)/g : /<[\w:]+|\s[\w:]+(?==")/g;
  return text.match(pattern).map((name) => name.trim());
}

async function expectExportKept(release, { args, like }, path) {
  const [old, now] = [release.text(like), readFileSync(path, "utf8")];
  const names = namesIn(now, extname(like));
  for (const name of namesIn(old, extname(like))) expect(names).toContain(name);

  // A route is not read back, and may be another of the same score.
  if (args.includes("route-csv")) {
    const totalColumn = 9;
    expect(csvRows(now).at(-1)[totalColumn], "the route's total").toBe(csvRows(old).at(-1)[totalColumn]);
    return;
  }
  const readBack = join(scratchFolder(), "back.json");
  const { status, stderr } = await runBuilt(release, ["convert", path, "-o", readBack]);
  expect(status, stderr).toBe(0);
  // An event from a table is named after its file.
  const event = { ...release.eventIn(like) };
  delete event.name;
  expectEventKept(event, JSON.parse(readFileSync(readBack, "utf8")));
}

function expectJsonKept(release, { args: [verb, input], json: old }, now) {
  if (verb === "convert") expectEventKept(old, now);
  else if (verb === "solve") expectSolutionKept(old, now, release.eventIn(input), release.legsIn(input));
  else if (verb === "check") expectCheckKept(old, now, release.eventIn(input), release.legsIn(input));
  else {
    // A table of legs may not gain entries either.
    expectKept(old, now, "legs");
    expectKept(now, old, "added legs");
  }
}

/**
 * Runs an entry of `commands.json`, and holds the result to it.
 *
 * - `args`: the arguments, where `OUT.xyz` stands for an output file.
 * - `exit`: the exit status.
 * - `json`: the output.
 * - `says`, `lacks`: texts that the output has, and has not.
 * - `like`: the release's own export in this format.
 * - `inputKept`: the output holds all of the input event.
 * - `diskFull`: no file can be written.
 */
export async function expectCommandKept(release, command) {
  const { args, exit, json, says = [], lacks = [], like, inputKept, diskFull } = command;
  const ending = extname(args.find(isOutputFile) ?? "");
  const path = join(scratchFolder(), `out${ending}`);
  if (exit !== 0) writeFileSync(path, "old");

  const withPath = args.map((arg) => (isOutputFile(arg) ? path : arg));
  const { status, stdout, stderr } = await runBuilt(release, withPath, { diskFull });
  expect(status, stderr).toBe(exit);
  if (exit !== 0) {
    expect(stdout).toBe("");
    expect(stderr).not.toBe("");
    expect(readFileSync(path, "utf8"), "the existing output file").toBe("old");
    return;
  }

  const output = ending ? readFileSync(path, "utf8") : stdout;
  for (const text of says) expect(output).toContain(text);
  for (const text of lacks) expect(output).not.toContain(text);
  if (like) await expectExportKept(release, command, path);
  if (inputKept) expectEventKept(release.json(args[1]), JSON.parse(output));
  if (json !== undefined) expectJsonKept(release, command, JSON.parse(output));
}
