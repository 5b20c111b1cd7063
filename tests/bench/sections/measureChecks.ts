import { clubSuite } from "../../support/cases";
import { geometricMean, milliseconds } from "../report/figures";
import { startTable } from "../report/startTable";
import { raceOfJson } from "../trial/Trials";

/** The whole course check of each 30-control event with windows, against one solve of it. */
export async function measureChecks(trials, { filter, seconds, seeds }) {
  const title = "Checks. A solve runs on past its proof to find the earliest finish. Medians of 3 runs.";
  const printRow = startTable(title, ["event", "proof ms", "solve ms", "check ms", "in proofs", "in solves"]);
  const events = clubSuite(seeds).filter(
    ({ name, controls }) => controls.length === 30 && !name.includes("-w0-") && filter.test(name),
  );
  const rows = [];
  for (const event of events) {
    const run = await trials.run("check", { race: raceOfJson(event), seconds }, 6 * seconds);
    if (run.failure || !run.isComplete) {
      trials.fault(event.name, run.failure ?? "the check did not end");
      continue;
    }
    const row = { name: event.name, inProofs: run.check / run.proof, inSolves: run.check / run.solve };
    const times = [run.proof, run.solve, run.check].map(milliseconds);
    printRow([event.name, ...times, row.inProofs.toFixed(1), row.inSolves.toFixed(1)]);
    rows.push(row);
  }
  const [inProofs, inSolves] = ["inProofs", "inSolves"].map((key) =>
    geometricMean(rows.map((row) => row[key])),
  );
  console.log(
    `Geometric means: ${inProofs.toFixed(1)} proofs, ${inSolves.toFixed(1)} solves. The target is 30 solves.`,
  );
  return rows;
}
