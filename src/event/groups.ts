import type { Group, TimeOEvent } from "./event";

/** A group with neither a bonus nor a count is only a name. */
export const changesScore = ({ bonus, countBest }: Group): boolean =>
  Boolean(bonus) || countBest !== undefined;

export const scoringGroups = ({ groups = [] }: Pick<TimeOEvent, "groups">): Group[] =>
  groups.filter(changesScore);
