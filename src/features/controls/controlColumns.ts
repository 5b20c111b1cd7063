import type { ControlSort } from "../../event/controlOrder";
import { listedWindows } from "../../event/edits/windowEdits";
import type { TimeOEvent } from "../../event/event";
import { placesOf } from "../../event/places";
import type { TimeStyle } from "../../event/times";

export interface ControlColumn {
  readonly field: ControlSort["by"];
  readonly title: string;
  readonly hint?: string;
  readonly isNumber?: boolean;
}

export const controlColumns: readonly ControlColumn[] = [
  { field: "code", title: "Code" },
  { field: "points", title: "Points", isNumber: true },
  {
    field: "opens",
    title: "Opens",
    hint: "Empty: open from the start. A bare number is minutes.",
    isNumber: true,
  },
  {
    field: "closes",
    title: "Closes",
    hint: "Empty: never closes. A bare number is minutes.",
    isNumber: true,
  },
  { field: "height", title: "Height", hint: "Metres. Climb slows the estimated legs.", isNumber: true },
  { field: "description", title: "Description" },
];

/** Pixels beside the codes, which only events that have these marks give up. */
const markWidths = { compulsory: 12, groups: 32 };

const widthFor = (letters: number): number => Math.min(160, Math.max(64, letters * 8 + 14));

/** Pixels for the tick boxes, then for each column, so that no time and no ordinary code is cut short. */
export function columnWidths(event: TimeOEvent, style: TimeStyle): number[] {
  const longest = (texts: string[]): number => Math.max(0, ...texts.map((text) => text.length));
  const moments = event.controls
    .flatMap(listedWindows)
    .flatMap(({ opens = 0, closes = 0 }) => [opens, closes]);
  const time = widthFor(longest(moments.map(style.format)));
  const code = widthFor(longest(placesOf(event).map((place) => place.code)) + 1);
  const marks =
    (event.controls.some(({ compulsory }) => compulsory) ? markWidths.compulsory : 0) +
    (event.groups?.length ? markWidths.groups : 0);
  return [58, code + marks, 64, time, time, 64, 96];
}
