import type { Element } from "@xmldom/xmldom";
import { InputError } from "../../event/InputError";
import { faultAt } from "../import/faultAt";
import { noteOn } from "../import/notes";
import { attribute, child, children } from "../xml/readElements";
import { readXml } from "../xml/readXml";
import { unzip } from "../zip/unzip";
import { unguardText } from "./formulaGuard";
import { cellText, numberStyles, richText, type NumberStyle } from "./workbookCells";
import { checkSheetSize, trimmedRows, type Row, type Worksheet } from "./worksheet";

/** A is 0, and AA is 26. */
function columnOf(reference: string | null): number | undefined {
  const letters = /^[A-Z]+/.exec(reference ?? "")?.[0];
  return letters
    ? [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1
    : undefined;
}

function readRows(
  worksheet: Element | undefined,
  styles: readonly NumberStyle[],
  sharedTexts: readonly string[],
): Pick<Worksheet, "rows" | "hasHourCells"> {
  let hasHourCells = false;
  const rows = children(child(worksheet, "sheetdata"), "row").map((row, index): Row => {
    const cells: string[] = [];
    let column = -1;
    for (const cell of children(row, "c")) {
      column = columnOf(cell.getAttribute("r")) ?? column + 1;
      const style = styles[Number(cell.getAttribute("s"))] ?? "number";
      const text = unguardText(cellText(cell, style, sharedTexts));
      if (text === "") continue;
      checkSheetSize(0, column);
      cells[column] = text;
      hasHourCells ||= style === "hours" && /^[1-9]\d*:\d\d:00$/.test(text);
    }
    return {
      number: Number(row.getAttribute("r")) || index + 1,
      cells: Array.from(cells, (text) => text ?? ""),
    };
  });
  return { rows: trimmedRows(rows), hasHourCells };
}

const isTable = (rows: readonly Row[]): boolean =>
  rows.some(({ cells }) => cells.length > 1 && cells.some((cell) => /^-?\d/.test(cell)));

/** The first visible sheet of an .xlsx workbook that holds a table. */
export function readWorkbook(bytes: Uint8Array, fileName: string): Worksheet {
  const parts = unzip(bytes, fileName, (name) =>
    /^xl\/(_rels\/|worksheets\/)?[^/]+\.(xml|rels)$/i.test(name),
  );
  const part = (name: string): Element | undefined => {
    const found =
      parts.get(name) ?? [...parts].find(([path]) => path.toLowerCase() === name.toLowerCase())?.[1];
    return found && faultAt(name, () => readXml(found).root);
  };
  const workbook = part("xl/workbook.xml");
  if (!workbook)
    throw new InputError("This zip file is not an Excel workbook. Save the table as .xlsx or CSV.");
  const links = children(part("xl/_rels/workbook.xml.rels"), "relationship");
  const targets = new Map(links.map((link) => [attribute(link, "id"), attribute(link, "target")]));
  const styles = numberStyles(part("xl/styles.xml"));
  const sharedTexts = children(part("xl/sharedStrings.xml"), "si").map(richText);
  const visible = children(child(workbook, "sheets"), "sheet").filter(
    (sheet) => !/hidden/i.test(attribute(sheet, "state") ?? ""),
  );

  const tried = new Set<string>();
  for (const sheet of visible) {
    const path = `xl/${targets.get(attribute(sheet, "id"))?.replace(/^\/?xl\//, "")}`;
    if (tried.has(path)) continue;
    tried.add(path);
    const found = readRows(part(path), styles, sharedTexts);
    if (!isTable(found.rows) && (visible.length > 1 || found.rows.length === 0)) continue;
    const others = visible.filter((other) => other !== sheet).map((other) => attribute(other, "name") ?? "");
    const notes = noteOn(others, "left-out", `Took the sheet ${attribute(sheet, "name")}. Other sheets`);
    return { format: "Excel", ...found, decimalMark: ".", notes };
  }
  throw new InputError("No sheet of the workbook holds a table.");
}
