// One made-up runner's hour: they choose as they go, by the times that they expect, and then take the true ones.
import { randomNormal } from "d3-random";
import type { Control, Seconds, TimeOEvent } from "../../src/event/event";
import type { Punch } from "../../src/event/results";

/** Between places numbered as in the leg table, for the median runner. */
export type LegTimes = (from: number, to: number) => Seconds;

export interface Course {
  readonly event: TimeOEvent;
  readonly expected: LegTimes;
  readonly real: LegTimes;
  readonly random: () => number;
}

export interface Habits {
  /** They take this many times as long as the median runner. */
  readonly factor: number;
  /** How many controls they think ahead. */
  readonly foresight: number;
  /** When they mean to be home. */
  readonly homeBy: Seconds;
  /** The share of their legs on which they go astray. */
  readonly mistakes: number;
}

/** As logarithms: of one runner's leg around their norm, and of what a control seems worth to them. */
const scatters = { leg: 0.07, liking: 0.2 };
const mistakeSeconds = { least: 90, most: 330 };
const longestWait: Seconds = 150;
/** They try for a window that they expect to miss by this much. */
const hope: Seconds = 45;
/** What is further ahead counts for less, as the plan may change by then. */
const trustPerControl = 0.9;

export function madeUpRun(
  { event, expected, real, random }: Course,
  { factor, foresight, homeBy, mistakes }: Habits,
): { punches: Punch[]; finishTime: Seconds } {
  const normal = randomNormal.source(random)();
  const controlAt = (place: number): Control => event.controls[place - 1];
  const worths = [0, ...event.controls.map(({ points }) => points * Math.exp(scatters.liking * normal()))];

  /** Of every way to go on from the end of `path`: its first control, and its points for each second. */
  function plans(path: readonly number[], time: Seconds, worth: number): { first: number; rate: number }[] {
    const from = path[path.length - 1];
    return [...left].flatMap((to) => {
      const { opens = 0, closes = Infinity } = controlAt(to);
      const arrival = time + factor * expected(from, to);
      const punch = Math.max(arrival, opens);
      const isTooLate = arrival > closes + hope || punch + factor * expected(to, 0) > homeBy;
      if (path.includes(to) || isTooLate || punch - arrival > longestWait) return [];
      const gained = worth + worths[to] * trustPerControl ** path.length;
      const further = path.length < foresight ? plans([...path, to], punch, gained) : [];
      if (further.length > 0) return further;
      // A plan that ends early leaves the rest of the hour empty.
      const end = path.length < foresight ? homeBy : punch;
      return { first: path.at(1) ?? to, rate: gained / (end - now) };
    });
  }

  function secondsTo(to: number): Seconds {
    const { least, most } = mistakeSeconds;
    const lost = random() < mistakes ? least + (most - least) * random() : 0;
    return Math.round(factor * real(at, to) * Math.exp(scatters.leg * normal()) + lost);
  }

  const left = new Set(event.controls.map((_, index) => index + 1));
  const punches: Punch[] = [];
  let [at, now] = [0, 0];
  for (let options = plans([at], now, 0); options.length > 0; options = plans([at], now, 0)) {
    const { first } = options.reduce((best, plan) => (plan.rate > best.rate ? plan : best));
    const { code, opens = 0 } = controlAt(first);
    now = Math.max(now + secondsTo(first), opens + Math.ceil(4 * random()));
    at = first;
    left.delete(at);
    punches.push({ code, time: now });
  }
  return { punches, finishTime: now + secondsTo(0) };
}
