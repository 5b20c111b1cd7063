import type { ControlScoring, ControlWindow, Seconds } from "../event/event";

/** A window with all its fields. It closes at Infinity if it never does. */
export type FullWindow = Required<ControlWindow>;

export type WindowState = "not-yet-open" | "open" | "closed";

/** Of a control or of its prize, as these all are. There is at least one. */
export function windowsOf(control: ControlScoring): FullWindow[] {
  return (control.windows ?? [control]).map(
    ({ opens = 0, closes = Infinity, points = control.points ?? 0 }) => ({
      opens,
      closes,
      points,
    }),
  );
}

/** From the first opening to the last closing, at the highest value. */
export function spanOf(windows: readonly FullWindow[]): FullWindow {
  return {
    points: Math.max(...windows.map(({ points }) => points)),
    opens: Math.min(...windows.map(({ opens }) => opens)),
    closes: Math.max(...windows.map(({ closes }) => closes)),
  };
}

/** Whether it can matter when the runner is there. */
export function hasWindow(control: ControlScoring): boolean {
  return windowsOf(control).some(({ opens, closes }) => opens > 0 || closes < Infinity);
}

/** What being there from `arrive` to `depart` is worth. Undefined outside every window. Both ends of one count. */
export function worthAt(control: ControlScoring, arrive: Seconds, depart = arrive): number | undefined {
  const { windows, opens = 0, closes = Infinity, points = 0 } = control;
  if (!windows) return depart >= opens && arrive <= closes ? points : undefined;
  let worth: number | undefined;
  for (const window of windows) {
    if (worthAt(window, arrive, depart) !== undefined) worth = Math.max(worth ?? 0, window.points ?? points);
  }
  return worth;
}

/** Between two windows a control is not yet open. */
export function windowStateAt(control: ControlScoring, time: Seconds): WindowState {
  if (worthAt(control, time) !== undefined) return "open";
  return windowsOf(control).some(({ opens }) => time < opens) ? "not-yet-open" : "closed";
}

/** The same values as windows that do not overlap, in order of time. */
export function spellsOf(control: ControlScoring): FullWindow[] {
  const edges = windowsOf(control).flatMap(({ opens, closes }) => [opens, closes + 1]);
  const changes = [...new Set(edges)].sort((one, other) => one - other);
  const spells: FullWindow[] = [];
  changes.slice(0, -1).forEach((opens, index) => {
    const [points, closes, last] = [worthAt(control, opens), changes[index + 1] - 1, spells.at(-1)];
    if (points === undefined) return;
    if (last?.points === points && last.closes + 1 === opens) spells[spells.length - 1] = { ...last, closes };
    else spells.push({ opens, closes, points });
  });
  return spells;
}
