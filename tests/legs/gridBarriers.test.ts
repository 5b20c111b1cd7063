import { describe, expect, test } from "vitest";
import { senseCheck } from "../../src/insight/sense/senseCheck";
import { GridWayfinder } from "../../src/legs/grid/GridWayfinder";
import { barredOffCodes, legPath } from "../../src/legs/groundWays";
import { legEffort } from "../../src/legs/legEffort";
import { runToEnd } from "../../src/work/work";
import { random } from "../support/cases";
import { eventOnGrid, paintedGrid, refereeCosts } from "../support/grids";
import { legsOf } from "../support/measured";

const { abs, floor, hypot } = Math;
const woods = paintedGrid(120, () => 1);
const line = (speed, ...points) => ({ kind: "line", speed, points });
const box = (speed, left, top, right, bottom) => ({
  kind: "area",
  speed,
  points: [
    [left, top],
    [right, top],
    [right, bottom],
    [left, bottom],
  ],
});

/** From the start to each control. */
function measured(grid, points, shapes = []) {
  const event = eventOnGrid(grid, points, { shapes });
  const legs = legsOf(event);
  const metres = event.controls.map((control) => legEffort(event, event.start, control, legs.ways).metres);
  return { event, legs, metres, barredOff: barredOffCodes(event, legs.ways) };
}
const metresOn = (...scene) => measured(...scene).metres[0];
const expectNear = (metres, exact) =>
  expect(abs(metres / exact - 1), `${metres} for ${exact}`).toBeLessThan(0.03);
const across = [
  [20, 60],
  [100, 60],
];

describe("a barrier in the picture", () => {
  test("does not leak where its cells touch only at their corners", () => {
    const grid = paintedGrid(120, (x, y) => (x === y && x > 10 ? 0 : 1));
    expectNear(
      metresOn(grid, [
        [90.5, 70.5],
        [70.5, 90.5],
      ]),
      2 * hypot(80.5, 60.5),
    );
  });

  test("costs its thickness on a diagonal where it is only slow", () => {
    const grid = paintedGrid(120, (x, y) => (x === y ? 0.1 : 1));
    expectNear(
      metresOn(grid, [
        [80.5, 40.5],
        [40.5, 80.5],
      ]),
      hypot(40, 40) + 9 * Math.SQRT1_2,
    );
  });

  test.each([0, 1, 2, 3])("leaves a crooked passage of one cell open, at offset %i", (offset) => {
    const isPassage = (x, y) => (x === 60 ? y >= 30 && y <= 37 : y === (x < 60 ? 30 : 37));
    const grid = paintedGrid(120, (x, y) =>
      abs(x - 60) < 12 && !isPassage(floor(x) - offset, floor(y) - offset) ? 0 : 1,
    );
    const { metres, barredOff } = measured(grid, across);
    expect(barredOff).toEqual([]);
    expectNear(metres[0], hypot(28, 29 - offset) + 24 + 6 + hypot(28, 22 - offset));
  });

  test("is crossed in a maze of specks exactly where a search over all cells finds no way", () => {
    const draw = random(5);
    const points = Array.from({ length: 25 }, (_, index) => [
      12.5 + 24 * (index % 5),
      12.5 + 24 * floor(index / 5),
    ]);
    const isClearing = (x, y) => points.some((point) => hypot(x - point[0], y - point[1]) < 5);
    const grid = paintedGrid(120, (x, y) => (draw.next() < 0.44 && !isClearing(x, y) ? 0 : 1));
    const { event, legs } = measured(grid, points);
    const { numbers, crossesBarred } = legs.ways;
    const crossings = points.flatMap((from) =>
      points.map((to) => crossesBarred[numbers.get(from.join()) * 25 + numbers.get(to.join())] === 1),
    );
    const expected = points.flatMap((from) => {
      const costs = refereeCosts(grid, from);
      return points.map(([x, y]) => costs[floor(y) * 120 + floor(x)] === Infinity);
    });
    expect(new Set(expected).size).toBe(2);
    expect(crossings).toEqual(expected);
    for (const { code } of event.controls.filter((_, index) => !expected[index + 1])) {
      const path = legPath(event, legs.ways, "S", code);
      const cells = path.slice(1).flatMap((to, index) =>
        Array.from({ length: 97 }, (_, step) => {
          const [{ x, y }, share] = [path[index], (step + 0.3) / 97];
          return floor(y + share * (to.y - y)) * 120 + floor(x + share * (to.x - x));
        }),
      );
      expect(cells.filter((cell) => grid.speeds[grid.classes[cell]] === 0)).toEqual([]);
    }
  });

  test("is gone round, however long that is", () => {
    const grid = paintedGrid(600, (x, y) => (floor(x) === 300 && y < 595 ? 0 : 1));
    expectNear(
      metresOn(grid, [
        [295, 5],
        [306, 5],
      ]),
      2 * 590,
    );
  });

  const yard = paintedGrid(120, (x, y) => (abs(Math.max(abs(x - 90), abs(y - 60)) - 15) < 1 ? 0 : 1));

  test("makes the leg to a walled-in control slow, and is warned of", () => {
    const { event, legs, metres } = measured(yard, [
      [20, 60],
      [90, 60],
      [20, 20],
    ]);
    expectNear(metres[0], 68 + 2 / 0.1);
    expect(legs.cutOff.size).toBe(0);
    expect(senseCheck(event, { legs })).toMatchObject([
      { kind: "barred-off", codes: ["31"], text: expect.stringMatching(/^31 is reached only across/) },
    ]);
  });

  test("blames the start where that is the one walled in", () => {
    expect(
      measured(yard, [
        [90, 60],
        [20, 60],
        [20, 20],
      ]).barredOff,
    ).toEqual(["S"]);
  });

  test("is crossed where it is thin, and no other is crossed on the way there", () => {
    const isWall = (x, y) => (floor(x) === 40 && y > 10) || (x > 70 && x < (y > 100 ? 72 : 90));
    const grid = paintedGrid(120, (x, y) => (isWall(x, y) ? 0 : 1));
    expectNear(metresOn(grid, across), hypot(20, 50) + hypot(30, 90.5) + 20 + 18 + hypot(10, 40));
  });

  test("cuts a place off where the grid's barriers are certain", () => {
    const wayfinder = runToEnd(
      GridWayfinder.over({ grid: { ...yard, certain: yard.speeds.map(() => true) }, cellMetres: 0.5 }),
    );
    const [start, ...others] = [20, 90, 115].map((x) => wayfinder.endAt({ x, y: 60 }));
    expect(runToEnd(wayfinder.waysFrom(start, others))).toMatchObject([undefined, { crossesBarred: false }]);
  });
});

