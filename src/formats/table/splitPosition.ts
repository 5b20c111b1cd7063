import { parseLatLng } from "../../geo/parseCoordinates";

/** The two halves of a cell that holds a whole position. */
export interface Halves {
  readonly cells: readonly [string, string];
  /** Which comes first, where the cell itself says so. */
  readonly first?: "north" | "east";
  readonly kind?: "degrees" | "reference";
  /** Of UTM. Metres in two zones cannot be compared. */
  readonly zone?: string;
}

const number = String.raw`[-+]?\d+(?:\.\d+)?`;
const wellKnownText = new RegExp(
  String.raw`^(?:SRID=\d+;)?POINT ?Z? ?\( ?(${number}) (${number})(?: ${number})? ?\)$`,
);
const utm = new RegExp(
  String.raw`^(\d\d?) ?[C-X][, ]+E? ?(\d{6,7}(?:\.\d+)?) ?M?E?[, ]+N? ?(\d{6,7}(?:\.\d+)?) ?M?N?$`,
);
/** The letters name a square of 100 km, which no event fills. */
const gridReference = /^((?:\d\d?[C-X] ?)?[A-Z]{1,2} ?)?(?:(\d{3,5}) (\d{3,5})|(\d{5,10}))$/;
const lettered = (letters: string): string => String.raw`([${letters}] ?[\d.]+|[\d.]+,? ?[${letters}])`;
const northThenEast = new RegExp(`^${lettered("NS")}[,;/ ]*${lettered("EW")}$`);
const twoNumbers = new RegExp(`^(${number})(?: ?[,;/] ?| )(${number})(?:, ?${number})?$`);
const longestLink = 500;

function referenceIn(text: string): Halves | undefined {
  const [, square, east, north, joined] = (gridReference.exec(text) ?? []) as (string | undefined)[];
  if (east && north)
    return square && east.length === north.length
      ? { cells: [east, north], first: "east", kind: "reference" }
      : undefined;
  if (!joined) return undefined;
  // A spreadsheet drops a leading zero.
  const digits = joined.length % 2 === 0 ? joined : `0${joined}`;
  return {
    cells: [digits.slice(0, digits.length / 2), digits.slice(digits.length / 2)],
    first: "east",
    kind: "reference",
  };
}

/** Undefined for a cell that holds no whole position. */
export function splitPosition(cell: string): Halves | undefined {
  if (cell.length > longestLink) return undefined;
  const text = cell.normalize("NFKC").toUpperCase().replaceAll("−", "-").replace(/\s+/g, " ");
  const point = wellKnownText.exec(text);
  if (point) return { cells: [point[1], point[2]], first: "east" };
  const zoned = utm.exec(text);
  if (zoned) return { cells: [zoned[2], zoned[3]], first: "east", zone: zoned[1] };
  const letters = northThenEast.exec(text);
  if (letters)
    return {
      cells: [letters[1].replace(",", ""), letters[2].replace(",", "")],
      first: "north",
      kind: "degrees",
    };

  const bare = text.replace(/^[([] ?| ?[)\]]$/g, "");
  const hasDecimalCommas = /^[-+]?\d+,\d+(, | ?[;/] ?| )[-+]?\d+,\d+$/.test(bare);
  const pair = twoNumbers.exec(hasDecimalCommas ? bare.replace(/,(?=\d)/g, ".") : bare);
  if (pair) return { cells: [pair[1], pair[2]] };
  const reference = referenceIn(text);
  if (reference) return reference;
  try {
    const { lat, lng } = parseLatLng(cell);
    return { cells: [lat.toFixed(9), lng.toFixed(9)], first: "north", kind: "degrees" };
  } catch {
    return undefined;
  }
}
