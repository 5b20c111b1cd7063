// Readers of the published instances, which are other people's data and stay outside the project.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { distance, header, legTable } from "./cases";

const dataFolder = resolve(process.env.TIME_O_DATA ?? "../shared");
export const hasPublishedInstances = existsSync(join(dataFolder, "benchmarks", "optw"));

const rowsOf = (path) =>
  readFileSync(path, "utf8")
    .split("\n")
    .filter((line) => line.trim())
    .map((line) => line.trim().split(/\s+/).map(Number));

/**
 * A Solomon or Cordeau instance. One second stands for 0.1 (Solomon) or 0.01 (Cordeau) of its time unit,
 * distances are rounded down, and service time is part of the leg that leaves a control. Legs into the start
 * and the limit are one second longer, so that rounding never makes the start a short cut.
 */
function fromOptw(path) {
  const name = basename(path, ".txt");
  const scale = name.startsWith("pr") ? 100 : 10;
  const places = rowsOf(path)
    .slice(2)
    .map((row) => ({
      code: row[0] === 0 ? "S" : String(row[0]),
      x: row[1],
      y: row[2],
      service: row[3] * scale,
      points: row[4],
      opens: row.at(-2) * scale,
      closes: row.at(-1) * scale,
    }));
  const [start, ...controls] = places;
  const position = ({ x, y }) => ({ x: Math.round(x * 50), y: Math.round(y * 50) });
  const limit = start.closes + 1;
  return {
    ...header(name),
    rules: { timeLimit: limit, penaltyPerMinute: 0, cutoff: limit },
    start: { code: "S", position: position(start) },
    controls: controls.map((c) => ({
      code: c.code,
      points: c.points,
      opens: c.opens,
      closes: c.closes,
      position: position(c),
    })),
    legs: legTable(
      places,
      (a, b) => a.service + Math.floor(distance(a, b) * scale + 1e-9) + (b === start ? 1 : 0),
    ),
  };
}

/** A Tsiligirides or Chao instance: no windows, a separate finish. One second stands for 0.01 of distance, rounded. */
function fromOp(path) {
  const [[budget], ...rows] = rowsOf(path);
  const places = rows.map(([x, y, points], i) => ({ code: ["S", "F"][i] ?? String(29 + i), x, y, points }));
  const place = ({ code, x, y }) => ({ code, position: { x: Math.round(x * 200), y: Math.round(y * 200) } });
  return {
    ...header(basename(path, ".txt")),
    rules: { timeLimit: budget * 100, penaltyPerMinute: 0, cutoff: budget * 100 },
    start: place(places[0]),
    finish: place(places[1]),
    controls: places.slice(2).map((control) => ({ ...place(control), points: control.points })),
    legs: legTable(places, (a, b) => Math.max(1, Math.round(distance(a, b) * 100))),
  };
}

/** The names in a suite: "optw" has windows, "op" has none. */
export function publishedNames(suite) {
  return readdirSync(join(dataFolder, "benchmarks", suite))
    .filter((file) => file.endsWith(".txt"))
    .map((file) => basename(file, ".txt"))
    .sort();
}

export function publishedEvent(name) {
  const withWindows = join(dataFolder, "benchmarks", "optw", `${name}.txt`);
  return existsSync(withWindows)
    ? fromOptw(withWindows)
    : fromOp(join(dataFolder, "benchmarks", "op", `${name}.txt`));
}

/** By name, the best known score of each instance and club event. Empty without the data. */
export function referenceScores() {
  const path = join(dataFolder, "benchmarks", "reference.tsv");
  const lines = existsSync(path) ? readFileSync(path, "utf8").trim().split(/\r?\n/).slice(1) : [];
  const rows = lines.map((line) => line.split("\t"));
  return new Map(
    rows.map(([name, , best, proven]) => [name, { score: Number(best), isProven: proven === "yes" }]),
  );
}