describe("a control", () => {
  test.each([0, 0.1])("on a feature of speed %d steps off it at no great cost", (speed) => {
    const grid = paintedGrid(120, (x, y) => (hypot(x - 100, y - 60) < 4 ? speed : 1));
    const { metres, barredOff } = measured(grid, [
      [20, 60],
      [99, 60],
    ]);
    expectNear(metres[0], 79);
    expect(barredOff).toEqual([]);
  });

  test("in a ring of ink steps out of it", () => {
    const grid = paintedGrid(120, (x, y) => (abs(hypot(x - 100, y - 60) - 3) < 1 ? 0 : 1));
    const { metres, barredOff } = measured(grid, [
      [20, 60],
      [99.4, 60],
    ]);
    expectNear(metres[0], 79.4);
    expect(barredOff).toEqual([]);
  });

  test("on a wall is on one side of it, and is no gate", () => {
    const grid = paintedGrid(120, (x, y) => (abs(x - 60) < 1 && y > 10 ? 0 : 1));
    const [toWest, toEast] = measured(grid, [[59.8, 60], ...across]).metres;
    expectNear(toWest, 39.8);
    expect(toWest + toEast).toBeGreaterThan(metresOn(grid, across));
  });

  test("deep in the margin of the map is reached by the least of it", () => {
    const { metres, barredOff } = measured(
      paintedGrid(120, (x) => (x > 80 ? 0 : 1)),
      [
        [20, 30],
        [100, 60],
      ],
    );
    expectNear(metres[0], hypot(60, 30) + 20 / 0.1);
    expect(barredOff).toEqual(["31"]);
  });

  test("beyond the grid is reached over what counts as white forest", () => {
    const { metres, barredOff } = measured(woods, [
      [20, 60],
      [500, 60],
      [1e7, 60],
      [30, 30],
    ]);
    expectNear(metres[0], 480);
    expectNear(metres[1], 1e7);
    expect(barredOff).toEqual(["31", "32"]);
    expect(
      metresOn(woods, [
        [500, 0],
        [530, 40],
      ]),
    ).toBe(50);
  });
});

