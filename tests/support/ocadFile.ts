// Writes small OCAD files in the layout of any version from 8 on. Lengths are millimetres on paper, with y downwards.

/** Inks in per cent. The first lies on top, and a colour's number is its place here plus 10. */
const palette = {
  black: [0, 0, 0, 100],
  blue: [100, 0, 0, 0],
  brown: [0, 56, 100, 18],
  grey: [0, 0, 0, 55],
  paving: [0, 17, 30, 5],
  olive: [38, 27, 100, 0],
  green: [76, 0, 91, 0],
  yellow: [0, 27, 79, 0],
};

type Colour = keyof typeof palette;
export const colourNumber = (colour: Colour) => Object.keys(palette).indexOf(colour) + 10;

/** x, y, and OCAD's own flags of each if any. */
type Points = readonly (readonly number[])[];

interface OcadElement {
  readonly kind: "line" | "area" | "ring" | "dot";
  readonly colour?: Colour;
  readonly width?: number;
  readonly diameter?: number;
  readonly points?: Points;
}

const types = { point: 1, line: 2, area: 3, text: 4, lineText: 6, rectangle: 7 };

/** Without a `type`, a width makes a line, a radius a dot, and a colour alone an area. */
export interface OcadSymbol {
  readonly code: string;
  /** Bytes are written as they are, for a name in an old code page. */
  readonly name?: string | Uint8Array;
  readonly type?: keyof typeof types;
  readonly colour?: Colour;
  readonly width?: number;
  readonly radius?: number;
  /** The code of an area's border. */
  readonly border?: string;
  /** That of a point or of an area's pattern, or the five of a line. */
  readonly figures?: readonly (readonly OcadElement[])[];
  /** Any 16-bit fields of the symbol's body by their offsets, in OCAD's own units. */
  readonly fields?: Readonly<Record<number, number>>;
  readonly isHidden?: boolean;
}

export interface OcadObject {
  /** A negative number is that of an object without a symbol. */
  readonly code: string | number;
  readonly points: Points;
  readonly holes?: readonly Points[];
  readonly type?: keyof typeof types;
  /** Degrees, anticlockwise. */
  readonly angle?: number;
  /** Bytes make an 8-bit text of version 8. */
  readonly text?: string | Uint8Array;
  /** From version 12 on. */
  readonly fields?: string;
  readonly look?: { readonly colour: number; readonly width?: number };
  /** 1 shows, 2 is hidden, 0 and 3 are deleted. */
  readonly status?: number;
}

export interface Ocad {
  readonly version?: number;
  readonly isProject?: boolean;
  /** 0 states none. */
  readonly scale?: number;
  /** The grid position of the paper's origin, with OCAD's id of the grid. Left out, the map is on paper only. */
  readonly grid?: { x: number; y: number; angle?: number; id?: number; epsg?: number };
  readonly symbols?: readonly OcadSymbol[];
  readonly objects: readonly OcadObject[];
  /** The type of each, its text, and the number of its object. */
  readonly strings?: readonly (readonly [number, string | Uint8Array, number?])[];
}

const hundredths = (length = 0) => Math.round(100 * length);
const inSlots = (bytes: Uint8Array) => Buffer.concat([bytes], 8 * Math.ceil((bytes.length + 2) / 8));
const bytesOf = (text: string | Uint8Array, encoding: BufferEncoding) =>
  typeof text === "string" ? Buffer.from(text, encoding) : Buffer.from(text);
const shortName = (name: string | Uint8Array) =>
  Buffer.from([name.length, ...bytesOf(name, "latin1")]).subarray(0, 32);

function numberOf(code: string | number, version: number) {
  if (typeof code === "number") return code;
  const [whole, decimals = 0] = code.split(".").map(Number);
  return whole * (version > 8 ? 1000 : 10) + decimals;
}

function withShorts(length: number, fields: Readonly<Record<number, number>>) {
  const bytes = Buffer.alloc(length);
  for (const [at, value] of Object.entries(fields)) bytes.writeUint16LE(value & 0xffff, Number(at));
  return bytes;
}

