import { lengthBetween } from "../../geo/plane";
import { turn, type Work } from "../../work/work";
import { Land } from "./Land";
import type { LaidTown } from "./layTown";
import { Lines } from "./Lines";
import { Lookout } from "./Lookout";
import { spacingIn, waypointsOf, withEntrances } from "./openGround";
import { Steps, type Hills, type Step } from "./Steps";
import { StreetNet } from "./StreetNet";
import { stretchesOf, type Station, type Stretch } from "./stretches";

/** All that places are joined to, and that their legs are sought in. No place changes it. */
export interface ReadyTown {
  readonly town: LaidTown;
  readonly land: Land;
  readonly steps: Steps;
  readonly net: StreetNet;
  /** Those that a place may join: no tunnel, and nothing of a scrap that leads nowhere. */
  readonly ways: Lines<Stretch>;
  /** Undefined with streets only. The lookout's numbers are places in `stations`. */
  readonly open?: { readonly lookout: Lookout; readonly stations: readonly Station[] };
  readonly isOnScrap: (station: Station) => boolean;
}

/** In spacings of the lattice: far enough for a knight's move, which makes sixteen directions. */
const sightReach = 2.5;
/** A piece of the net is a scrap if its ways are shorter than both: metres, and a share of the largest piece. */
const scrap = { metres: 500, share: 0.25 };
const effortPerStep = 400;
const effortPerLookout = 12_000;

function* sightlinesOf(
  { lookout, stations }: NonNullable<ReadyTown["open"]>,
  steps: Steps,
  onProgress: (share: number) => void,
): Work<Step[]> {
  const found: Step[] = [];
  const seenFrom = stations.map((): number[] => []);
  for (const [from, station] of stations.entries()) {
    lookout.from(station, (to) => {
      if (seenFrom[from].includes(to)) return true;
      const step = steps.across(station, stations[to]);
      if (step) found.push(step);
      if (step && to > from) seenFrom[to].push(from);
      return step !== undefined;
    });
    if (from % 256 === 0) onProgress(from / stations.length);
    yield effortPerLookout;
  }
  return found;
}

/** Drawn shapes make no scrap: a street that they cut off is meant to be out of reach. */
function scrapsOf(net: StreetNet, stretches: readonly Stretch[]): ReadyTown["isOnScrap"] {
  const pieces = net.pieces();
  const lengths = new Float64Array(pieces.length);
  for (const { from, to } of stretches) lengths[pieces[net.numberOf(from)]] += lengthBetween(from, to);
  const least = Math.min(
    scrap.metres,
    scrap.share * lengths.reduce((most, length) => Math.max(most, length), 0),
  );
  return (station) => lengths[pieces[net.numberOf(station)]] < least;
}

export function* readyTown(
  town: LaidTown,
  streetsOnly: boolean,
  hills: Hills | undefined,
  onProgress: (share: number) => void,
): Work<ReadyTown> {
  const land = yield* Land.of(town);
  const whole = stretchesOf(town, land);
  yield turn;
  const { stretches, entrances } = streetsOnly
    ? { stretches: whole, entrances: [] }
    : yield* withEntrances(town, land, whole);
  const steps = new Steps(town, land, stretches, hills);
  for (const station of entrances) steps.entrances.add(station);
  const stations = streetsOnly ? [] : entrances.concat(yield* waypointsOf(town, land));
  const open = streetsOnly
    ? undefined
    : { stations, lookout: new Lookout(stations, sightReach * spacingIn(town)) };

  const all = open ? yield* sightlinesOf(open, steps, onProgress) : [];
  const numbers = new Map(stations.map((station, number) => [station, number]));
  for (const stretch of stretches) {
    for (const end of [stretch.from, stretch.to]) if (!numbers.has(end)) numbers.set(end, numbers.size);
    all.push(steps.along(stretch));
    yield effortPerStep;
  }
  const net = new StreetNet(numbers, all, (step) => steps.effortOf(step));
  yield turn;
  const isOnScrap = scrapsOf(net, stretches);
  const ways = new Lines(stretches.filter(({ from, level }) => level !== "tunnel" && !isOnScrap(from)));
  return { town, land, steps, net, ways, open, isOnScrap };
}
