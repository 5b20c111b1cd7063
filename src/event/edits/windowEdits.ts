import type { Control, ControlWindow, Seconds, TimeOEvent } from "../event";
import { InputError } from "../InputError";
import { limits } from "../limits";
import { formatDuration } from "../times";
import { withFields } from "./withFields";

/** Names a window by its control and its place in `listedWindows`. */
export interface WindowAddress {
  readonly code: string;
  readonly index: number;
}

/** A window with its value. A missing end is open-ended. */
export type ListedWindow = ControlWindow & { readonly points: number };

/** A control's windows as they are edited. There is at least one, though it may have no ends. */
export function listedWindows(control: Control): ListedWindow[] {
  return (control.windows ?? [control]).map(({ opens, closes, points = control.points }) => ({
    opens,
    closes,
    points,
  }));
}

function refuseBackwards({ code }: Control, windows: readonly ControlWindow[]): void {
  windows.forEach(({ opens = 0, closes = Infinity }, index) => {
    if (closes >= opens) return;
    const name = windows.length > 1 ? `Window ${index + 1} of control ${code}` : `Control ${code}`;
    throw new InputError(
      `${name} closes at ${formatDuration(closes)}, before it opens at ${formatDuration(opens)}.`,
    );
  });
}

/**
 * The control with just these windows. A single one is kept as plain `opens` and `closes`, which any release
 * can read. Of several, at least one has the control's own points, so that those always mean something.
 */
export function withWindows(control: Control, windows: readonly ListedWindow[]): Control {
  if (JSON.stringify(windows) === JSON.stringify(listedWindows(control))) return control;
  if (windows.length > limits.windows) {
    throw new InputError(`A control can have at most ${limits.windows} windows.`);
  }
  refuseBackwards(control, windows);
  if (windows.length === 1) {
    const [{ opens, closes, points }] = windows;
    return withFields(control, { opens, closes, points, windows: undefined });
  }
  const own = windows.some(({ points }) => points === control.points) ? control.points : windows[0].points;
  const kept = windows.map(({ opens, closes, points }) =>
    withFields<ControlWindow>({}, { opens, closes, points: points === own ? undefined : points }),
  );
  return withFields(control, { opens: undefined, closes: undefined, points: own, windows: kept });
}

/** The control worth the same in every window. */
export function withPoints(control: Control, points: number): Control {
  return withWindows(
    control,
    listedWindows(control).map((window) => ({ ...window, points })),
  );
}

/** Changes each of these controls. Where none changes, the same event comes back. */
export function mapControls(
  event: TimeOEvent,
  codes: readonly string[],
  change: (control: Control) => Control,
): TimeOEvent {
  const chosen = new Set(codes);
  const controls = event.controls.map((control) => (chosen.has(control.code) ? change(control) : control));
  return controls.every((control, index) => control === event.controls[index])
    ? event
    : { ...event, controls };
}

function changeList(
  event: TimeOEvent,
  codes: readonly string[],
  change: (windows: ListedWindow[]) => readonly ListedWindow[],
): TimeOEvent {
  return mapControls(event, codes, (control) => withWindows(control, change(listedWindows(control))));
}

/** An end given as undefined becomes open-ended. */
export function changeWindow(
  event: TimeOEvent,
  { code, index }: WindowAddress,
  change: ControlWindow,
): TimeOEvent {
  return changeList(event, [code], (windows) =>
    windows.map((window, at) =>
      at === index ? { ...window, ...change, points: change.points ?? window.points } : window,
    ),
  );
}

/** Without its last window a control is always open. */
export function removeWindow(event: TimeOEvent, { code, index }: WindowAddress): TimeOEvent {
  return changeList(event, [code], (windows) =>
    windows.length > 1 ? windows.toSpliced(index, 1) : [{ points: windows[0].points }],
  );
}

/** Gives these controls one window in place of all that they had. Without points it has each one's highest. */
export function setOnlyWindow(event: TimeOEvent, codes: readonly string[], only: ControlWindow): TimeOEvent {
  return changeList(event, codes, (windows) => {
    const { opens, closes, points = Math.max(...windows.map((window) => window.points)) } = only;
    return [{ opens, closes, points }];
  });
}

/** A share of the race in whole minutes. */
const shareOf = (timeLimit: Seconds, share: number): Seconds => Math.ceil((timeLimit * share) / 60) * 60;

/**
 * A first guess at another window: after the others where the race has room, else before them. It has only
 * one end, so that a time typed for that is not refused for crossing the other.
 */
function nextWindow(windows: readonly ListedWindow[], timeLimit: Seconds): ControlWindow {
  const pause = shareOf(timeLimit, 1 / 6);
  const first = Math.min(...windows.map(({ opens = 0 }) => opens));
  const last = Math.max(...windows.map(({ closes = Infinity }) => closes));
  if (last < timeLimit) return { opens: last + pause < timeLimit ? last + pause : last };
  if (first > 0) return { closes: first > pause ? first - pause : first };
  return { opens: shareOf(timeLimit, 1 / 2) };
}

/** Adds a last window, worth what the one before it is. The others stay as they are. */
export function addWindow(event: TimeOEvent, code: string): TimeOEvent {
  return changeList(event, [code], (windows) => [
    ...windows,
    { ...nextWindow(windows, event.rules.timeLimit), points: windows[windows.length - 1].points },
  ]);
}

/** Makes these controls worth the same in every window. */
export function setPoints(event: TimeOEvent, codes: readonly string[], points: number): TimeOEvent {
  return mapControls(event, codes, (control) => withPoints(control, points));
}

/** Moves the first opening of these controls, and with it any other that would now be too early. */
export function setFirstOpening(
  event: TimeOEvent,
  codes: readonly string[],
  opens: Seconds | undefined,
): TimeOEvent {
  return changeList(event, codes, (windows) => {
    const until = Math.max(opens ?? 0, Math.min(...windows.map((window) => window.opens ?? 0)));
    return windows.map((window) => ((window.opens ?? 0) <= until ? { ...window, opens } : window));
  });
}

/** Moves the last closing of these controls, and with it any other that would now be too late. */
export function setLastClosing(
  event: TimeOEvent,
  codes: readonly string[],
  closes: Seconds | undefined,
): TimeOEvent {
  return changeList(event, codes, (windows) => {
    const last = Math.max(...windows.map((window) => window.closes ?? Infinity));
    const from = Math.min(closes ?? Infinity, last);
    return windows.map((window) => ((window.closes ?? Infinity) >= from ? { ...window, closes } : window));
  });
}

export function setCompulsory(event: TimeOEvent, codes: readonly string[], isOn: boolean): TimeOEvent {
  return mapControls(event, codes, (control) => withFields(control, { compulsory: isOn || undefined }));
}
