import { gapOf, geometricMean, isProven, mean, percent, secondsToProof } from "./figures";

const count = (rows, holds) => rows.filter(holds).length;
const scoreOf = ({ ours }) => ours.solution?.score ?? 0;

function speedRow(rows, factor, seconds) {
  const raced = rows.filter((row) => row.peer);
  if (raced.length === 0) return undefined;
  const ratio = geometricMean(
    raced.map(({ ours, peer }) => secondsToProof(peer, seconds) / secondsToProof(ours, seconds)),
  );
  const speed = ratio >= 1 ? `${ratio.toFixed(1)} times faster` : `${(1 / ratio).toFixed(1)} times slower`;
  const losses = count(
    raced,
    ({ ours, peer }) => secondsToProof(peer, seconds) < secondsToProof(ours, seconds),
  );
  return { events: raced.length, text: `${speed}; CP-SAT is first on ${losses}`, isMet: ratio >= factor };
}

function proofsOf(rows) {
  const proven = count(rows, ({ ours }) => isProven(ours));
  const raced = rows.filter((row) => row.peer);
  const peer =
    raced.length > 0 ? ` (CP-SAT ${count(raced, (row) => isProven(row.peer))} of ${raced.length})` : "";
  return { proven, text: `${proven} proven${peer}` };
}

function referenceScoresOf(rows) {
  const known = rows.filter((row) => row.reference);
  if (known.length === 0) return { isKnown: false, text: "no reference scores" };
  const reached = count(known, (row) => scoreOf(row) >= row.reference.score);
  const above = count(known, (row) => scoreOf(row) > row.reference.score);
  const shortfall = mean(
    known.map((row) => 1 - (row.reference.score ? scoreOf(row) / row.reference.score : 1)),
  );
  const side = shortfall < 0 ? "above" : "below";
  return {
    isKnown: known.length === rows.length,
    reached,
    shortfall,
    text: `${reached} of ${known.length} reach the reference score, ${above} beat it, mean ${percent(Math.abs(shortfall), 2)} ${side}`,
  };
}

function suiteRow(rows, isMet) {
  if (rows.length === 0) return undefined;
  const [proofs, scores] = [proofsOf(rows), referenceScoresOf(rows)];
  const widestGap = Math.max(...rows.map(({ ours }) => (ours.solution ? gapOf(ours.solution) : Infinity)));
  return {
    events: rows.length,
    text: `${proofs.text}; ${scores.text}; widest gap ${percent(widestGap)}`,
    isMet: scores.isKnown ? isMet({ ...proofs, ...scores, widestGap }) : undefined,
  };
}

function editRow(rows) {
  if (rows.length === 0) return undefined;
  const moves = rows.flatMap((row) => row.moves);
  const ratio = geometricMean(moves.map(({ warm, cold }) => warm / cold));
  const ofTotal = mean(moves.map(({ warm }) => warm)) / mean(moves.map(({ cold }) => cold));
  const text = `${ratio.toFixed(2)} of the cold time (geometric mean of ${moves.length} moves); ${ofTotal.toFixed(2)} in total`;
  return { events: rows.length, text, isMet: ratio <= 0.5 };
}

/** The project's targets beside what was measured. Only a whole suite at 10 s an event gets a verdict. */
export function printTargets({ events = [], edits = [] }, { seconds }) {
  const suite = (name) => events.filter((row) => row.suite === name);
  const upTo60 = (hasWindows) =>
    suite("club").filter((row) => row.controls <= 60 && row.hasWindows === hasWindows);
  const targets = [
    [
      "Club events with windows, up to 60 controls: a proof 50 times faster than CP-SAT",
      24,
      speedRow(upTo60(true), 50, seconds),
    ],
    ["The same without windows: 2 times faster", 12, speedRow(upTo60(false), 2, seconds)],
    [
      "All club events: 39 proven, 43 at the reference score, no gap over 10%",
      45,
      suiteRow(
        suite("club"),
        ({ proven, reached, widestGap }) => proven >= 39 && reached >= 43 && widestGap <= 0.1,
      ),
    ],
    [
      "Published with windows: 52 proven, mean score within 0.2% of the reference",
      76,
      suiteRow(suite("optw"), ({ proven, shortfall }) => proven >= 52 && shortfall <= 0.002),
    ],
    [
      "Published without windows: 87 proven, all at the reference score",
      89,
      suiteRow(suite("op"), ({ proven, reached }) => proven >= 87 && reached === 89),
    ],
    ["Moving one control of a solved 30-control event: a proof in half the cold time", 9, editRow(edits)],
  ];
  console.log(
    `\nTargets. A speed is a geometric mean of times to proof, with no proof counted as ${seconds} s.\n`,
  );
  for (const [target, size, row] of targets) {
    const isJudged = row?.events === size && seconds === 10 && row.isMet !== undefined;
    const verdict = isJudged ? (row.isMet ? "met" : "MISSED") : "no verdict";
    console.log(
      `${target}\n  ${row ? `${verdict}, on ${row.events} of ${size} events: ${row.text}` : "not measured"}`,
    );
  }
}
