import { limits } from "../../event/limits";
import type { SymbolPart } from "../vector/mapSymbol";
import { tooMany } from "./OcadRecord";
import type { OcadSymbol } from "./symbols/readSymbols";

/** The symbols of a map: the file's own, and then one for each look that its artwork has. */
export class SymbolTable {
  readonly all: OcadSymbol[];
  private readonly places: Map<number | string, number>;

  constructor(own: ReadonlyMap<number, OcadSymbol>) {
    this.all = [...own.values()];
    this.places = new Map([...own.keys()].map((number, place) => [number, place]));
  }

  placeOf(number: number): number | undefined {
    return this.places.get(number);
  }

  placeOfArtwork(part: SymbolPart): number {
    const key = JSON.stringify(part);
    const known = this.places.get(key);
    if (known !== undefined) return known;
    if (this.all.length === limits.vectorSymbols)
      throw tooMany(limits.vectorSymbols, "symbols and kinds of artwork");
    this.places.set(key, this.all.length);
    const symbol = {
      code: "",
      name: "Artwork",
      kind: part.kind,
      parts: [part],
      isHidden: false,
      isArtwork: true,
    };
    return this.all.push({ symbol, isIncomplete: false }) - 1;
  }
}
