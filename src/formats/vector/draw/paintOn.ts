import { boxesOverlap, growBox, type Box } from "../../../geo/plane";
import { turn, type Work } from "../../../work/work";
import type { MapColour, Path } from "../vectorMap";
import { sharedBox } from "./boxes";
import type { Drawing, Hatching, Mark, Scattering, Shape, Stencil, Writing } from "./drawing";
import { hatchLinesIn, scatteredIn, tintOf, type Purse } from "./patterns";

/** What a drawing is painted on: a canvas, or a page of a PDF. */
export interface Surface {
  /** The part of the paper that it shows. */
  readonly seen: Box;
  /** Patterns whose rows lie closer together than this become an even tint. */
  readonly finestPattern: number;
  useColour(colour: MapColour): void;
  /** `isPattern` asks for the true width even of a thin line, as the pattern would else look darker. */
  shape(shape: Shape & { readonly box?: Box }, isPattern: boolean): void;
  stamps(stencil: Stencil, places: readonly number[], isPattern: boolean): void;
  tint(outline: readonly Path[], share: number): void;
  writing(writing: Writing): void;
  /** What is painted until `unclip` is cut off at the outline. */
  clip(outline: readonly Path[]): void;
  unclip(): void;
}

/** In points of paths: enough for dots 0.45 mm apart all over a sheet of A3. */
const patternAllowance = 8_000_000;
const effortOfMark = 5000;
/** They take about a turn to paint. */
const stampsAtOnce = 200;

/** Says whether the pattern was too much to lay out. */
function* paintPattern(
  surface: Surface,
  pattern: Mark & (Hatching | Scattering),
  purse: Purse,
): Work<boolean> {
  const box = sharedBox(pattern.box, surface.seen);
  const isHatching = pattern.kind === "hatching";
  const grain = isHatching ? pattern.spacing : Math.sqrt(pattern.spacing * pattern.distanceInRow);
  const isTooFine = grain < surface.finestPattern;
  const lines = !isTooFine && isHatching && hatchLinesIn(pattern, box, purse);
  const places = !isTooFine && !isHatching && scatteredIn(pattern, box, purse);
  if (lines) {
    surface.clip(pattern.outline);
    surface.shape({ paths: lines, stroke: { width: pattern.width, cap: "flat", join: "bevel" } }, true);
    surface.unclip();
  } else if (places) {
    if (places.length === 0) return false;
    if (pattern.atOutline === "cut") surface.clip(pattern.outline);
    for (let first = 0; first < places.length; first += 3 * stampsAtOnce) {
      surface.stamps(pattern.stencil, places.slice(first, first + 3 * stampsAtOnce), true);
      yield turn;
    }
    if (pattern.atOutline === "cut") surface.unclip();
  } else {
    surface.tint(pattern.outline, tintOf(pattern));
  }
  return !lines && !places;
}

/** Paints the marks that show, colour by colour. Says whether any pattern became a tint. */
export function* paintOn(surface: Surface, { layers }: Drawing): Work<{ hasTints: boolean }> {
  const purse = { left: patternAllowance };
  // A thin line may be painted wider than it is.
  const seen = growBox(surface.seen, surface.finestPattern);
  let [hasTints, effort] = [false, 0];
  for (const { colour, marks } of layers) {
    const shown = marks.filter(({ box }) => boxesOverlap(box, seen));
    if (shown.length > 0) surface.useColour(colour);
    for (const mark of shown) {
      if (mark.kind === "shape") surface.shape(mark, false);
      else if (mark.kind === "stamps") surface.stamps(mark.stencil, mark.places, false);
      else if (mark.kind === "writing") surface.writing(mark);
      else if (yield* paintPattern(surface, mark, purse)) hasTints = true;
      effort += effortOfMark;
      if (effort < turn) continue;
      yield effort;
      effort = 0;
    }
  }
  return { hasTints };
}
