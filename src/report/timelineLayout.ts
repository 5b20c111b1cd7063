import type { Control, Seconds, TimeOEvent } from "../event/event";
import { isPunch, type Visit } from "../rules/solution";
import { spanOf, windowsOf } from "../rules/windows";
import { endAt } from "./routeRows";

export interface TimelineRow {
  /** Unique, even where the start is also the finish. */
  readonly key: string;
  readonly code: string;
  /** Undefined in the rows of the start and the finish. */
  readonly control?: Control;
  readonly isOnRoute: boolean;
}

/** A visit in its row, counted from the top. */
export interface TimelineStop {
  readonly row: number;
  readonly code: string;
  readonly arrive: Seconds;
  readonly depart: Seconds;
  readonly kind: "start" | "punch" | "pass" | "finish";
}

export interface TimelineLayout {
  readonly rows: readonly TimelineRow[];
  readonly stops: readonly TimelineStop[];
}

const firstOpening = (control: Control): Seconds => spanOf(windowsOf(control)).opens;
const keyOfControl = (code: string): string => `control ${code}`;

/** The start, the controls in route order, the finish, then the controls left out by opening time. */
function rowsInRouteOrder(event: TimeOEvent, visits: readonly Visit[]): TimelineRow[] {
  // A control that is passed more than once takes its place from the last visit that scores.
  const ranks = new Map<string, number>();
  visits.forEach(({ code, outcome }, rank) => {
    if (outcome === "punch" || !ranks.has(code)) ranks.set(code, rank);
  });
  const rank = ({ code }: Control): number => ranks.get(code) ?? visits.length;
  const rows = event.controls
    .toSorted((a, b) => rank(a) - rank(b) || firstOpening(a) - firstOpening(b))
    .map((control) => ({
      key: keyOfControl(control.code),
      code: control.code,
      control,
      isOnRoute: ranks.has(control.code),
    }));
  if (visits.length === 0) return rows;
  return [
    { key: "start", code: event.start.code, isOnRoute: true },
    ...rows.filter((row) => row.isOnRoute),
    { key: "finish", code: (event.finish ?? event.start).code, isOnRoute: true },
    ...rows.filter((row) => !row.isOnRoute),
  ];
}

/**
 * The timeline in rows and seconds, for any medium to scale. The visits may be those of an older state
 * of the event. Rows keep the order of `heldKeys` where that is given.
 */
export function layOutTimeline(
  event: TimeOEvent,
  visits: readonly Visit[] = [],
  heldKeys?: readonly string[],
): TimelineLayout {
  const held = new Map(heldKeys?.map((key, row) => [key, row]));
  const heldRow = ({ key }: TimelineRow): number => held.get(key) ?? held.size;
  const rows = rowsInRouteOrder(event, visits).sort((a, b) => heldRow(a) - heldRow(b));
  const rowOfKey = new Map(rows.map(({ key }, row) => [key, row]));
  const stops = visits.flatMap((visit, index): TimelineStop[] => {
    const { code, arrive, depart } = visit;
    // One who did not finish ends at a control.
    const end = rowOfKey.has(keyOfControl(code)) ? undefined : endAt(visits, index);
    const kind = end ?? (isPunch(visit) ? "punch" : "pass");
    const placeKey = code === event.start.code ? "start" : keyOfControl(code);
    const row = rowOfKey.get(kind === "finish" ? "finish" : placeKey);
    return row === undefined ? [] : [{ row, code, arrive, depart, kind }];
  });
  return { rows, stops };
}
