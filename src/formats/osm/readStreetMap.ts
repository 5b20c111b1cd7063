import type { Level } from "../../event/streetNetwork";
import { cornersOfBox, gapToBox, growBox, type Point } from "../../geo/plane";
import type { Work } from "../../work/work";
import type { MapSymbol, SymbolPart } from "../vector/mapSymbol";
import type { MapObject, Path, VectorMap } from "../vector/vectorMap";
import { clipLine, clipRings } from "./clip";
import { readTown } from "./readTown";
import { streetKinds, type StreetKind } from "./streetKinds";
import { frameParts, marginParts, partsOf, streetColours } from "./streetLooks";

/** At 1:10,000. */
export const metresPerMillimetre = 10;

const marginMetres = 12;
const effortPerPoint = 60;
const levelWords = { ground: "", covered: "", bridge: ", on a bridge", tunnel: ", in a tunnel" };

function pathOf(points: readonly Point[], isRing: boolean): Path {
  const coordinates: number[] = [];
  for (const { x, y } of isRing ? [...points, points[0]] : points)
    coordinates.push(x / metresPerMillimetre, y / metresPerMillimetre);
  return { coordinates, flags: new Array<number>(coordinates.length / 2).fill(0), isClosed: isRing };
}

const symbolOf = (name: string, parts: readonly SymbolPart[]): MapSymbol => ({
  code: "",
  name,
  kind: parts[0].kind,
  parts,
  isHidden: false,
});

/** A plain street map of the area that an OpenStreetMap file covers. */
export function* readStreetMap(bytes: Uint8Array): Work<VectorMap> {
  const { box, system, ways, barriers, areas, gates, notes } = yield* readTown(bytes);
  const symbols = [symbolOf("Frame", frameParts), symbolOf("Margin", marginParts)];
  const [frame, outer] = [box, growBox(box, marginMetres)].map((edge) => pathOf(cornersOfBox(edge), true));
  const objects: MapObject[] = [
    { symbol: 0, paths: [frame], angle: 0 },
    { symbol: 1, paths: [outer, frame], angle: 0 },
  ];
  const numbers = new Map<string, number | undefined>();
  const add = (kind: StreetKind, level: Level, paths: Path[]): void => {
    const name = streetKinds[kind].name + levelWords[level];
    if (!numbers.has(name)) {
      const parts = partsOf(kind, level);
      numbers.set(name, parts.length > 0 ? symbols.push(symbolOf(name, parts)) - 1 : undefined);
    }
    const symbol = numbers.get(name);
    if (symbol !== undefined && paths.length > 0) objects.push({ symbol, paths, angle: 0 });
  };

  for (const { kind, rings } of areas) {
    const paths = clipRings(rings, box).map((ring) => pathOf(ring, true));
    add(kind, "ground", paths);
    yield effortPerPoint * rings[0].length;
  }
  for (const { kind, level, points, isOutline } of [...barriers, ...ways]) {
    if (isOutline) continue;
    for (const stretch of clipLine(points, box)) add(kind, level, [pathOf(stretch, false)]);
    yield effortPerPoint * points.length;
  }
  // Doors and bollards would only be clutter.
  const onBarriers = new Set(barriers.flatMap(({ points }) => points.filter((point) => gates.has(point))));
  const onWays = new Set(ways.flatMap(({ points }) => points.filter((point) => gates.has(point))));
  for (const [point, kind] of gates) {
    const matters = kind === "gate" ? onBarriers.has(point) : onWays.has(point);
    if (matters && gapToBox(point, box) === 0) add(kind, "ground", [pathOf([point], false)]);
  }

  return {
    format: "OpenStreetMap",
    scale: 1000 * metresPerMillimetre,
    georeference: { origin: { x: 0, y: 0 }, angle: 0, metresPerMillimetre, system },
    colours: streetColours,
    symbols,
    objects,
    objectCount: objects.length,
    credit: "© OpenStreetMap contributors",
    notes,
  };
}
