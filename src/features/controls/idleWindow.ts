import type { Control } from "../../event/event";
import { spellsOf } from "../../rules/windows";

/** The last of a control's windows that could be removed without changing what it is worth at any time. */
export function idleWindow({ points, windows = [] }: Control): number | undefined {
  if (windows.length < 2) return undefined;
  const whole = JSON.stringify(spellsOf({ points, windows }));
  const index = windows.findLastIndex(
    (_, at) => JSON.stringify(spellsOf({ points, windows: windows.toSpliced(at, 1) })) === whole,
  );
  return index < 0 ? undefined : index;
}
