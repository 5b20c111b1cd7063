import type { LatLng, Position } from "../../event/event";
import { describeValue } from "../../event/EventFault";
import { InputError } from "../../event/InputError";
import { parseLatLng } from "../../geo/parseCoordinates";
import { assumed, found } from "../import/notes";
import { decimalMarkOf, looseNumber, readNumber } from "./cellNumbers";
import type { Table } from "./layOutTable";
import { positionCellsOf, type PositionCells } from "./positionCells";
import {
  likelyAngles,
  looksLikeReferences,
  namesMetres,
  notationWords,
  referenceFigures,
  referenceMetres,
  spelledAngle,
  type PositionNotation,
} from "./positionNotations";
import { inCell, isBlank, type Reading, type Row } from "./worksheet";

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

/** Whether a header says that its numbers count south, or west. */
function countsBackward(name: string, axis: "north" | "east"): boolean {
  const words = name
    .toLowerCase()
    .replaceAll("_", " ")
    .replace(/\bd+\W*m+\W*s+\b/, "");
  const [backward, forward] =
    axis === "north"
      ? [/\b(s|south(ings?)?|sur|sud|down(wards?)?)\b|süd|南/, /\b(n|north|neg(ative)?)\b/]
      : [/\b(w|west(ings?)?|oeste|ouest)\b|西/, /\b(e|east|neg(ative)?)\b/];
  return backward.test(words) && !forward.test(words);
}

/** By the user's choice, or in the only way that makes an event of ordinary size. Anything else is a doubt. */
function settleNotation(cells: PositionCells, reading: Reading): PositionNotation | undefined {
  const { norths, easts, names, kind } = cells;
  if (reading.choices.positions) return reading.choices.positions;
  const namesGrid = /east|north|grid|\b(e|n|gr)\b/i.test(names[1]);
  const isReference =
    kind === "reference" ||
    (kind === "metres" && !namesMetres(names[1]) && looksLikeReferences(easts, norths, namesGrid ? 200 : 60));
  const likely =
    kind === "degrees" ? likelyAngles(norths, easts) : isReference ? "grid-reference" : undefined;
  const row = norths.findIndex((cell) => !isBlank(cell));
  const example = kind === "degrees" ? `${norths[row]}, ${easts[row]}` : `${easts[row]}, ${norths[row]}`;
  if (!likely)
    return kind === "degrees" &&
      [...norths, ...easts].every((cell) => isBlank(cell) || Math.abs(looseNumber(cell) ?? 0) > 360)
      ? "metres"
      : undefined;

  const isSure =
    likely === "ddmm" ||
    kind === "reference" ||
    (likely === "ddmmss" && (/[NS]/i.test(norths[row]) || /dms|ddmmss/i.test(names[0]))) ||
    (isReference && namesGrid && referenceFigures([...easts, ...norths]) === 3);
  const words = notationWords[likely].toLowerCase();
  if (isSure) reading.notes.push(assumed(`Positions such as ${example} are ${words}.`));
  else {
    reading.doubts.push({
      text: `Are positions such as ${example} ${words}, or metres?`,
      answers: [likely, "metres" as const].map((positions) => ({
        label: notationWords[positions],
        choices: { positions },
      })),
    });
  }
  return likely;
}

export function positionReader(table: Table, reading: Reading): (row: Row) => Position | undefined {
  const cells = positionCellsOf(table, reading);
  const { norths, easts, names, kind } = cells;
  const notation = settleNotation(cells, reading);
  const inDegrees = notation ? notation !== "metres" && notation !== "grid-reference" : kind === "degrees";
  const mark =
    decimalMarkOf([...easts, ...norths]) ?? (table.roles.includes("position") ? "." : reading.decimalMark);
  const figures = notation === "grid-reference" ? referenceFigures([...easts, ...norths]) : undefined;
  if (notation === "grid-reference" && !figures)
    throw new InputError("A grid reference is two whole numbers of 2 to 5 figures each.");
  const [readNorth, readEast] = [norths, easts].map((axis) =>
    figures ? referenceMetres(axis, figures) : (cell: string): number => readNumber(cell, mark),
  );

  const [isSouth, isWest] = [countsBackward(names[0], "north"), countsBackward(names[1], "east")];
  for (const name of new Set(names.filter((_, axis) => [isSouth, isWest][axis]))) {
    reading.notes.push(found(`The header "${name}" says which way its numbers count.`));
  }
  // A sign or a letter in the cell says more than the header.
  const sided = (degrees: number, cell: string, isBackward: boolean): number =>
    isBackward && !/[-−–+NSEW]/i.test(cell) ? 0 - degrees : degrees;

  const numbers = new Map(table.rows.map((row, index) => [row, index]));
  return (row) =>
    inCell(row, kind === "degrees" ? "latitude and longitude" : "x and y", () => {
      const [north, east] = [norths, easts].map((axis) => axis[numbers.get(row) ?? -1]);
      if ((isBlank(north) && isBlank(east)) || reading.doubts.length > 0) return undefined;
      if (isBlank(north) || isBlank(east)) throw new InputError("One of the two is missing.");
      if (!inDegrees) {
        const [x, y] = [readEast(east), readNorth(north)];
        return { x: isWest ? 0 - x : x, y: isSouth ? 0 - y : y };
      }
      const { lat, lng } = readDegrees(spelledAngle(north, notation), spelledAngle(east, notation));
      return { lat: sided(lat, north, isSouth), lng: sided(lng, east, isWest) };
    });
}
