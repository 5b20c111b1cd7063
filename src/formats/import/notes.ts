import type { Note } from "./contents";

const mostNamed = 12;

export const found = (text: string): Note => ({ kind: "found", text });
export const assumed = (text: string): Note => ({ kind: "assumed", text });
export const leftOut = (text: string): Note => ({ kind: "left-out", text });
export const doubtful = (text: string): Note => ({ kind: "doubtful", text });

/** What a reader of text or of events has remarked in plain words. */
export const remarked = (text: string): Note => ({
  kind: /\bdamaged\b/.test(text) ? "damaged" : "assumed",
  text,
});

/** "31, 32, 33", cut short where the list is long. */
export function commaList(names: readonly string[]): string {
  const more = names.length > mostNamed ? ` and ${names.length - mostNamed} more` : "";
  return names.slice(0, mostNamed).join(", ") + more;
}

/** A note that ends in a list of names, or none where there are no names. */
export function noteOn(names: readonly string[], kind: Note["kind"], text: string): Note[] {
  return names.length > 0 ? [{ kind, text: `${text}: ${commaList(names)}.` }] : [];
}
