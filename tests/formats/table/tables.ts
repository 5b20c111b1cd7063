import { strToU8, zipSync } from "fflate";
import { readTable } from "../../../src/formats/table/readTable";

export const read = (source, { event = undefined, choices = undefined } = {}) =>
  readTable(
    { name: "list.csv", bytes: typeof source === "string" ? strToU8(source) : source, choices },
    { event },
  );

/** What a table holds, without how it was laid out. */
export async function found(source, options = {}) {
  const { starts, finishes, controls, legs, doubts } = await read(source, options);
  return { starts, finishes, controls, legs, doubts };
}

/** Reads the table again with the answer that has this label. */
export async function answered(source, label, options = {}) {
  const { doubts } = await read(source, options);
  const { choices } = doubts[0].answers.find((answer) => answer.label === label);
  return read(source, { ...options, choices });
}

const styles = { "h:mm": 1, "mm:ss": 2, "[h]:mm:ss": 3 };

/** A time cell: a fraction of a day, in one of the formats above. */
export const timeCell = (seconds, format) => ({ value: seconds / 86_400, style: styles[format] });

/** An .xlsx file with a sheet for each list of rows. */
export function workbook(...sheets) {
  const texts = [];
  const cellXml = (cell, column, row) => {
    const at = `r="${String.fromCharCode(65 + column)}${row + 1}"`;
    if (cell === undefined) return "";
    if (typeof cell === "string") return `<c ${at} t="s"><v>${texts.push(cell) - 1}</v></c>`;
    return `<c ${at} s="${cell.style ?? 0}"><v>${cell.value ?? cell}</v></c>`;
  };
  const sheetXml = (rows) =>
    rows
      .map(
        (cells, row) =>
          `<row r="${row + 1}">${cells.map((cell, column) => cellXml(cell, column, row)).join("")}</row>`,
      )
      .join("");
  const each = (write) => sheets.map((_, index) => write(index + 1)).join("");
  const parts = {
    ...Object.fromEntries(
      sheets.map((rows, index) => [
        `xl/worksheets/sheet${index + 1}.xml`,
        `<worksheet><sheetData>${sheetXml(rows)}</sheetData></worksheet>`,
      ]),
    ),
    "xl/workbook.xml": `<workbook xmlns:r="urn:r"><sheets>${each((n) => `<sheet name="Sheet${n}" r:id="rId${n}"/>`)}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${each((n) => `<Relationship Id="rId${n}" Target="worksheets/sheet${n}.xml"/>`)}</Relationships>`,
    "xl/sharedStrings.xml": `<sst>${texts.map((text) => `<si><t>${text}</t></si>`).join("")}</sst>`,
    "xl/styles.xml": `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="[h]:mm:ss;@"/></numFmts><cellXfs>${[0, 20, 45, 164].map((id) => `<xf numFmtId="${id}"/>`).join("")}</cellXfs></styleSheet>`,
  };
  const files = Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)]));
  return zipSync(files, { mtime: "2020-01-01" });
}
