import type { TimeOEvent } from "../event";

export type EditScope = "course" | "all";

export function editCourse(
  whole: TimeOEvent,
  _name: string | undefined,
  _scope: EditScope,
  change: (event: TimeOEvent) => TimeOEvent,
): { whole: TimeOEvent; isScoped: boolean } {
  return { whole: change(whole), isScoped: false };
}
