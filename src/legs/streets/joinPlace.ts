import type { Point } from "../../geo/plane";
import type { Stray } from "../survey";
import { clearApproach, forcedApproach, lengthOf, stepIn, stepOut, type Approach } from "./approaches";
import { verge } from "./Land";
import { gapBeyond } from "./layTown";
import { pointAlong } from "./Lines";
import type { ReadyTown } from "./readyTown";
import type { Step } from "./Steps";
import { weightOf, type Ramp } from "./StreetNet";
import { onWayReach } from "./stretches";

/** A start, finish or control, joined to the net. */
export interface JoinedPlace {
  readonly point: Point;
  readonly ramps: readonly Ramp[];
  /** Off open ground there is only one, or the place would be a short cut between streets. */
  readonly approaches: readonly Approach[];
  /** On open ground: the steps, if any, to where the place stands on it. */
  readonly footing?: { readonly at: Point; readonly steps: readonly Step[] };
  readonly stray?: Stray;
}

type Joining = Pick<JoinedPlace, "approaches" | "footing" | "stray"> & { readonly sightlines?: Step[][] };

/** Metres. A control of a street event is seldom further from a way. */
const farFromWays = 50;
/** Metres beyond the data that a place on its last street may be. */
const edgeAllowance = 10;
/** Metres beyond the data from which nothing is known of what is in the way, so no way round is sought. */
const farOutside = 200;
/** Metres by which a bridge must be nearer than a way on the ground. */
const bridgeHandicap = 0.5;
/** Metres from a bridge beyond which a place on open ground is beneath it, and not on it. */
const deckReach = 2;
/** The nearest ways that a place on open ground makes straight for. Others are reached by their entrances. */
const mostOpenApproaches = 4;

function approachOnWay({ ways, steps, land, open }: ReadyTown, point: Point): Approach | undefined {
  const reaches = open && land.at(point).speed > 0 ? { ...onWayReach, bridge: deckReach } : onWayReach;
  const near = ways.around(point, onWayReach.bridge);
  const [nearest] = near
    .map(({ line, gap }) => (line.level === "bridge" ? Infinity : gap))
    .sort((a, b) => a - b);
  for (const { line, share, gap } of near) {
    if (gap > reaches[line.level] || (line.level === "bridge" && gap + bridgeHandicap > nearest)) continue;
    const step = steps.straight(point, pointAlong(line, share));
    if (step) return { stretch: line, steps: [step] };
  }
  return undefined;
}

/** Undefined unless the place is on open ground from which the streets can be reached. */
function joinOpenGround(ready: ReadyTown, at: Point, before: readonly Step[]): Joining | undefined {
  const { town, land, steps, ways, open, isOnScrap } = ready;
  if (!open || land.at(at).speed === 0 || gapBeyond(town, at) > 0) return undefined;
  const sightlines: Step[][] = [];
  open.lookout.from(at, (number) => {
    const step = isOnScrap(open.stations[number]) ? undefined : steps.across(at, open.stations[number]);
    if (step) sightlines.push([...before, step]);
    return step !== undefined;
  });
  const approaches = ways
    .around(at, 2 * verge)
    .filter(({ line }) => line.level === "ground")
    .slice(0, mostOpenApproaches)
    .flatMap(({ line, share }): Approach[] => {
      const foot = pointAlong(line, share);
      const step = gapBeyond(town, foot) <= 0 && steps.across(at, foot, true);
      return step ? [{ stretch: line, steps: [...before, step] }] : [];
    });
  if (sightlines.length + approaches.length === 0) return undefined;
  return { approaches, sightlines, footing: { at, steps: before } };
}

function joiningOf(ready: ReadyTown, point: Point): Joining {
  const onWay = approachOnWay(ready, point);
  if (onWay) {
    const isOnGround = onWay.stretch.level === "ground";
    const open = isOnGround ? joinOpenGround(ready, point, []) : undefined;
    return { ...open, approaches: [onWay, ...(open?.approaches ?? [])] };
  }
  const out = stepOut(ready, point);
  const [at, before] = out ? [out.to, [out]] : [point, []];
  const open = joinOpenGround(ready, at, before);
  if (open) return open;
  const onto = ready.open && ready.land.at(at).speed === 0 && stepIn(ready, at);
  const beside = onto && joinOpenGround(ready, onto.to, [...before, onto]);
  if (beside) return beside;

  const clear = gapBeyond(ready.town, at) < farOutside ? clearApproach(ready, at) : undefined;
  const approach = clear ? { ...clear, steps: [...before, ...clear.steps] } : forcedApproach(ready, point);
  if (!approach) return { approaches: [] };
  const metres = lengthOf(approach.steps);
  const kind = clear ? metres > farFromWays && "far" : "walledIn";
  return { approaches: [approach], ...(kind && { stray: { kind, metres } }) };
}

/** It depends on the place alone, so no other place's legs change when it moves. */
export function joinPlace(ready: ReadyTown, place: Point): JoinedPlace {
  const { town, steps, net } = ready;
  const point = steps.standAt(place);
  if (!point) return { point: place, ramps: [], approaches: [] };
  const { sightlines = [], ...joining } = joiningOf(ready, point);
  const alongWays = joining.approaches.flatMap(({ stretch, steps: first }) =>
    [stretch.from, stretch.to].map((end) => [
      ...first,
      steps.along(stretch, first[first.length - 1].to, end),
    ]),
  );
  const ramps = new Map<number, Ramp>();
  for (const line of [...alongWays, ...sightlines]) {
    const station = net.numberOf(line[line.length - 1].to);
    const effort = line.reduce((sum, step) => sum + steps.effortOf(step), 0);
    const weight = weightOf(effort, ~station);
    if (weight < (ramps.get(station)?.weight ?? Infinity))
      ramps.set(station, { station, steps: line, weight });
  }
  const metres = gapBeyond(town, point);
  const stray: Stray | undefined = metres > edgeAllowance ? { kind: "outside", metres } : joining.stray;
  return { ...joining, point, ramps: [...ramps.values()], stray };
}
