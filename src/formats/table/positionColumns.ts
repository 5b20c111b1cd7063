import type { LatLng, Position } from "../../event/event";
import { describeValue } from "../../event/EventFault";
import { InputError } from "../../event/InputError";
import { isLatLng, placesOf } from "../../event/places";
import { distance } from "../../geo/distance";
import { parseLatLng } from "../../geo/parseCoordinates";
import type { ColumnRole } from "../import/contents";
import { assumed } from "../import/notes";
import { decimalMarkOf, looseNumber, readNumber } from "./cellNumbers";
import { cellsOf, inCell, isBlank, type Reading, type Row } from "./worksheet";

const nearMetres = 100_000;

const numbersIn = (cells: readonly string[]): number[] => cells.flatMap((cell) => looseNumber(cell) ?? []);

/** An event spans far less than a degree, and far more than a metre. */
export function looksLikeDegrees(cells: readonly string[]): boolean {
  const values = numbersIn(cells);
  if (values.length === 0) return cells.some((cell) => /\d ?°/.test(cell));
  const isNarrow = Math.max(...values) - Math.min(...values) < 2;
  return isNarrow && values.every((value) => Math.abs(value) <= 180) && !values.every(Number.isInteger);
}

/** Whether these columns could be latitude and longitude, in this order, and near the open event if any. */
export function couldBeLatLng(lats: readonly string[], lngs: readonly string[], { event }: Reading): boolean {
  if (lats.some((cell) => /[EW]$|^[EW]/i.test(cell))) return false;
  if (numbersIn(lats).some((lat) => Math.abs(lat) > 90)) return false;
  const known = event && placesOf(event).find((place) => place.position)?.position;
  const [lat, lng] = [numbersIn(lats).at(0), numbersIn(lngs).at(0)];
  if (!known || !isLatLng(known) || lat === undefined || lng === undefined) return true;
  const isNear = (position: LatLng): boolean =>
    Math.abs(position.lat) <= 90 && distance(known, position) < nearMetres;
  return isNear({ lat, lng }) || !isNear({ lat: lng, lng: lat });
}

/** Puts right what a header says, where the numbers show it to be wrong, or asks. */
export function checkPositionRoles(
  roles: readonly ColumnRole[],
  { header, rows }: { readonly header: readonly string[]; readonly rows: readonly Row[] },
  reading: Reading,
): readonly ColumnRole[] {
  const cells = (role: ColumnRole): string[] => cellsOf(rows, roles.indexOf(role));
  const renamed = (names: Partial<Record<ColumnRole, ColumnRole>>): ColumnRole[] =>
    roles.map((role) => names[role] ?? role);
  if (roles.includes("lat") && roles.includes("lng")) {
    const values = numbersIn([...cells("lat"), ...cells("lng")]);
    const isGrid = values.length > 0 && values.every((value) => Math.abs(value) > 360);
    if (!isGrid) return renamed({ x: "ignored", y: "ignored" });
    reading.notes.push(
      assumed("The latitudes and longitudes are too large for degrees, and are read as metres."),
    );
    return renamed({ lat: "y", lng: "x", x: "ignored", y: "ignored" });
  }
  const saysMetres = /\b(m|metres|meters)\b/i.test(header[roles.indexOf("x")] ?? "");
  if (saysMetres || !looksLikeDegrees(cells("x")) || !looksLikeDegrees(cells("y"))) return roles;
  const ways = [
    {
      label: "x is longitude, y is latitude",
      roles: renamed({ x: "lng", y: "lat" }),
      fits: couldBeLatLng(cells("y"), cells("x"), reading),
    },
    {
      label: "x is latitude, y is longitude",
      roles: renamed({ x: "lat", y: "lng" }),
      fits: couldBeLatLng(cells("x"), cells("y"), reading),
    },
  ].filter((way) => way.fits);
  if (ways.length === 1) reading.notes.push(assumed(`The positions are degrees: ${ways[0].label}.`));
  if (ways.length > 1) {
    reading.doubts.push({
      text: 'x and y look like degrees. Which column is latitude? A header can say so: "lat" and "lng", or "x (m)".',
      answers: [...ways, { label: "Both are metres", roles }].map((way) => ({
        label: way.label,
        choices: { roles: way.roles },
      })),
    });
  }
  return ways.at(0)?.roles ?? roles;
}

function readDegrees(latCell: string, lngCell: string): LatLng {
  const [lat, lng] = [looseNumber(latCell), looseNumber(lngCell)];
  if (lat === undefined || lng === undefined) {
    const odd = lat === undefined ? latCell : lngCell;
    if (/^[\d\s.,:+\-°º'"′″’”NSEW]+$/i.test(odd)) return parseLatLng(`${latCell}; ${lngCell}`);
    throw new InputError(`${describeValue(odd)} is not in degrees. Try 51.137 or 51°08.2'N.`);
  }
  if (Math.abs(lat) > 90)
    throw new InputError(`A latitude is at most 90°, not ${latCell}. Are the columns swapped?`);
  if (Math.abs(lng) > 180) throw new InputError(`A longitude is at most 180°, not ${lngCell}.`);
  return { lat, lng };
}

export function positionReader(
  roles: readonly ColumnRole[],
  rows: readonly Row[],
  reading: Reading,
): (row: Row) => Position | undefined {
  const inDegrees = roles.includes("lat") || roles.includes("lng");
  const columns = (inDegrees ? (["lat", "lng"] as const) : (["x", "y"] as const)).map((role) =>
    roles.indexOf(role),
  );
  const name = inDegrees ? "latitude and longitude" : "x and y";
  if (columns[0] < 0 !== columns[1] < 0)
    throw new InputError(`A position needs two columns, ${name}, but there is only one.`);
  const mark = decimalMarkOf(columns.flatMap((column) => cellsOf(rows, column))) ?? reading.decimalMark;
  return (row) =>
    inCell(row, name, () => {
      const [first, second] = columns.map((column) => row.cells[column] ?? "");
      if (isBlank(first) && isBlank(second)) return undefined;
      if (isBlank(first) || isBlank(second)) throw new InputError("One of the two is missing.");
      return inDegrees
        ? readDegrees(first, second)
        : { x: readNumber(first, mark), y: readNumber(second, mark) };
    });
}
