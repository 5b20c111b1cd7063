// One run may be listed more than once: for each member of a team, and in each of several files.
import type { Seconds } from "../../event/event";
import { groupedBy } from "../../event/groupedBy";
import type { Punch, RunnerResult } from "../../event/results";
import { punchCountOf, type FoundRunner } from "./found";

/** The members of a team queue at a control, and may have started a little apart. */
const teamSeconds = 120;
/** A GPS track and a card differ by less. */
const copySeconds = 30;
/** One card in a team may miss a punch or two. */
const leastShared = 0.75;
/** Keeps the work linear where thousands have one name, or one team. */
const mostCompared = 20;

const timed = ({ punches = [] }: FoundRunner): Required<Punch>[] =>
  punches.filter((punch): punch is Required<Punch> => punch.time !== undefined);

function isSameRun(one: FoundRunner, other: FoundRunner, within: Seconds): boolean {
  const [fewer, more] = [timed(one), timed(other)].sort((a, b) => a.length - b.length);
  if (fewer.length === 0) return !(Math.abs((one.finishTime ?? NaN) - (other.finishTime ?? NaN)) > within);
  const slotOf = (code: string, time: Seconds): string => `${Math.floor(time / within)} ${code}`;
  const times = new Map(more.map(({ code, time }) => [slotOf(code, time), time]));
  const shared = fewer.filter(({ code, time }) =>
    [-within, 0, within].some(
      (shift) => Math.abs((times.get(slotOf(code, time + shift)) ?? NaN) - time) <= within,
    ),
  );
  return shared.length >= leastShared * more.length;
}

function asOneTeam(members: readonly FoundRunner[], isWhole: boolean): FoundRunner {
  // A team has finished when its last member has.
  const [last] = members.toSorted(
    (a, b) =>
      Number(timed(b).length > 0) - Number(timed(a).length > 0) || (b.finishTime ?? 0) - (a.finishTime ?? 0),
  );
  const places = members.flatMap(({ official }) => official?.place || []);
  return {
    ...last,
    name: (isWhole && last.team?.name) || members.map(({ name }) => name).join(", "),
    official: { ...last.official, place: places.toSorted((a, b) => a - b).at(0) },
  };
}

/** One result for the members of a team who ran together. Those who went their own ways stay apart. */
export function joinTeams(runners: readonly FoundRunner[]): FoundRunner[] {
  let loners = 0;
  const teams = groupedBy(runners, ({ team }) => (team ? `team ${team.id}` : String(loners++)));
  return [...teams.values()].flatMap((members) => {
    if (!members[0].team) return members;
    const parties: FoundRunner[][] = [];
    for (const member of members) {
      const party = parties.slice(-mostCompared).find(([first]) => isSameRun(first, member, teamSeconds));
      if (party) party.push(member);
      else parties.push([member]);
    }
    return parties.map((party) => asOneTeam(party, parties.length === 1));
  });
}

const wordsOf = ({ name }: RunnerResult): string[] =>
  name
    .toLowerCase()
    .normalize()
    .split(/[\s,]+/)
    .sort();

/** By name, and by the very same punches where two programs write a name differently. */
function keysOf(runner: RunnerResult): string[] {
  const punches = timed(runner)
    .map(({ code, time }) => `${code} ${time}`)
    .join();
  const words = wordsOf(runner);
  return [...(punches ? words.map((word) => `${word}\n${punches}`) : []), words.join(" ")];
}

/** A track also counts the controls that it only passed, so a card's punches win over it. */
function isFuller(later: RunnerResult, earlier: RunnerResult): boolean {
  if (later.track) return timed(earlier).length === 0;
  return earlier.track ? timed(later).length > 0 : punchCountOf([later]) > punchCountOf([earlier]);
}

/** The runners of several files. One who is in two counts once, with what either file knows. */
export function joinFiles(files: readonly (readonly RunnerResult[])[]): RunnerResult[] {
  const joined: RunnerResult[] = [];
  const earlier = new Map<string, number[]>();
  for (const runners of files) {
    const [count, taken] = [joined.length, new Set<number>()];
    for (const runner of runners) {
      const twin = keysOf(runner)
        .flatMap((key) => earlier.get(key)?.slice(0, mostCompared) ?? [])
        .find((index) => !taken.has(index) && isSameRun(joined[index], runner, copySeconds));
      if (twin === undefined) {
        joined.push(runner);
        continue;
      }
      taken.add(twin);
      const [lesser, fuller] = isFuller(runner, joined[twin])
        ? [joined[twin], runner]
        : [runner, joined[twin]];
      const official = { ...lesser.official, ...fuller.official };
      joined[twin] = { ...lesser, ...fuller, ...(Object.keys(official).length > 0 && { official }) };
    }
    for (let index = count; index < joined.length; index++) {
      for (const key of keysOf(joined[index])) if (!earlier.get(key)?.push(index)) earlier.set(key, [index]);
    }
  }
  return joined;
}
