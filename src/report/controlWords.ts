import type { ControlScoring, Group } from "../event/event";
import type { TimeStyle } from "../event/times";
import { hasWindow, windowsOf, type FullWindow } from "../rules/windows";
import { counted, listed } from "./words";

/** Empty for a window that is always open. */
export function timesOf({ opens, closes }: FullWindow, { format }: TimeStyle): string {
  if (closes === Infinity) return opens > 0 ? `from ${format(opens)}` : "";
  return opens > 0 ? `${format(opens)}–${format(closes)}` : `until ${format(closes)}`;
}

/** "30", or "20–50" where it depends on the window. */
export function pointsOf(control: ControlScoring): string {
  const values = windowsOf(control).map(({ points }) => points);
  const [least, most] = [Math.min(...values), Math.max(...values)];
  return least === most ? String(most) : `${least}–${most}`;
}

export function windowsInOrder(control: ControlScoring): FullWindow[] {
  return windowsOf(control).sort((one, other) => one.opens - other.opens || one.closes - other.closes);
}

/** Each window in order of time, with its value where they differ: "until 10:00 (50 pts)". None if always open. */
export function eachWindowOf(control: ControlScoring, style: TimeStyle): string[] {
  if (!hasWindow(control)) return [];
  const windows = windowsInOrder(control);
  const isSameValue = windows.every(({ points }) => points === windows[0].points);
  return windows.map(
    (window) => (timesOf(window, style) || "any time") + (isSameValue ? "" : ` (${window.points} pts)`),
  );
}

/**
 * "40 bonus points for punching both 31 and 32." A long list of controls is cut short, unless `list` is one
 * that gives them all.
 */
export function groupInWords({ controls, bonus, countBest }: Group, list = listed): string {
  const codes = list(controls);
  const all = ["", "", "both "][controls.length] ?? "all of ";
  const best = countBest === 1 ? "one counts" : `${countBest} count`;
  const sentences = [
    ...(bonus ? [`${counted(bonus, "bonus point")} for punching ${all}${codes}.`] : []),
    ...(countBest === undefined ? [] : [`Of ${bonus ? "these" : codes}, only the best ${best}.`]),
  ];
  return sentences.join(" ") || `No bonus or limit for ${codes}.`;
}
