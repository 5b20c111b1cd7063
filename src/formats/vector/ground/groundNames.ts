import type { MapSymbol } from "../mapSymbol";

/** The name by which each symbol of a map goes in its ground, such as "526.1 Building". No two are the same. */
export function groundNames(symbols: readonly MapSymbol[]): string[] {
  const counts = new Map<string, number>();
  const taken = new Set<string>();
  return symbols.map(({ code, name }) => {
    const plain = `${code} ${name}`.replace(/\s+/g, " ").trim() || "Unnamed symbol";
    let unique = plain;
    while (taken.has(unique)) {
      counts.set(plain, (counts.get(plain) ?? 1) + 1);
      unique = `${plain} (${counts.get(plain)})`;
    }
    taken.add(unique);
    return unique;
  });
}
