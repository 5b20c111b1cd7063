import { describeValue } from "../../event/EventFault";
import { InputError } from "../../event/InputError";
import { assumed } from "../import/notes";
import { asDigits } from "./cellNumbers";
import type { Table } from "./layOutTable";
import { couldBeLatLng, looksLikeDegrees } from "./positionColumns";
import { angleNumber, anglePartIn, isHemisphere, namesMetres } from "./positionNotations";
import { splitPosition, type Halves } from "./splitPosition";
import { isBlank, type Reading } from "./worksheet";

/** A table's positions as two lists of cells, however its columns hold them. */
export interface PositionCells {
  readonly norths: readonly string[];
  readonly easts: readonly string[];
  /** What the header says of the north and of the east. */
  readonly names: readonly [string, string];
  readonly kind: "degrees" | "metres" | "reference";
}

const sideLetter = /^[NSEW] ?(?=\d)|(?<=[\d°'"′″]) ?[NSEW](?= |$)/i;

/** Degrees, minutes, seconds and a hemisphere from the columns that share a role. */
function joinedAngle(cells: readonly string[]): string {
  if (cells.length === 1) return cells[0];
  const figures = cells.filter((cell) => !isHemisphere(cell));
  if (figures.every(isBlank)) return "";
  const letter = cells.find(isHemisphere)?.[0] ?? sideLetter.exec(figures.join(" ").trim())?.[0].trim() ?? "";
  const bare = figures
    .map((cell) => cell.replace(sideLetter, ""))
    .map((cell) => String(angleNumber(cell) ?? cell));
  const sign = /^[-−–]/.test(figures[0]) && Number(bare[0]) === 0 ? "-" : "";
  const given = bare.slice(0, bare.findLastIndex((cell) => !isBlank(cell)) + 1);
  // Degrees that are missing are not 0, and the message should show the row as it is.
  if (given.some((cell, part) => Number.isNaN(Number(cell)) || (part === 0 && cell === "")))
    return cells.map((cell) => cell || "?").join(" ");
  return (
    sign +
    given.map((cell, part) => (cell || "0") + (given.length > 1 ? (`°'"`[part] ?? "") : "")).join("") +
    letter
  );
}

function fromOneColumn({ header, roles, rows }: Table, reading: Reading): PositionCells {
  const column = roles.indexOf("position");
  const name = header?.[column] ?? "";
  const halves = rows.map((row): Halves | undefined => {
    const cell = row.cells[column] ?? "";
    const split = splitPosition(cell);
    if (split ?? isBlank(cell)) return split;
    throw new InputError(
      `Row ${row.number}, position: ${describeValue(cell)} is not a position. Try 51.137, -3.196.`,
    );
  });
  const given = halves.filter((split) => split !== undefined);
  if (new Set(given.flatMap(({ zone }) => zone ?? [])).size > 1) {
    throw new InputError("The positions are in two UTM zones. Give them in one, or in degrees.");
  }
  const [firsts, seconds] = [0, 1].map((half) =>
    given.flatMap(({ cells, first }) => (first ? [] : cells[half])),
  );
  const isDegree = (cell: string): boolean => /\.\d{3}/.test(cell) && Math.abs(Number(cell)) <= 180;
  const all = given.flatMap(({ cells }) => cells);
  const inDegrees =
    given.some(({ kind }) => kind === "degrees") ||
    /\blat|gps/i.test(name) ||
    (!namesMetres(name) &&
      (all.filter(isDegree).length * 2 > all.length || [firsts, seconds].every(looksLikeDegrees)));

  const [northAt, eastAt] = [
    /lat|north|(?<![a-wz])y(?![a-wz])/i,
    /lo?ng|lon|east|(?<![a-xz])x(?![a-xz])/i,
  ].map((word) => name.search(word));
  const isStated = northAt >= 0 && eastAt >= 0;
  const isNorthFirst = isStated
    ? northAt < eastAt
    : inDegrees && (couldBeLatLng(firsts, seconds, reading) || !couldBeLatLng(seconds, firsts, reading));
  if (!isStated && firsts.length > 0) {
    const order = inDegrees
      ? isNorthFirst
        ? "latitude, then longitude"
        : "longitude, then latitude"
      : "east, then north";
    reading.notes.push(assumed(`Each position is ${order}.`));
  }
  const axis = (wanted: "north" | "east"): string[] =>
    halves.map(
      (split) => split?.cells[(split.first ?? (isNorthFirst ? "north" : "east")) === wanted ? 0 : 1] ?? "",
    );
  const kind = inDegrees
    ? "degrees"
    : given.some((split) => split.kind === "reference")
      ? "reference"
      : "metres";
  // The "(s)" of "Coordinate(s)" is a plural, and not the south.
  const singular = name.replace(/(?<=[a-z]{4})(?<!latitude)\(s\)/i, "");
  return { norths: axis("north"), easts: axis("east"), names: [singular, singular], kind };
}

export function positionCellsOf(table: Table, reading: Reading): PositionCells {
  const { header = [], roles, rows } = table;
  if (roles.includes("position")) return fromOneColumn(table, reading);
  const inDegrees = roles.includes("lat") || roles.includes("lng");
  const axes = inDegrees ? (["lat", "lng"] as const) : (["y", "x"] as const);
  const columns = axes.map((axis) => {
    const own = roles.flatMap((role, column) => (role === axis ? column : []));
    const rank = (column: number): number => anglePartIn(header[column]) ?? own.indexOf(column);
    return own.toSorted((one, other) => rank(one) - rank(other));
  });
  if ((columns[0].length === 0) !== (columns[1].length === 0)) {
    throw new InputError(
      `A position needs two columns, ${inDegrees ? "latitude and longitude" : "x and y"}, but there is only one.`,
    );
  }
  const [norths, easts] = columns.map((own) =>
    rows.map(({ cells }) => joinedAngle(own.map((column) => cells[column] ?? ""))),
  );
  // The heading of the seconds may well be "s".
  const [northName, eastName] = columns.map(([first]) => header[first] ?? "");
  const names = [northName, eastName] as const;
  return inDegrees
    ? { norths, easts, names, kind: "degrees" }
    : { norths: norths.map(asDigits), easts: easts.map(asDigits), names, kind: "metres" };
}
