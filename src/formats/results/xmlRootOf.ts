/** Room for a long comment before the root. */
export const xmlOpeningLetters = 20_000;

/** In lower case, without its prefix. */
export function xmlRootOf(text: string): string | undefined {
  const opening = text.slice(0, xmlOpeningLetters).replace(/<!--[^]*?(-->|$)/g, "");
  return /<(?:[\w.-]+:)?([a-z][\w.-]*)/i.exec(opening)?.[1].toLowerCase();
}
