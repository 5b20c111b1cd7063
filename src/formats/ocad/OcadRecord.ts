import { InputError } from "../../event/InputError";
import { grouped } from "../../event/limits";

export const damaged = (cause: string): InputError =>
  new InputError(`The OCAD file is damaged or cut short: ${cause}.`);

export function tooMany(most: number, things: string): InputError {
  return new InputError(
    `The OCAD file has more than ${grouped(most)} ${things}, which is the most that is read.`,
  );
}

const utf16 = new TextDecoder("utf-16le");

/** A stretch of an OCAD file. Nothing can be read outside it. */
export class OcadRecord {
  readonly bytes: Uint8Array;
  /** Names it in a message. */
  private readonly what: string;

  constructor(bytes: Uint8Array, what: string) {
    this.bytes = bytes;
    this.what = what;
  }

  part(at: number, length = this.bytes.length - at): OcadRecord {
    return new OcadRecord(this.bytes.subarray(this.checked(at, length), at + length), this.what);
  }

  byte(at: number): number {
    return this.bytes[this.checked(at, 1)];
  }

  short(at: number): number {
    return (this.unsignedShort(at) << 16) >> 16;
  }

  unsignedShort(at: number): number {
    return this.bytes[this.checked(at, 2)] | (this.bytes[at + 1] << 8);
  }

  long(at: number): number {
    return this.unsignedShort(at) | (this.unsignedShort(at + 2) << 16);
  }

  unsignedLong(at: number): number {
    return this.long(at) >>> 0;
  }

  double(at: number): number {
    return new DataView(this.bytes.buffer, this.bytes.byteOffset).getFloat64(this.checked(at, 8), true);
  }

  /** A width or a distance, which is never negative. The file has hundredths. */
  millimetres(at: number): number {
    return Math.max(0, this.short(at)) / 100;
  }

  /** Radians, clockwise. The file has tenths of a degree, anticlockwise. */
  angle(at: number): number {
    return ((0 - this.short(at)) * Math.PI) / 1800;
  }

  /** The bytes of a name of at most 31, which follow their count. */
  shortName(at: number): Uint8Array {
    return this.part(at + 1, Math.min(31, this.byte(at))).bytes;
  }

  /** Up to the first zero. What follows is left over from older texts. */
  narrowText(): Uint8Array {
    const end = this.bytes.indexOf(0);
    return end < 0 ? this.bytes : this.bytes.subarray(0, end);
  }

  wideText(): string {
    return utf16.decode(this.bytes).split("\0", 1)[0];
  }

  private checked(at: number, length: number): number {
    if (length < 0 || at + length > this.bytes.length) throw damaged(`${this.what} is too short`);
    return at;
  }
}
