import { limits } from "../../event/limits";
import type { MapColour } from "../vector/vectorMap";
import { artworkKinds, statedColourOf } from "./artwork";
import { colourOf, readColours } from "./ocadColours";
import type { ObjectEntry, OcadFile } from "./OcadFile";
import { tooMany } from "./OcadRecord";

/** All the colours of a map, with the first on top: those of the layout, the file's own, and those of images. */
export interface Palette {
  readonly colours: readonly MapColour[];
  /** The place of each of the file's own colours, by its number. */
  readonly byNumber: ReadonlyMap<number, number>;
  /** The place of the colour of an object without a symbol. */
  readonly ofArtwork: ReadonlyMap<ObjectEntry, number>;
}

/** Each colour is a layer to draw and a symbol or more. A logo has a few, and a traced photograph thousands. */
const mostLayers = 500;
/** Past that, inks are rounded to fifths, which leaves at most 1,296 colours. */
const roundedInkSteps = 5;

export function paletteOf(file: OcadFile, layout: readonly ObjectEntry[]): Palette {
  const colours: MapColour[] = [];
  const [byNumber, ofArtwork] = [new Map<number, number>(), new Map<ObjectEntry, number>()];
  const shown = (kind: number): ObjectEntry[] =>
    file.objects.filter(({ symbol, isHidden }) => symbol === kind && !isHidden);

  /** These lie over one another whatever their inks, so each change of colour is a new layer. */
  function addInksOf(entries: readonly ObjectEntry[]): void {
    const packed = entries.map((entry) => statedColourOf(file, entry));
    const changesAt = (index: number): boolean => packed[index] !== packed[index - 1];
    const keepsOrder = packed.filter((_, index) => changesAt(index)).length <= mostLayers;
    const steps = keepsOrder || new Set(packed).size <= mostLayers ? 255 : roundedInkSteps;
    const byInks = new Map<string, number>();
    entries.forEach((entry, index) => {
      const inks = [0, 8, 16, 24].map(
        (shift) => Math.round((((packed[index] >> shift) & 255) / 255) * steps) / steps,
      );
      if (keepsOrder && changesAt(index)) byInks.clear();
      const place = byInks.get(inks.join()) ?? colours.push(colourOf("Artwork", inks)) - 1;
      byInks.set(inks.join(), place);
      ofArtwork.set(entry, place);
    });
  }

  addInksOf(layout);
  for (const { number, colour } of readColours(file)) {
    if (!byNumber.has(number)) byNumber.set(number, colours.length);
    colours.push(colour);
  }
  addInksOf(shown(artworkKinds.image).reverse());
  if (colours.length > limits.vectorColours) throw tooMany(limits.vectorColours, "colours");
  for (const entry of shown(artworkKinds.graphic)) {
    const place = byNumber.get(statedColourOf(file, entry));
    if (place !== undefined) ofArtwork.set(entry, place);
  }
  return { colours, byNumber, ofArtwork };
}
