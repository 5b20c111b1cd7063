import type { Element } from "@xmldom/xmldom";
import { attribute, child, children, descendants, textOf } from "../xml/readElements";
import { spreadsheetTime } from "./cellTimes";

/** How a number is shown. "hours" is h:mm, which a spreadsheet chooses by itself when 10:30 is typed. */
export type NumberStyle = "number" | "time" | "hours" | "date";

const secondsPerDay = 24 * 3600;
/** The first day after Excel's year 1900. No duration is this long. */
const firstDate = 367;
const builtInFormats = new Map<number, string>([
  ...[14, 15, 16, 17].map((id) => [id, "d-mmm"] as const),
  ...[18, 20, 22].map((id) => [id, "h:mm"] as const),
  ...[19, 21, 45, 46, 47].map((id) => [id, "h:mm:ss"] as const),
]);

function styleOf(format: string): NumberStyle {
  const letters = format.slice(0, 200).replace(/"[^"]*"|\\.|\[(?![hms]+\])[^\]]*\]|general/gi, "");
  if (/s/i.test(letters)) return "time";
  if (/h/i.test(letters)) return "hours";
  return /[dy]/i.test(letters) ? "date" : /\[m/i.test(letters) ? "time" : "number";
}

/** By the number that a cell gives in its attribute `s`. */
export function numberStyles(styles: Element | undefined): NumberStyle[] {
  const formats = new Map(builtInFormats);
  for (const format of children(child(styles, "numfmts"), "numfmt")) {
    formats.set(Number(attribute(format, "numfmtid")), attribute(format, "formatcode") ?? "");
  }
  return children(child(styles, "cellxfs"), "xf").map((style) =>
    styleOf(formats.get(Number(attribute(style, "numfmtid"))) ?? ""),
  );
}

/** Text in one piece or in runs, without the reading aids of Japanese. */
export function richText(item: Element | undefined): string {
  return children(item, "t", "r")
    .flatMap((part) => (part.localName === "t" ? [part] : descendants(part, "t")))
    .map((part) => part.textContent)
    .join("")
    .replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}

function numberText(value: number, style: NumberStyle): string {
  if (style === "number" || value < 0) return String(Number(value.toPrecision(15)));
  if (style === "date") return "a date";
  const seconds = Math.round(value * secondsPerDay);
  if (value < firstDate) return spreadsheetTime(seconds);
  // A time with a date is a time of day, and am or pm says so.
  const clock = seconds % secondsPerDay;
  const sinceOne = (clock + 11 * 3600) % (12 * 3600);
  return `${spreadsheetTime(sinceOne + 3600)} ${clock < 12 * 3600 ? "am" : "pm"}`;
}

/** A formula gives the result that was saved with it. */
export function cellText(cell: Element, style: NumberStyle, sharedTexts: readonly string[]): string {
  const type = cell.getAttribute("t") ?? "n";
  if (type === "inlineStr") return richText(child(cell, "is"));
  const value = textOf(cell, "v");
  if (value === undefined) return textOf(cell, "f") ? "an uncalculated formula" : "";
  if (type === "s") return sharedTexts[Number(value)] ?? "";
  if (type === "b") return value === "1" ? "TRUE" : "FALSE";
  return type === "n" && Number.isFinite(Number(value)) ? numberText(Number(value), style) : value;
}
