import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { randomLcg } from "d3-random";
import { describe, expect, it } from "vitest";
import { crossesBox, growBox, lengthBetween } from "../../src/geo/plane";
import { segmentsOf } from "../../src/geo/routeLines";
import { legDetails } from "../../src/cli/legDetails";
import { legPath, siteOf } from "../../src/legs/groundWays";
import { legFacts } from "../../src/legs/heights/legFacts";
import { LegMeasurer } from "../../src/legs/LegMeasurer";
import { buildLegTable } from "../../src/legs/legTable";
import { runToEnd } from "../../src/work/work";
import { legsOf } from "../support/measured";
import { box, metresOf, node, osmFile, positionAt, street, streetEvent, way } from "../support/osmFile";

const seeds = [1, 2, 3, 4];
const upTo = (count) => Array.from({ length: count }, (_, index) => index);
const pairsOf = (items) => items.flatMap((one, at) => items.slice(at + 1).map((other) => [one, other]));
const codeOf = (place) => (place === 0 ? "S" : String(30 + place));

/** Floyd and Warshall's least sums, by way of every point for which `mayPass` holds. */
function leastSums(count, costOf, mayPass: (point) => boolean = () => true) {
  const sums = upTo(count).map((from) => upTo(count).map((to) => (from === to ? 0 : costOf(from, to))));
  for (const via of upTo(count).filter(mayPass))
    for (const row of sums)
      for (const to of upTo(count)) row[to] = Math.min(row[to], row[via] + sums[via][to]);
  return sums;
}

const speeds = {
  "highway=residential": 1,
  "highway=footway tunnel=yes": 1,
  "highway=path": 0.925,
  "highway=steps": 0.5,
  "highway=service access=private": 0,
};

/** Junctions on a crooked grid. Bridges pass over it from one to another, and some junctions are locked. */
function randomTown(seed, crookedness = 40) {
  const random = randomLcg(seed / 7);
  const below = (count) => Math.floor(count * random());
  const points = upTo(49).map((at) =>
    [at % 7, Math.floor(at / 7)].map((step) => 120 * step - 380 + below(crookedness)),
  );
  const isRim = (at) => at < 7 || at >= 42 || at % 7 === 0 || at % 7 === 6;
  const links = upTo(49).flatMap((at) =>
    [at % 7 < 6 ? at + 1 : 49, at + 7]
      .filter((next) => next < 49)
      .map((next) => [at, next, Object.keys(speeds)[isRim(at) || isRim(next) ? 0 : below(5)]]),
  );
  for (const at of upTo(4))
    links.push([below(12), 48 - below(12), `highway=residential bridge=yes layer=${at + 1}`]);
  const locked = [17, 31];
  const things = [
    ...links.map(([from, to, tags]) => way(tags, points[from], points[to])),
    ...locked.map((at) => node("barrier=gate access=no", points[at])),
  ];
  return { points, links, locked, things, below };
}

describe("legs in a random town", () => {
  it.each(seeds)("are the fastest that its ways allow (seed %i)", (seed) => {
    const { points, links, locked, things } = randomTown(seed);
    const costOf = (from, to) =>
      Math.min(
        ...links
          .filter(([one, other]) => (one === from && other === to) || (one === to && other === from))
          .map(
            ([, , tags]) =>
              Math.hypot(...[0, 1].map((axis) => points[from][axis] - points[to][axis])) /
              (speeds[tags] ?? 1),
          ),
      );
    const sums = leastSums(49, costOf, (at) => !locked.includes(at));
    const places = [0, 4, 8, 12, 22, 26, 36, 39, 48];
    const event = streetEvent(
      osmFile(things),
      places.map((at) => points[at]),
    );
    const { metres, numbers } = legsOf(event).ways;
    const numberOf = (at) => numbers.get(Object.values(positionAt(points[at])).reverse().join());
    for (const [from, to] of pairsOf(places))
      expect(Math.abs(metres[numberOf(from) * places.length + numberOf(to)] - sums[from][to])).toBeLessThan(
        0.6,
      );
  });

  it.each(seeds)("are the same after controls have moved as when measured from nothing (seed %i)", (seed) => {
    // On a straight grid many ways are equally long.
    const { things, below } = randomTown(seed, seed % 2 === 0 ? 0 : 40);
    const anywhere = () => [below(760) - 380, below(760) - 380];
    const land = [box("leisure=park", -300, -200, 50, 150), box("building=yes", -200, -100, -160, 0)];
    let event = streetEvent(osmFile([...things, ...land]), upTo(12).map(anywhere));
    const measurer = new LegMeasurer();
    const answerOf = (ways) => [
      buildLegTable(event, ways).seconds,
      pairsOf(upTo(12).map(codeOf)).map(([from, to]) => legPath(event, ways, from, to)),
      ways.strays,
    ];
    runToEnd(measurer.measure(siteOf(event)));
    for (const moved of [0, 5, 2]) {
      const controls = event.controls.with(moved, {
        ...event.controls[moved],
        position: positionAt(anywhere()),
      });
      event = { ...event, controls };
      expect(answerOf(runToEnd(measurer.measure(siteOf(event))))).toEqual(answerOf(legsOf(event).ways));
    }
  });

  it("cost little effort after one control has moved", () => {
    const { things, points } = randomTown(1);
    const event = streetEvent(
      osmFile([...things, box("leisure=park", -300, -200, 50, 150)]),
      points.slice(0, 20),
    );
    const measurer = new LegMeasurer();
    const effortOf = (site) =>
      [...measurer.measure(site)].reduce((sum: number, step) => sum + Number(step), 0);
    const first = effortOf(siteOf(event));
    expect(effortOf({ ...siteOf(event), positions: points.slice(1, 21).map(positionAt) })).toBeLessThan(
      first / 20,
    );
  });
});

