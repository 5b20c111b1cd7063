import type { Group, TimeOEvent } from "../event";
import { InputError } from "../InputError";
import { limits } from "../limits";
import { codesOf } from "../places";
import { withFields } from "./withFields";

// A group is named by its place in the event's list.

function withGroups(event: TimeOEvent, groups: readonly Group[]): TimeOEvent {
  return withFields(event, { groups: groups.length > 0 ? groups : undefined });
}

/** The groups that a control is in. */
export function groupsWith({ groups = [] }: Pick<TimeOEvent, "groups">, code: string): Group[] {
  return groups.filter(({ controls }) => controls.includes(code));
}

/** A to Z, then AA, AB and so on. */
function lettersFor(index: number): string {
  const last = String.fromCharCode(65 + (index % 26));
  return index < 26 ? last : lettersFor(Math.floor(index / 26) - 1) + last;
}

export function nextGroupName(groups: readonly { readonly name?: unknown }[]): string {
  const taken = new Set(groups.map(({ name }) => name));
  let index = 0;
  while (taken.has(lettersFor(index))) index++;
  return lettersFor(index);
}

/** Those of the codes that are controls, in the event's order. The start and the finish are in no group. */
function controlsAmong(event: TimeOEvent, codes: readonly string[]): string[] {
  const chosen = new Set(codes);
  return codesOf(event.controls).filter((code) => chosen.has(code));
}

function refuseSecondCap(group: Group, others: readonly Group[]): void {
  if (group.countBest === undefined) return;
  const members = new Set(group.controls);
  for (const { name, controls, countBest } of others) {
    const shared = countBest === undefined ? undefined : controls.find((code) => members.has(code));
    if (shared === undefined) continue;
    throw new InputError(
      `Control ${shared} is already in the group ${name}, of which only the best count. It can be in only one such group.`,
    );
  }
}

function replaceGroup(event: TimeOEvent, index: number, change: Partial<Group>): TimeOEvent {
  const groups = event.groups ?? [];
  const group = withFields(groups[index], change);
  if (group === groups[index]) return event;
  refuseSecondCap(group, groups.toSpliced(index, 1));
  return withGroups(event, groups.with(index, group));
}

/** Adds a last group, named by the next free letter. It changes no score until it has a bonus or a cap. */
export function makeGroup(event: TimeOEvent, codes: readonly string[]): TimeOEvent {
  const groups = event.groups ?? [];
  const controls = controlsAmong(event, codes);
  if (controls.length < 2) throw new InputError("Select at least two controls to make a group.");
  if (groups.length >= limits.groups) {
    throw new InputError(`An event can have at most ${limits.groups} groups.`);
  }
  return withGroups(event, [...groups, { name: nextGroupName(groups), controls }]);
}

export function renameGroup(event: TimeOEvent, index: number, newName: string): TimeOEvent {
  const name = newName.trim();
  if (name === "") throw new InputError("A group needs a name.");
  if (event.groups?.some((other, at) => at !== index && other.name === name)) {
    throw new InputError(`Another group is called ${name}.`);
  }
  return replaceGroup(event, index, { name });
}

/** A bonus of 0 is none. */
export function setGroupBonus(event: TimeOEvent, index: number, bonus: number | undefined): TimeOEvent {
  return replaceGroup(event, index, { bonus: bonus || undefined });
}

/** Without a number, all of the group count. */
export function setCountBest(event: TimeOEvent, index: number, countBest: number | undefined): TimeOEvent {
  const size = event.groups?.[index].controls.length ?? 0;
  if (countBest !== undefined && !(Number.isInteger(countBest) && countBest >= 1 && countBest <= size)) {
    throw new InputError(`Type a whole number from 1 to ${size}, or nothing if all count.`);
  }
  return replaceGroup(event, index, { countBest });
}

/** The controls stay. */
export function dissolveGroup(event: TimeOEvent, index: number): TimeOEvent {
  return withGroups(event, (event.groups ?? []).toSpliced(index, 1));
}

export function addToGroup(event: TimeOEvent, index: number, codes: readonly string[]): TimeOEvent {
  const members = event.groups?.[index].controls ?? [];
  const added = controlsAmong(event, codes).filter((code) => !members.includes(code));
  return added.length > 0 ? replaceGroup(event, index, { controls: [...members, ...added] }) : event;
}

/** A group goes with its last control. */
export function takeFromGroup(event: TimeOEvent, index: number, codes: readonly string[]): TimeOEvent {
  const members = event.groups?.[index].controls ?? [];
  const controls = members.filter((code) => !codes.includes(code));
  if (controls.length === members.length) return event;
  return controls.length > 0 ? replaceGroup(event, index, { controls }) : dissolveGroup(event, index);
}
