// Excel 97 to 2003, after [MS-XLS]. The libraries for it drop hidden rows and the formats of times.
import { InputError } from "../../../event/InputError";
import { numberCell, styleOf, truthCell, type Cell, type NumberStyle, type Shared } from "./cells";
import { compoundStreams } from "./compoundFile";
import type { Sheet, SheetGrid } from "./SheetGrid";
import { recordTypes, substreamsOf, type XlsRecord } from "./XlsRecord";

const excel97 = 0x600;
const hiddenRowFlag = 0x20;
const errorNames = new Map([
  [0x00, "#NULL!"],
  [0x07, "#DIV/0!"],
  [0x0f, "#VALUE!"],
  [0x17, "#REF!"],
  [0x1d, "#NAME?"],
  [0x24, "#NUM!"],
]);
const errorCell = (code: number): Cell => ({ text: errorNames.get(code) ?? "#N/A" });

function unlessDamaged<Result>(read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw error instanceof RangeError ? new InputError("The .xls file is damaged or cut short.") : error;
  }
}

const double = new DataView(new ArrayBuffer(8));

function doubleOf(low: number, high: number): number {
  double.setUint32(0, high);
  double.setUint32(4, low);
  return double.getFloat64(0);
}

/** 30 bits of a whole number or of a double's front, and a flag for hundredths. */
function packedNumber(bits: number): number {
  return (bits & 2 ? bits >> 2 : doubleOf(0, bits & ~3)) / (bits & 1 ? 100 : 1);
}

/** A result that is no number has the last two bytes set, and its kind in the first. */
function formulaCell(record: XlsRecord, style: NumberStyle, following: () => string): Cell {
  const [low, high] = [record.whole(4), record.whole(4)];
  if (high >>> 16 !== 0xffff) return numberCell(doubleOf(low, high), style);
  const [kind, value] = [low & 0xff, (low >>> 16) & 0xff];
  if (kind === 1) return truthCell(value !== 0);
  return kind === 2 ? errorCell(value) : { text: kind === 0 ? following() : "" };
}

/** The cells of a record, from left to right. Its row and column are read already. */
function cellsIn(record: XlsRecord, { styles, texts }: Shared, followingText: () => string): Cell[] {
  const packedCell = (style: NumberStyle): Cell => numberCell(packedNumber(record.whole(4)), style);
  const style = styles[record.whole(2)];
  switch (record.type) {
    case recordTypes.labelSst:
      return [{ text: texts[record.whole(4)] ?? "a damaged text" }];
    case recordTypes.number:
      return [numberCell(doubleOf(record.whole(4), record.whole(4)), style)];
    case recordTypes.formula:
      return [formulaCell(record, style, followingText)];
    case recordTypes.boolErr: {
      const value = record.whole(1);
      return [record.whole(1) ? errorCell(value) : truthCell(value !== 0)];
    }
    case recordTypes.rk:
    case recordTypes.mulRk: {
      const cells = [packedCell(style)];
      const count = Math.floor((record.parts[0].length - 4) / 6);
      while (cells.length < count) cells.push(packedCell(styles[record.whole(2)]));
      return cells;
    }
    default:
      return [{ text: record.text() }];
  }
}

const cellTypes = new Set<number>(
  (["labelSst", "label", "richString", "number", "rk", "mulRk", "boolErr", "formula"] as const).map(
    (name) => recordTypes[name],
  ),
);

function fillGrid(grid: SheetGrid, records: readonly XlsRecord[], shared: Shared): void {
  records.forEach((record, index) => {
    const next = (): number => record.whole(2);
    // A shared or array formula may stand between a formula and its text.
    const followingText = (): string =>
      records
        .slice(index + 1, index + 3)
        .find(({ type }) => type === recordTypes.string)
        ?.text() ?? "";
    if (cellTypes.has(record.type)) {
      const [row, left] = [next(), next()];
      cellsIn(record, shared, followingText).forEach((cell, step) => grid.put(row, left + step, cell));
    } else if (record.type === recordTypes.row) {
      const row = next();
      record.skip(10);
      if (next() & hiddenRowFlag) grid.hide(row);
    } else if (record.type === recordTypes.mergeCells) {
      for (let count = next(); count > 0; count--) {
        grid.merge({ top: next(), bottom: next(), left: next(), right: next() });
      }
    }
  });
}

function sharedTexts(record: XlsRecord): string[] {
  record.skip(4);
  const count = record.whole(4);
  const texts: string[] = [];
  while (texts.length < count && !record.isAtEnd) texts.push(record.text());
  return texts;
}

function readSheets(bytes: Uint8Array): Sheet[] {
  const streams = compoundStreams(bytes);
  const locked = new InputError("The workbook is locked with a password. Save it without one.");
  if (streams.has("encryptedpackage")) throw locked;
  const stream = streams.get("workbook") ?? streams.get("book");
  if (!stream) throw new InputError("This Office file is not a workbook. Save the table as .xlsx or CSV.");
  const substreams = substreamsOf(stream());
  const globals = substreams.get(0);
  if (!globals) throw new RangeError();
  const all = (type: number): XlsRecord[] => globals.filter((record) => record.type === type);
  if (globals[0].whole(2) !== excel97)
    throw new InputError("The workbook is older than Excel 97. Save it as .xlsx or CSV.");
  if (all(recordTypes.filePass).length > 0) throw locked;

  const formats = new Map(all(recordTypes.format).map((record) => [record.whole(2), record.text()]));
  const shared = {
    // The format's number follows the font's.
    styles: all(recordTypes.xf).map((record) => styleOf(record.whole(4) >>> 16, formats)),
    texts: all(recordTypes.sst).flatMap(sharedTexts),
  };
  return all(recordTypes.boundSheet).flatMap((record): Sheet[] => {
    const [offset, state, kind, name] = [record.whole(4), record.whole(1), record.whole(1), record.text(1)];
    // The others are charts and macros.
    if (kind !== 0) return [];
    const records = substreams.get(offset);
    if (!records) throw new RangeError();
    // Thousands of sheets could name one large substream.
    substreams.delete(offset);
    const fill = (grid: SheetGrid): void => unlessDamaged(() => fillGrid(grid, records, shared));
    return [{ name, isHidden: (state & 3) !== 0, fill }];
  });
}

export const xlsSheets = (bytes: Uint8Array): Sheet[] => unlessDamaged(() => readSheets(bytes));
