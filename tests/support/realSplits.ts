// The splits of a real event, and the truth as some of its runners alone measure it.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { quantile } from "./realRuns";

const median = (values) => quantile(values, 0.5);
const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;

function groupsOf(items, key) {
  const groups = new Map();
  for (const item of items) groups.set(item[key], [...(groups.get(item[key]) ?? []), item]);
  return [...groups];
}

/** For each runner in the order of the file, the rows from start to finish. */
export function rowsByRunner(folder) {
  const [, ...lines] = readFileSync(join(folder, "splits.csv"), "utf8").trim().split(/\r?\n/);
  const rows = lines
    .map((line) => line.split(","))
    .map(([name, code, time]) => ({ name, code, time: Number(time) }));
  return groupsOf(rows, "name").map(([, own]) => own);
}

export function resultOf({ start, finish = start }, rows) {
  const finishTime = rows.at(-1).code === finish.code ? rows.at(-1).time : undefined;
  const punches = rows.filter(({ code }) => code !== start.code && code !== finish.code);
  return { name: rows[0].name, status: finishTime ? "finished" : "unfinished", punches, finishTime };
}

/** A method of its own, so that the learning is not judged by itself. Legs that fewer than three ran keep their time. */
export function remeasured(run, runners) {
  const splits = runners.flatMap((rows) =>
    rows.slice(1).flatMap(({ name, code, time }, before) => {
      const { code: from, time: left } = rows[before];
      return from !== code && time > left ? { name, leg: `${from},${code}`, log: Math.log(time - left) } : [];
    }),
  );
  const byLeg = groupsOf(splits, "leg").filter(([, own]) => own.length >= 3);
  const byRunner = groupsOf(
    byLeg.flatMap(([, own]) => own),
    "name",
  );
  let factors = new Map();
  const logsBy = (middle) =>
    new Map(
      byLeg.map(([leg, own]) => [leg, middle(own.map(({ name, log }) => log - (factors.get(name) ?? 0)))]),
    );
  // Means first, since medians alone stall.
  for (const middle of [...Array(30).fill(mean), ...Array(10).fill(median)]) {
    const logs = logsBy(middle);
    const own = byRunner.map(([name, list]) => [
      name,
      middle(list.map(({ leg, log }) => log - logs.get(leg))),
    ]);
    const centre = median(own.map(([, factor]) => factor));
    factors = new Map(own.map(([name, factor]) => [name, factor - centre]));
  }
  const [logs, lists] = [logsBy(median), new Map(byLeg)];
  const keyOf = ({ from, to }) => `${from},${to}`;
  const shared = run.measured.filter((leg) => logs.has(keyOf(leg)));
  const shift = median(shared.map((leg) => Math.log(leg.seconds) - logs.get(keyOf(leg))));
  const fresh = (leg) => ({
    ...leg,
    seconds: Math.exp(logs.get(keyOf(leg)) + shift),
    runners: lists.get(keyOf(leg)).length,
  });
  const truth = run.truth.map((leg) => (logs.has(keyOf(leg)) ? fresh(leg) : leg));
  return { ...run, truth, measured: truth.filter((leg) => logs.has(keyOf(leg))) };
}
