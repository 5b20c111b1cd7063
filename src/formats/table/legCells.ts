import { InputError } from "../../event/InputError";
import { kindOfName, kindOfWord, type PlaceKind } from "../import/placeWords";
import { plainWords } from "../import/plainWords";
import { rolesByName } from "./columnNames";
import { mostTitleRows, type Table } from "./layOutTable";
import { cellsOf, isBlank, type Row } from "./worksheet";

/** One leg as it is written, in a square table or in a row of its own. */
export interface LegCell {
  readonly row: Row;
  readonly from: string;
  readonly to: string;
  readonly time: string;
  readonly isEstimate?: boolean;
}

export interface LegCells {
  readonly legs: readonly LegCell[];
  /** The text that may name the unit of the times. */
  readonly timeHeader?: string;
  readonly statedKinds?: ReadonlyMap<string, PlaceKind | undefined>;
}

export function legsOfRows({ header = [], roles, rows }: Table): LegCells {
  const [from, to, time] = (["from", "to", "time"] as const).map((role) => {
    if (roles.includes(role)) return roles.indexOf(role);
    throw new InputError(`A list of legs needs the columns from, to and time, but "${role}" is missing.`);
  });
  const [source, fromKind, toKind] = ["source", "from kind", "to kind"].map((name) =>
    header.map(plainWords).indexOf(name),
  );
  const kindWords = new Map<string, string>();
  const legs = rows.map((row): LegCell => {
    const cell = (column: number): string => row.cells[column] ?? "";
    if (!cell(from) || !cell(to))
      throw new InputError(`Row ${row.number}: A leg needs a place at both ends.`);
    kindWords.set(cell(from), cell(fromKind)).set(cell(to), cell(toKind));
    return {
      row,
      from: cell(from),
      to: cell(to),
      time: cell(time),
      isEstimate: ["estimated", "learned"].includes(cell(source)),
    };
  });
  const statedKinds = new Map([...kindWords].map(([code, word]) => [code, kindOfWord(word)]));
  return { legs, timeHeader: header[time], statedKinds };
}

const sameCode = (code: string): string => kindOfName(code) ?? code.toLowerCase();

/** The codes along the top, if this row is the head of a square table of the rows below it. */
function codesAlongTop(head: Row, below: readonly Row[]): readonly string[] | undefined {
  const side = new Set(cellsOf(below, 0).map(sameCode));
  // A block that was copied without its corner begins with a code.
  const lacksCorner =
    head.cells[0] !== "" &&
    side.has(sameCode(head.cells[0])) &&
    below.some(({ cells }) => cells.length > head.cells.length);
  const top = head.cells.slice(lacksCorner ? 0 : 1);
  const shared = top.filter((code) => code !== "" && side.has(sameCode(code))).length;
  const isCorner =
    lacksCorner ||
    !(/^\d+$/.test(head.cells[0]) || kindOfName(head.cells[0]) || side.has(sameCode(head.cells[0])));
  const areDistinct = new Set(top).size > top.length / 2;
  return isCorner &&
    areDistinct &&
    shared >= 1 &&
    top.length >= 2 &&
    // A row of from, to and time shares half its cells with the side too, but has no empty corner.
    shared * 2 >= top.length + (head.cells[0] === "" ? 0 : 1) &&
    side.size * 2 > below.length
    ? top
    : undefined;
}

const isHeaderOfLegs = ({ cells }: Row): boolean =>
  (["from", "to", "time"] as const).every((role) => rolesByName(cells).includes(role));

/** Codes along the top and down the side: a row holds the legs from its place. */
export function findSquareTable(all: readonly Row[]): (LegCells & { readonly table: Table }) | undefined {
  for (const [index, head] of all.slice(0, mostTitleRows).entries()) {
    const below = all.slice(index + 1, index + 1 + 2 * head.cells.length + mostTitleRows);
    const top = codesAlongTop(head, below);
    // What follows the header of a list of legs is its rows, or its units.
    if (!top && isHeaderOfLegs(head)) return undefined;
    if (!top) continue;
    const rows = all.slice(index + 1).filter(({ cells }) => cells.length > 1);
    const legs = rows.flatMap((row) =>
      row.cells.slice(1).flatMap((time, column): LegCell[] => {
        const [from, to] = [row.cells[0], top[column]];
        if (from && to) return [{ row, from, to, time }];
        if (isBlank(time)) return [];
        throw new InputError(
          `Row ${row.number}: The time ${time.slice(0, 40)} has no code ${from ? "above" : "beside"} it.`,
        );
      }),
    );
    const corner = top.length < head.cells.length ? head.cells[0] : "";
    const titles = all
      .slice(0, index)
      .flatMap(({ cells }) => cells)
      .join(" ");
    const unitInTitle =
      /\b(in (minutes|seconds)|(minutes|seconds|mm:ss|min|s)(?=\)))/i.exec(titles)?.[0] ??
      /\b(distances?|(in |(?<=\())(metres|meters|km))\b/i.exec(titles)?.[0] ??
      "";
    const table: Table = {
      header: [corner, ...top],
      roles: ["from", ...top.map(() => "time" as const)],
      rows,
    };
    return { legs, timeHeader: `${corner} ${unitInTitle}`, table };
  }
  return undefined;
}

/** A block of times with nothing on its diagonal, which only the order of its rows could explain. */
export function isSquareWithoutCodes(rows: readonly Row[]): boolean {
  const isNothing = (cell = ""): boolean => isBlank(cell) || /^[0:.,]+$|^x$/i.test(cell);
  const isSquare =
    rows.length >= 3 &&
    rows.every(({ cells }) => cells.length <= rows.length && cells.length >= rows.length - 1);
  return isSquare && rows.every(({ cells }, index) => isNothing(cells[index]));
}
