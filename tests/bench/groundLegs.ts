// `npm run bench:ground`: what the legs over terrain cost, after a move and with ten times the shapes.
import { LegMeasurer } from "../../src/legs/LegMeasurer";
import { random } from "../support/cases";
import { randomTerrain, scatter, waysOver } from "../support/terrain";
import { geometricMean } from "./report/figures";

const controls = 60;
const side = 2500;

function timed(measurer, site) {
  const began = performance.now();
  waysOver(measurer, site);
  return performance.now() - began;
}

function measure(seed, shapes, width) {
  const draw = random(seed);
  const [terrain, positions] = [randomTerrain(draw, shapes, width), scatter(draw, controls + 1, width)];
  const measurer = new LegMeasurer();
  const all = timed(measurer, { terrain, positions });
  const moves = scatter(draw, 8, width).map((position, moved) => {
    positions[moved] = position;
    return timed(measurer, { terrain, positions });
  });
  return { all, move: moves.reduce((sum, each) => sum + each) / moves.length };
}

measure(0, 50, side);
const cases = [
  ["50 shapes", 50, side],
  ["500 shapes on the same ground", 500, side],
  ["500 shapes on ten times the ground", 500, side * Math.sqrt(10)],
];
let first;
console.log(`${controls} controls. Geometric means of three random terrains.`);
for (const [title, shapes, width] of cases) {
  const runs = [1, 2, 3].map((seed) => measure(seed, shapes, width));
  const [all, move] = ["all", "move"].map((key) => geometricMean(runs.map((run) => run[key])));
  first ??= all;
  console.log(
    `${title}: all legs ${all.toFixed(0)} ms (${(all / first).toFixed(1)} times the first), a move ${(move / all).toFixed(3)} of that`,
  );
}
