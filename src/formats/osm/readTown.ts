// What an OpenStreetMap file means, as both its drawing and its ground need it.
import { InputError } from "../../event/InputError";
import { grouped, limits } from "../../event/limits";
import type { Level } from "../../event/streetNetwork";
import { gapToBox, type Point } from "../../geo/plane";
import { turn, type Work } from "../../work/work";
import { coveredArea, type CoveredArea } from "./coveredArea";
import { multipolygonsOf, type Multipolygon } from "./multipolygons";
import { readOsm, type OsmNode, type OsmWay } from "./readOsm";
import { joinLines, waterBetween, wholeParts } from "./rings";
import type { StreetKind } from "./streetKinds";
import { areaKindOf, barrierKindOf, gateKindOf, levelOf, wayKindOf, type Tags } from "./tags";

export interface TownLine {
  readonly kind: StreetKind;
  readonly level: Level;
  /** Lines that share a node hold the same object. */
  readonly points: readonly Point[];
  /** Of a square, whose edge is a way but is not drawn as one. */
  readonly isOutline?: boolean;
}

export interface TownArea {
  readonly kind: StreetKind;
  /** Filled even-odd. None repeats its first point. */
  readonly rings: readonly (readonly Point[])[];
}

/** Nothing is cut to the box yet. */
export interface Town extends CoveredArea {
  readonly ways: readonly TownLine[];
  readonly barriers: readonly TownLine[];
  readonly areas: readonly TownArea[];
  readonly gates: ReadonlyMap<Point, StreetKind>;
  readonly notes: readonly string[];
}

/** Enough points of streets and buildings to tell land from water. */
const drySamples = 200;
const effortPerPoint = 100;

class TownBuilder {
  readonly ways: TownLine[] = [];
  readonly barriers: TownLine[] = [];
  readonly areas: TownArea[] = [];
  readonly gates = new Map<Point, StreetKind>();
  brokenWays = 0;
  brokenAreas = 0;
  private pointCount = 0;
  private readonly coast: Point[][] = [];
  private readonly points = new Map<OsmNode, Point>();
  private readonly area: CoveredArea;
  private dry: Point[] | undefined;

  constructor(area: CoveredArea) {
    this.area = area;
  }

  /** `hasOwnArea` is false where a multipolygon gives the way's area its holes. */
  addWay({ nodes, tags }: OsmWay, hasOwnArea: boolean): void {
    if (!tags) return;
    const areaKind = nodes.length > 3 && nodes[0] === nodes.at(-1) ? areaKindOf(tags) : undefined;
    if (!areaKind && !wayKindOf(tags) && !barrierKindOf(tags)) return;
    const lines = this.linesOf(nodes);
    const isWhole = (lines.at(0)?.length ?? 0) === nodes.length;
    if (this.addLines(lines, tags, areaKind === "square") && !isWhole && nodes.length > 1) this.brokenWays++;
    if (tags.natural === "coastline") for (const line of lines) this.coast.push(line);
    if (!areaKind || !hasOwnArea) return;
    if (isWhole) this.areas.push({ kind: areaKind, rings: [lines[0].slice(1)] });
    else this.addArea(areaKind, lines, [], false);
  }

  addMultipolygon({ kind, tags, outer, holes }: Multipolygon): void {
    const [outerLines, holeLines] = [outer, holes].map((ways) =>
      ways.flatMap((nodes) => this.linesOf(nodes)),
    );
    this.addLines([...outerLines, ...holeLines], tags, kind === "square");
    const isAllThere = outer.every((nodes) => nodes.some(({ lat }) => !Number.isNaN(lat)));
    if (kind) this.addArea(kind, outerLines, holeLines, isAllThere);
  }

  /** The sea is no area in the data, but lies beside the coastline. */
  addSea(): void {
    const rings =
      this.coast.length > 0 && waterBetween(joinLines(this.coast), this.area.box, this.dryPoints());
    if (rings && rings.length > 0) this.areas.push({ kind: "water", rings });
  }

