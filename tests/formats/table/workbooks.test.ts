import fc from "fast-check";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { InputError } from "../../../src/event/InputError";
import { readSheet } from "../../../src/formats/table/readSheet";
import { read, workbook } from "./tables";

const fixture = (name) => readFileSync(`tests/fixtures/workbooks/${name}`);
// The name says nothing of the format.
const sheetOf = (bytes) => readSheet({ name: "list.csv", bytes });
const linesOf = async (bytes) => (await sheetOf(bytes)).rows.map(({ cells }) => cells.join("|"));
const notesOf = async (bytes) => (await sheetOf(bytes)).notes.map(({ text }) => text);

function edited(zipped, part, from, to) {
  const parts = unzipSync(zipped);
  return zipSync({ ...parts, [part]: strToU8(strFromU8(parts[part]).replace(from, to)) });
}

const withSheetEdit = (zipped, from, to) => edited(zipped, "xl/worksheets/sheet1.xml", from, to);
const merged = (lines, ...ranges) =>
  withSheetEdit(
    workbook(lines.map((line) => line.split("|"))),
    "</sheetData>",
    `$&<mergeCells>${ranges.map((range) => `<mergeCell ref="${range}"/>`).join("")}</mergeCells>`,
  );

const ods = (rows, manifest = "") =>
  zipSync({
    "content.xml": strToU8(
      `<document-content><body><spreadsheet><table name="A">${rows}</table></spreadsheet></body></document-content>`,
    ),
    "META-INF/manifest.xml": strToU8(`<manifest>${manifest}</manifest>`),
  });
const odsRow = (cells, attributes = "") => `<table-row ${attributes}>${cells}</table-row>`;
const odsCell = (text, attributes = "") => `<table-cell ${attributes}><p>${text}</p></table-cell>`;

test.each(["gnumeric.xlsx", "gnumeric.xls", "gnumeric.ods"])("reads %s as it is shown", async (name) => {
  const { rows, hasHourCells, notes } = await sheetOf(fixture(name));
  expect(rows.map(({ number, cells }) => `${number}: ${cells.join("|")}`)).toEqual([
    "1: Høstløp 森",
    "2: Control|Points|x|y|Opens|Closes|Remark",
    "3: S||0|0|||#DIV/0!",
    "4: 31|20|300.25|-40|0:04:00|26:00:00|TRUE",
    "6: 33|20|300|400|1:30:00|2:30:00 pm|a date",
    "7: 41|50|900|0.333333333333333|5||by the wall",
  ]);
  expect(hasHourCells).toBe(true);
  expect(notes.at(-1)).toEqual({ kind: "left-out", text: "Hidden or filtered rows: 5, 8." });
});

test.each(["xlwt.xls", "gnumeric.xls", "gnumeric.ods"])("names the hidden sheet of %s", async (name) => {
  expect(await notesOf(fixture(name))).toContain("Hidden sheets: Last year.");
  expect((await linesOf(fixture(name)))[3]).toBe("31|20|300.25|-40|0:04:00|26:00:00|TRUE");
});

describe("merged cells", () => {
  test("give their points to each control", async () => {
    const { controls } = await read(readFileSync("tests/fixtures/reading/merged-points.xlsx"));
    expect(controls.map(({ points }) => points)).toEqual([20, 20, 20, 50, 50]);
  });

  test.each([
    ["cover older values", ["31|20|5", "32|99|6"], ["B1:C2"], ["31|20", "32|20"]],
    ["make no second row of a tall one", ["31|20", "|", "32|30"], ["A1:A2", "B1:B2"], ["31|20", "32|30"]],
    ["keep a tall title one cell", ["Title", "", "31|20"], ["A1:B2"], ["Title", "31|20"]],
    ["may run to the foot of the sheet", ["31|20", "32"], ["B1:B1048576"], ["31|20", "32|20"]],
  ])("%s", async (_, lines, ranges, shown) => {
    expect(await linesOf(merged(lines, ...ranges))).toEqual(shown);
  });

  test("reach the rows below a hidden first row", async () => {
    const source = withSheetEdit(merged(["31|20", "32"], "B1:B2"), '<row r="1"', '$& hidden="true"');
    expect(await linesOf(source)).toEqual(["32|20"]);
  });
});

describe("in .xlsx", () => {
  const [first, second] = [[[31, 20]], [[32, 30]]];
  const hidingFirst = (zipped) => edited(zipped, "xl/workbook.xml", '"Sheet1"', '$& state="veryHidden"');

  test("a hidden sheet is passed over and named", async () => {
    const source = hidingFirst(workbook(first, second));
    expect([await linesOf(source), await notesOf(source)]).toEqual([["32|30"], ["Hidden sheets: Sheet1."]]);
  });

  test("a table that is all hidden is refused as such", async () => {
    await expect(sheetOf(hidingFirst(workbook(first)))).rejects.toThrow(
      "hidden is not read: the sheet Sheet1",
    );
    const flat = withSheetEdit(workbook(first), '<row r="1"', '$& ht="0"');
    await expect(sheetOf(flat)).rejects.toThrow("hidden is not read: rows of Sheet1");
  });
});

