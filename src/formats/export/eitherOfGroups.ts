import type { Group, TimeOEvent } from "../../event/event";
import { windowsOf } from "../../rules/windows";

/** The groups that say no more than "punch one of these, for so many points", as a control of IOF XML can. */
export function eitherOfGroups({ controls, groups = [] }: TimeOEvent): Group[] {
  return groups.filter(({ controls: codes, bonus, countBest }) => {
    if (countBest !== 1 || bonus) return false;
    const members = controls.filter(({ code }) => codes.includes(code));
    const values = new Set(members.flatMap(windowsOf).map(({ points }) => points));
    return values.size === 1 && !members.some(({ compulsory }) => compulsory);
  });
}
