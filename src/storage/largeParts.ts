import type { TimeOEvent } from "../event/event";
import type { WrittenEvent } from "../formats/eventJson";

/** A part of an event that is stored as an asset, so that an edit of the rest does not write it again. */
interface LargePart extends Patterns {
  readonly path: readonly string[];
  readonly of: (event: TimeOEvent) => object | undefined;
  readonly withName: (event: WrittenEvent, name: string) => WrittenEvent;
  /** What to say when its asset is lost or damaged. */
  readonly loss: (eventName: string) => string;
}

/** They go by the layout of an event's text. No user's text can pass for it, as JSON has no line breaks inside a text. */
interface Patterns {
  /** What leads up to the part, and then the name that stands for it. */
  readonly named: RegExp;
  /** What leads up to the part, and then the part itself. */
  readonly written: RegExp;
  /** All of the event's field that the part is, or is in. */
  readonly field: RegExp;
}

function patternsAt(outer: string, inner?: string): Patterns {
  const opening = String.raw`,\n {2}"${outer}": `;
  const lead = inner ? String.raw`${opening}\{\n(?: {4}[^\n]*\n)*? {4}"${inner}": ` : opening;
  const group = (indent: number): string => String.raw`[{[]\n[^]*?\n {${indent}}[}\]]`;
  return {
    named: new RegExp(`(${lead})"(sha256:[0-9a-f]{64})"`),
    written: new RegExp(`(${lead})(${group(inner ? 4 : 2)})`),
    field: new RegExp(`${opening}(?:"[^"]*"|${group(2)})`),
  };
}

const groundPart = (part: "grid" | "streets" | "ways", remedy: string): LargePart => ({
  ...patternsAt("ground", part),
  path: ["ground", part],
  of: ({ ground }) => ground?.[part],
  withName: (event, name) => ({ ...event, ground: { ...event.ground, [part]: name } }),
  loss: (eventName) =>
    `The ground of “${eventName}” is missing from this browser, so its legs no longer follow the map. ${remedy}`,
});

const readAgain = "Open a file or a backup of the event, or read the map again from the Map menu.";

export const largeParts: readonly LargePart[] = [
  {
    ...patternsAt("heights"),
    path: ["heights"],
    of: ({ heights }) => heights,
    withName: (event, name) => ({ ...event, heights: name }),
    loss: (eventName) =>
      `The heights of “${eventName}” are missing from this browser, so its legs count no climb from them. Load them again from the Map menu.`,
  },
  groundPart("grid", readAgain),
  groundPart("streets", readAgain),
  groundPart("ways", "Open the event's link again."),
  {
    ...patternsAt("results", "runners"),
    path: ["results", "runners"],
    of: ({ results }) => results?.runners,
    withName: (event, name) => ({ ...event, results: event.results && { ...event.results, runners: name } }),
    loss: (eventName) =>
      `The results of “${eventName}” are missing from this browser. Drop the results file on the event again.`,
  },
];
