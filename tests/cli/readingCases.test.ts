import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { distance } from "../../src/geo/distance";
import { runTimeO, scratchFolder } from "./runTimeO";

const folder = "tests/fixtures/reading";
const readJson = (path) => JSON.parse(readFileSync(path, "utf8"));
const place = (event, code) => [event.start, event.finish, ...event.controls].find((it) => it?.code === code);
const expectNear = (value, wanted, tolerance) =>
  expect(Math.abs(value - wanted)).toBeLessThanOrEqual(tolerance);

const checks = {
  controls: (event, count) => expect(event.controls).toHaveLength(count),
  totalPoints: (event, total) =>
    expect(event.controls.reduce((sum, { points }) => sum + points, 0)).toBe(total),
  start: (event, code) => expect(event.start.code).toBe(code),
  finish: (event, code) => expect(event.finish.code).toBe(code),
  timeLimit: (event, seconds) => expect(event.rules.timeLimit).toBe(seconds),
  penaltyPerMinute: (event, points) => expect(event.rules.penaltyPerMinute).toBe(points),
  window: (event, { code, ...window }) => expect(place(event, code)).toMatchObject(window),
  position: (event, { code, ...position }) =>
    expectNear(distance(place(event, code).position, position), 0, 5),
  southOf: (event, [one, other]) =>
    expect(place(event, one).position.y).toBeLessThan(place(event, other).position.y),
  legMetres: (event, { from, to, metres, tolerance }) =>
    expectNear(distance(place(event, from).position, place(event, to).position), metres, tolerance),
  legSeconds: (legs, { from, to, seconds, tolerance }) => expectNear(legs[from][to], seconds, tolerance),
  score: (solution, score) => expect(solution).toMatchObject({ score, status: "optimal" }),
  finishTime: (solution, seconds) => expect(solution.finishTime).toBe(seconds),
};

/** The cases that have no one right value, and what is said of each. */
const complaints = {
  "convert night-event.json clock-past-midnight.csv": [2, /--times clock --start-clock 22:00/],
  "convert event.json legs-in-metres.csv": [2, /look like distances/],
  "convert event.json legs-excel-hours.csv": [2, /Is 01:30:00 in minutes and seconds, or in hours/],
  "convert one-row-swapped.csv": [0, /^warning: .*31/m],
};

test.each(readJson(join(folder, "cases.json")))("$command", async ({ command, expect: wanted }) => {
  const out = join(scratchFolder(), "out.json");
  const [name, ...words] = command.split(" ");
  const args = words.map((word) => (word.includes(".") ? join(folder, word) : word));
  const { status, stdout, stderr } = await runTimeO(
    name,
    ...args,
    ...(name === "convert" ? ["-o", out] : ["--json"]),
  );
  const [wantedStatus, complaint] = complaints[command] ?? [0];
  expect(status, stderr).toBe(wantedStatus);
  if (complaint) return expect(stderr).toMatch(complaint);
  const result = name === "convert" ? readJson(out) : JSON.parse(stdout);
  for (const [check, value] of Object.entries(wanted)) checks[check](result, value);
});
