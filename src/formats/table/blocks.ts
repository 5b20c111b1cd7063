import { limits } from "../../event/limits";
import { hasNumber } from "../import/placeWords";
import { plainWords } from "../import/plainWords";
import { rolesByName } from "./columnNames";
import { cellsOf, widthOf, type Row } from "./worksheet";

// A spreadsheet that allows no name twice numbers them: "Points 2".
const keyOf = (name: string): string => plainWords(name).replace(/ ?\d$/, "");

/** Where each block begins, if the header names the codes and more several times over. */
function repeatsOfHeader(header: readonly string[]): number[] {
  const names = header.map(keyOf);
  const first = names.find((name, column) => name && names.includes(name, column + 1));
  const starts = names
    .flatMap((name, column) => (name === first ? column : []))
    .map((start, index) => (index === 0 ? 0 : start));
  const blocks = starts.map((start, index) => names.slice(start, starts[index + 1]));
  const code = names[rolesByName(names).findIndex((role) => role === "code" || role === "from")];
  const isAlike = (block: readonly string[]): boolean =>
    block.includes(code) && block.filter((name) => name && blocks[0].includes(name)).length > 1;
  return blocks.every(isAlike) ? starts : [];
}

/** Without a header, blocks are parted by empty columns, and each has its own codes and the same kinds of cell. */
function blocksBetweenGaps(rows: readonly Row[]): number[] {
  const columns = Array.from({ length: widthOf(rows) }, (_, column) => cellsOf(rows, column).filter(Boolean));
  const starts = columns.flatMap((cells, column) =>
    cells.length > 0 && !columns[column - 1]?.length ? column : [],
  );
  const blocks = starts.map((start, index) =>
    columns.slice(start, starts[index + 1]).filter((cells) => cells.length > 0),
  );
  const isText = (cells: readonly string[]): boolean => cells.filter(hasNumber).length * 2 < cells.length;
  const shapes = new Set(blocks.map((block) => block.map(isText).join()));
  const codes = blocks.flatMap(([cells]) => cells);
  const areCodes = new Set(codes).size === codes.length && codes.every((code) => /^[\p{L}\d]+$/u.test(code));
  // Two blocks of two numbers could as well be codes and points beside x and y.
  const isClear = blocks[0].length > 1 && (blocks.length > 2 || blocks[0].some(isText));
  return shapes.size === 1 && areCodes && isClear ? starts : [];
}

/** A list that is printed in blocks side by side, as one block under another. */
export function stackBlocks(
  header: readonly string[] | undefined,
  rows: readonly Row[],
): { header?: readonly string[]; rows: readonly Row[]; blocks: number } {
  const starts = header
    ? repeatsOfHeader(header)
    : rows.length > 0 && rows.length <= limits.controls
      ? blocksBetweenGaps(rows)
      : [];
  if (starts.length < 2) return { header, rows, blocks: 1 };
  // A column goes by its name, and one without a name by its place in the block.
  const blocks = starts.map((start, index) => {
    const length = (starts[index + 1] ?? Math.max(widthOf(rows), header?.length ?? 0)) - start;
    const keys = Array.from({ length }, (_, offset) => keyOf(header?.[start + offset] ?? "") || offset);
    return new Map(keys.map((key, offset) => [keys.indexOf(key) === offset ? key : offset, start + offset]));
  });
  const keys = [...new Set(blocks.flatMap((block) => [...block.keys()]))];
  const trimmed = (cells: readonly string[]): string[] => cells.slice(0, cells.findLastIndex(Boolean) + 1);
  const stacked = blocks.flatMap((block) =>
    rows.map(({ number, cells }) => ({
      number,
      cells: trimmed(keys.map((key) => cells[block.get(key) ?? -1] ?? "")),
    })),
  );
  const nameOf = (key: string | number): string =>
    header?.[blocks.find((block) => block.has(key))?.get(key) ?? -1] ?? "";
  return {
    header: header && trimmed(keys.map(nameOf)),
    rows: stacked.filter(({ cells }) => cells.length > 0),
    blocks: starts.length,
  };
}
