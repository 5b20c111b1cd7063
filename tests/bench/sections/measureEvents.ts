import { clubSuite } from "../../support/cases";
import {
  hasPublishedInstances,
  publishedEvent,
  publishedNames,
  referenceScores,
} from "../../support/publishedInstances";
import { isProven, milliseconds } from "../report/figures";
import { startTable } from "../report/startTable";
import { raceOfJson } from "../trial/Trials";

function chosenEvents({ filter, quick, seeds }) {
  const club = clubSuite(seeds).map((event) => ({ suite: "club", name: event.name, load: () => event }));
  const published = (hasPublishedInstances ? ["optw", "op"] : []).flatMap((suite) =>
    publishedNames(suite)
      .filter((name) => filter.test(name))
      .filter((_, index) => !quick || index % 10 === 0)
      .map((name) => ({ suite, name, load: () => publishedEvent(name) })),
  );
  return [...club.filter(({ name }) => filter.test(name)), ...published];
}

/** A reference score was reached by some route, so no bound lies below it, proven or not. */
function contradictionOf({ score, upperBound }, reference) {
  if (upperBound < reference.score)
    return `the bound ${upperBound} is below the reference score ${reference.score}`;
  if (reference.isProven && score > reference.score)
    return `${score} beats the proven reference ${reference.score}`;
}

function cellsOf(run) {
  if (!run?.solution) return [run ? "failed" : "-", "-", "-", "-", "-"];
  const { solution, secondsToBest, seconds, peakMegabytes } = run;
  const toProof = isProven(run) ? (run.secondsToProof ?? seconds) : undefined;
  return [
    solution.score,
    solution.upperBound,
    milliseconds(secondsToBest),
    milliseconds(toProof),
    peakMegabytes.toFixed(0),
  ];
}

/** Both solvers on each club event and published instance, one after the other. */
export async function measureEvents(trials, settings) {
  const { seconds, peer: peerFilter } = settings;
  const events = chosenEvents(settings);
  if (!hasPublishedInstances)
    console.log("Skipped the published instances and reference scores: set TIME_O_DATA.");
  if (peerFilter && events.some(({ name }) => peerFilter.test(name))) trials.installPeer();
  const references = referenceScores();
  const columns = ["bound", "ms to best", "ms to proof", "MB"];
  const printRow = startTable(
    "Events. A star marks a proven reference score. MB is the peak of the whole process, Node included.",
    ["event", "reference", "Time-O", ...columns, ...(peerFilter ? ["  CP-SAT", ...columns] : [])],
  );

  const rows = [];
  for (const { suite, name, load } of events) {
    const event = load();
    const input = { race: raceOfJson(event), seconds };
    const ours = await trials.run("ours", input, seconds);
    const peer = peerFilter && peerFilter.test(name) ? await trials.run("peer", input, seconds) : undefined;
    const reference = references.get(name);
    const known = reference && `${reference.score}${reference.isProven ? "*" : " "}`;
    printRow([name, known, ...cellsOf(ours), ...(peerFilter ? cellsOf(peer) : [])]);

    trials.check(event, { "Time-O": ours.solution, "CP-SAT": peer?.solution });
    for (const [solver, run] of Object.entries({ "Time-O": ours, "CP-SAT": peer })) {
      const fault = run?.failure ?? (run && reference && contradictionOf(run.solution, reference));
      if (fault) trials.fault(name, `${solver}: ${fault}`);
    }
    const hasWindows = event.controls.some((control) => control.closes !== undefined);
    rows.push({ suite, name, controls: event.controls.length, hasWindows, reference, ours, peer });
  }
  return rows;
}