  /** Whether the tags make a line of any kind. */
  private addLines(lines: readonly Point[][], tags: Tags, isOutline: boolean): boolean {
    const [way, barrier, level] = [wayKindOf(tags), barrierKindOf(tags), levelOf(tags)];
    for (const points of lines) {
      if (way) this.ways.push({ kind: way, level, points, isOutline });
      if (barrier) this.barriers.push({ kind: barrier, level, points });
    }
    return (way ?? barrier) !== undefined;
  }

  private addArea(kind: StreetKind, outerLines: Point[][], holeLines: Point[][], isAllThere: boolean): void {
    const [outer, holes] = [joinLines(outerLines), joinLines(holeLines)];
    const all = { rings: [...outer.rings, ...holes.rings], loose: [...outer.loose, ...holes.loose] };
    const isCut = all.loose.length > 0;
    const water = isCut && kind === "water" && waterBetween(all, this.area.box, this.dryPoints());
    const rings = water || (isAllThere && !isCut ? all.rings : wholeParts(outer, holes));
    if (rings.length > 0) this.areas.push({ kind, rings });
    if (water || (!isCut && rings.length === all.rings.length && (isAllThere || rings.length > 0))) return;
    if (kind !== "builtUp") this.brokenAreas++;
    if (kind !== "water" && kind !== "building") return;
    // What there is of its outline still bars the way.
    for (const points of [...all.loose, ...all.rings.map((ring) => [...ring, ring[0]])])
      this.barriers.push({ kind: kind === "water" ? "shore" : "wall", level: "ground", points });
  }

  private dryPoints(): Point[] {
    if (this.dry) return this.dry;
    const all = [
      ...this.ways.flatMap(({ level, points }) => (level === "ground" ? points : [])),
      ...this.areas.flatMap(({ kind, rings }) => (kind === "building" ? rings[0] : [])),
    ].filter((point) => gapToBox(point, this.area.box) === 0);
    return (this.dry = all.filter((_, index) => index % Math.ceil(all.length / drySamples) === 0));
  }

  /** A way is parted where the file lacks a node. */
  private linesOf(nodes: readonly OsmNode[]): Point[][] {
    this.pointCount += nodes.length;
    if (this.pointCount > limits.streetPoints) {
      const most = grouped(limits.streetPoints);
      throw new InputError(`The file has more than ${most} points in its ways. Export a smaller area.`);
    }
    const lines: Point[][] = [[]];
    for (const node of nodes) {
      if (Number.isNaN(node.lat)) lines.push([]);
      else lines[lines.length - 1].push(this.points.get(node) ?? this.newPoint(node));
    }
    return lines.filter((line) => line.length > 1);
  }

  private newPoint(node: OsmNode): Point {
    const point = this.area.toPoint(node);
    this.points.set(node, point);
    const gate = node.tags && gateKindOf(node.tags);
    if (gate) this.gates.set(point, gate);
    return point;
  }
}

function notesOf({ brokenWays, brokenAreas }: TownBuilder): string[] {
  const note = (count: number, one: string, many: string): string[] =>
    count === 0 ? [] : [count === 1 ? one : `${grouped(count)} ${many}`];
  return [
    ...note(
      brokenWays,
      "1 way has nodes that are not in the file, and is broken off there.",
      "ways have nodes that are not in the file, and are broken off there.",
    ),
    ...note(
      brokenAreas,
      "1 area is left out, as the file has only a part of its outline.",
      "areas are left out, as the file has only a part of their outlines.",
    ),
  ];
}

export function* readTown(bytes: Uint8Array): Work<Town> {
  const file = yield* readOsm(bytes);
  const area = coveredArea(file);
  const builder = new TownBuilder(area);
  const { multipolygons, outlines } = multipolygonsOf(file);
  // Streets come first, as they tell on which side of a broken shore the water is.
  for (const isStreet of [true, false]) {
    for (const way of file.ways.values()) {
      if ((way.tags?.highway !== undefined) !== isStreet) continue;
      builder.addWay(way, !outlines.has(way));
      yield effortPerPoint * way.nodes.length;
    }
  }
  builder.addSea();
  for (const multipolygon of multipolygons) {
    builder.addMultipolygon(multipolygon);
    yield turn;
  }
  const { ways, barriers, areas, gates } = builder;
  return { ...area, ways, barriers, areas, gates, notes: [...file.notes, ...notesOf(builder)] };
}