function pointBytes(points: Points) {
  const words = points.flatMap(([x, y, xFlags = 0, yFlags = 0]) => [
    (hundredths(x) << 8) | xFlags,
    (hundredths(-y) << 8) | yFlags,
  ]);
  return Buffer.from(Int32Array.from(words).buffer);
}

function figureBytes(figure: readonly OcadElement[] = []) {
  return Buffer.concat(
    figure.flatMap(({ kind, colour = "black", width, diameter, points = [[0, 0]] }) => {
      const sizes = { 6: hundredths(width), 8: hundredths(diameter), 10: points.length };
      const head = {
        0: ["line", "area", "ring", "dot"].indexOf(kind) + 1,
        4: colourNumber(colour),
        ...sizes,
      };
      return [withShorts(16, head), pointBytes(points)];
    }),
  );
}

const typeOf = ({ type, width, radius }: OcadSymbol) =>
  type ?? (radius ? "point" : width === undefined ? "area" : "line");

function bodyBytes(symbol: OcadSymbol, version: number) {
  const { colour = "black", width, radius, border, fields } = symbol;
  const figures = (
    symbol.figures ?? (radius ? [[{ kind: "dot", colour, diameter: 2 * radius } as const]] : [])
  ).map(figureBytes);
  const sizesAt = (at: number) =>
    Object.fromEntries(figures.map(({ length }, index) => [at + 2 * index, length / 8]));
  const stroke = { 0: colourNumber(colour), 2: hundredths(width) };
  const font = { 32: colourNumber(colour), 34: 100, 36: 400 };
  const [areaBytes, borderNumber] = [version >= 12 ? 36 : 32, numberOf(border ?? 0, version)];
  const fill = version > 8 ? { 0: borderNumber, 2: borderNumber >> 16, 18: border ? 0x101 : 1 } : { 2: 1 };
  const [length, usual] = {
    point: [4, sizesAt(0)],
    line: [76, { ...stroke, ...sizesAt(64), 74: 15 }],
    area: [areaBytes, { ...fill, 4: colourNumber(colour), ...sizesAt(areaBytes - 2) }],
    text: [240, { ...font, 46: 120 }],
    lineText: [92, font],
    rectangle: [68, stroke],
  }[typeOf(symbol)] as [number, Record<number, number>];
  const body = withShorts(length, { ...usual, ...fields });
  if (/text/i.test(typeOf(symbol))) body.set(shortName("Arial"));
  return Buffer.concat([body, ...figures]);
}

function symbolBytes(symbol: OcadSymbol, version: number) {
  const head = Buffer.alloc(version >= 11 ? 796 : version > 8 ? 572 : 348);
  const [body, type, name] = [bodyBytes(symbol, version), typeOf(symbol), symbol.name ?? ""];
  if (version > 8) {
    head.writeInt32LE(head.length + body.length, 0);
    head.writeInt32LE(numberOf(symbol.code, version), 4);
    head[8] = types[type];
    head.set(version >= 11 ? bytesOf(name, "utf16le") : shortName(name), 56);
  } else {
    const oldType = { ...types, lineText: 2, rectangle: 5 }[type];
    head.set(
      withShorts(8, {
        0: head.length + body.length,
        2: numberOf(symbol.code, 8),
        4: oldType,
        6: Number(/text/i.test(type)),
      }),
    );
    head.set(shortName(name), 52);
  }
  head[11] = symbol.isHidden ? 2 : 0;
  return Buffer.concat([head, body]);
}

function objectBytes(object: OcadObject, type: number, version: number) {
  const holes = (object.holes ?? []).flatMap(([[x, y], ...rest]) => [[x, y, 0, 2], ...rest]);
  const points = [...object.points, ...holes];
  const [text, fields] = [object.text, version >= 12 ? object.fields : ""].map((it) =>
    it ? inSlots(bytesOf(it, "utf16le")) : Buffer.alloc(0),
  );
  const [number, angle] = [numberOf(object.code, version), 10 * (object.angle ?? 0)];
  const [colour, width] = [object.look?.colour ?? 0, hundredths(object.look?.width)];
  const long = (at: number, value: number) => ({ [at]: value, [at + 2]: value >> 16 });
  const common = { ...long(0, number), 4: type, 6: angle };
  const head =
    version >= 12
      ? withShorts(56, {
          ...common,
          ...long(8, colour),
          12: width,
          ...long(44, points.length),
          48: text.length / 8,
          50: fields.length / 8,
        })
      : version > 8
        ? withShorts(40, {
            ...common,
            ...long(8, points.length),
            12: text.length / 8,
            ...long(16, colour),
            20: width,
          })
        : withShorts(32, {
            0: number,
            2: type | (typeof object.text === "string" ? 0x100 : 0),
            4: points.length,
            6: text.length / 8,
            8: angle,
          });
  return Buffer.concat([head, pointBytes(points), text, fields]);
}

