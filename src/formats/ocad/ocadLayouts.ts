// Where things lie in the records of each version, in bytes. Version 10 is laid out as 9, and 2018 as 12.

export interface Layout {
  /** Of an entry in the index of objects. */
  readonly entryBytes: number;
  readonly object: {
    readonly type: number;
    readonly angle: number;
    readonly pointCount: number;
    readonly textSlots: number;
    /** Of the fields of a course's object, which follow the text. */
    readonly fieldSlots?: number;
    /** The colour, width and line style of an object without a symbol. */
    readonly look?: number;
    readonly points: number;
  };
  readonly symbol: { readonly type: number; readonly name: number; readonly body: number };
}

const version8: Layout = {
  entryBytes: 24,
  object: { type: 2, angle: 8, pointCount: 4, textSlots: 6, points: 32 },
  symbol: { type: 4, name: 52, body: 348 },
};

const version9: Layout = {
  entryBytes: 40,
  object: { type: 4, angle: 6, pointCount: 8, textSlots: 12, look: 16, points: 40 },
  symbol: { type: 8, name: 56, body: 572 },
};

const version11: Layout = { ...version9, symbol: { ...version9.symbol, body: 796 } };

const version12: Layout = {
  ...version11,
  object: { type: 4, angle: 6, pointCount: 44, textSlots: 48, fieldSlots: 50, look: 8, points: 56 },
};

export function layoutOf(version: number): Layout {
  if (version >= 11) return version >= 12 ? version12 : version11;
  return version >= 9 ? version9 : version8;
}

/** Points, text and the pieces of a figure are all counted in these. */
export const slotBytes = 8;

/** Of objects and symbols alike. Version 8 has neither of the last two: see `typeOf`. */
export const ocadTypes = {
  point: 1,
  line: 2,
  area: 3,
  text: 4,
  boxedText: 5,
  lineText: 6,
  rectangle: 7,
} as const;
