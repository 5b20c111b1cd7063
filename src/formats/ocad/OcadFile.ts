import { InputError } from "../../event/InputError";
import { limits } from "../../event/limits";
import { decoderForNames } from "../decodeText";
import { layoutOf, slotBytes, type Layout } from "./ocadLayouts";
import { damaged, OcadRecord, tooMany } from "./OcadRecord";
import { parseOcadString, stringTypes, type OcadString } from "./ocadString";

const header = { bytes: 48, version: 4, symbolIndex: 8, objectIndex: 12, stringIndex: 32 };
const entriesPerBlock = 256;
const stringEntry = { bytes: 16, position: 0, length: 4, type: 8, object: 12 };
const objectEntry = { position: 16, oldSymbol: 22, symbol: 24, encryption: 29, status: 30 };
const statuses = { visible: 1, hidden: 2 };
/** Of all symbols together. A full set of them takes a fiftieth of this. */
const mostSymbolBytes = 16_000_000;
/** Of the types that are read: far more than the colours and a project's places together. */
const mostStrings = 50_000;
/** A relay course takes a few thousand. Only a picture that is kept in a setting takes more, and is not read. */
const mostStringBytes = 100_000;

/** An object that is not deleted, as the index lists it. */
export interface ObjectEntry {
  /** Its place in the index, from 1. */
  readonly number: number;
  readonly position: number;
  /** Symbol 526.1 is 526001, in version 8 too. An object without a symbol has a negative number. */
  readonly symbol: number;
  readonly isHidden: boolean;
}

export interface OcadObject {
  readonly head: OcadRecord;
  readonly points: OcadRecord;
  readonly text: OcadRecord;
  readonly fields: OcadRecord;
}

/** Version 8 has one decimal, and later ones have three. */
export const fromOldNumber = (number: number): number =>
  number > 0 ? 1000 * Math.floor(number / 10) + (number % 10) : number;

function checkVersion(version: number): void {
  if (version >= 1 && version < 8)
    throw new InputError(
      `This file is from OCAD ${version}, whose format is obsolete. Open it in a newer OCAD or in OpenOrienteering Mapper, and save it again.`,
    );
  // Since 2018 a version is a year.
  if (version === 0 || (version > 12 && version < 2018) || version > 2100)
    throw damaged(`it claims to be from version ${version}, which does not exist`);
}

/** The header and the indexes of an OCAD file from version 8 on. Every offset is checked before it is followed. */
export class OcadFile {
  readonly version: number;
  readonly layout: Layout;
  readonly symbols: readonly OcadRecord[];
  readonly objects: readonly ObjectEntry[];
  /** For 8-bit text. Before version 11 it is in the code page of its maker's Windows, which the file does not name. */
  readonly decode: (bytes: Uint8Array) => string;
  private readonly bytes: Uint8Array;
  /** For each slot of the file, whether a record has it. So no byte is read twice, whatever the offsets say. */
  private readonly taken: Uint8Array;
  private readonly settings: readonly { type: number; object: number; text: Uint8Array }[];

  constructor(bytes: Uint8Array) {
    this.bytes = bytes;
    this.taken = new Uint8Array(Math.ceil(bytes.length / slotBytes));
    const head = this.take(0, header.bytes, "its header");
    this.version = head.unsignedShort(header.version);
    checkVersion(this.version);
    this.layout = layoutOf(this.version);
    this.objects = this.listObjects();
    this.symbols = this.listSymbols();
    this.settings = this.listSettings();
    const names =
      this.version < 11 ? this.symbols.map((symbol) => symbol.shortName(this.layout.symbol.name)) : [];
    this.decode = decoderForNames([...names, ...this.settings.map(({ text }) => text)]);
  }

  /** `what` names the part, should it lie outside the file. */
  recordAt(position: number, length: number, what: string): OcadRecord {
    const end = position + length;
    if (end > this.bytes.length)
      throw damaged(`${what} runs to byte ${end}, and the file has ${this.bytes.length}`);
    return new OcadRecord(this.bytes.subarray(position, end), what);
  }

  /** The records of settings of one type, in the file's order. */
  strings(wanted: keyof typeof stringTypes): OcadString[] {
    return this.settings
      .filter(({ type }) => type === stringTypes[wanted])
      .map(({ text, object }) => parseOcadString(this.decode(text), object));
  }

