const mostNamed = 6;
const conjunction = new Intl.ListFormat("en-GB");

/** "31, 32 and 33". */
export const listInWords = (names: readonly string[]): string => conjunction.format(names);

/** With a true minus sign. */
export const signed = (score: number): string => String(score).replace("-", "−");

export const unitOf = (score: number): string => (Math.abs(score) === 1 ? "point" : "points");

export function counted(count: number, noun: string): string {
  return `${signed(count)} ${noun}${Math.abs(count) === 1 ? "" : "s"}`;
}

export const metres = (length: number): string => `${Math.round(length).toLocaleString("en")} m`;

/** A long list ends in "and 4 others". */
export function listed(names: readonly string[]): string {
  const more = names.length - mostNamed;
  return conjunction.format(more > 1 ? [...names.slice(0, mostNamed), `${more} others`] : names);
}

/** "Control 31" or "Controls 31 and 32", to begin a sentence. */
export function namedControls(codes: readonly string[]): string {
  return `${codes.length === 1 ? "Control" : "Controls"} ${listed(codes)}`;
}

/** Rounded down, so that only the whole is 100%. */
export function percent(part: number, whole: number): string {
  return `${whole > 0 ? Math.floor((100 * Math.max(0, part)) / whole) : 0}%`;
}

export const wholePercent = (share: number): string => `${Math.round(100 * share)}%`;
