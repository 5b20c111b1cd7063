import Papa from "papaparse";
import { InputError } from "../../event/InputError";
import { checkTextSize } from "./worksheet";

/** On a tie the earlier wins, because a comma may be a decimal comma. */
const separators = ["\t", ";", "|", ","];
const sampleLength = 20_000;

function parse(text: string, delimiter: string): Papa.ParseResult<string[]> {
  // Papa Parse wants one kind of line end, and no padding around a quoted cell.
  const quotedOrLineEnd = new RegExp(
    `(?<=^|[${delimiter}\\r\\n]) *("[^"]*(?:""[^"]*){0,999}") *|\\r\\n?`,
    "g",
  );
  const tidy = text.replace(quotedOrLineEnd, (_, quoted?: string) => quoted ?? "\n");
  return Papa.parse<string[]>(tidy, { delimiter, newline: "\n" });
}

/** The right separator leaves the most cells that hold no other. A comma in a cell is no harm. */
function findSeparator(text: string): string {
  const sample = text.slice(0, sampleLength);
  const cleanCells = separators.map((separator) => {
    const rows = parse(sample, separator).data.filter((cells) => cells.length > 1);
    const isClean = (cell: string): boolean => !/[\t;|]|,.*,/.test(cell);
    return rows.flat().filter(isClean).length;
  });
  const most = Math.max(...cleanCells);
  // Commas in the cells of a pasted block are never separators.
  const isBlock = sample.split(/[\r\n]+/).every((line) => line === "" || line.includes("\t"));
  return isBlock && cleanCells[0] * 2 >= most ? "\t" : separators[cleanCells.indexOf(most)];
}

interface SplitText {
  readonly separator: string;
  /** With their padding. Empty lines are kept, so that rows can be named by number. */
  readonly rows: string[][];
}

export function splitText(text: string): SplitText {
  checkTextSize(text);
  const declared = /^"?sep=([,;|\t])"?[,;\t ]*(?=[\r\n])/i.exec(text);
  const body = text.slice(declared?.[0].length ?? 0);
  const separator = declared?.[1] ?? findSeparator(body);
  const { data, errors } = parse(body, separator);
  if (errors.length === 0) return { separator, rows: data };
  // Spreadsheets copy a cell such as "Big" rock without quoting it.
  if (separator === "\t") return { separator, rows: body.split(/\r\n?|\n/).map((line) => line.split("\t")) };
  throw new InputError(
    `Row ${(errors[0].row ?? 0) + 1}: A cell begins with a quotation mark, but does not end with one.`,
  );
}

/** The cells of pasted text, trimmed. Empty cells and rows keep their places. */
export function splitCells(text: string): string[][] {
  const block = text.replace(/^\uFEFF/, "").replace(/(\r\n?|\n)$/, "");
  const lines = block.split(/\r\n?|\n/);
  const isOneColumn = lines.every((line) => /^(\d+,\d+|[^\t;|,"]*)$/.test(line.replace(/^ +| +$/g, "")));
  const rows = isOneColumn ? lines.map((line) => [line]) : splitText(block).rows;
  return rows.map((cells) => cells.map((cell) => cell.trim()));
}