describe("legs across a random park", () => {
  it.each(seeds)("go round its buildings, within 3%% of the shortest way (seed %i)", (seed) => {
    const random = randomLcg(seed / 7);
    const between = (least, most) => Math.round(least + (most - least) * random());
    const houses = upTo(16).map((at) => ({
      x: 100 * (at % 4) - between(180, 195),
      y: 100 * Math.floor(at / 4) - between(180, 195),
      width: between(15, 75),
      height: between(15, 75),
    }));
    const places = upTo(8).map((at) => ({ x: 100 * (at % 4) - 200, y: between(-200, 200) }));
    const corners = houses.flatMap(({ x, y, width, height }) =>
      [x, x + width].flatMap((east) => [y, y + height].map((north) => ({ x: east, y: north }))),
    );
    const isClear = (line) => !houses.some((house) => crossesBox(line, growBox(house, -0.1)));
    const points = [...places, ...corners];
    const sums = leastSums(points.length, (from, to) =>
      isClear([points[from], points[to]]) ? lengthBetween(points[from], points[to]) : Infinity,
    );
    const things = [
      street([-400, -400], [400, -400]),
      box("leisure=park", -400, -400, 400, 400),
      ...houses.map(({ x, y, width, height }) => box("building=yes", x, y, x + width, y + height)),
    ];
    const event = streetEvent(
      osmFile(things),
      places.map(({ x, y }) => [x, y]),
    );
    const { ways } = legsOf(event);
    for (const [from, to] of pairsOf(upTo(places.length))) {
      const line = legPath(event, ways, codeOf(from), codeOf(to)).map(metresOf);
      expect(segmentsOf(line).every(isClear)).toBe(true);
      expect(legFacts(event, codeOf(from), codeOf(to), ways).length).toBeLessThan(
        1.03 * sums[from][to] + 0.1,
      );
    }
  });
});

const folder = join(process.env.TIME_O_DATA ?? "../shared", "osm");

describe.skipIf(!existsSync(join(folder, "krems.osm")))("legs in Krems", () => {
  /** For each leg, its length over that in each of the two tables. */
  function ratiosOf(streetsOnly) {
    const { controls, metres, metresStrict } = JSON.parse(
      readFileSync(join(folder, "krems-distances.json"), "utf8"),
    );
    const points = controls.map(metresOf).map(({ x, y }) => [x, y]);
    const event = streetEvent(readFileSync(join(folder, "krems.osm")), points, { streetsOnly });
    const legs = legsOf(event);
    return legDetails(event, legs).map((leg) =>
      [metres, metresStrict].map(
        (table) => leg.metres / table[legs.codes.indexOf(leg.from)][legs.codes.indexOf(leg.to)],
      ),
    );
  }

  it("have a median within 10% of the shortest walks", { timeout: 30_000 }, () => {
    const ratios = ratiosOf(false)
      .map(([ratio]) => ratio)
      .sort((one, other) => one - other);
    expect(Math.abs(ratios[ratios.length / 2] - 1)).toBeLessThan(0.1);
  });

  it("are within 3% of them nine times in ten, with streets only", { timeout: 30_000 }, () => {
    const ratios = ratiosOf(true);
    const near = ratios.filter((both) => both.some((ratio) => Math.abs(ratio - 1) <= 0.03));
    expect(near.length / ratios.length).toBeGreaterThanOrEqual(0.9);
  });
});