describe("in .ods", () => {
  test("repeats count, filtered rows are named, and comments are not text", async () => {
    const source = ods(
      odsRow("<table-cell/>", 'number-rows-repeated="3"') +
        odsRow(odsCell("1") + odsCell("2"), 'visibility="filter" number-rows-repeated="2"') +
        `<table-row-group>${odsRow(
          odsCell("5,5", 'value="5.5" number-columns-repeated="2"') +
            "<table-cell><annotation><p>Check</p></annotation><p>Old<s/><span>oak</span></p></table-cell>" +
            odsCell("#N/A", 'value="0"') +
            '<table-cell formula="of:=1"/>',
        )}</table-row-group>` +
        odsRow('<table-cell number-columns-repeated="16384"/>', 'number-rows-repeated="1048570"'),
    );
    expect(await linesOf(source)).toEqual(["5.5|5.5|Old oak|#N/A|an uncalculated formula"]);
    expect(await notesOf(source)).toEqual(["Hidden or filtered rows: 4, 5."]);
  });

  test.each([
    ["01:30", true],
    ["90:00", false],
    ["01:30:00", false],
  ])("an hour and a half shown as %s is in h:mm: %s", async (shown, hasHourCells) => {
    const source = ods(odsRow(odsCell("31") + odsCell(shown, 'time-value="PT01H30M00S"')));
    expect(await sheetOf(source)).toMatchObject({ rows: [{ cells: ["31", "1:30:00"] }], hasHourCells });
  });
});

describe("in .xls", () => {
  test("texts run on over records", async () => {
    const lines = Array.from({ length: 150 }, (_, row) => `${row}|${"å森"[row % 2].repeat(50)}${row}`);
    expect(await linesOf(fixture("long-texts.xls"))).toEqual(lines);
  });

  test("any damage gives cells or a named error", async () => {
    const damage = fc.array(fc.tuple(fc.nat(), fc.constantFrom(0, 1, 2, 9, 0x3c, 0x80, 0xfe, 0xff)), {
      minLength: 1,
      maxLength: 30,
    });
    const files = fc.constantFrom(fixture("xlwt.xls"), fixture("gnumeric.xls"));
    const property = fc.asyncProperty(files, damage, async (file, changes) => {
      const bytes = Uint8Array.from(file);
      for (const [at, byte] of changes) bytes[at % bytes.length] = byte;
      await sheetOf(bytes).catch((error) => expect(error).toBeInstanceOf(InputError));
    });
    await fc.assert(property, { seed: 1, numRuns: 1000 });
  });
});

/** The record after the first becomes the one that announces encryption. */
function lockedXls() {
  const bytes = fixture("xlwt.xls");
  bytes.writeUInt16LE(0x2f, 512 + 20);
  return bytes;
}

function circularXls() {
  const bytes = fixture("xlwt.xls");
  bytes.writeUInt32LE(0, 512 * (bytes.readUInt32LE(76) + 1));
  return bytes;
}

const repeated = (rows, columns) =>
  ods(odsRow(odsCell("1", `number-columns-repeated="${columns}"`), `number-rows-repeated="${rows}"`));
const farApart = withSheetEdit(
  merged(["31|20", "32|30"], ...Array(20).fill("B1:B1000000")),
  '<row r="2"',
  '<row r="1000000"',
);

test.each([
  ["Excel 95", fixture("excel-95.xls"), "older than Excel 97"],
  ["half an .xls", fixture("xlwt.xls").subarray(0, 3000), "damaged or cut short"],
  ["sectors in a circle", circularXls(), "damaged or cut short"],
  ["a locked .xls", lockedXls(), "locked with a password"],
  ["a locked .ods", ods("", "<file-entry><encryption-data/></file-entry>"), "locked with a password"],
  ["another zip file", zipSync({ "content.xml": strToU8("<text/>") }), "not a workbook"],
  ["a million full rows", repeated(1e6, 2), "larger than the limit"],
  ["a million full columns", repeated(2, 1e6), "larger than the limit"],
  ["a hundred million cells", repeated(2e5, 500), "larger than the limit"],
  ["merges over millions of cells", farApart, "larger than the limit"],
])("refuses %s", async (_, bytes, cause) => {
  await expect(sheetOf(bytes)).rejects.toThrow(cause);
});