  /** Each object may be read once. */
  readObject({ position }: ObjectEntry): OcadObject {
    const what = `the object at byte ${position}`;
    const at = this.layout.object;
    const head = this.recordAt(position, at.points, what);
    const pointCount =
      this.version > 8 ? head.unsignedLong(at.pointCount) : head.unsignedShort(at.pointCount);
    const textAt = at.points + slotBytes * pointCount;
    const fieldsAt = textAt + slotBytes * head.unsignedShort(at.textSlots);
    const whole = this.take(
      position,
      fieldsAt + slotBytes * (at.fieldSlots ? head.unsignedShort(at.fieldSlots) : 0),
      what,
    );
    const [points, text] = [whole.part(at.points, textAt - at.points), whole.part(textAt, fieldsAt - textAt)];
    return { head, points, text, fields: whole.part(fieldsAt) };
  }

  private take(position: number, length: number, what: string): OcadRecord {
    const record = this.recordAt(position, length, what);
    // Records need not begin on a slot, so only the slots that lie wholly within one are its own.
    for (let slot = Math.ceil(position / slotBytes); (slot + 1) * slotBytes <= position + length; slot++) {
      if (this.taken[slot]) throw damaged(`its records overlap at byte ${slot * slotBytes}, in ${what}`);
      this.taken[slot] = 1;
    }
    return record;
  }

  private listObjects(): ObjectEntry[] {
    const objects: ObjectEntry[] = [];
    const isOld = this.version === 8;
    let [number, encrypted] = [0, 0];
    for (const [block, at] of this.entries(
      header.objectIndex,
      this.layout.entryBytes,
      "the index of objects",
    )) {
      number++;
      const position = block.unsignedLong(at + objectEntry.position);
      const symbol = isOld
        ? fromOldNumber(block.short(at + objectEntry.oldSymbol))
        : block.long(at + objectEntry.symbol);
      const status = isOld ? Number(symbol !== 0) : block.byte(at + objectEntry.status);
      if (position === 0 || (status !== statuses.visible && status !== statuses.hidden)) continue;
      if (objects.length === limits.vectorObjects) throw tooMany(limits.vectorObjects, "objects");
      if (this.version >= 10 && block.byte(at + objectEntry.encryption) > 0) encrypted++;
      objects.push({ number, position, symbol, isHidden: status === statuses.hidden });
    }
    // One stray byte would be damage, and should not be blamed on the map's owner.
    if (encrypted > objects.length / 2)
      throw new InputError(
        "This OCAD file is encrypted, so only OCAD can read it. Ask the map's owner for a plain .ocd file, or for a picture of the map.",
      );
    return objects;
  }

  private listSymbols(): OcadRecord[] {
    const symbols: OcadRecord[] = [];
    let bytes = 0;
    for (const [block, at] of this.entries(header.symbolIndex, 4, "the index of symbols")) {
      const position = block.unsignedLong(at);
      if (position === 0) continue;
      if (symbols.length === limits.vectorSymbols) throw tooMany(limits.vectorSymbols, "symbols");
      const what = `the symbol at byte ${position}`;
      const head = this.recordAt(position, 4, what);
      const size = this.version > 8 ? head.unsignedLong(0) : head.unsignedShort(0);
      symbols.push(this.take(position, Math.max(size, this.layout.symbol.body), what));
      if ((bytes += size) > mostSymbolBytes) throw tooMany(mostSymbolBytes, "bytes of symbols");
    }
    return symbols;
  }

  private listSettings(): OcadFile["settings"] {
    const settings = [];
    const types = new Set<number>(Object.values(stringTypes));
    for (const [block, at] of this.entries(header.stringIndex, stringEntry.bytes, "the index of settings")) {
      const [position, type] = [
        block.unsignedLong(at + stringEntry.position),
        block.long(at + stringEntry.type),
      ];
      if (position === 0 || !types.has(type)) continue;
      if (settings.length === mostStrings) throw tooMany(mostStrings, "colours and settings");
      const room = block.unsignedLong(at + stringEntry.length);
      const text = new OcadRecord(this.bytes.subarray(position, position + room), "a setting").narrowText();
      // The file may end within the room that is reserved, but not before the text's zero.
      this.take(position, Math.min(room, text.length + 1), "a setting");
      settings.push({
        type,
        object: block.long(at + stringEntry.object),
        text: text.subarray(0, mostStringBytes),
      });
    }
    return settings;
  }

  /** An index is a chain of blocks, each of which begins with the position of the next. */
  private *entries(
    pointer: number,
    entryBytes: number,
    what: string,
  ): Generator<[block: OcadRecord, at: number]> {
    const seen = new Set<number>();
    for (let position = this.recordAt(pointer, 4, what).unsignedLong(0); position > 0;) {
      if (seen.has(position)) throw damaged(`${what} runs in a circle`);
      seen.add(position);
      const block = this.take(position, 4 + entriesPerBlock * entryBytes, what);
      for (let at = 4; at < block.bytes.length; at += entryBytes) yield [block, at];
      position = block.unsignedLong(0);
    }
  }
}
