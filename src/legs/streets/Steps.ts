import { lengthBetween, type Point } from "../../geo/plane";
import { Ground } from "../ground/Ground";
import { climbOf, type HeightGrid } from "../heights/HeightGrid";
import { deckHeights, isOffGround } from "./deckHeights";
import { verge, type Land } from "./Land";
import type { LaidTown } from "./layTown";
import { nearestOn } from "./Lines";
import type { Station, Stretch } from "./stretches";

/** A straight piece of a leg. */
export interface Step {
  readonly from: Station;
  readonly to: Station;
  /** The metres of level street that take as long. Infinity where it is barred. */
  readonly metres: number;
  /** NaN where the heights do not say. */
  readonly up: number;
  readonly down: number;
  /** Whether it crosses open ground, and so might be straightened. */
  readonly isOpen: boolean;
}

export const turned = ({ from, to, metres, up, down, isOpen }: Step): Step => ({
  from: to,
  to: from,
  metres,
  up: down,
  down: up,
  isOpen,
});

export interface Hills {
  readonly heights: HeightGrid;
  /** The metres of street that take as long as a metre up. */
  readonly climb: number;
}

const unknownClimb = { up: NaN, down: NaN };

/** Says what a step costs, with the drawn shapes and the heights. */
export class Steps {
  /** The stations from which open ground may be entered, over the verge of their street. */
  readonly entrances = new Set<Station>();
  private readonly town: LaidTown;
  private readonly land: Land;
  private readonly drawn: Ground | undefined;
  private readonly hills: Hills | undefined;
  private readonly decks: ReadonlyMap<Station, number> | undefined;

  constructor(town: LaidTown, land: Land, stretches: readonly Stretch[], hills: Hills | undefined) {
    this.town = town;
    this.land = land;
    this.drawn = town.shapes.length > 0 ? new Ground(town.shapes) : undefined;
    this.hills = hills;
    this.decks =
      hills &&
      deckHeights(stretches, (station) => hills.heights.heightAt(town.flat.toPosition(station)) ?? NaN);
  }

  /**
   * What ways are chosen by. Up less down is the same on every way between two places, so half of both
   * chooses as the climb alone would, and the same way in both directions.
   */
  effortOf({ metres, up, down }: Step): number {
    return metres + ((this.hills?.climb ?? 0) * (up + down) || 0) / 2;
  }

  /** A place right on the outline of a drawn shape stands beside it. Undefined in one that is closed. */
  standAt(point: Point): Point | undefined {
    if (!this.drawn) return point;
    const { spot, isFree } = this.drawn.standAt(point);
    return isFree ? { x: spot.x, y: spot.y } : undefined;
  }

  /** Between two points of a stretch. */
  along(stretch: Stretch, from = stretch.from, to = stretch.to): Step {
    const tolls = ((from.toll ?? 0) + (to.toll ?? 0)) / 2;
    const metres =
      stretch.speed === undefined
        ? this.drawnCost(from, to)
        : this.withDrawn(from, to, lengthBetween(from, to) / stretch.speed);
    if (!isOffGround(stretch)) return this.overGround(from, to, metres + tolls, false);
    const [first, last] = [stretch.from, stretch.to].map((end) => this.decks?.get(end) ?? NaN);
    const rise = (last - first) * (nearestOn(stretch, to).share - nearestOn(stretch, from).share);
    return {
      from,
      to,
      metres: metres + tolls,
      up: Math.max(0, rise),
      down: Math.max(0, -rise),
      isOpen: false,
    };
  }

  /** Over open ground. `isToStreet` says that `to` is on a street, though it is no entrance. */
  across(from: Station, to: Station, isToStreet = false): Step | undefined {
    const { entrances, land } = this;
    const metres = land.across(
      from,
      to,
      entrances.has(from) ? verge : 0,
      isToStreet || entrances.has(to) ? verge : 0,
    );
    return this.unlessBarred(from, to, metres, !isToStreet);
  }

  /** Over any land, on the way to a control, but through no building, water or barrier. */
  approach(from: Point, to: Point): Step | undefined {
    return this.unlessBarred(from, to, this.land.walk(from, to), false);
  }

  /** Whatever is mapped there. Only drawn shapes count. */
  straight(from: Point, to: Point): Step | undefined {
    return this.unlessBarred(from, to, lengthBetween(from, to), false);
  }

  private unlessBarred(from: Station, to: Station, mapped: number, isOpen: boolean): Step | undefined {
    const metres = mapped < Infinity ? this.withDrawn(from, to, mapped) : mapped;
    return metres < Infinity ? this.overGround(from, to, metres, isOpen) : undefined;
  }

  private overGround(from: Station, to: Station, metres: number, isOpen: boolean): Step {
    const profile = this.hills?.heights.profileAlong([from, to].map(this.town.flat.toPosition));
    const { up, down } = profile && profile.length > 1 ? climbOf(profile) : unknownClimb;
    return { from, to, metres, up, down, isOpen };
  }

  private drawnCost(from: Point, to: Point): number {
    return this.drawn?.cost(this.drawn.spotAt(from), to) ?? lengthBetween(from, to);
  }

  /** A drawn shape adds the time that it would add to a street. */
  private withDrawn(from: Point, to: Point, metres: number): number {
    return this.drawn ? metres + Math.max(0, this.drawnCost(from, to) - lengthBetween(from, to)) : metres;
  }
}
