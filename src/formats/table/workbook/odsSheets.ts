import type { Element, Node } from "@xmldom/xmldom";
import { secondsPerDay } from "../../../event/times";
import { attribute, child, children, descendants, keyword, nameOf } from "../../xml/readElements";
import { checkSheetSize } from "../worksheet";
import { daysOfDate, numberCell, truthCell, uncalculatedCell, type Cell } from "./cells";
import type { Sheet, SheetGrid } from "./SheetGrid";

const countIn = (element: Element, name: string): number =>
  Math.max(1, Math.floor(Number(attribute(element, name))) || 1);

/** The text that a cell shows, without its comment. Spaces and line breaks may be elements. */
function shownText(cell: Element): string {
  const paragraphText = (paragraph: Element): string => {
    let text = "";
    const waiting: Node[] = [paragraph];
    for (let node = waiting.pop(); node; node = waiting.pop()) {
      if (node.nodeType !== node.ELEMENT_NODE) text += node.nodeValue;
      else if (["s", "tab", "line-break"].includes(nameOf(node as Element))) text += " ";
      else for (let inner = node.lastChild; inner; inner = inner.previousSibling) waiting.push(inner);
    }
    return text;
  };
  return children(cell, "p").map(paragraphText).join("\n");
}

/** A duration such as PT01H30M00S. What the cell shows tells h:mm from the formats with seconds. */
function timeCell(duration: string, shown: string): Cell {
  const parts = /^(-?)P(?:(\d+)D)?T?(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?$/.exec(duration);
  if (!parts) return { text: shown || duration };
  const [days, hours, minutes, seconds] = parts.slice(2).map((part) => Number(part ?? 0));
  const total = days * secondsPerDay + hours * 3600 + minutes * 60 + seconds;
  const numbers = shown.match(/\d+/g) ?? [];
  const showsHours = numbers.length === 2 && Number(numbers[0]) % 12 === Math.floor(total / 3600) % 12;
  return numberCell((parts[1] ? -total : total) / secondsPerDay, showsHours ? "hours" : "time");
}

function readCell(cell: Element): Cell {
  const shown = shownText(cell);
  // Some programs save the value 0 beside a formula's error.
  if (/^(#[A-Z]|Err:\d)/.test(shown)) return { text: shown };
  const [value, time, date, truth] = ["value", "time-value", "date-value", "boolean-value"].map((name) =>
    keyword(cell, name)?.toUpperCase(),
  );
  if (time) return timeCell(time, shown);
  if (date) {
    const hasClock = /T(?!00:00:00)/.test(date) || shown.includes(":");
    return numberCell(daysOfDate(date), hasClock ? "time" : "date");
  }
  if (truth) return truthCell(truth === "TRUE");
  if (value) return numberCell(Number(value));
  const hasResult = child(cell, "p") ?? attribute(cell, "value-type");
  if (!hasResult && attribute(cell, "formula")) return uncalculatedCell;
  return { text: attribute(cell, "string-value") || shown };
}

/** Like rows and like cells are saved once with a count, up to a million empty rows below the table. */
function fillRows(grid: SheetGrid, line: Element, firstRow: number, rowCount: number): void {
  const isHidden = /collapse|filter/.test(keyword(line, "visibility") ?? "");
  let left = 0;
  for (const element of children(line, "table-cell", "covered-table-cell")) {
    const columnCount = countIn(element, "number-columns-repeated");
    const cell = readCell(element);
    if (cell.text !== "" && nameOf(element) === "table-cell") {
      checkSheetSize(rowCount, columnCount);
      const [height, width] = ["rows", "columns"].map((side) => countIn(element, `number-${side}-spanned`));
      for (let row = firstRow; row < firstRow + rowCount; row++) {
        if (isHidden) grid.hide(row);
        for (let column = left; column < left + columnCount; column++) {
          grid.put(row, column, cell);
          if (height === 1) continue;
          grid.merge({ top: row, bottom: row + height - 1, left: column, right: column + width - 1 });
        }
      }
    }
    left += columnCount;
  }
}

/** The sheets of an .ods file, from the root of its content.xml. */
export function odsSheets(content: Element): Sheet[] {
  const hiddenStyles = new Set(
    children(child(content, "automatic-styles"), "style")
      .filter((style) => keyword(child(style, "table-properties"), "display") === "false")
      .map((style) => attribute(style, "name")),
  );
  return children(child(content, "body", "spreadsheet"), "table").map((table) => ({
    name: attribute(table, "name") ?? "",
    isHidden: hiddenStyles.has(attribute(table, "style-name")),
    fill(grid) {
      let row = 0;
      for (const line of descendants(table, "table-row")) {
        // No program has more rows, and far beyond them a number cannot count on.
        const rowCount = Math.min(countIn(line, "number-rows-repeated"), 2 ** 24);
        fillRows(grid, line, row, rowCount);
        row += rowCount;
      }
    },
  }));
}
