import type { Element } from "@xmldom/xmldom";
import type { OnPaper, Position } from "../../event/event";
import { InputError } from "../../event/InputError";
import { distance } from "../../geo/distance";
import type { Doubt, FileChoices, Note } from "../import/contents";
import { gridNote, isGrid, paperToGround, positionFrom, type Pair } from "../import/degreesOrMetres";
import { numberFrom, scaleFrom } from "../import/fieldValues";
import { settleScale, type KnownLength } from "../import/mapScale";
import { found } from "../import/notes";
import {
  atLine,
  attribute,
  child,
  children,
  descendants,
  keyword,
  nameOf,
  textOf,
} from "../xml/readElements";
import { readIofStops } from "./readIofCourses";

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
  // A program that does not know the scale may write 0.
  return scale && textOf(scale) && Number(textOf(scale)) !== 0
    ? atLine(scale, () => scaleFrom(textOf(scale)))
    : undefined;
}

/** The schema counts y downward, but most programs count it upward. Only the corners of the map tell. */
function countsDownward(race: Element): boolean {
  const [top, bottom] = ["mappositiontopleft", "mappositionbottomright"].map((corner) =>
    parseFloat(attribute(child(race, "map", corner), "y") ?? ""),
  );
  return top < bottom;
}

/** The length of each course, beside the straight lines through its controls. */
function courseLengths(
  race: Element,
  paper: ReadonlyMap<string | undefined, Pair | undefined>,
): KnownLength[] {
  const courses = children(race, "course").flatMap((course) => [
    course,
    ...children(course, "coursevariation"),
  ]);
  return courses.flatMap((course) => {
    const stops = readIofStops(course);
    const pairs = given(stops.map(({ code }) => paper.get(code)));
    const millimetres = pairs.slice(1).reduce((sum, pair, index) => sum + distance(pairs[index], pair), 0);
    const legs = descendants(course, "leglength").reduce((sum, leg) => sum + Number(textOf(leg)), 0);
    const metres = Number(textOf(course, "length") ?? textOf(course, "courselength")) || legs;
    const isMeasured = pairs.length === stops.length;
    const isInAnyOrder = stops.some((stop) => stop.isInAnyOrder);
    return isMeasured && metres > 0 && millimetres > 0 ? [{ metres, millimetres, isInAnyOrder }] : [];
  });
}

export function codeOf(place: Element): string | undefined {
  return textOf(children(place, "id", "controlcode", `${nameOf(place)}code`).at(0));
}

interface IofPositions {
  readonly positions: (Position | undefined)[];
  readonly notes: Note[];
  readonly doubts?: Doubt[];
  readonly onPaper?: OnPaper;
}

/** The position of each control: on the ground where the file has that for all, else from the paper. */
export function readIofPositions(
  race: Element,
  controls: readonly Element[],
  choices: FileChoices,
): IofPositions {
  const ground = controls.map(groundPair);
  const onPaper = controls.map((control) => child(control, "mapposition"));
  const isInPixels = onPaper.some((position) => keyword(position, "unit") === "px");
  const paper = onPaper.map((position) => pairOf(position, "x", "y"));
  const scale = isInPixels ? undefined : readScale(race);
  const hasGround = given(ground).length > 0;

  if (given(paper).length > given(ground).length && (scale || !hasGround)) {
    if (isInPixels) {
      const advice = "Export it again from a map with a scale.";
      throw new InputError(`line ${race.lineNumber}: The positions are in pixels only. ${advice}`);
    }
    const byCode = new Map(controls.map((control, index) => [codeOf(control), paper[index]]));
    const { scale: settled, notes, doubts } = settleScale(scale, choices, () => courseLengths(race, byCode));
    const isDownward = countsDownward(race);
    if (isDownward) notes.push(found("The map's corners show that y counts downward."));
    const upright = ({ x, y }: Pair): Pair => ({ x, y: isDownward ? 0 - y : y });
    const positions = paper.map((pair) => pair && paperToGround(upright(pair), settled));
    return { positions, notes, doubts, onPaper: { scale: settled } };
  }
  // A small local grid could pass for degrees, but then it is as wide as the paper says the area is.
  const paperMetres = (spreadOf(paper) * (scale ?? 0)) / 1000;
  const inMetres = isGrid(given(ground)) || Math.abs(spreadOf(ground) - paperMetres) < paperMetres / 4;
  return {
    positions: ground.map((pair) => pair && positionFrom(pair, inMetres)),
    notes: inMetres ? [gridNote] : [],
  };
}
