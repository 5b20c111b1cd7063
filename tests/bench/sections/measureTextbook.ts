import { clubEvent } from "../../support/cases";
import { milliseconds } from "../report/figures";
import { startTable } from "../report/startTable";
import { raceOfJson } from "../trial/Trials";

/** Grows a club event, two minutes and one control at a time, until the textbook search runs out of time. */
export async function measureTextbook(trials, { filter, seconds, seeds }) {
  const title = "The textbook search, on events with windows on half the controls.";
  const printRow = startTable(title, ["event", "score", "textbook ms", "Time-O ms"]);
  const rows = [];
  for (let controls = 5; controls <= 20; controls++) {
    for (const seed of seeds) {
      const event = clubEvent({ controls, minutes: 2 * controls, windowShare: 0.5, seed });
      if (!filter.test(event.name)) continue;
      const textbook = await trials.run("textbook", { event, seconds }, seconds);
      const ours = await trials.run("ours", { race: raceOfJson(event), seconds }, seconds);
      const failure = textbook.failure ?? ours.failure;
      if (failure) {
        trials.fault(event.name, failure);
        return rows;
      }
      const { score } = textbook;
      const time = score === undefined ? "gave out" : milliseconds(textbook.seconds);
      printRow([event.name, ours.solution.score, time, milliseconds(ours.seconds)]);
      rows.push({ name: event.name, controls, textbook, ours });
      trials.check(event, { "Time-O": ours.solution });
      if (score === undefined) {
        console.log(`\nThe textbook search gives out at ${controls} controls.`);
        return rows;
      }
      if (score < ours.solution.score || score > ours.solution.upperBound) {
        trials.fault(event.name, `the textbook search finds ${score}`);
      }
    }
  }
  return rows;
}
