import type { TimeOEvent } from "../../event/event";
import { InputError } from "../../event/InputError";
import { fewestPoints, terrainTypes } from "../../event/terrainTypes";
import { counted } from "../../report/words";
import { decodeText } from "../decodeText";
import type { InputFile } from "../import/contents";
import type { Pair } from "../import/degreesOrMetres";
import { faultAt } from "../import/faultAt";
import { commaList } from "../import/notes";
import { mapKindOf } from "../map/mapKindOf";
import { checkFileSize } from "../sizeLimits";
import { kmlEntries } from "../zip/unzip";
import { checkPointCount } from "./checkPointCount";
import type { Figure, Figures } from "./figure";
import { geoJsonFigures } from "./geoJsonFigures";
import { guessType } from "./guessType";
import { checkNearCourse, placerFor } from "./placeFigures";
import { qualifyGuess } from "./qualifyGuess";
import { remarkNotes, remarks } from "./remarks";
import {
  mostImportedPoints,
  typesFor,
  type PlacedFigure,
  type ShapeGroup,
  type TerrainFile,
} from "./shapeGroups";
import { xmlFigures } from "./xmlFigures";

const westmostOf = (ring: readonly Pair[]): number =>
  ring.reduce((best, { x }, index) => (x < ring[best].x ? index : best), 0);

function joinHole(outline: readonly Pair[], hole: readonly Pair[]): readonly Pair[] {
  const { x, y } = hole[0];
  let [side, seamX] = [-1, -Infinity];
  outline.forEach((from, index) => {
    const to = outline[(index + 1) % outline.length];
    if (from.y > y === to.y > y) return;
    const crossing = from.x + ((y - from.y) * (to.x - from.x)) / (to.y - from.y);
    if (crossing <= x && crossing > seamX) [side, seamX] = [index, crossing];
  });
  if (side < 0) return outline;
  const seam = { x: seamX, y };
  return [...outline.slice(0, side + 1), seam, ...hole, hole[0], seam, ...outline.slice(side + 1)];
}

/**
 * An area with holes as one outline, which goes in to each hole and back out along a seam of no width. A seam
 * runs due west to the first edge it meets, so it never crosses the ground outside the area.
 */
function joinHoles([outline, ...holes]: readonly (readonly Pair[])[]): readonly Pair[] {
  // Joining is slow, and an area this large can only be left out or refused.
  const all = [outline, ...holes].flat();
  if (all.length > mostImportedPoints) return all;
  return holes
    .map((hole) => [...hole.slice(westmostOf(hole)), ...hole.slice(0, westmostOf(hole))])
    .sort((one, other) => one[0].x - other[0].x)
    .reduce(joinHole, outline);
}

/** With more groups than this, those that are taken for the same thing are shown as one. */
const mostGroups = 40;