describe("a drawn shape", () => {
  const thicket = paintedGrid(120, () => 0.5);

  test("has its speed as a factor on white forest, and the later one wins", () => {
    const [fast, slow] = [box(2, 0, 0, 120, 120), box(0.25, 0, 0, 120, 120)];
    expect([[], [slow, fast], [fast, slow]].map((shapes) => metresOn(thicket, across, shapes))).toEqual([
      160, 40, 320,
    ]);
  });

  test("that is a lake or a fence is gone round", () => {
    expectNear(metresOn(woods, across, [box(0, 50, 30, 70, 100)]), 20 + 2 * hypot(30, 30));
    expectNear(metresOn(woods, across, [line(0, [60.3, 30], [60.3, 100])]), 2 * hypot(40, 30));
  });

  test("cuts off what it encloses, even a hand's breadth inside, and nothing else", () => {
    const fence = line(0, [80.5, 40], [110, 45], [105, 90], [80.5, 80], [80.5, 40]);
    const { legs } = measured(
      woods,
      [
        [20, 60],
        [95, 60],
        [80.6, 60],
        [80.4, 60],
        [40, 20],
      ],
      [fence, box(0, 35, 15, 45, 25)],
    );
    expect([...legs.cutOff]).toEqual(["31", "32", "34"]);
  });

  test("that is thinner than a cell does not leak, whatever is drawn beside it", () => {
    const draw = random(2);
    for (let trial = 0; trial < 12; trial++) {
      const ring = (radius) =>
        Array.from({ length: 6 }, (_, corner) => [
          60 + radius * Math.cos(trial + 0.4 * Math.PI * corner),
          60 + radius * Math.sin(trial + 0.4 * Math.PI * corner),
        ]);
      const beside = 30 + (trial % 2 ? 1 : -1) * (0.1 + draw.next());
      const shapes = [
        line(0, ...ring(30)),
        line(1.5, ...ring(beside)),
        { kind: "area", speed: 0.8, points: ring(29.9) },
      ];
      expect(
        metresOn(
          woods,
          [
            [5, 5],
            [60, 60],
          ],
          shapes,
        ),
      ).toBe(Infinity);
    }
  });

  test.each([0, 7, 23, 41])("that is a path bridges all beneath it, with a rise of %i", (rise) => {
    const [from, to] = [
      [-30, 40],
      [150, 40 + rise],
    ];
    const grid = paintedGrid(120, (x) => (abs(x - 30) < 10 ? 0 : 0.5));
    const shapes = [box(0, 60, -5, 80, 125), line(0, [100, -5], [100, 125]), line(1.5, from, to)];
    const { metres, barredOff } = measured(grid, [from, to], shapes);
    expectNear(metres[0], hypot(180, rise) / 1.5);
    expect(barredOff).toEqual([]);
  });

  test("that is a path keeps its speed beside a fence", () => {
    const shapes = [line(0, [10, 50], [110, 70]), line(1.5, [10, 50.2], [110, 70.2])];
    expect(
      metresOn(
        thicket,
        [
          [20, 52.2],
          [100, 68.2],
        ],
        shapes,
      ),
    ).toBeLessThan(1.06 * (hypot(80, 16) / 1.5));
  });

  test("that is a path goes through a gate which is narrower than a cell", () => {
    const fences = [line(0, [60.4, 10], [60.4, 60.3]), line(0, [60.4, 60.7], [60.4, 110])];
    const ends = [
      [20, 60.5],
      [100, 60.5],
    ];
    expectNear(metresOn(woods, ends, [...fences, line(1.6, ...ends)]), 50);
  });

  test("that is a fence bars an earlier path", () => {
    const shapes = [line(1.5, ...across), line(0, [60, 30], [60, 100])];
    expect(metresOn(woods, across, shapes)).toBeGreaterThan(95);
  });

  test("may reach far beyond the grid", () => {
    expectNear(metresOn(woods, across, [line(2, [-1e7, 60], [1e7, 60])]), 40);
  });
});
