import type { Seconds, TimeOEvent } from "../../event/event";
import { InputError } from "../../event/InputError";
import { parseNumber } from "../../event/numbers";
import { placesOf } from "../../event/places";
import { formatDuration, parseDuration } from "../../event/times";
import { paceFactors, type MidRace, type Plan } from "./plan";

const without = (codes: readonly string[], code: string): string[] => codes.filter((other) => other !== code);

const toggled = (codes: readonly string[], code: string): string[] =>
  codes.includes(code) ? without(codes, code) : [...codes, code];

/** Adds a control at the end of the plan, or takes it out. One that is chosen is no longer avoided. */
export function toggleStop(plan: Plan, code: string): Plan {
  return { ...plan, stops: toggled(plan.stops, code), avoid: without(plan.avoid, code) };
}

/** Puts a stop where another one is, which makes room. Of two stops at one control, the later moves. */
export function moveStop(plan: Plan, code: string, onto: string): Plan {
  const [from, to] = [plan.stops.lastIndexOf(code), plan.stops.lastIndexOf(onto)];
  if (from === to || from < 0 || to < 0) return plan;
  return { ...plan, stops: plan.stops.toSpliced(from, 1).toSpliced(to, 0, code) };
}

/** Of two stops at one control, the later goes. */
export function removeStop(plan: Plan, code: string): Plan {
  const index = plan.stops.lastIndexOf(code);
  return index < 0 ? plan : { ...plan, stops: plan.stops.toSpliced(index, 1) };
}

/** Replaces the stops that lie ahead. Those already punched stay, for when the race is planned from the start again. */
export function replaceStops(plan: Plan, stops: readonly string[]): Plan {
  // A punched control that is gone to again needs its first stop too: see `stopsAhead`.
  const behind = new Set([...plan.stops, ...stops].filter((code) => plan.midRace?.punched.includes(code)));
  return { ...plan, stops: [...behind, ...stops] };
}

export function toggleMustTake(plan: Plan, code: string): Plan {
  return { ...plan, mustTake: toggled(plan.mustTake, code), avoid: without(plan.avoid, code) };
}

export function toggleAvoid(plan: Plan, code: string): Plan {
  const [stops, mustTake] = [without(plan.stops, code), without(plan.mustTake, code)];
  return { ...plan, stops, mustTake, avoid: toggled(plan.avoid, code) };
}

export function changeMidRace(plan: Plan, start: string, change: Partial<MidRace>): Plan {
  return { ...plan, midRace: { code: start, time: 0, punched: [], ...plan.midRace, ...change } };
}

export function togglePunched(plan: Plan, start: string, code: string): Plan {
  return changeMidRace(plan, start, { punched: toggled(plan.midRace?.punched ?? [], code) });
}

/** Says what a punch before mid-race was worth. */
export function setWorth(plan: Plan, start: string, code: string, points: number): Plan {
  const others = plan.midRace?.worths?.filter((worth) => worth.code !== code) ?? [];
  return changeMidRace(plan, start, { worths: [...others, { code, points }] });
}

function withPaceFactor(plan: Plan, paceFactor: number, format: (factor: number) => string): Plan {
  const { least, most } = paceFactors;
  if (paceFactor >= least && paceFactor <= most) return { ...plan, paceFactor };
  throw new InputError(`This can be from ${format(least)} to ${format(most)}.`);
}

export const formatPercent = (factor: number): string => `${Math.round(factor * 1000) / 10}%`;

export const formatPace = (factor: number, eventPace: Seconds): string =>
  formatDuration(Math.round(factor * eventPace));

/** Reads 120 or 120% of the event's leg times. */
export function setPercent(plan: Plan, text: string): Plan {
  return withPaceFactor(plan, parseNumber(text.replace(/%\s*$/, "")) / 100, formatPercent);
}

/** Reads minutes a kilometre, to set against those of the event's runner. */
export function setPace(plan: Plan, text: string, eventPace: Seconds): Plan {
  return withPaceFactor(plan, parseDuration(text) / eventPace, (factor) => formatPace(factor, eventPace));
}

/** Follows a place whose code an edit has changed. After any other edit the plan is the same. */
export function followRenaming(plan: Plan, before: TimeOEvent, after: TimeOEvent): Plan {
  const [oldCodes, newCodes] = [before, after].map((event) => placesOf(event).map((place) => place.code));
  const changed = [...oldCodes.keys()].filter((place) => oldCodes[place] !== newCodes[place]);
  if (oldCodes.length !== newCodes.length || changed.length !== 1) return plan;
  const [from, to] = [oldCodes[changed[0]], newCodes[changed[0]]];
  const renamed = (code: string): string => (code === from ? to : code);
  // The new code may be in the plan already, left there by a control that was removed.
  const allRenamed = (codes: readonly string[]): readonly string[] =>
    codes.includes(from) ? without(codes, to).map(renamed) : codes;
  const { stops, mustTake, avoid, midRace } = plan;
  const worths = midRace?.worths
    ?.filter(({ code }) => code !== to)
    .map((worth) => ({ ...worth, code: renamed(worth.code) }));
  return {
    ...plan,
    stops: allRenamed(stops),
    mustTake: allRenamed(mustTake),
    avoid: allRenamed(avoid),
    midRace: midRace && {
      ...midRace,
      code: renamed(midRace.code),
      punched: allRenamed(midRace.punched),
      ...(worths && { worths }),
    },
  };
}
