import { polygonArea } from "d3-polygon";
import { correctedSymbol } from "../../event/edits/groundSymbolEdits";
import type { MapSheet } from "../../event/event";
import { usualSpeeds } from "../../event/ground";
import { packNetwork, unitsPerMetre, type StreetNetwork } from "../../event/streetNetwork";
import { tidied } from "../../geo/flatten";
import { paperFrame, type PaperSheet } from "../../geo/placing/paperSheet";
import { growBox, lengthBetween, type Point } from "../../geo/plane";
import { turn, type Work } from "../../work/work";
import type { GroundReading, ReadingOptions } from "../ground/reading";
import { NoGround } from "../vector/ground/NoGround";
import { between, clipLine, clipRings } from "./clip";
import { metresPerMillimetre } from "./readStreetMap";
import { readTown, type Town, type TownArea, type TownLine } from "./readTown";
import { streetKinds, type StreetKind } from "./streetKinds";

/** Metres beyond the covered area to which things are kept: a street may leave it and come back. */
const overhang = 2000;
/** Metres to each side of a gate's node. */
const gateReach = 1.25;

/** While these are closed, they cannot be crossed from open ground either. */
const busyRoads: readonly StreetKind[] = ["motorway", "trunkRoad"];
const solids: readonly StreetKind[] = ["water", "building"];

/** A barrier with a short piece of each gate's own kind let into it. */
function withGates({ kind, level, points }: TownLine, gates: Town["gates"]): TownLine[] {
  const pieces: TownLine[] = [];
  let stretch: Point[] = [];
  points.forEach((point, index) => {
    const gate = gates.get(point);
    if (!gate) return void stretch.push(point);
    const [before, after] = [points[index - 1] ?? point, points[index + 1] ?? point].map((next) =>
      between(point, next, Math.min(0.5, gateReach / lengthBetween(point, next))),
    );
    if (index > 0) pieces.push({ kind, level, points: [...stretch, before] });
    pieces.push({ kind: gate, level, points: [before, point, after] });
    stretch = [after];
  });
  return stretch.length > 1 ? [...pieces, { kind, level, points: stretch }] : pieces;
}

/** From the bottom up: the smaller on the larger, then what is closed, and on top what is solid. */
function inLayers(areas: readonly TownArea[]): TownArea[] {
  const rankOf = (kind: StreetKind): number => ["closedLand", ...solids].indexOf(kind);
  const sizeOf = (ring: readonly Point[]): number => Math.abs(polygonArea(ring.map(({ x, y }) => [x, y])));
  return areas
    .map((area) => ({
      area,
      rank: rankOf(area.kind),
      size: area.rings.reduce((most, ring) => Math.max(most, sizeOf(ring)), 0),
    }))
    .sort((one, other) => one.rank - other.rank || other.size - one.size)
    .map(({ area }) => area);
}

function* networkOf(town: Town): Work<{ network: StreetNetwork; kinds: StreetKind[] }> {
  const { box, gates } = town;
  const kept = growBox(box, overhang);
  const clipped = (lines: readonly TownLine[]): TownLine[] =>
    lines.flatMap((line) => clipLine(line.points, kept).map((points) => ({ ...line, points })));
  const ways = clipped(town.ways);
  const barriers = clipped([
    ...town.barriers.flatMap((line) =>
      ["wall", "fence", "hedge"].includes(line.kind) ? withGates(line, gates) : line,
    ),
    ...town.ways.filter(({ kind }) => busyRoads.includes(kind)),
  ]).filter(({ level }) => level === "ground");
  yield turn;
  const areas = inLayers(
    town.areas
      .map(({ kind, rings }) => ({ kind, rings: clipRings(rings, kept) }))
      .filter(({ kind, rings }) => rings.length > 0 && streetKinds[kind].read !== "nothing"),
  );
  yield turn;

  const numbers = new Map<Point, number>();
  for (const { points } of ways)
    for (const point of points) numbers.set(point, numbers.get(point) ?? numbers.size);
  const gatesOnWays = [...gates].flatMap(([point, kind]) => {
    const node = numbers.get(point);
    return node === undefined ? [] : { node, kind };
  });
  const used = new Set([...ways, ...barriers, ...areas, ...gatesOnWays].map(({ kind }) => kind)).add(
    "otherLand",
  );
  const kinds = (Object.keys(streetKinds) as StreetKind[]).filter((kind) => used.has(kind));
  const inUnits = ({ x, y }: Point): Point => ({
    x: Math.round((x - box.x) * unitsPerMetre),
    y: Math.round((y - box.y) * unitsPerMetre),
  });
  const { x: width, y: height } = inUnits({ x: box.x + box.width, y: box.y + box.height });
  const network: StreetNetwork = {
    width,
    height,
    background: kinds.indexOf("otherLand"),
    nodes: [...numbers.keys()].map(inUnits),
    ways: ways.map(({ kind, level, points }) => ({
      symbol: kinds.indexOf(kind),
      level,
      nodes: points.map((point) => numbers.get(point) ?? 0),
    })),
    gates: gatesOnWays.map(({ node, kind }) => ({ symbol: kinds.indexOf(kind), node })),
    barriers: barriers.map(({ kind, points }) => ({
      symbol: kinds.indexOf(kind),
      points: points.map(inUnits),
    })),
    areas: areas.map(({ kind, rings }) => ({
      symbol: kinds.indexOf(kind),
      isSolid: solids.includes(kind),
      rings: rings.map((ring) => ring.map(inUnits)),
    })),
  };
  return { network, kinds };
}

/** The streets and the open ground of an OpenStreetMap file, lying where its sheet does. */
export function* readStreetGround(
  bytes: Uint8Array,
  sheet: PaperSheet,
  { corrections, onProgress }: ReadingOptions = {},
): Work<GroundReading> {
  const town = yield* readTown(bytes);
  onProgress?.(0.7);
  const { network, kinds } = yield* networkOf(town);
  if (network.ways.length === 0) throw new NoGround("The file has no streets or paths for legs to follow.");
  onProgress?.(0.9);
  yield turn;

  const { toPosition } = paperFrame(sheet);
  const cornerAt = (across: number, down: number): MapSheet["corners"][0] =>
    tidied(
      toPosition({
        x: (town.box.x + across / unitsPerMetre) / metresPerMillimetre,
        y: (town.box.y + down / unitsPerMetre) / metresPerMillimetre,
      }),
    );
  const { width, height } = network;
  const corners = [cornerAt(0, 0), cornerAt(width, 0), cornerAt(width, height), cornerAt(0, height)] as const;
  const symbols = kinds.map((kind) =>
    correctedSymbol(streetKinds[kind], corrections?.get(streetKinds[kind].name)),
  );
  const streets = { corners, network: packNetwork(network) };
  return {
    ground: { style: "street", symbols, speeds: usualSpeeds({ style: "street" }), streets },
    notes: town.notes,
  };
}
