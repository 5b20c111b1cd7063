import { limits } from "../../event/limits";
import { hasNumber } from "../import/placeWords";
import { plainWords } from "../import/plainWords";
import { rolesByName } from "./columnNames";
import { cellsOf, widthOf, type Row } from "./worksheet";

/** Where each block begins, if the header names the same columns several times over. */
function repeatsOfHeader(header: readonly string[]): number[] {
  // A spreadsheet that allows no name twice numbers them: "Points 2".
  const names = header.map((name) => plainWords(name).replace(/ ?\d$/, ""));
  const first = names.find(Boolean);
  const starts = names.flatMap((name, column) => (name === first ? column : []));
  const blocks = starts.map((start, index) => names.slice(start, starts[index + 1]));
  const areAlike = blocks.every((block) =>
    block.every((name, column) => !name || name === blocks[0][column]),
  );
  const roles = rolesByName(blocks[0] ?? []);
  return areAlike && (roles.includes("code") || roles.includes("from")) ? starts : [];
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
  const blockOf = (cells: readonly string[], index: number): string[] => {
    const block = cells.slice(starts[index], starts[index + 1]);
    return block.slice(0, block.findLastIndex(Boolean) + 1);
  };
  const stacked = starts.flatMap((_, index) =>
    rows.map(({ number, cells }) => ({ number, cells: blockOf(cells, index) })),
  );
  return {
    header: header && blockOf(header, 0),
    rows: stacked.filter(({ cells }) => cells.length > 0),
    blocks: starts.length,
  };
}
