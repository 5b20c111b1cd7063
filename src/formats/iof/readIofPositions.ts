import type { Element } from "@xmldom/xmldom";
import type { Position } from "../../event/event";
import { InputError } from "../../event/InputError";
import type { Note } from "../import/contents";
import { gridNote, isGrid, paperToGround, positionFrom, type Pair } from "../import/degreesOrMetres";
import { numberFrom, scaleFrom } from "../import/fieldValues";
import { paperNote } from "../import/notes";
import { atLine, attribute, child, keyword, textOf } from "../xml/readElements";

type Pairs = readonly (Pair | undefined)[];

function pairOf(element: Element | undefined, east: string, north: string): Pair | undefined {
  const read = (name: string): number => numberFrom(attribute(element, name), `${name} coordinate`);
  return element && atLine(element, () => ({ x: read(east), y: read(north) }));
}

/** Version 3.0 has Position and 2.0.3 ControlPosition. A map that is not georeferenced gives 0, 0. */
function groundPair(control: Element): Pair | undefined {
  const pair =
    pairOf(child(control, "position"), "lng", "lat") ?? pairOf(child(control, "controlposition"), "x", "y");
  const isUnset = pair?.x === 0 && pair.y === 0 && child(control, "mapposition");
  return isUnset ? undefined : pair;
}

const given = (pairs: Pairs): Pair[] => pairs.flatMap((pair) => pair ?? []);

function spreadOf(pairs: Pairs): number {
  const [first, ...others] = given(pairs);
  return others.reduce((most, { x, y }) => Math.max(most, Math.hypot(x - first.x, y - first.y)), 0);
}

function readScale(race: Element): number | undefined {
  const scale = child(race, "map", "scale");
  return scale && textOf(scale) ? atLine(scale, () => scaleFrom(textOf(scale))) : undefined;
}

/** The position of each control: on the ground where the file has that for all, else from the paper. */
export function readIofPositions(
  race: Element,
  controls: readonly Element[],
): { positions: (Position | undefined)[]; notes: Note[] } {
  const ground = controls.map(groundPair);
  const onPaper = controls.map((control) => child(control, "mapposition"));
  const isInPixels = onPaper.some((position) => keyword(position, "unit") === "px");
  const paper = onPaper.map((position) => pairOf(position, "x", "y"));
  const scale = isInPixels ? undefined : readScale(race);
  const hasGround = given(ground).length > 0;

  if (given(paper).length > given(ground).length && (scale || !hasGround)) {
    if (!scale) {
      const cause = isInPixels ? "in pixels only" : "on paper only, and the file has no Map with a Scale";
      const advice = "Export it again from a map with a scale.";
      throw new InputError(`line ${race.lineNumber}: The positions are ${cause}. ${advice}`);
    }
    return { positions: paper.map((pair) => pair && paperToGround(pair, scale)), notes: [paperNote(scale)] };
  }
  // A small local grid could pass for degrees, but then it is as wide as the paper says the area is.
  const paperMetres = (spreadOf(paper) * (scale ?? 0)) / 1000;
  const inMetres = isGrid(given(ground)) || Math.abs(spreadOf(ground) - paperMetres) < paperMetres / 4;
  return {
    positions: ground.map((pair) => pair && positionFrom(pair, inMetres)),
    notes: inMetres ? [gridNote] : [],
  };
}
