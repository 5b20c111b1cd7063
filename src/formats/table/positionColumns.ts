import type { LatLng } from "../../event/event";
import { isLatLng, placesOf } from "../../event/places";
import { distance } from "../../geo/distance";
import type { ColumnRole } from "../import/contents";
import { assumed } from "../import/notes";
import { looseNumber } from "./cellNumbers";
import { angleNumber, anglePartIn, isHemisphere, likelyAngles, namesMetres } from "./positionNotations";
import { splitPosition } from "./splitPosition";
import { cellsOf, isMostly, type Reading, type Row } from "./worksheet";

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
    const isForReader = reading.choices.positions ?? likelyAngles(cells("lat"), cells("lng"));
    if (!isGrid || isForReader) return renamed({ x: "ignored", y: "ignored" });
    reading.notes.push(
      assumed("The latitudes and longitudes are too large for degrees, and are read as metres."),
    );
    return renamed({ lat: "y", lng: "x", x: "ignored", y: "ignored" });
  }
  const saysMetres = reading.choices.positions ?? namesMetres(header[roles.indexOf("x")]);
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

const positionName =
  /coord|koord|posi|locat|\b(gps|gr|wkt|utm|mgrs|geom(etry)?)\b|\bgrid|\blat|\bx\W*y\b|east|座標|坐标|коорд/i;

/** Whether a column holds whole positions. Bare whole numbers, as in "400 150", need a header to say so. */
export function holdsPositions(cells: readonly string[], name = ""): boolean {
  const isTelling = (cell: string): boolean =>
    /°|\d[.,]\d{3,}\D+\d+[.,]\d{3}|https?:|^[A-Z]{2} ?\d{3,5} ?\d{3,5}$|^point/i.test(cell);
  return isMostly(
    cells,
    (cell) => (positionName.test(name) || isTelling(cell)) && splitPosition(cell) !== undefined,
  );
}

/** Adds what the cells show: minutes, seconds and hemispheres beside whole degrees, or both numbers in one column. */
export function withPositionColumns(
  named: readonly ColumnRole[],
  header: readonly string[],
  rows: readonly Row[],
): ColumnRole[] {
  // "Position" may as well head a rank, so the cells decide.
  const roles = named.map((role): ColumnRole => (role === "position" ? "ignored" : role));
  const holds = (column: number, test: (cell: string) => boolean): boolean =>
    isMostly(cellsOf(rows, column), test);
  const numberIn = (cell: string): number => angleNumber(cell.replace(/^[NSEW] ?| ?[NSEW]$/, "")) ?? NaN;
  const isWhole = (cell: string): boolean =>
    Number.isInteger(numberIn(cell)) && Math.abs(numberIn(cell)) <= 180;
  const isSixtieth = (cell: string): boolean => numberIn(cell) >= 0 && numberIn(cell) < 60;
  const isFree = (column: number): boolean =>
    (roles[column] ?? "ignored") === "ignored" || holds(column, isHemisphere);
  for (const role of ["lat", "lng"] as const) {
    const first = roles.indexOf(role);
    if (first < 0) continue;
    // Columns that are headed as its parts may stand in any order.
    const axis = role === "lat" ? /^lat/i : /^(lon|lng)/i;
    const parts = header.flatMap((name, column) =>
      axis.test(name) && anglePartIn(name) !== undefined ? column : [],
    );
    const areParts =
      parts.includes(first) &&
      new Set(parts.map((column) => anglePartIn(header[column]))).size === parts.length;
    if (areParts) for (const column of parts) roles[column] = role;
    let last = areParts ? Math.max(...parts) : first;
    while (last < first + 2 && holds(last, isWhole) && isFree(last + 1) && holds(last + 1, isSixtieth))
      roles[++last] = role;
    const letters = role === "lat" ? /^(n|s|north|south)$/i : /^(e|w|east|west)$/i;
    const side = [last + 1, first - 1].find(
      (column) =>
        column >= 0 &&
        roles[column] !== "code" &&
        isFree(column) &&
        holds(column, (cell) => letters.test(cell)),
    );
    if (side !== undefined) roles[side] = role;
  }

  const hasPair = (one: ColumnRole, other: ColumnRole): boolean =>
    roles.includes(one) && roles.includes(other);
  if (hasPair("lat", "lng") || hasPair("x", "y") || roles.includes("from")) return roles;
  const whole = roles.findIndex(
    (role, column) =>
      ["ignored", "description", "lat", "lng", "x", "y"].includes(role) &&
      holdsPositions(cellsOf(rows, column), header[column]),
  );
  return whole < 0 ? roles : roles.with(whole, "position");
}
