import { limits } from "../../event/limits";
import { screenColour } from "../vector/screenColour";
import type { MapColour } from "../vector/vectorMap";
import type { OcadFile } from "./OcadFile";
import { damaged, tooMany } from "./OcadRecord";
import { numberOf } from "./ocadString";

/** Symbols name a colour by a number that says nothing of its order. */
interface NumberedColour {
  readonly number: number;
  readonly colour: MapColour;
}

/** The table of version 8, which follows the header. Its inks go up to 200. */
const oldTable = { count: 48, first: 72, most: 256, bytes: 72, inks: 4, name: 8, fullInk: 200 };

const share = (part: number): number => Math.min(1, Math.max(0, part));

export function colourOf(name: string, inks: readonly number[], opacity = 1): MapColour {
  const [cyan, magenta, yellow, black] = inks.map(share);
  const cmyk = [cyan, magenta, yellow, black] as const;
  return { name, cmyk, screen: screenColour(cmyk), opacity: share(opacity) };
}

function oldColours(file: OcadFile): NumberedColour[] {
  const what = "the table of colours";
  const count = file.recordAt(oldTable.count, 2, what).unsignedShort(0);
  if (count > oldTable.most)
    throw damaged(`${what} claims ${count} colours, and has room for ${oldTable.most}`);
  return Array.from({ length: count }, (_, index) => {
    const record = file.recordAt(oldTable.first + index * oldTable.bytes, oldTable.bytes, what);
    const inks = [...record.part(oldTable.inks, 4).bytes].map((ink) => ink / oldTable.fullInk);
    return { number: record.short(0), colour: colourOf(file.decode(record.shortName(oldTable.name)), inks) };
  });
}

/** The first lies on top. */
export function readColours(file: OcadFile): NumberedColour[] {
  if (file.version === 8) return oldColours(file);
  const records = file.strings("colour");
  if (records.length > limits.vectorColours) throw tooMany(limits.vectorColours, "colours");
  return records.map((record) => {
    const inks = ["c", "m", "y", "k"].map((ink) => (numberOf(record, ink) ?? 0) / 100);
    const colour = colourOf(record.name, inks, (numberOf(record, "t") ?? 100) / 100);
    return { number: numberOf(record, "n") ?? NaN, colour };
  });
}
