import type { Group } from "../../../event/event";
import { useEventStore } from "../../../session/eventStore";

const none: readonly Group[] = [];

export function useGroups(): readonly Group[] {
  return useEventStore(({ event }) => event.groups ?? none);
}

/** Whether the group has just these controls. */
export function isGroupOf({ controls }: Group, codes: readonly string[]): boolean {
  return controls.length === codes.length && controls.every((code) => codes.includes(code));
}

/** "+40 for all", "best 2", or both. */
export function groupInBrief({ bonus, countBest }: Group): string {
  const rules = [bonus ? `+${bonus} for all` : "", countBest ? `best ${countBest}` : ""];
  return rules.filter(Boolean).join(", ") || "no rule yet";
}
