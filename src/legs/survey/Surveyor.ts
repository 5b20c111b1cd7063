import type { Position } from "../../event/event";
import { distance } from "../../geo/distance";
import { flattenAround, type Flattening } from "../../geo/flatten";
import { lengthBetween } from "../../geo/plane";
import { Wayfinder, type End } from "../ground/Wayfinder";
import { climbOf, HeightGrid } from "../heights/HeightGrid";
import { coordinatesOf, keyOf, type Site, type Survey } from "./survey";

/** A way from a station to one that was there before it. */
interface SurveyedWay {
  readonly metres: number;
  readonly bends: readonly Position[];
  readonly up: number;
  readonly down: number;
}

interface Station {
  readonly position: Position;
  readonly end: End | undefined;
  /** By the other station's key. */
  readonly ways: Map<string, SurveyedWay>;
}

/** Steps that each yield the share done so far. */
type Surveying<Result> = Generator<number, Result, void>;

/** Surveys sites, and keeps what it can: after a control has moved, only that control's ways are new. */
export class Surveyor {
  private terrainText = "[]";
  private heightsText = "";
  private ground: { readonly wayfinder: Wayfinder; readonly flat: Flattening } | undefined;
  private grid: HeightGrid | undefined;
  private readonly stations = new Map<string, Station>();

  /** It may be dropped after any step, and what is done is not lost. */
  *survey(site: Site): Surveying<Survey> {
    const groundShare = (yield* this.learnGround(site)) ? 0.5 : 0;
    const wanted = new Map(site.positions.map((position) => [keyOf(position), position]));
    const gone = [...this.stations.keys()].filter((key) => !wanted.has(key));
    for (const key of gone) this.stations.delete(key);
    for (const { ways } of this.stations.values()) for (const key of gone) ways.delete(key);
    const known = this.stations.size;
    for (const [key, position] of wanted) {
      if (this.stations.has(key)) continue;
      this.stations.set(key, this.stationAt(position));
      yield (
        groundShare +
        ((1 - groundShare) * (this.stations.size ** 2 - known ** 2)) / (wanted.size ** 2 - known ** 2)
      );
    }
    return this.pack();
  }

  /** Says whether the terrain is new. */
  private *learnGround({ terrain = [], heights }: Site): Surveying<boolean> {
    const [terrainText, heightsText] = [JSON.stringify(terrain), heights ? JSON.stringify(heights) : ""];
    if (heightsText !== this.heightsText) {
      this.stations.clear();
      [this.grid, this.heightsText] = [heights && new HeightGrid(heights), heightsText];
    }
    if (terrainText === this.terrainText) return false;
    const origin = terrain.find(({ points }) => points.length > 0)?.points[0];
    let ground: Surveyor["ground"];
    if (origin) {
      const flat = flattenAround(origin);
      const wayfinder = new Wayfinder(
        terrain.map((shape) => ({ ...shape, points: shape.points.map(flat.toMetres) })),
      );
      for (const share of wayfinder.link()) yield share / 2;
      ground = { wayfinder, flat };
    }
    this.stations.clear();
    [this.ground, this.terrainText] = [ground, terrainText];
    return true;
  }

  private stationAt(position: Position): Station {
    const { ground, grid } = this;
    const others = [...this.stations];
    const end = ground?.wayfinder.endAt(ground.flat.toMetres(position));
    const found =
      end &&
      ground?.wayfinder.waysFrom(
        end,
        others.flatMap(([, other]) => other.end ?? []),
      );
    const ways = new Map<string, SurveyedWay>();
    others.forEach(([key, other], index) => {
      const way = found?.[index];
      const bends = ground && way ? way.bends.map(ground.flat.toPosition) : [];
      let metres = distance(position, other.position);
      // As a factor on the true distance, so that a leg which the terrain does not touch keeps its time exactly.
      if (end && other.end)
        metres = way ? metres * (way.cost / lengthBetween(end.spot, other.end.spot) || 1) : Infinity;
      const profile = grid?.profileAlong([position, ...bends, other.position]) ?? [];
      ways.set(key, { metres, bends, ...(profile.length > 1 ? climbOf(profile) : { up: NaN, down: NaN }) });
    });
    return { position, end, ways };
  }

  private pack(): Survey {
    const keys = [...this.stations.keys()].reverse();
    const count = keys.length;
    const [metres, ascent] = [new Float64Array(count ** 2), new Float64Array(count ** 2).fill(NaN)];
    const firstBend = new Int32Array(count ** 2 + 1);
    const bends: number[] = [];
    keys.forEach((key, from) => {
      const ways = this.stations.get(key)?.ways;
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
