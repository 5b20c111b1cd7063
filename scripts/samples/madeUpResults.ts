import { randomLcg, randomNormal } from "d3-random";
import type { TimeOEvent } from "../../src/event/event";
import type { RunnerResult } from "../../src/event/results";
import { measureLegs } from "../../src/legs/LegMeasurer";
import { runToEnd } from "../../src/work/work";
import { clubNight, controlAt, type Site } from "./clubNight";
import { madeUpRun, type Course, type Habits, type LegTimes } from "./madeUpRun";

const runnerCount = 40;
/** The field is slower than the setter thought, most of all at the controls. */
const realRunner = { pace: 500, climb: 10, punch: 35 };
/** As logarithms: of a leg's true time around its estimate, for both directions and for one, and of the runners' speeds. */
const scatters = { bothWays: 0.13, oneWay: 0.05, speed: 0.2 };
/** By their number from 0: one punches a control twice, and one gives up. */
const [repeater, retirer] = [6, 22];
/** Too far out for its points. No runner is offered it, so that the setter finds one that nobody took. */
const notWorthIt: Site = [150, 395, "Marsh", 10];

function legTimesOf(event: TimeOEvent): LegTimes {
  const { codes, seconds } = runToEnd(measureLegs(event));
  return (from, to) => seconds[from * codes.length + to];
}

function courseOf(event: TimeOEvent, random: () => number): Course {
  const normal = randomNormal.source(random)();
  const expected = legTimesOf({ ...event, runner: realRunner });
  const places = [event.start, ...event.controls];
  const [both, one] = [scatters.bothWays, scatters.oneWay].map((scatter) =>
    places.map(() => places.map(() => scatter * normal())),
  );
  const real: LegTimes = (from, to) =>
    expected(from, to) * Math.exp(both[Math.min(from, to)][Math.max(from, to)] + one[from][to]);
  return { event, expected, real, random };
}

function habitsOf({ event, random }: Course): Habits {
  const factor = Math.exp(randomNormal.source(random)(0, scatters.speed)());
  return {
    factor,
    foresight: random() < 0.4 ? 2 : 3,
    homeBy: event.rules.timeLimit - 240 + 360 * random(),
    mistakes: 0.14 * factor * random(),
  };
}

function runnerOf(course: Course, number: number): RunnerResult {
  const habits = habitsOf(course);
  const { punches, finishTime } = madeUpRun(course, habits);
  const isVeteran = course.random() < 0.4 * habits.factor ** 2;
  const who = { name: `Runner ${number + 1}`, class: isVeteran ? "Veteran" : "Open" };
  if (number === retirer) return { ...who, status: "unfinished", punches: punches.slice(0, 4) };
  if (number === repeater) punches.splice(3, 0, { ...punches[2], time: (punches[2].time ?? 0) + 4 });
  return { ...who, status: "finished", punches, finishTime };
}

/** The club night after a race that nobody ran. */
export function madeUpResults(): TimeOEvent {
  const night = clubNight();
  const controls = [...night.controls, controlAt(notWorthIt, night.controls.length)];
  const event = { ...night, name: "Made-up results", controls };
  const course = courseOf(night, randomLcg(0.13));
  const runners = Array.from({ length: runnerCount }, (_, number) => runnerOf(course, number));
  return { ...event, results: { format: "Simulation", madeUp: true, runners } };
}
