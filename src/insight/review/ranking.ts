import type { TimeOEvent } from "../../event/event";
import { groupedBy } from "../../event/groupedBy";
import type { RunnerResult } from "../../event/results";
import { runScorer, type RecordedRun } from "../../rules/recordedRun";
import type { Difference, RankedRunner, Standing } from "./review";

const standings: readonly Standing[] = [
  "ranked",
  "no-score",
  "after-cutoff",
  "misses-compulsory",
  "unfinished",
  "disqualified",
];

function lineOf(result: RunnerResult, runner: number, run: RecordedRun | undefined): RankedRunner {
  const { official = {}, status, finishTime } = result;
  const fromPoints = official.points === undefined ? undefined : official.points - (official.penalty ?? 0);
  const { score = fromPoints, points, penalty } = run ?? official;
  const hasRank = score !== undefined || official.place !== undefined;
  const standing = status === "finished" ? (run?.fault ?? (hasRank ? "ranked" : "no-score")) : status;
  const isVoid = standing !== "ranked" && score !== undefined;
  return { runner, result, standing, run, score: isVoid ? 0 : score, points, penalty, finishTime };
}

/** Sorts the larger first, and what is missing last. */
const largerFirst = (one = -Infinity, other = -Infinity): number => (one === other ? 0 : other - one);
const smallerFirst = (one = Infinity, other = Infinity): number => (one === other ? 0 : one - other);

function compareLines(one: RankedRunner, other: RankedRunner): number {
  const placeOf = ({ score, result }: RankedRunner): number | undefined =>
    score === undefined ? result.official?.place : 0;
  return (
    standings.indexOf(one.standing) - standings.indexOf(other.standing) ||
    largerFirst(one.score, other.score) ||
    (one.standing === "ranked" ? 0 : largerFirst(one.points, other.points)) ||
    smallerFirst(placeOf(one), placeOf(other)) ||
    smallerFirst(one.finishTime, other.finishTime)
  );
}

/** By runner. `lines` are sorted. */
function placesAmong(lines: readonly RankedRunner[]): [number, number][] {
  let place = 0;
  return lines.map((line, index) => {
    if (index === 0 || compareLines(lines[index - 1], line) !== 0) place = index + 1;
    return [line.runner, place];
  });
}

/** A place is held against ours only where the file has no figure, as one wrong score moves many places. */
function differenceOf(line: RankedRunner): Difference | undefined {
  const { run, result, place, placeInClass } = line;
  const { official = {}, status } = result;
  // What a file gives to one whom it puts out of the ranking says nothing of the punches.
  if (!run || status !== "finished") return undefined;
  const figures = (["score", "points", "penalty"] as const).flatMap((figure) => {
    const given = official[figure];
    return given === undefined ? [] : { figure, official: given, ours: line[figure] ?? 0 };
  });
  if (figures.length > 0) return figures.find((each) => each.official !== each.ours);
  if (official.place === undefined || placeInClass === undefined) return undefined;
  const isSame = official.place === place || official.place === placeInClass;
  return isSame ? undefined : { figure: "place", official: official.place, ours: placeInClass };
}

/** Every runner, scored by the event's own rules, best first. */
export function rankRunners(event: TimeOEvent, runners: readonly RunnerResult[]): RankedRunner[] {
  const runOf = runScorer(event);
  const lines = runners
    .map((result, runner) => lineOf(result, runner, result.punches && runOf(result)))
    .sort(compareLines);
  const ranked = lines.filter(({ standing }) => standing === "ranked");
  const places = new Map(placesAmong(ranked));
  const inClass = new Map([...groupedBy(ranked, ({ result }) => result.class).values()].flatMap(placesAmong));
  return lines
    .map((line) => ({ ...line, place: places.get(line.runner), placeInClass: inClass.get(line.runner) }))
    .map((line) => ({ ...line, differs: differenceOf(line) }));
}
