import { plainWords, wholly } from "../import/plainWords";
import { rolesByName } from "./columnNames";
import { isBlank, type Row } from "./worksheet";

const unitCell = wholly(
  "|units?|m|metres|meters|km|ft|feet|s|secs?|seconds|mins?|minutes|h|hrs?|hours|h?h ?mm( ?ss)?|m?m ss|clock|time of day|24 ?h|am pm|" +
    "d|deg|degrees|dd|dms|ddmm(ss| m+)?|wgs ?84|(deg )?(n|s|e|w|north|south|east|west)|n s|e w|pts?|points|#|no|nr|text",
);

/** A row under the header that holds nothing but units, such as "m, m, s, s". */
export function isUnitsRow(row: Row, header: readonly string[]): boolean {
  const code = row.cells[rolesByName(header).findIndex((role) => role === "code" || role === "from")] ?? "";
  const isUnit = (cell: string): boolean => unitCell.test(plainWords(cell.replace(/^[([]/, "")));
  // "S" under the codes is the start, not seconds.
  return !/^[a-z]$/i.test(code) && row.cells.every(isUnit);
}

export function withUnits(header: readonly string[], { cells }: Row): string[] {
  return Array.from({ length: Math.max(header.length, cells.length) }, (_, column) => {
    const [name, unit] = [header[column] ?? "", cells[column]?.replace(/^[([]|[)\]]$/g, "")];
    return unit && !isBlank(unit) ? `${name} (${unit})`.trim() : name;
  });
}
