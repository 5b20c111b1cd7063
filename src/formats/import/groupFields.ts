// Groups as tables and waypoints give them: each control names its own.
import type { Group } from "../../event/event";
import { describeValue } from "../../event/EventFault";
import { InputError } from "../../event/InputError";
import { limits } from "../../event/limits";
import { withoutGaps } from "./contents";

/** What one control says about one of its groups. */
export type Membership = Omit<Group, "controls">;

/** Each has a part for every group, parted by semicolons. */
export interface GroupFields {
  readonly names: string;
  readonly bonuses: string;
  readonly counts: string;
}

const partsOf = (text: string): string[] => text.split(";").map((part) => part.trim());

/** `readWhole` gives undefined for a part that is blank. */
export function membershipsFrom(
  fields: GroupFields,
  readWhole: (text: string) => number | undefined,
): Membership[] {
  const names = partsOf(fields.names);
  const figures = (text: string, noun: string): (number | undefined)[] =>
    partsOf(text).map((part, index) => {
      const figure = readWhole(part);
      if (figure === undefined || names[index]) return figure;
      throw new InputError(`The ${noun} ${describeValue(part)} belongs to no group. Name a group for it.`);
    });
  const [bonuses, counts] = [figures(fields.bonuses, "bonus"), figures(fields.counts, "number that count")];
  const odd = counts.find((count) => count !== undefined && (count < 1 || count > limits.controls));
  if (odd !== undefined)
    throw new InputError(
      `The number of a group's controls that count must be from 1 to ${limits.controls}, not ${odd}.`,
    );
  return names.flatMap((name, index) =>
    name ? withoutGaps({ name, bonus: bonuses[index], countBest: counts[index] }) : [],
  );
}

export interface Member {
  /** Where it stands in the file: "Row 12". */
  readonly at: string;
  readonly code: string;
  readonly memberships: readonly Membership[];
}

const figureNames = { bonus: "bonus", countBest: "number that count" } as const;

/** A bonus needs giving only once. */
export function groupsFrom(members: readonly Member[]): Group[] {
  const groups = new Map<string, { group: Membership; codes: Set<string> }>();
  for (const { at, code, memberships } of members) {
    for (const given of memberships) {
      const { group, codes } = groups.get(given.name) ?? { group: given, codes: new Set<string>() };
      for (const field of ["bonus", "countBest"] as const) {
        if ((given[field] ?? group[field]) === (group[field] ?? given[field])) continue;
        const clash = `is ${given[field]} here, but ${group[field]} further up`;
        throw new InputError(`${at}: The ${figureNames[field]} of group ${group.name} ${clash}.`);
      }
      groups.set(given.name, { group: { ...group, ...given }, codes: codes.add(code) });
    }
  }
  return [...groups.values()].map(({ group: { name, ...figures }, codes }) => ({
    name,
    controls: [...codes],
    ...figures,
  }));
}
