import type { Race } from "../../rules/race";
import { spellsOf, type FullWindow } from "../../rules/windows";
import { isInReach, reachesOf } from "../reach";
import type { UnusedWindow } from "./courseCheck";

const valuesOf = (windows: readonly FullWindow[]): string => JSON.stringify(spellsOf({ windows }));

/** Those that can all go without changing the control's value at any time. Of two that are alike, the first stays. */
function coveredAmong(windows: readonly FullWindow[]): FullWindow[] {
  const values = valuesOf(windows);
  let kept = windows;
  for (const window of windows.toReversed()) {
    const others = kept.filter((other) => other !== window);
    if (valuesOf(others) === values) kept = others;
  }
  return windows.filter((window) => !kept.includes(window));
}

/**
 * Of the controls with several windows, the windows that change nobody's score. `quickest` is the race at the
 * quickest pace. A control that cannot be scored at all has a finding of its own.
 */
export function unusedWindows(quickest: Race): UnusedWindow[] {
  if (!quickest.prizes.some((prize) => prize?.windows)) return [];
  const reaches = reachesOf(quickest);
  return quickest.prizes.flatMap((prize, place) => {
    if (!prize?.windows || !isInReach(quickest, prize, reaches[place])) return [];
    const usable = prize.windows.filter((window) => isInReach(quickest, window, reaches[place]));
    const covered = coveredAmong(usable);
    return prize.windows.flatMap((window, index): UnusedWindow[] => {
      const unused = { code: quickest.legs.codes[place], index };
      if (covered.includes(window)) return [{ ...unused, reason: "covered" }];
      if (usable.includes(window)) return [];
      return [{ ...unused, reason: window.closes < reaches[place].arrival ? "too-early" : "too-late" }];
    });
  });
}
