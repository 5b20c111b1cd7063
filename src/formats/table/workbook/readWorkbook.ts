import type { Element } from "@xmldom/xmldom";
import { InputError } from "../../../event/InputError";
import { faultAt } from "../../import/faultAt";
import { commaList, noteOn } from "../../import/notes";
import { descendants } from "../../xml/readElements";
import { readXml } from "../../xml/readXml";
import { unzip } from "../../zip/unzip";
import type { Row, Worksheet } from "../worksheet";
import { odsSheets } from "./odsSheets";
import { SheetGrid, type Sheet } from "./SheetGrid";
import { xlsSheets } from "./xlsSheets";
import { xlsxSheets } from "./xlsxSheets";

const wantedParts = /^(xl\/(_rels\/|worksheets\/)?[^/]+\.(xml|rels)|content\.xml|META-INF\/manifest\.xml)$/i;

const isTable = (rows: readonly Row[]): boolean =>
  rows.some(({ cells }) => cells.length > 1 && cells.some((cell) => /^-?\d/.test(cell)));

const namesOf = (sheets: readonly Sheet[]): string[] => sheets.map(({ name }) => name);

/** The first visible sheet that holds a table. */
function firstTable(format: string, sheets: readonly Sheet[]): Worksheet {
  const visible = sheets.filter(({ isHidden }) => !isHidden);
  const hiddenSheets = namesOf(sheets.filter(({ isHidden }) => isHidden));
  const unread = hiddenSheets.map((name) => `the sheet ${name}`);
  for (const sheet of visible) {
    const grid = new SheetGrid();
    sheet.fill(grid);
    const { rows, hasHourCells, hiddenRows } = grid.shown();
    if (!isTable(rows) && (visible.length > 1 || rows.length === 0 || hiddenRows.length > 0)) {
      if (hiddenRows.length > 0) unread.push(`rows of ${sheet.name}`);
      continue;
    }
    const others = namesOf(visible.filter((other) => other !== sheet));
    const notes = [
      ...noteOn(others, "left-out", `Took the sheet ${sheet.name}. Other sheets`),
      ...noteOn(hiddenSheets, "left-out", "Hidden sheets"),
      ...noteOn(hiddenRows.map(String), "left-out", "Hidden or filtered rows"),
    ];
    return { format, rows, hasHourCells, decimalMark: ".", notes };
  }
  const cause = unread.length > 0 ? ` What is hidden is not read: ${commaList(unread)}.` : "";
  throw new InputError(`No sheet of the workbook holds a table.${cause}`);
}

/** An .xlsx or .ods workbook. */
export function readZipped(bytes: Uint8Array, fileName: string): Worksheet {
  const entries = [...unzip(bytes, fileName, (name) => wantedParts.test(name))];
  const parts = new Map(entries.map(([name, content]) => [name.toLowerCase(), content]));
  const part = (name: string): Element | undefined => {
    const found = parts.get(name.toLowerCase());
    return found && faultAt(name, () => readXml(found).root);
  };
  const workbook = part("xl/workbook.xml");
  if (workbook) return firstTable("Excel", xlsxSheets(workbook, part));
  if (descendants(part("META-INF/manifest.xml"), "encryption-data").length > 0) {
    throw new InputError("The workbook is locked with a password. Save it without one.");
  }
  const content = part("content.xml");
  const sheets = content ? odsSheets(content) : [];
  if (sheets.length > 0) return firstTable("OpenDocument", sheets);
  throw new InputError("This zip file is not a workbook. Save the table as .xlsx, .ods or CSV.");
}

export const readXls = (bytes: Uint8Array): Worksheet => firstTable("Excel", xlsSheets(bytes));
