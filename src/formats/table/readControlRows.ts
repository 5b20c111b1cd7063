import { refuseTooManyControls } from "../../event/checkEvent";
import type { Control, Seconds } from "../../event/event";
import { InputError } from "../../event/InputError";
import { limits } from "../../event/limits";
import { parsePoints } from "../../event/numbers";
import { formatDuration } from "../../event/times";
import { withoutGaps, type ColumnRole } from "../import/contents";
import { groupsFrom } from "../import/groupFields";
import { assumed, noteOn } from "../import/notes";
import { isServiceName, kindOfWord, kindsAmong } from "../import/placeWords";
import { decimalMarkOf, looseNumber, readNumber, readWholeNumber } from "./cellNumbers";
import { readTime, windowEnds } from "./cellTimes";
import { joinRows, type PlaceRow } from "./joinRows";
import type { Table } from "./layOutTable";
import { gatherPlaces, placeFinder, type Found } from "./placeKinds";
import { positionReader } from "./positionReader";
import { readCompulsory, readMemberships } from "./ruleCells";
import { settleTimes } from "./settleTimes";
import { cellsOf, inCell, isBlank, type Reading, type Row } from "./worksheet";

type Window = Pick<Control, "opens" | "closes">;

const cellOf = ({ roles }: Table, row: Row, role: ColumnRole): string => row.cells[roles.indexOf(role)] ?? "";

function endsOf(table: Table, row: Row): string[] {
  const cell = cellOf(table, row, "window");
  if (isBlank(cell) || /^(always|any|open)/i.test(cell))
    return [cellOf(table, row, "opens"), cellOf(table, row, "closes")];
  return inCell(row, "window", () => {
    const ends = windowEnds(cell);
    if (!ends) throw new InputError(`"${cell.slice(0, 40)}" is not a window. Try 10:00-25:00.`);
    return ends;
  });
}

function windowReader(table: Table, reading: Reading): { read: (row: Row) => Window; startClock?: string } {
  const { header, roles, rows } = table;
  const ends = ["opens", "closes"] as const;
  const columns = ends.map((role, end) => ({
    header: header?.[roles.indexOf(roles.includes(role) ? role : "window")],
    cells: rows.map((row) => endsOf(table, row)[end]),
  }));
  const notations = settleTimes(columns, "windows", reading);
  const read = (row: Row): Window => {
    if (reading.doubts.length > 0) return {};
    const cells = endsOf(table, row);
    const readEnd = (end: number, after?: Seconds): Seconds | undefined =>
      isBlank(cells[end])
        ? undefined
        : inCell(row, ends[end], () => readTime(cells[end], notations[end], after));
    const opens = readEnd(0);
    const closes = readEnd(1, opens ?? 0);
    if (opens === undefined || closes === undefined || opens <= closes) return { opens, closes };
    throw new InputError(
      `Row ${row.number}: The control closes at ${formatDuration(closes)}, before it opens at ${formatDuration(opens)}.`,
    );
  };
  return { read, startClock: notations.find(({ times }) => times === "clock")?.raceDay?.startClock };
}

/** A code that a spreadsheet has formatted as a number, 31.00, is still 31. */
const withoutDecimals = (code: string): string => code.replace(/^(\d+)[.,]00?$/, "$1");

/** A list of points names its start by a row worth nothing, as in "1, 0", if the event has no such control. */
function withStartOfPointsList(places: PlaceRow[], reading: Reading): PlaceRow[] {
  const findPlace = placeFinder(reading.event);
  const worthless = places.filter(({ kind, place }) => kind === "control" && place.points === 0);
  const isPointsList =
    places.length > 1 && places.every(({ kind, place }) => kind !== "start" && !place.position);
  const [only] = worthless;
  if (
    !isPointsList ||
    worthless.length !== 1 ||
    only.place.compulsory ||
    only.memberships.length > 0 ||
    !/^[01]$/.test(only.place.code) ||
    findPlace(only.place.code)
  )
    return places;
  reading.notes.push(assumed(`Row ${only.row.number}, code ${only.place.code} with 0 points, is the start.`));
  const start: PlaceRow = {
    ...only,
    kind: "start",
    place: { code: reading.event?.start.code ?? only.place.code },
  };
  return places.map((place) => (place === only ? start : place));
}

