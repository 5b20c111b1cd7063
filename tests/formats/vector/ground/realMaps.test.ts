import { existsSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { randomLcg } from "d3-random";
import { describe, expect, test } from "vitest";
import { classOf } from "../../../../src/event/ground";
import { groundNames } from "../../../../src/formats/vector/ground/groundNames";
import { linesOf, ringsOf } from "../../../../src/formats/vector/ground/outlines";
import { onPaper } from "./onPaper";

const folder = resolve(process.env.TIME_O_DATA ?? "../shared", "maps");
const opened = (name) => onPaper(readFileSync(join(folder, name)));

/** Points on paper that lie well within ground of these classes. */
function pointsOn({ map, classAt }, classes, count) {
  const random = randomLcg(0.5);
  const points = [];
  while (points.length < count) {
    const [x, y] = map.objects[Math.floor(random() * map.objects.length)].paths[0].coordinates;
    const point = [x + 10 * random() - 5, y + 10 * random() - 5];
    const isInside = [-0.3, 0.3].every((across) =>
      [-0.3, 0.3].every((down) => classes.includes(classAt(point[0] + across, point[1] + down))),
    );
    if (isInside) points.push(point);
  }
  return points;
}

const pairsOf = (count) =>
  Array.from({ length: count }, (_, to) => Array.from({ length: to }, (_, from) => [from, to])).flat();

function crossings([[x, y], [toX, toY]], line) {
  const found = [];
  for (let at = 0; at + 2 < line.length; at += 2) {
    const [across, down] = [line[at + 2] - line[at], line[at + 3] - line[at + 1]];
    const area = (toX - x) * down - (toY - y) * across;
    const share = ((line[at] - x) * down - (line[at + 1] - y) * across) / area;
    const other = ((line[at] - x) * (toY - y) - (line[at + 1] - y) * (toX - x)) / area;
    if (share >= 0 && share <= 1 && other >= 0 && other <= 1)
      found.push([x + share * (toX - x), y + share * (toY - y)]);
  }
  return found;
}

describe.skipIf(!existsSync(join(folder, "detours.json")))("the ground of real map files", () => {
  test("gives each detour its legal length, once the passage that was too narrow for those figures is shut", async () => {
    const [{ map, scale, pairs }] = JSON.parse(readFileSync(join(folder, "detours.json"), "utf8"));
    const { legsBetween, classAt } = await opened(map);
    const points = pairs.flatMap(({ from, to }) => [from, to]).map(([x, y]) => [x, -y]);
    const ratiosOf = ({ millimetresOf }) =>
      pairs.map(({ legal }, index) => (millimetresOf(2 * index, 2 * index + 1) * scale) / 1000 / legal);
    // The map has a canopy 1.9 m wide here, between two buildings. The figures were measured on cells of 1 m.
    const across = [
      [54, 63],
      [55.5, 63.3],
    ];
    expect(classAt(54.75, 63.1)).toBe("passage");
    const [[throughCanopy, ...others], shut] = [legsBetween(points), legsBetween(points, [across])].map(
      ratiosOf,
    );
    expect(throughCanopy * pairs[0].legal).toBeCloseTo(63, -1);
    expect(Math.min(...others, ...shut)).toBeGreaterThan(0.94);
    expect(Math.max(...others, ...shut)).toBeLessThan(1.35);
  });

  test("gives the same map as .xmap and as .ocd leg times within 3%", async () => {
    const [mapper, ocad] = [await opened("forest-sample.xmap"), await opened("forest-sample-ocad8.ocd")];
    const points = pointsOn(mapper, ["forest", "roughOpen", "slowGreen", "walkGreen"], 25);
    const [one, other] = [mapper, ocad].map(({ legsBetween }) => legsBetween(points).secondsOf);
    const gaps = pairsOf(points.length).map((pair) => Math.abs(other(...pair) / one(...pair) - 1));

    expect(Math.max(...gaps)).toBeLessThan(0.03);
  });

  test.each(["sprint-garching.omap", "sprint-bodo-ocad12.ocd"])(
    "leads no way on %s across the drawn line of a wall or a building, but at a passage",
    async (name) => {
      const read = await opened(name);
      const names = groundNames(read.map.symbols);
      const barriers = read.map.objects.flatMap((object) => {
        const symbol = read.ground.symbols.find((each) => each.name === names[object.symbol]);
        const { kind } = read.map.symbols[object.symbol];
        if (symbol && classOf(symbol) === "building" && kind === "area") return ringsOf(object);
        return symbol?.colour < "#4" && classOf(symbol) === "barrier" && kind === "line"
          ? linesOf(object)
          : [];
      });
      expect(barriers.length).toBeGreaterThan(500);
      const points = pointsOn(read, ["road", "open"], 10);
      const { lineOf, secondsOf } = read.legsBetween(points);
      const ways = pairsOf(points.length).filter((pair) => secondsOf(...pair) < Infinity);
      expect(ways.length).toBeGreaterThan(27);
      const crossed = ways
        .flatMap((pair) =>
          lineOf(...pair).flatMap((point, index, line) => (index > 0 ? [[line[index - 1], point]] : [])),
        )
        .flatMap((piece) => barriers.flatMap((line) => crossings(piece, line)))
        .filter((point) => read.classAt(...point) !== "passage");
      expect(crossed).toEqual([]);
    },
  );

  test.each([
    [
      "sprint-bodo-ocad12.ocd",
      "ISSOM 2007",
      { "527.1": "outOfBounds", "526.2": "passage", "529.1": "nothing" },
    ],
    [
      "park-barnaul-ocad9.ocd",
      "ISSOM 2007",
      { "525.1": "barrier", "527.2": "building", "530.2": "road", "707.2": "nothing" },
    ],
    ["forest-masnau.omap", "ISOM 2017", { "521": "building", "518": "barrier", "503": "road" }],
  ])("sees through the numbering of %s", async (name, standard, wanted) => {
    const { notes, symbol } = await opened(name);
    expect(notes[0]).toContain(standard);
    expect(Object.fromEntries(Object.keys(wanted).map((code) => [code, symbol(code).read]))).toEqual(wanted);
  });
});
