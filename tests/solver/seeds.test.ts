import { expect, test } from "vitest";
import { eventFromJson } from "../../src/formats/eventJson";
import { checkCourse } from "../../src/insight/check/checkCourse";
import { searchBest } from "../../src/solver/solver";
import { runCooperatively } from "../../src/work/runCooperatively";
import { watched } from "../../src/work/work";
import { clubEvent } from "../support/cases";
import { measuredRace } from "../support/measured";
import { linearSolver } from "../support/solveEvent";

const raceWith = (windowShare, controls = 30) =>
  measuredRace(eventFromJson(clubEvent({ controls, minutes: 2 * controls, windowShare, seed: 1 })));

/** The outcome of a search, and its path: every report, and the effort at every turn. */
async function search(race, seed?) {
  await linearSolver.load();
  const path = [];
  const work = searchBest(race, {}, { seed, linearSolver }, (outcome) => path.push(outcome));
  const { route, bound } = await runCooperatively(watched(work, (effort) => path.push(effort)));
  return { score: route.score, bound, path };
}

test.each([1, 0.5, 0])("a seed repeats a search exactly, a share of %d with windows", async (share) => {
  const race = raceWith(share);
  expect(await search(race, 7)).toEqual(await search(race, 7));
  expect(await search(race)).toEqual(await search(race, 0));
});

test.each([
  [1, 480],
  [0.5, 590],
  [0, 680],
])("other seeds take other paths to the same proof, a share of %d with windows", async (share, best) => {
  const paths = new Set();
  for (const seed of [0, 1, 2, -1]) {
    const { score, bound, path } = await search(raceWith(share), seed);
    expect([score, bound]).toEqual([best, best]);
    paths.add(JSON.stringify(path));
  }
  expect(paths.size).toBe(4);
});

test("the course check passes its seed on", async () => {
  const check = (seed) => checkCourse(raceWith(1, 20), { field: [], seed });
  const [first, again, other] = [await check(1), await check(1), await check(2)];
  expect(again).toEqual(first);
  expect(other).not.toEqual(first);
  expect(other.controls.map(({ bestWith }) => bestWith)).toEqual(
    first.controls.map(({ bestWith }) => bestWith),
  );
});
