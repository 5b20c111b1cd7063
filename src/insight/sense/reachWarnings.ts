import type { Control, TimeOEvent } from "../../event/event";
import { codesOf } from "../../event/places";
import { formatDuration } from "../../event/times";
import type { MeasuredLegs } from "../../legs/legTable";
import { listed } from "../../report/words";
import { fastestWaysAt } from "../../rules/fastestWays";
import { raceOf } from "../../rules/race";
import { windowsOf } from "../../rules/windows";
import type { Warning } from "./warning";

/** A control with the least seconds from the start, and to the finish. Infinity where no legs lead. */
interface Reach extends Control {
  readonly arrival: number;
  readonly wayBack: number;
}

function adviceOnLegs(event: TimeOEvent, legs: MeasuredLegs, controls: readonly Control[]): string {
  if (legs.cutOff.size > 0 && event.ground?.streets)
    return "Look for closed roads, locked gates and drawn fences, or for streets that meet only outside the map.";
  if (legs.cutOff.size > 0) return "Look for ground that cannot be crossed.";
  if (!event.start.position) return "Give the start a position, or type leg times.";
  if (controls.some(({ position }) => !position)) return "Give each control a position, or type leg times.";
  return "Look for legs that are closed or not typed.";
}

function missingLegWarnings(event: TimeOEvent, legs: MeasuredLegs, reaches: readonly Reach[]): Warning[] {
  const unreached = reaches.filter(({ arrival }) => arrival === Infinity);
  const deadEnds = reaches.filter(({ arrival, wayBack }) => arrival < Infinity && wayBack === Infinity);
  const warnOf = (kind: Warning["kind"], controls: readonly Reach[], text: string): Warning[] =>
    controls.length === 0
      ? []
      : [{ kind, text, advice: adviceOnLegs(event, legs, controls), part: "legs", codes: codesOf(controls) }];
  const [start, finish] = [event.start.code, (event.finish ?? event.start).code];
  if (unreached.length === reaches.length)
    return warnOf("no-leg", unreached, `No usable leg leads from the start, ${start}, to any control.`);
  return [
    ...warnOf("unreached", unreached, `No legs lead from the start to ${listed(codesOf(unreached))}.`),
    ...warnOf(
      "no-way-back",
      deadEnds,
      `No legs lead from ${listed(codesOf(deadEnds))} to the finish, ${finish}.`,
    ),
  ];
}

function outOfReachWarning({ rules }: TimeOEvent, reached: readonly Reach[]): Warning | undefined {
  const nearest = [...reached].sort((a, b) => a.arrival - b.arrival).at(0);
  if (!nearest || nearest.arrival <= rules.timeLimit) return undefined;
  const [limit, arrival] = [rules.timeLimit, nearest.arrival].map(formatDuration);
  return {
    kind: "out-of-reach",
    text: `No control can be reached within the time limit of ${limit}: the nearest, ${nearest.code}, takes ${arrival}.`,
    advice: "Check the time limit, the pace and the scale of the positions.",
    part: "event",
    codes: [nearest.code],
  };
}

/** One such window is a slip that the control's own row explains. All of them are a wrong unit. */
function earlyWindowsWarning(reached: readonly Reach[]): Warning | undefined {
  const closingsOf = (control: Control): number[] =>
    windowsOf(control)
      .map(({ closes }) => closes)
      .filter(Number.isFinite);
  const closing = reached.filter((control) => closingsOf(control).length > 0);
  const isInTime = (control: Reach): boolean => control.arrival <= Math.max(...closingsOf(control));
  if (closing.length < 2 || closing.some(isInTime)) return undefined;
  return {
    kind: "early-windows",
    text: `Every window closes before the runner can get there: see ${listed(codesOf(closing))}.`,
    advice: "Minutes may have been read as seconds, or hours as minutes.",
    part: "controls",
    codes: codesOf(closing),
  };
}

/** Controls that the legs do not lead to or from, and apart from those, controls that they lead to too late. */
export function reachWarnings(
  event: TimeOEvent,
  legs: MeasuredLegs,
): { readonly missing: Warning[]; readonly tooLate: Warning | undefined } {
  const race = raceOf(event, legs);
  const outward = fastestWaysAt(race, race.origin.place, "from").seconds;
  const homeward = fastestWaysAt(race, race.finish, "to").seconds;
  const reaches = event.controls.map((control, index) => ({
    ...control,
    arrival: outward[index + 1],
    wayBack: homeward[index + 1],
  }));
  const reached = reaches.filter(({ arrival }) => arrival < Infinity);
  return {
    missing: missingLegWarnings(event, legs, reaches),
    tooLate: outOfReachWarning(event, reached) ?? earlyWindowsWarning(reached),
  };
}
