import type { Pair } from "../import/degreesOrMetres";

/** A line or an area as a file gives it, before it is known what it stands for. */
export interface Figure {
  /** Where in the file it is: "line 12" or "feature 3". */
  readonly at: string;
  readonly form: "area" | "line";
  /** A line's points, or an area's outline and then its holes. */
  readonly rings: readonly (readonly Pair[])[];
  /** Its tags, by their names in lower case. */
  readonly tags: ReadonlyMap<string, string>;
  /** Its own name, then those of what holds it. */
  readonly names: readonly string[];
  /** Where the file hides it: the name of the outermost folder or placemark that is switched off. */
  readonly hiddenAs?: string;
}

/** What a file holds of shapes. */
export interface Figures {
  readonly figures: readonly Figure[];
  /** How many features have no line or area. */
  readonly shapeless: number;
  /** The EPSG code of a coordinate system other than latitude and longitude, or "metres" for a grid without one. */
  readonly grid?: number | "metres";
  /** Lines that no tag or name explains are taken for paths. */
  readonly isOfTracks?: boolean;
}

export function figuresOf(byFeature: readonly (readonly Figure[])[]): Figures {
  return { figures: byFeature.flat(), shapeless: byFeature.filter((its) => its.length === 0).length };
}
