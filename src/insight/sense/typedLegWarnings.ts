import { runnerOf, type Seconds, type TimeOEvent } from "../../event/event";
import { placesOf } from "../../event/places";
import { formatDuration } from "../../event/times";
import { distance } from "../../geo/distance";
import { counted, listed } from "../../report/words";
import { lengthInWords, type Warning } from "./warning";

interface TimedLeg {
  readonly from: string;
  readonly to: string;
  readonly seconds: Seconds;
  /** In a straight line. NaN, which fails every comparison, where an end has no position. */
  readonly metres: number;
}

/** Metres a second. Faster than any runner, and than a cyclist between controls. */
const topSpeed = 12;
/** An event with a very fast pace may have legs this many times faster still. */
const timesThePace = 3;
/** Metres by which two positions may be off. */
const positionError = 50;
/** Metres a second: 1 km/h, as in the thickest bush. */
const crawl = 1 / 3.6;
/** On top of a crawl, a leg may lose this much to a way round a river or a task at a control. */
const detour = { seconds: 1800, shareOfLimit: 0.1 };

function timedLegsOf(event: TimeOEvent, misplaced: ReadonlySet<string>): TimedLeg[] {
  const places = placesOf(event);
  const trusted = places.filter(({ code }) => !misplaced.has(code));
  const positions = new Map(trusted.map(({ code, position }) => [code, position]));
  const legs: TimedLeg[] = [];
  for (const { code: from } of places) {
    for (const [to, seconds] of event.legs.get(from) ?? []) {
      const [one, other] = [positions.get(from), positions.get(to)];
      if (seconds !== null)
        legs.push({ from, to, seconds, metres: one && other ? distance(one, other) : NaN });
    }
  }
  return legs;
}

const nameOf = ({ from, to }: TimedLeg): string => `${from} to ${to}`;

/** One warning for all the legs, which leads to the first. */
function warnOf(
  legs: readonly TimedLeg[],
  { kind, advice }: Pick<Warning, "kind" | "advice">,
  fault: string,
): Warning[] {
  if (legs.length === 0) return [];
  const [{ from, to, seconds, metres }] = legs;
  const length = Number.isNaN(metres) ? "" : ` for ${lengthInWords(metres)}`;
  const first = `The leg from ${from} to ${to} is typed as ${formatDuration(seconds)}${length}, which is ${fault}.`;
  const others = legs.slice(1).map(nameOf);
  const verb = others.length === 1 ? "is" : "are";
  const more =
    others.length > 0 ? ` So ${verb} ${counted(others.length, "more leg")}: ${listed(others)}.` : "";
  return [{ kind, text: first + more, advice, part: "legs", codes: [from, to], leg: { from, to } }];
}

/** Typed times that no runner takes. The positions of `misplaced` places are in doubt, and prove nothing. */
export function typedLegWarnings(event: TimeOEvent, misplaced: ReadonlySet<string>): Warning[] {
  const { timeLimit } = event.rules;
  const legs = timedLegsOf(event, misplaced);
  const fastest = Math.max(topSpeed, (timesThePace * 1000) / runnerOf(event).pace);
  const allowance = Math.max(detour.seconds, detour.shareOfLimit * timeLimit);
  const fast = legs.filter(({ metres, seconds }) => metres - positionError > fastest * seconds);
  const slow = legs.filter(({ metres, seconds }) => seconds > allowance + metres / crawl);
  const unmeasured = legs.filter(({ metres }) => Number.isNaN(metres));
  const long = unmeasured.filter(({ seconds }) => seconds > timeLimit);
  const tooShort = "Minutes may have been read as seconds, or hours as minutes.";
  const tooLong =
    "A spreadsheet may have turned 1:30 into 01:30:00, or seconds or metres were read as minutes.";
  return [
    ...warnOf(fast, { kind: "fast-legs", advice: tooShort }, "impossibly fast"),
    ...warnOf(slow, { kind: "slow-legs", advice: tooLong }, "far slower than a walk"),
    // A few such legs are only the far corners of a large map.
    ...warnOf(
      long.length > unmeasured.length / 2 ? long : [],
      { kind: "long-legs", advice: tooLong },
      `longer than the time limit of ${formatDuration(timeLimit)}`,
    ),
  ];
}
