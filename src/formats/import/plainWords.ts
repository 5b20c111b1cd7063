export const withoutAccents = (text: string): string => text.normalize("NFKD").replace(/\p{M}/gu, "");

/** Lower case, without accents, and without a unit in brackets. */
export function plainWords(text: string): string {
  return withoutAccents(text.slice(0, 80))
    .replace(/(?<=[a-z]{2})(?=[A-Z][a-z])/g, " ")
    .toLowerCase()
    .replace(/[([].*/s, "")
    .replace(/[^\p{L}\p{N}#]+/gu, " ")
    .trim();
}

/** Matches the whole of some `plainWords`. The pattern may keep its accents. */
export const wholly = (pattern: string): RegExp => new RegExp(`^(${withoutAccents(pattern)})$`);
