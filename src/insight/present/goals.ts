import type { TimeOEvent } from "../../event/event";
import { scoringGroups } from "../../event/groups";

/** How far a runner has got with the compulsory controls, or with one group. */
export interface Goal {
  readonly name: string;
  readonly progress: string;
  readonly isMet: boolean;
}

/** The compulsory controls first, then the groups. None under the plain rules. */
export function goalsOf(event: TimeOEvent, punched: ReadonlySet<string>): Goal[] {
  const countOf = (codes: readonly string[]): number => codes.filter((code) => punched.has(code)).length;
  const allOf = (name: string, codes: readonly string[]): Goal => ({
    name,
    progress: `${countOf(codes)} of ${codes.length}`,
    isMet: countOf(codes) === codes.length,
  });
  const compulsory = event.controls.filter((control) => control.compulsory).map(({ code }) => code);
  const groups = scoringGroups(event).map(({ name, controls, bonus, countBest = 0 }): Goal => {
    if (bonus) {
      const goal = allOf(name, controls);
      return { ...goal, progress: goal.isMet ? `+${bonus}` : `${goal.progress} for +${bonus}` };
    }
    const count = countOf(controls);
    return {
      name,
      progress: `${count} punched, best ${countBest} ${countBest === 1 ? "counts" : "count"}`,
      isMet: count >= countBest,
    };
  });
  return [...(compulsory.length > 0 ? [allOf("Compulsory", compulsory)] : []), ...groups];
}
