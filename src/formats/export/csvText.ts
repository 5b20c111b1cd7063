import Papa from "papaparse";
import type { Seconds } from "../../event/event";
import { spreadsheetTime } from "../table/cellTimes";
import { guardText } from "../table/formulaGuard";

export type Cell = string | number | undefined;

/** Without the byte-order mark, Excel would not read the file as UTF-8. */
export function csvText(header: readonly string[], rows: readonly Cell[][]): string {
  const guarded = rows.map((row) => row.map((cell) => (typeof cell === "string" ? guardText(cell) : cell)));
  const quotes = (cell: unknown): boolean => /[;\t|]/.test(String(cell));
  return `\uFEFF${Papa.unparse([header, ...guarded], { quotes })}\r\n`;
}

export const time = (seconds: Seconds | undefined): Cell =>
  seconds === undefined ? undefined : spreadsheetTime(seconds);
export const moment = (name: string): string => `${name} (h:mm:ss from start)`;
