import type { Position, TimeOEvent } from "../event/event";
import { distance } from "../geo/distance";
import { flattenAround, type Flattening } from "../geo/flatten";
import { lengthBetween } from "../geo/plane";
import type { Work } from "../work/work";
import { Wayfinder, type End } from "./ground/Wayfinder";
import { coordinatesOf, hasGround, keyOf, noWays, siteOf, type GroundWays, type Site } from "./groundWays";
import { climbOf, HeightGrid } from "./heights/HeightGrid";
import { buildLegTable, type MeasuredLegs } from "./legTable";

/** A way from a place to one that was measured before it. */
interface MeasuredWay {
  readonly metres: number;
  readonly bends: readonly Position[];
  readonly up: number;
  readonly down: number;
}

interface MeasuredPlace {
  readonly position: Position;
  readonly end: End | undefined;
  /** By the other place's key. */
  readonly ways: Map<string, MeasuredWay>;
}

/** The effort of reading one height along a way. */
const effortPerHeight = 40;

const isAlike = (one: unknown, other: unknown): boolean =>
  one === other || JSON.stringify(one) === JSON.stringify(other);

/**
 * Finds the ways over the ground, and keeps what it can: after a control has moved, only that control's ways
 * are new. What it keeps saves time and never changes an answer. It measures one site at a time.
 */
export class LegMeasurer {
  private terrain: Site["terrain"];
  private heights: Site["heights"];
  private ground: { readonly wayfinder: Wayfinder; readonly flat: Flattening } | undefined;
  private grid: HeightGrid | undefined;
  private readonly places = new Map<string, MeasuredPlace>();

  /** It may be dropped after any step, and what is done is not lost. `onProgress` hears the share done. */
  *measure(site: Site, onProgress?: (share: number) => void): Work<GroundWays> {
    if (!hasGround(site)) return noWays;
    const groundShare = (yield* this.learnGround(site, onProgress)) ? 0.5 : 0;
    const wanted = new Map(site.positions.map((position) => [keyOf(position), position]));
    const gone = [...this.places.keys()].filter((key) => !wanted.has(key));
    for (const key of gone) this.places.delete(key);
    for (const { ways } of this.places.values()) for (const key of gone) ways.delete(key);
    const known = this.places.size;
    for (const [key, position] of wanted) {
      if (this.places.has(key)) continue;
      this.places.set(key, yield* this.measureFrom(position));
      const share = (this.places.size ** 2 - known ** 2) / (wanted.size ** 2 - known ** 2);
      onProgress?.(groundShare + (1 - groundShare) * share);
    }
    return this.pack();
  }

  /** Says whether the terrain is new. */
  private *learnGround({ terrain = [], heights }: Site, onProgress?: (share: number) => void): Work<boolean> {
    if (!isAlike(heights, this.heights)) {
      this.places.clear();
      this.grid = heights && new HeightGrid(heights);
    }
    this.heights = heights;
    if (isAlike(terrain, this.terrain)) return false;
    const origin = terrain.find(({ points }) => points.length > 0)?.points[0];
    let ground: LegMeasurer["ground"];
    if (origin) {
      const flat = flattenAround(origin);
      const wayfinder = yield* Wayfinder.over(
        terrain.map((shape) => ({ ...shape, points: shape.points.map(flat.toMetres) })),
        { onProgress: (share) => onProgress?.(share / 2) },
      );
      ground = { wayfinder, flat };
    }
    this.places.clear();
    [this.ground, this.terrain] = [ground, terrain];
    return true;
  }

  private *measureFrom(position: Position): Work<MeasuredPlace> {
    const { ground, grid } = this;
    const others = [...this.places];
    const end = ground?.wayfinder.endAt(ground.flat.toMetres(position));
    const otherEnds = others.flatMap(([, other]) => other.end ?? []);
    const found = ground && end && (yield* ground.wayfinder.waysFrom(end, otherEnds));
    const ways = new Map<string, MeasuredWay>();
    for (const [index, [key, other]] of others.entries()) {
      const way = found?.[index];
      const bends = ground && way ? way.bends.map(ground.flat.toPosition) : [];
      let metres = distance(position, other.position);
      // As a factor on the true distance, so that a leg which the terrain does not touch keeps its time exactly.
      if (end && other.end)
        metres = way ? metres * (way.cost / lengthBetween(end.spot, other.end.spot) || 1) : Infinity;
      const profile = grid?.profileAlong([position, ...bends, other.position]) ?? [];
      ways.set(key, { metres, bends, ...(profile.length > 1 ? climbOf(profile) : { up: NaN, down: NaN }) });
      yield effortPerHeight * profile.length;
    }
    return { position, end, ways };
  }

  private pack(): GroundWays {
    const keys = [...this.places.keys()].reverse();
    const count = keys.length;
    const [metres, ascent] = [new Float64Array(count ** 2), new Float64Array(count ** 2).fill(NaN)];
    const firstBend = new Int32Array(count ** 2 + 1);
    const bends: number[] = [];
    keys.forEach((key, from) => {
      const ways = this.places.get(key)?.ways;
      for (let to = 0; to < count; to++) {
        const way = ways?.get(keys[to]);
        if (way) {
          metres[from * count + to] = metres[to * count + from] = way.metres;
          ascent[from * count + to] = way.up;
          ascent[to * count + from] = way.down;
          for (const bend of way.bends) bends.push(...coordinatesOf(bend));
        }
        firstBend[from * count + to + 1] = bends.length;
      }
    });
    const numbers = new Map(keys.map((key, index) => [key, index]));
    return { numbers, metres, ascent, firstBend, bends: new Float64Array(bends) };
  }
}

/** The first step from an event to its best route. Over terrain it can take many seconds. */
export function* measureLegs(event: TimeOEvent): Work<MeasuredLegs> {
  return buildLegTable(event, yield* new LegMeasurer().measure(siteOf(event)));
}
