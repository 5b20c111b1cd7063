import type { Element } from "@xmldom/xmldom";
import { attribute, child, children, descendants, textOf } from "../../xml/readElements";
import {
  daysOfDate,
  numberCell,
  styleOf,
  truthCell,
  uncalculatedCell,
  type Cell,
  type NumberStyle,
  type Shared,
} from "./cells";
import type { Block, Sheet, SheetGrid } from "./SheetGrid";

/** A is 0, and AA is 26. */
function columnOf(reference: string | null): number | undefined {
  const letters = /^[A-Z]+/.exec(reference ?? "")?.[0];
  return letters
    ? [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1
    : undefined;
}

function blockOf(range: string): Block | undefined {
  const corners = /^([A-Z]{1,3})(\d{1,7}):([A-Z]{1,3})(\d{1,7})$/.exec(range.replaceAll("$", ""));
  if (!corners) return undefined;
  const [left, right] = [corners[1], corners[3]].map((letters) => columnOf(letters) ?? 0);
  return { top: Number(corners[2]) - 1, bottom: Number(corners[4]) - 1, left, right };
}

function numberStyles(styles: Element | undefined): NumberStyle[] {
  const idOf = (element: Element): number => Number(attribute(element, "numfmtid"));
  const own = children(child(styles, "numfmts"), "numfmt");
  const formats = new Map(own.map((format) => [idOf(format), attribute(format, "formatcode") ?? ""]));
  return children(child(styles, "cellxfs"), "xf").map((style) => styleOf(idOf(style), formats));
}

/** Text in one piece or in runs, without the reading aids of Japanese. */
function richText(item: Element | undefined): string {
  return children(item, "t", "r")
    .flatMap((part) => (part.localName === "t" ? [part] : descendants(part, "t")))
    .map((part) => part.textContent)
    .join("")
    .replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}

function readCell(cell: Element, { styles, texts }: Shared): Cell {
  const type = cell.getAttribute("t") ?? "n";
  if (type === "inlineStr") return { text: richText(child(cell, "is")) };
  const value = textOf(cell, "v");
  // A formula of the type "str" was calculated, and gave an empty text.
  if (value === undefined) return type !== "str" && textOf(cell, "f") ? uncalculatedCell : { text: "" };
  if (type === "s") return { text: texts[Number(value)] ?? "" };
  if (type === "b") return truthCell(value === "1");
  const number = type === "d" ? daysOfDate(value) : type === "n" ? Number(value) : NaN;
  if (!Number.isFinite(number)) return { text: value };
  return numberCell(number, styles[Number(cell.getAttribute("s"))]);
}

function fillGrid(grid: SheetGrid, worksheet: Element | undefined, shared: Shared): void {
  let row = -1;
  for (const line of children(child(worksheet, "sheetdata"), "row")) {
    row = (Number(line.getAttribute("r")) || row + 2) - 1;
    // A filter hides its rows in the same way.
    const isHidden = /^(1|true)$/.test(line.getAttribute("hidden") ?? "");
    if (isHidden || parseFloat(line.getAttribute("ht") ?? "") === 0) grid.hide(row);
    let column = -1;
    for (const cell of children(line, "c")) {
      column = columnOf(cell.getAttribute("r")) ?? column + 1;
      grid.put(row, column, readCell(cell, shared));
    }
  }
  for (const merge of children(child(worksheet, "mergecells"), "mergecell")) {
    const block = blockOf(attribute(merge, "ref") ?? "");
    if (block) grid.merge(block);
  }
}

/** The sheets of an .xlsx file. `part` gives the XML of one of its zipped parts. */
export function xlsxSheets(workbook: Element, part: (name: string) => Element | undefined): Sheet[] {
  const links = children(part("xl/_rels/workbook.xml.rels"), "relationship");
  const targets = new Map(links.map((link) => [attribute(link, "id"), attribute(link, "target")]));
  const shared = {
    styles: numberStyles(part("xl/styles.xml")),
    texts: children(part("xl/sharedStrings.xml"), "si").map(richText),
  };
  // Thousands of sheets could name one large part.
  const tried = new Set<string>();
  return children(child(workbook, "sheets"), "sheet").map((sheet) => ({
    name: attribute(sheet, "name") ?? "",
    isHidden: /hidden/i.test(attribute(sheet, "state") ?? ""),
    fill(grid) {
      const path = `xl/${targets.get(attribute(sheet, "id"))?.replace(/^\/?xl\//, "")}`.toLowerCase();
      if (!tried.has(path)) fillGrid(grid, part(path), shared);
      tried.add(path);
    },
  }));
}