function settingsOf({ scale = 4000, grid }: Ocad): NonNullable<Ocad["strings"]> {
  const place = grid
    ? `\tr1\tx${grid.x}\ty${grid.y}\ta${grid.angle ?? 0}\ti${grid.id ?? 1000}\te${grid.epsg ?? 0}`
    : "\tr0";
  const colours = Object.entries(palette).map(
    ([name, [c, m, y, k]], index) => [9, `${name}\tn${index + 10}\tc${c}\tm${m}\ty${y}\tk${k}`] as const,
  );
  return [...colours, [1039, `\tm${scale}${place}`]];
}

/** Version 8 has its colours and then its setup after the header. */
function oldTables({ scale = 4000, grid }: Ocad) {
  const colours = Object.entries(palette).map(([name, inks], index) =>
    Buffer.concat(
      [withShorts(4, { 0: index + 10 }), Buffer.from(inks.map((ink) => 2 * ink)), shortName(name)],
      72,
    ),
  );
  const setup = Float64Array.of(0, 0, 0, scale, grid?.x ?? 0, grid?.y ?? 0, grid?.angle ?? 0);
  return [Buffer.concat([withShorts(24, { 0: colours.length }), ...colours]), Buffer.from(setup.buffer)];
}

export function ocadFile(ocad: Ocad): Buffer {
  const { version = 2018, symbols = [], objects } = ocad;
  const header = withShorts(48, {
    0: 0x0cad,
    2: (version > 8 ? 0 : 2) + Number(ocad.isProject ?? false),
    4: version,
  });
  const parts: Buffer[] = [header];
  let size = header.length;
  const add = (part: Buffer) => (parts.push(part), (size += part.length) - part.length);

  /** Each item writes its record, and fills in its entry. */
  function addIndex<Item>(
    pointer: number,
    entryBytes: number,
    items: readonly Item[],
    write: (item: Item, entry: Buffer) => void,
  ) {
    let link = header.subarray(pointer);
    for (let first = 0; first < Math.max(1, items.length); first += 256) {
      const block = Buffer.alloc(4 + 256 * entryBytes);
      link.writeUint32LE(add(block));
      items
        .slice(first, first + 256)
        .forEach((item, index) => write(item, block.subarray(4 + index * entryBytes)));
      link = block;
    }
  }

  if (version === 8) header.writeUint32LE(oldTables(ocad).map(add)[1], 16);
  addIndex(
    32,
    16,
    [...(version > 8 ? settingsOf(ocad) : []), ...(ocad.strings ?? [])],
    ([type, text, object = 0], entry) => {
      const record = Buffer.concat([bytesOf(text, "utf8"), Buffer.from("\0left over")]);
      entry.set(Buffer.from(Int32Array.of(add(record), record.length, type, object).buffer));
    },
  );
  addIndex(8, 4, symbols, (symbol, entry) => entry.writeUint32LE(add(symbolBytes(symbol, version))));
  const typesByCode = new Map<string | number, keyof typeof types>(
    symbols.map((symbol) => [symbol.code, typeOf(symbol)]),
  );
  addIndex(12, version > 8 ? 40 : 24, objects, (object, entry) => {
    const { code, status = 1, type = typesByCode.get(code) ?? "point" } = object;
    entry.writeUint32LE(add(objectBytes(object, types[type], version)), 16);
    if (version === 8) return entry.writeInt16LE(status === 1 ? numberOf(code, 8) : 0, 22);
    entry.writeInt32LE(numberOf(code, version), 24);
    entry[30] = status;
  });
  return Buffer.concat(parts);
}