/** A cell such as "0-10; 30-40" stands for a row for each window. */
function withRowForEachWindow(table: Table): Table {
  const column = table.roles.indexOf("window");
  const rows = table.rows.flatMap((row) => {
    const windows = cellOf(table, row, "window")
      .split(";", limits.windows + 1)
      .map((it) => it.trim())
      .filter(Boolean);
    return windows.length > 0 ? windows.map((it) => ({ ...row, cells: row.cells.with(column, it) })) : row;
  });
  return { ...table, rows };
}

function groupsOf(places: readonly PlaceRow[]): Found["groups"] {
  const end = places.find(({ kind, memberships }) => kind !== "control" && memberships.length > 0);
  if (end) throw new InputError(`Row ${end.row.number}, group: The ${end.kind} cannot be in a group.`);
  const groups = groupsFrom(
    places.map(({ row, place, memberships }) => ({ at: `Row ${row.number}`, code: place.code, memberships })),
  );
  return groups.length > 0 ? groups : undefined;
}

export function readControlRows(laidOut: Table, reading: Reading): Found {
  const table = withRowForEachWindow(laidOut);
  const { roles, rows } = table;
  if (!roles.includes("code")) throw new InputError('No column holds the codes. Head one of them "code".');
  const column = (role: ColumnRole): string[] => cellsOf(rows, roles.indexOf(role));
  const shownMark = decimalMarkOf((["points", "height", "x", "y", "lat", "lng"] as const).flatMap(column));
  const readPosition = positionReader(table, reading);
  const windows = windowReader(table, reading);
  const findPlace = placeFinder(reading.event);
  const codes = new Set(column("code"));

  const kindOf = kindsAmong(
    rows.map((row) => ({
      code: cellOf(table, row, "code"),
      points: looseNumber(cellOf(table, row, "points")),
    })),
  );
  const unknownKinds = new Set<string>();
  const readRow = (row: Row): PlaceRow[] => {
    const cell = (role: ColumnRole): string => cellOf(table, row, role);
    const read = (role: ColumnRole, parse: (text: string) => number): number | undefined =>
      isBlank(cell(role)) ? undefined : inCell(row, role, () => parse(cell(role)));
    const stated = kindOfWord(cell("kind"));
    const written =
      (stated ? cell("code") : withoutDecimals(cell("code"))) ||
      { start: "S", finish: "F", control: "", crossing: "" }[stated ?? "control"];
    if (written === "" || stated === "crossing") return [];
    const points = read("points", (text) => parsePoints(String(readWholeNumber(text, shownMark))));
    const [compulsory, memberships] = [readCompulsory(row, cell), readMemberships(row, cell, shownMark)];
    if (!stated && !isBlank(cell("kind")) && !isServiceName(cell("kind")))
      unknownKinds.add(cell("kind").slice(0, 40));
    const known = findPlace(written);
    const isService = !points && !known && isServiceName(cell("kind"));
    // A row that earns points is a control, even if the event has a start or a finish of that code.
    const knownKind = points && known?.kind !== "control" ? undefined : known?.kind;
    const named = stated ?? (isService ? "service" : (knownKind ?? kindOf({ code: written, points })));
    const kind = named === "service" ? "control" : named;
    const isKnown = known?.kind === kind && !stated && !codes.has(known.code);
    const place = {
      code: isKnown ? known.code : written,
      ...(kind === "control" ? { points, ...windows.read(row), compulsory } : {}),
      position: readPosition(row),
      height: read("height", (text) => readNumber(text, shownMark ?? reading.decimalMark)),
      description: cell("description") || undefined,
      isService: (named === "service" && !compulsory && memberships.length === 0) || undefined,
      newCode: isBlank(cell("newcode")) ? undefined : withoutDecimals(cell("newcode")),
      separate: /^separate/i.test(cell("kind")) || undefined,
    };
    return [{ row, kind, place: withoutGaps(place), memberships }];
  };

  const places = rows.flatMap(readRow);
  const used = new Set(places.map(({ row }) => row));
  const skipped = rows.filter((row) => !used.has(row)).map((row) => String(row.number));
  reading.notes.push(...noteOn(skipped, "left-out", "Rows without a code, or with a crossing point"));
  reading.notes.push(...noteOn([...unknownKinds], "left-out", "Types that mean nothing to Time-O"));
  const found = gatherPlaces(joinRows(withStartOfPointsList(places, reading), reading.doubts.length > 0));
  refuseTooManyControls(found.controls.length);
  return {
    ...found,
    groups: groupsOf(places),
    rules: windows.startClock === undefined ? undefined : { startClock: windows.startClock },
  };
}
