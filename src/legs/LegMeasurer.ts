import type { TimeOEvent } from "../event/event";
import type { GroundGrid } from "../event/ground";
import type { Work } from "../work/work";
import { withCarried } from "./carriedWays";
import { surveyGrid } from "./grid/surveyGrid";
import { surveyTerrain, terrainNetOf, type TerrainNet } from "./ground/surveyTerrain";
import { hasGround, keyOf, noWays, siteOf, type GroundWays, type Site } from "./groundWays";
import { gridOf } from "./heights/HeightGrid";
import { buildLegTable, type MeasuredLegs } from "./legTable";
import { surveyStreets } from "./streets/surveyStreets";
import type { MeasuredWay, Stray, Survey } from "./survey";

interface MeasuredPlace {
  readonly end: unknown;
  /** To the places that were measured before it, by their keys. */
  readonly ways: Map<string, MeasuredWay>;
}

/** Roughly the share of the work that goes into making the ground ready. */
const readyingShares = { terrain: 0.5, grid: 0.25, streets: 0.75 };

const isAlike = (one: unknown, other: unknown): boolean =>
  one === other || JSON.stringify(one) === JSON.stringify(other);

/** The cells are too many to write out for a comparison. */
const isSameGrid = (one: GroundGrid | undefined, other: GroundGrid | undefined): boolean =>
  one?.cells === other?.cells && isAlike({ ...one, cells: "" }, { ...other, cells: "" });

const isAlikeGround = (one: Site, other: Site): boolean =>
  isSameGrid(one.grid, other.grid) &&
  one.streets?.network === other.streets?.network &&
  isAlike(one.streets?.corners, other.streets?.corners) &&
  (["terrain", "heights", "speeds", "certain", "streetsOnly", "climb", "carried"] as const).every((part) =>
    isAlike(one[part], other[part]),
  );

/**
 * Finds the ways over the ground, and keeps what it can: after a control has moved, only that control's ways
 * are new. What it keeps saves time and never changes an answer. It measures one site at a time.
 */
export class LegMeasurer {
  private surveyed: { readonly site: Site; readonly survey: Survey } | undefined;
  /** Kept apart, as new heights leave it as it is. */
  private drawn: { readonly terrain: Site["terrain"]; readonly net: TerrainNet | undefined } | undefined;
  private readonly places = new Map<string, MeasuredPlace>();

  /** It may be dropped after any step, and what is done is not lost. `onProgress` hears the share done. */
  *measure(site: Site, onProgress?: (share: number) => void): Work<GroundWays> {
    if (!hasGround(site)) return noWays;
    let survey = this.surveyed && isAlikeGround(this.surveyed.site, site) ? this.surveyed.survey : undefined;
    const groundShare = survey
      ? 0
      : readyingShares[site.grid ? "grid" : site.streets ? "streets" : "terrain"];
    if (!survey) {
      // Two large grids at once would double the memory.
      this.surveyed = undefined;
      this.places.clear();
      survey = yield* this.survey(site, (share) => onProgress?.(groundShare * share));
    }
    this.surveyed = { site, survey };
    const positions = survey.inOrder?.(site.positions) ?? site.positions;
    const wanted = new Map(positions.map((position) => [keyOf(position), position]));
    const gone = [...this.places.keys()].filter((key) => !wanted.has(key));
    for (const key of gone) this.places.delete(key);
    for (const { ways } of this.places.values()) for (const key of gone) ways.delete(key);
    const known = this.places.size;
    for (const [key, position] of wanted) {
      if (this.places.has(key)) continue;
      const others = [...this.places];
      const end = survey.endAt(position);
      const ways = yield* survey.waysFrom(
        end,
        others.map(([, other]) => other.end),
      );
      this.places.set(key, { end, ways: new Map(others.map(([other], index) => [other, ways[index]])) });
      const share = (this.places.size ** 2 - known ** 2) / (wanted.size ** 2 - known ** 2);
      onProgress?.(groundShare + (1 - groundShare) * share);
    }
    const ways = yield* this.pack(site.grid !== undefined);
    return survey.strayOf ? { ...ways, strays: this.straysBy(survey) } : ways;
  }

  private *survey(site: Site, onProgress: (share: number) => void): Work<Survey> {
    const { grid, streets, terrain = [] } = site;
    const heights = site.heights && gridOf(site.heights);
    if (grid) return yield* surveyGrid(grid, site, heights, onProgress);
    if (streets) return yield* surveyStreets(streets, site, heights, onProgress);
    if (!this.drawn || !isAlike(terrain, this.drawn.terrain))
      this.drawn = { terrain, net: yield* terrainNetOf(terrain, onProgress) };
    return withCarried(site, surveyTerrain(this.drawn.net, heights));
  }

  private straysBy(survey: Survey): Map<string, Stray> {
    const strays = new Map<string, Stray>();
    for (const [key, { end }] of this.places) {
      const stray = survey.strayOf?.(end);
      if (stray) strays.set(key, stray);
    }
    return strays;
  }

  private *pack(isOverGrid: boolean): Work<GroundWays> {
    const places = [...this.places].reverse();
    const count = places.length;
    const [metres, ascent] = [new Float64Array(count ** 2), new Float64Array(count ** 2).fill(NaN)];
    const [crossesBarred, isTurned] = [new Uint8Array(count ** 2), new Uint8Array(count ** 2)];
    const firstBend = new Int32Array(count ** 2 + 1);
    let length = 0;
    for (const [, { ways }] of places)
      for (const way of ways.values()) length += way.bends.length + (way.back?.bends.length ?? 0);
    const bends = new Float64Array(length);
    for (let from = 0; from < count; from++) {
      for (let to = 0; to < count; to++) {
        const leg = from * count + to;
        firstBend[leg + 1] = firstBend[leg];
        // A way is kept by the later of its places, which here has the lower number.
        const way = places[Math.min(from, to)][1].ways.get(places[Math.max(from, to)][0]);
        if (!way) continue;
        const own = from < to ? way : way.back;
        metres[leg] = (own ?? way).metres;
        ascent[leg] = from < to ? way.up : way.down;
        crossesBarred[leg] = way.crossesBarred ? 1 : 0;
        isTurned[leg] = own ? 0 : 1;
        if (!own) continue;
        bends.set(own.bends, firstBend[leg]);
        firstBend[leg + 1] += own.bends.length;
      }
      yield 100 * count;
    }
    const numbers = new Map(places.map(([key], index) => [key, index]));
    return { numbers, metres, ascent, firstBend, isTurned, bends, ...(isOverGrid && { crossesBarred }) };
  }
}

/** The first step from an event to its best route. Over terrain it can take many seconds. */
export function* measureLegs(event: TimeOEvent): Work<MeasuredLegs> {
  return buildLegTable(event, yield* new LegMeasurer().measure(siteOf(event)));
}
