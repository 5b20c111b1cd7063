import type { TimeOEvent } from "../event/event";
import { buildLegTable, type LegTable } from "../legs/legTable";

// The open event, and the older state that a dimmed route belongs to. The undo history keeps no tables.
let recent: { event: TimeOEvent; table: LegTable }[] = [];

/** The leg table of a state of the event, built once for all the views that ask. */
export function legTableOf(event: TimeOEvent): LegTable {
  const entry = recent.find((known) => known.event === event) ?? { event, table: buildLegTable(event) };
  recent = [entry, ...recent.filter((known) => known !== entry)].slice(0, 2);
  return entry.table;
}
