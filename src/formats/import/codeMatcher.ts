import type { Place } from "../../event/event";

/** A spreadsheet changes letter case and drops leading zeros. */
function loosely(code: string): string {
  const plain = code.trim().normalize().toLowerCase();
  return plain.replace(/^0+(?=\d+$)/, "");
}

/** Finds the place that a code means. A code that is not exact must fit one place only, which `exactCodes` lacks. */
export function codeMatcher(
  places: readonly Place[],
  exactCodes: ReadonlySet<string>,
): (code: string) => Place | undefined {
  const exact = new Map(places.map((place) => [place.code, place]));
  const loose = new Map<string, Place | undefined>();
  for (const place of places.filter(({ code }) => !exactCodes.has(code))) {
    loose.set(loosely(place.code), loose.has(loosely(place.code)) ? undefined : place);
  }
  return (code) => exact.get(code) ?? loose.get(loosely(code));
}