function figuresIn({ name, bytes }: InputFile): Figures {
  if (mapKindOf(bytes) === "zip") {
    const documents = kmlEntries({ name, bytes }).map(([, kml]) => kml);
    return faultAt(name, () => {
      checkPointCount(
        documents.map((kml) => decodeText(kml).text),
        "xml",
      );
      const parts = documents.map(xmlFigures);
      const shapeless = parts.reduce((sum, part) => sum + part.shapeless, 0);
      return { figures: parts.flatMap(({ figures }) => figures), shapeless };
    });
  }
  return faultAt(name, () => {
    const text = decodeText(bytes).text;
    const opening = text.trimStart().charAt(0);
    if (/[<{[]/.test(opening)) {
      checkPointCount([text], opening === "<" ? "xml" : "json");
      return opening === "<" ? xmlFigures(bytes) : geoJsonFigures(text);
    }
    throw new InputError(opening ? "This is not GeoJSON, KML, KMZ or GPX." : "The file is empty.");
  });
}

const isSame = (one: Pair, other: Pair | undefined): boolean => one.x === other?.x && one.y === other.y;

/** Without repeated points, and an area's rings without their closing one. Undefined where too little is left. */
function tidied(figure: Figure): Figure | undefined {
  const rings = figure.rings
    .map((ring) => ring.filter((pair, index) => !isSame(pair, ring[index - 1])))
    .map((ring) =>
      figure.form === "area" && ring.length > 0 && isSame(ring[0], ring.at(-1)) ? ring.slice(0, -1) : ring,
    );
  const isWhole = (ring: readonly Pair[] = []): boolean => ring.length >= fewestPoints(figure.form);
  return isWhole(rings[0]) ? { ...figure, rings: rings.filter(isWhole) } : undefined;
}

function formOf({ form, rings: [line] }: Figure): ShapeGroup["form"] {
  return form === "line" && line.length > 3 && isSame(line[0], line.at(-1)) ? "loop" : form;
}

function gathered(groups: readonly ShapeGroup[]): ShapeGroup[] {
  const byKey = new Map<string, ShapeGroup & { figures: PlacedFigure[] }>();
  for (const group of groups) {
    const key = [group.form, group.type, group.remark, group.name].join();
    if (!byKey.has(key)) byKey.set(key, { ...group, figures: [] });
    for (const figure of group.figures) byKey.get(key)?.figures.push(figure);
  }
  return [...byKey.values()];
}

function broadName({ type, remark }: ShapeGroup): string {
  if (remark) return remarks[remark].label;
  return type ? terrainTypes[type].label : "Not recognised";
}

/** The shapes of a GeoJSON, KML, KMZ or GPX file, in the event's positions and sorted by what they seem to be. */
export async function readTerrain(file: InputFile, event: TimeOEvent): Promise<TerrainFile> {
  const { name } = file;
  checkFileSize(file.bytes.length, name);
  const found = figuresIn(file);
  const tidy = found.figures.map(tidied);
  const figures = tidy.filter((figure) => figure !== undefined);
  if (figures.length === 0) throw new InputError(`${name}: The file has no lines or areas.`);
  const doubts: string[] = [];
  const place = await placerFor(name, { ...found, figures }, event, (doubt) => doubts.push(doubt));

  const singles = figures.map((figure): ShapeGroup => {
    const [form, { rings }] = [formOf(figure), figure];
    const guess = guessType(figure, (it) =>
      // An area that is called a path is a square or a car park, and not a path round its edge.
      form === "area" ? it !== "path" : typesFor({ form }).includes(it),
    );
    const fallback = found.isOfTracks ? "path" : undefined;
    const { clue, type, remark } = qualifyGuess({ ...guess, type: guess.type ?? fallback }, figure);
    const closed = form === "area" ? joinHoles(rings) : form === "loop" ? rings[0].slice(0, -1) : undefined;
    const lines = form === "area" ? rings.map((ring) => [...ring, ring[0]]) : rings;
    const placed = faultAt(name, () =>
      faultAt(figure.at, () => ({
        lines: lines.map((line) => line.map(place)),
        outline: closed?.map(place),
      })),
    );
    return {
      name: clue.trim().slice(0, 80) || "Without a name",
      form,
      type,
      remark,
      figures: [placed],
    };
  });
  faultAt(name, () =>
    checkNearCourse(
      event,
      singles.flatMap((single) => single.figures[0].lines[0]),
    ),
  );

  let groups = gathered(singles);
  if (groups.length > mostGroups) groups = gathered(groups.map((it) => ({ ...it, name: broadName(it) })));
  const notes = [...doubts, ...remarkNotes(singles)];
  const tooShort = found.figures.filter((_, index) => !tidy[index]).map(({ at }) => at);
  if (tooShort.length > 0) {
    notes.push(`Left out ${counted(tooShort.length, "shape")} with too few points: ${commaList(tooShort)}.`);
  }
  if (found.shapeless > 0) {
    notes.push(
      `Left out ${counted(found.shapeless, "feature")} without a line or an area. A gate or a stile opens a fence only where a path goes through.`,
    );
  }
  return { name, groups, notes };
}
