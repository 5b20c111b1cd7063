import type { ControlField } from "./controlFields";
import { listedWindows } from "./edits/windowEdits";
import type { Control } from "./event";

export interface ControlSort {
  readonly by: ControlField | "code";
  readonly direction: "ascending" | "descending";
}

// Code 9 comes before code 10.
const natural = new Intl.Collator("en", { numeric: true });

/** Of several windows, the highest value, the first opening and the last closing. */
function sortValue(control: Control, by: ControlSort["by"]): number | string | undefined {
  const windows = listedWindows(control);
  if (by === "points") return Math.max(...windows.map(({ points }) => points));
  if (by === "opens") return Math.min(...windows.map(({ opens = 0 }) => opens));
  if (by === "closes") return Math.max(...windows.map(({ closes = Number.MAX_SAFE_INTEGER }) => closes));
  return control[by];
}

/** The controls' indexes in sorted order. Ties keep their order, and a missing height or description is last. */
export function controlOrder(controls: readonly Control[], sort: ControlSort | undefined): number[] {
  const indexes = controls.map((_, index) => index);
  if (!sort) return indexes;
  const sign = sort.direction === "ascending" ? 1 : -1;
  const values = controls.map((control) => sortValue(control, sort.by));
  return indexes.sort((first, second) => {
    const [one, other] = [values[first], values[second]];
    if (one === undefined || other === undefined)
      return Number(one === undefined) - Number(other === undefined);
    return sign * (typeof one === "number" ? one - Number(other) : natural.compare(one, String(other)));
  });
}
