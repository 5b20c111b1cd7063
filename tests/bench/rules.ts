// `npm run bench:rules`: the search under the rules of version 2. See docs/developers/performance.md.
import { eventFromJson } from "../../src/formats/eventJson";
import { LinearSolver, solve } from "../../src/solver/solver";
import { clubEvent, mixedEvent, withMoreRules } from "../support/cases";
import { denseEvent } from "../support/denseRules";
import { measuredRace } from "../support/measured";
import { bestScore, faultsOf } from "../support/refereeV2";
import { geometricMean, percent } from "./report/figures";

const linearSolver = new LinearSolver(() => import("highs"));
const seconds = 10;
const range = (from, count) => Array.from({ length: count }, (_, index) => from + index);

function fail(event, faults) {
  console.error(`${event.name}: ${faults.join(", ")}`);
  process.exitCode = 1;
}

/** The search ends at the proof, without looking for an earlier finish. */
async function solved(event) {
  const [race, stop, began] = [measuredRace(eventFromJson(event)), new AbortController(), performance.now()];
  const onProgress = ({ status }) => status === "optimal" && stop.abort();
  const solution = await solve(race, { seconds, linearSolver, onProgress, signal: stop.signal });
  const ms = performance.now() - began;
  const faults = solution ? faultsOf(event, solution) : [];
  if (faults.length > 0) fail(event, faults);
  return { solution, ms, isProven: !solution || solution.status === "optimal" };
}

async function againstReferee(title, events) {
  let [agreed, withoutRoute] = [0, 0];
  for (const event of events) {
    const [{ solution, isProven }, best] = [await solved(event), bestScore(event)];
    if (isProven && (solution?.score ?? null) === best) agreed++;
    else fail(event, [`the referee has ${best}, not ${solution?.score}`]);
    withoutRoute += Number(best === null);
  }
  console.log(
    `${title}: ${agreed} of ${events.length} agree with the referee; ${withoutRoute} have no legal route`,
  );
}

const pairsOf = ({ controls }, rule) =>
  range(0, controls.length / 2).map((pair) => ({
    name: `Pair ${pair}`,
    controls: [controls[2 * pair].code, controls[2 * pair + 1].code],
    ...rule,
  }));
const falling = ({ code, points }) => ({
  code,
  points,
  windows: [{ closes: 1200, points: points + 20 }, { closes: 2400, points: points + 10 }, {}],
});

/** Each with its number of seeds, and how it changes a club event. */
const families = [
  ["Mixed, each rule with chance 0.4", 12, (event, seed) => withMoreRules(event, seed)],
  ["All rules at once", 12, (event, seed) => withMoreRules(event, seed, 1)],
  [
    "The best 12 count",
    2,
    ({ controls }) => ({
      groups: [{ name: "All", controls: controls.map(({ code }) => code), countBest: 12 }],
    }),
  ],
  ["15 pairs with a bonus", 2, (event) => ({ groups: pairsOf(event, { bonus: 20 }) })],
  ["15 pairs of which one counts", 2, (event) => ({ groups: pairsOf(event, { countBest: 1 }) })],
  ["Every value falls twice", 1, ({ controls }) => ({ controls: controls.map(falling) })],
];

async function clubEvents(title, seeds, change) {
  const rows = [];
  // The tuning numbers were chosen on seeds below 100.
  for (const seed of range(101, 3 * seeds)) {
    const plain = clubEvent({
      controls: 30,
      minutes: 60,
      windowShare: [1, 0.5, 0][(seed + Math.floor(seed / 3)) % 3],
      seed,
    });
    rows.push({
      plain: await solved(plain),
      ...(await solved({ ...plain, version: 2, ...change(plain, seed) })),
    });
  }
  const proven = rows.filter(({ isProven }) => isProven).length;
  const [ms, ratio] = [({ ms }) => ms, ({ ms, plain }) => ms / plain.ms].map((of) =>
    geometricMean(rows.map(of)),
  );
  const gap = Math.max(
    ...rows.map(({ solution }) => (solution ? solution.upperBound / solution.score - 1 || 0 : 0)),
  );
  console.log(
    `${title}: ${proven} of ${rows.length} proven, ${ms.toFixed(0)} ms, ${ratio.toFixed(1)} times the plain event, widest gap ${percent(gap)}`,
  );
}

await againstReferee("Awkward events", range(0, 1000).map(mixedEvent));
await againstReferee(
  "Dense events",
  range(0, 500).map((seed) => denseEvent(seed, 4 + (seed % 5))),
);
for (const family of families) await clubEvents(...family);
