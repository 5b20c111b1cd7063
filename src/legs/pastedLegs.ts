import type { LegChange } from "../event/edits/legEdits";
import { InputError } from "../event/InputError";
import type { LegAddress } from "./legBlock";
import { parseLegEntry } from "./legEntry";

type Cells = readonly (readonly string[])[];

/** The from/to grid. It has no row for a separate finish, which is the last of the codes. */
export interface LegGrid {
  readonly codes: readonly string[];
  readonly rowCount: number;
}

interface PastedCell extends LegAddress {
  readonly text: string;
}

const mostFaultsNamed = 5;
const isBlank = (text: string): boolean => /^[-–—]?$/.test(text);
/** What people write where a place's row meets its own column. */
const isNoLeg = (text: string): boolean => /^[-–—x×0:.,]*$/i.test(text);
const widthOf = (cells: Cells): number => cells.reduce((most, row) => Math.max(most, row.length), 0);

/** -1 for a code that the event lacks. Letter case counts only where it tells two codes apart. */
function placeOf({ codes }: LegGrid, text: string): number {
  if (codes.includes(text)) return codes.indexOf(text);
  const alike = codes.filter((code) => code.toLowerCase() === text.toLowerCase());
  return alike.length === 1 ? codes.indexOf(alike[0]) : -1;
}

function refuse(faults: readonly string[]): void {
  if (faults.length === 0) return;
  const more = faults.length > mostFaultsNamed ? [`And ${faults.length - mostFaultsNamed} more.`] : [];
  throw new InputError(["Nothing was pasted.", ...faults.slice(0, mostFaultsNamed), ...more].join("\n"));
}

/** Rows of from, to and time, which are no picture of the grid. */
export function isLegList(cells: Cells, grid: LegGrid): boolean {
  const rows = cells.filter(([from = "", to = ""]) => placeOf(grid, from) >= 0 && placeOf(grid, to) >= 0);
  return widthOf(cells) === 3 && rows.length >= Math.max(1, cells.length / 2);
}

/** A code such as 31 is also a time, so headings need a corner without a time, and mostly known codes. */
function hasHeadings([[corner = "", ...top], ...rows]: Cells, grid: LegGrid): boolean {
  const areCodes = (texts: readonly string[]): boolean => {
    const known = new Set(texts.map((text) => placeOf(grid, text)).filter((place) => place >= 0));
    return known.size > 0 && known.size >= texts.filter(Boolean).length / 2;
  };
  return !/^\d/.test(corner) && areCodes(top) && areCodes(rows.map(([code = ""]) => code));
}

function placesOfHeadings(headings: readonly string[], grid: LegGrid): number[] {
  const places = headings.map((code) => placeOf(grid, code));
  refuse(
    headings.flatMap((code, index) => {
      if (places[index] < 0) return code === "" ? [] : [`The heading "${code}" is no code in this event.`];
      return places.indexOf(places[index]) < index ? [`The heading "${code}" stands twice.`] : [];
    }),
  );
  return places;
}

function underHeadings([[, ...top], ...rows]: Cells, grid: LegGrid): PastedCell[] {
  const tos = placesOfHeadings(top, grid);
  const froms = placesOfHeadings(
    rows.map(([code = ""]) => code),
    grid,
  );
  const cells = rows.flatMap(([, ...texts], row) =>
    texts.map((text, column) => ({ from: froms[row], to: tos[column] ?? -1, text })),
  );
  const isHeaded = ({ from, to }: PastedCell): boolean => from >= 0 && to >= 0;
  refuse(cells.filter((cell) => !isHeaded(cell) && cell.text).map(({ text }) => `"${text}" has no heading.`));
  return cells.filter(isHeaded);
}

function fromCorner(cells: Cells, { codes, rowCount }: LegGrid, cursor: LegAddress): PastedCell[] {
  const [height, width] = [cells.length, widthOf(cells)];
  // A block as large as the grid can lie only one way.
  const corner = width === codes.length && height >= rowCount ? { from: 0, to: 0 } : cursor;
  if (corner.from + height > codes.length || corner.to + width > codes.length) {
    const place = `from leg ${codes[corner.from]} to ${codes[corner.to]} on`;
    refuse([`A block ${height} high and ${width} wide does not fit ${place}.`]);
  }
  return cells.flatMap((texts, row) =>
    texts.map((text, column) => ({ from: corner.from + row, to: corner.to + column, text })),
  );
}

/** The legs that pasted cells set: by their headings if they have any, else from `cursor` down and right. */
export function pastedLegs(
  cells: Cells,
  grid: LegGrid,
  cursor: LegAddress,
): { changes: LegChange[]; isByHeadings: boolean } {
  const isByHeadings = hasHeadings(cells, grid);
  const changes: LegChange[] = [];
  const faults: string[] = [];
  for (const cell of isByHeadings ? underHeadings(cells, grid) : fromCorner(cells, grid, cursor)) {
    const [from, to] = [grid.codes[cell.from], grid.codes[cell.to]];
    if (cell.from >= grid.rowCount || (from === to && isNoLeg(cell.text))) continue;
    try {
      if (from === to) throw new InputError(`"${cell.text}" falls where there is no leg.`);
      changes.push({ from, to, seconds: isBlank(cell.text) ? undefined : parseLegEntry(cell.text) });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      faults.push(`${from} to ${to}: ${error.message}`);
    }
  }
  refuse(faults);
  return { changes, isByHeadings };
}
