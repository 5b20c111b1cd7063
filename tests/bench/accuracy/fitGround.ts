// Fits two figures to what runners did: how much faster a road is than white forest, and the pace. With a speed for
// each class to fit, four events gave larger errors on the event that was left out.
import { setGround } from "../../../src/event/edits/groundEdits";
import { usualSpeeds } from "../../../src/event/ground";
import { measureLegs } from "../../../src/legs/LegMeasurer";
import { buildLegTable } from "../../../src/legs/legTable";
import { runToEnd } from "../../../src/work/work";
import { legErrorsOf, scaleOf } from "../../support/realRuns";
import { geometricMean, mean } from "../report/figures";

const roadSpeeds = [1.2, 1.4, 1.6, 1.8, 2, 2.2, 2.4, 2.6, 2.8];

/** The other fast classes keep their usual share of what a road gains over forest. */
export function withFit({ event, ground }, { road, pace }) {
  const usual = usualSpeeds(ground);
  const gain = (road - 1) / (usual.road - 1);
  const speeds = Object.entries(usual).map(([name, speed]) => [
    name,
    speed > 1 ? 1 + gain * (speed - 1) : speed,
  ]);
  const read = setGround(event, { ...ground, speeds: Object.fromEntries(speeds) });
  return { ...read, runner: { ...read.runner, pace } };
}

/** Gives the function that fits any choice of these runs. */
export function groundFitter(allRuns) {
  const waysAt = (run) =>
    roadSpeeds.map((road) => runToEnd(measureLegs(withFit(run, { road, pace: 600 }))).ways);
  const ways = new Map(allRuns.map((run) => [run, waysAt(run)]));
  return (runs) => {
    const fits = roadSpeeds.map((road, index) => {
      let pace = 600;
      const legsOf = (run) => buildLegTable(withFit(run, { road, pace }), ways.get(run)[index]);
      // In rounds, since the time at the controls does not follow the pace.
      for (let round = 0; round < 6; round++)
        pace = Math.round(pace * geometricMean(runs.map((run) => scaleOf(run, legsOf(run)))));
      return { road, pace, error: mean(runs.map((run) => mean(legErrorsOf(run, legsOf(run))))) };
    });
    return fits.reduce((best, fit) => (fit.error < best.error ? fit : best));
  };
}
