import { describe, expect, it } from "vitest";
import { checkEvent } from "../../src/event/checkEvent";
import { packNumbers } from "../../src/event/packNumbers";
import { readEventText, writeEventText } from "../../src/formats/eventJson";
import { withCarriedWays } from "../../src/formats/link/withCarriedWays";
import { senseCheck } from "../../src/insight/sense/senseCheck";
import { writeHeightRow } from "../../src/legs/heights/HeightGrid";
import { legFacts } from "../../src/legs/heights/legFacts";
import { legSource } from "../../src/legs/legSource";
import { legsOf } from "../support/measured";
import {
  box,
  node,
  osmFile,
  positionAt,
  street,
  streetEvent,
  village,
  villagePlaces,
  way,
} from "../support/osmFile";

// prettier-ignore
const [west, east] = [[-100, 0], [100, 0]];
/** 600 m from west to east. */
const longWay = street(west, [-100, 200], [100, 200], east);

const eventIn = (things, points = [west, east], changes = {}) =>
  streetEvent(osmFile(things), points, changes);
const factsOf = (event, from = "S", to = "31") => legFacts(event, from, to, legsOf(event).ways);
const lengthOf = (event, from?, to?) => Math.round(factsOf(event, from, to).length);
const effortOf = (event) => Math.round(legsOf(event).ways.metres[1]);
const warningsOf = (event) => senseCheck(event, { legs: legsOf(event) }).map(({ text }) => text);
const drawn = (event, ...shapes) => ({
  ...event,
  terrain: shapes.map(([kind, speed, ...points]) => ({ kind, speed, points: points.map(positionAt) })),
});
const corrected = (event, name, meaning) => ({
  ...event,
  ground: {
    ...event.ground,
    symbols: event.ground.symbols.map((symbol) =>
      symbol.name === name ? { ...symbol, corrected: meaning } : symbol,
    ),
  },
});

describe("a leg along streets", () => {
  it.each([
    ["highway=residential oneway=-1", 200],
    ["highway=footway tunnel=yes", 200],
    ["highway=service access=private", 600],
    ["highway=service access=private foot=yes", 200],
    ["highway=motorway", 600],
    ["highway=trunk", 600],
  ])("beside a short cut with %s is %i m", (tags, metres) => {
    const event = eventIn([longWay, way(tags, west, east)]);
    expect([lengthOf(event), lengthOf(event, "31", "S")]).toEqual([metres, metres]);
  });

  it.each([
    ["barrier=gate", 200],
    ["barrier=gate access=private", 600],
  ])("beside a short cut through %s is %i m", (tags, metres) => {
    expect(lengthOf(eventIn([longWay, street(west, [0, 0], east), node(tags, [0, 0])]))).toBe(metres);
  });

  it("turns only where two ways share a node", () => {
    const bridge = way("highway=residential bridge=yes", [0, -100], [0, 300]);
    const things = [longWay, bridge, street([0, 300], [100, 300], [100, 200])];
    expect(lengthOf(eventIn(things, [west, [0, -100]]))).toBe(200 + 200 + 100 + 100 + 400);
  });

  it("takes a closed kind of way once the user allows it, and no way that is nothing", () => {
    const event = eventIn([longWay, way("highway=trunk", west, east)]);
    expect(lengthOf(corrected(event, "Trunk road", "road"))).toBe(200);
    expect(lengthOf(corrected(event, "Trunk road", "nothing"))).toBe(600);
  });

  it("is slower on steps", () => {
    expect(effortOf(eventIn([longWay, way("highway=steps", west, east)]))).toBe(400);
  });

  it("follows a street that leaves the area and comes back", () => {
    expect(lengthOf(eventIn([street(west, [-100, 700], [100, 700], east)]))).toBe(1600);
  });

  it("is closed between streets that never meet, with a warning", () => {
    const event = eventIn([street([-100, -400], west), street(east, [100, 400])]);
    expect(lengthOf(event)).toBe(Infinity);
    expect(warningsOf(event)).toEqual(["No usable leg leads from the start, S, to any control."]);
  });
});

describe("open ground", () => {
  const park = box("leisure=park", -92, -50, 92, 50);
  const across = (tags) => way(tags, [0, -60], [0, 60]);

  it("is crossed at its own speed, from the street beside it", () => {
    const event = eventIn([longWay, park]);
    expect([lengthOf(event), effortOf(event)]).toEqual([200, 16 + 184 / 0.8]);
  });

  it("is not crossed with streets only", () => {
    const square = box("highway=pedestrian area=yes", -100, -50, 100, 0);
    const things = [longWay, park, street(east, [100, -50]), square];
    const points = [west, [100, -50]];
    expect(lengthOf(eventIn(things, points))).toBeLessThan(208);
    expect(lengthOf(eventIn(things, points, { streetsOnly: true }))).toBe(250);
  });

  it("is not reached across the gardens", () => {
    expect(lengthOf(eventIn([longWay, box("leisure=park", -70, -50, 92, 50)]))).toBe(600);
  });

  it.each([
    "barrier=wall",
    "barrier=fence",
    "barrier=hedge",
    "railway=rail",
    "waterway=river",
    "highway=motorway",
  ])("is barred by %s", (tags) =>
    expect(lengthOf(eventIn([longWay, park, across(tags)]))).toBeGreaterThan(500),
  );

  it.each(["railway=rail bridge=yes", "waterway=river tunnel=culvert", "waterway=stream"])(
    "is not barred by %s",
    (tags) => expect(lengthOf(eventIn([longWay, park, across(tags)]))).toBe(200),
  );

  it.each(["building=yes", "natural=water"])("is crossed round %s", (tags) => {
    const round = 2 * Math.hypot(80, 30) + 40;
    expect(factsOf(eventIn([longWay, park, box(tags, -20, -30, 20, 55)])).length).toBeCloseTo(round + 0.4, 0);
  });

  it("is entered through the gate of its fence, unless that is locked", () => {
    const fence = way("barrier=fence", [0, -60], [0, -40], [0, 60]);
    const through = (tags) => lengthOf(eventIn([longWay, park, fence, node(tags, [0, -40])]));
    expect(through("barrier=gate")).toBeCloseTo(2 * Math.hypot(100, 40), -0.5);
    expect(through("barrier=gate access=private")).toBeGreaterThan(500);
  });

  it("is barred by two fences that meet end to end", () => {
    const fences = [way("barrier=fence", [0, -60], [0, 0]), way("barrier=wall", [0, 0], [0, 60])];
    expect(lengthOf(eventIn([longWay, park, ...fences]))).toBeGreaterThan(500);
  });

  it("is shut by a fence that shares its nodes with the street", () => {
    const ring = [west, [-100, 200], [100, 200], east, [100, -50], [-100, -50], west];
    expect(lengthOf(eventIn([longWay, way("leisure=park barrier=fence", ...ring)]))).toBe(600);
  });

  it.each(["bridge=yes", "tunnel=yes"])("is not entered from a way with %s", (tags) => {
    const things = [longWay, park, way(`highway=footway ${tags}`, [0, 200], [0, 20], [0, -200])];
    const event = eventIn(
      [...things, street([0, -200], [0, -300])],
      [
        [40, 20],
        [0, -300],
      ],
    );
    expect(lengthOf(event)).toBeGreaterThan(60 + 150 + 100 + 500);
  });

  it("is all the land between the buildings, where the user says so", () => {
    expect(lengthOf(corrected(eventIn([longWay]), "Land that is not mapped", "open"))).toBe(200);
  });
});

describe("a control off the streets", () => {
  const [south, north] = [street([-100, 0], [100, 0]), street([100, 0], [100, 60], [-100, 60])];
  const lengthTo = (point, ...others) => lengthOf(eventIn([south, north, ...others], [west, point]));

  it("joins the nearest, and is no short cut to the next", () => {
    const event = eventIn([south, north], [west, [-50, 25], [-100, 60]]);
    expect([lengthOf(event), lengthOf(event, "31", "32")]).toEqual([75, 25 + 150 + 60 + 200]);
  });

  it("does not cross a river to the nearest", () => {
    expect(lengthTo([-50, 25], way("waterway=river", [-400, 10], [400, 10]))).toBe(200 + 60 + 150 + 35);
  });

  it("goes round a building", () => {
    expect(lengthTo([-50, 20], box("building=yes", -56, 5, -20, 12))).toBe(44 + 12 + 10);
  });

  it("stays on its side of a building that it is just within", () => {
    expect(lengthTo([0, 19.5], box("building=yes", -90, 5, 90, 20))).toBe(200 + 60 + 100 + 41);
  });

  it("does not join a tunnel beneath it", () => {
    expect(lengthTo([-50, 25], way("highway=footway tunnel=yes", west, [0, 50], [100, 60]))).toBe(75);
  });

  it("does not join a scrap of path that leads nowhere", () => {
    expect(lengthTo([-50, 25], way("highway=footway", [-60, 25], [-40, 25]))).toBe(75);
  });

  it("goes straight to another in the same yard", () => {
    expect(
      lengthOf(
        eventIn(
          [south],
          [
            [0, 40],
            [10, 40],
          ],
        ),
      ),
    ).toBe(10);
  });

  it("uses the park at whose edge it stands", () => {
    const things = [south, north, box("leisure=park", -100, -200, 100, -5)];
    expect(
      lengthOf(
        eventIn(things, [
          [-90, -190],
          [90, -202],
        ]),
      ),
    ).toBe(183);
  });

  it.each([
    [[0, -20], [], []],
    [
      [0, -80],
      [],
      ["31 is 80 m from the nearest street or path that runners can use, so its leg times are a guess."],
    ],
    [[0, -620], [], ["31 is 120 m outside the area of the street map, so its leg times are a guess."]],
    [
      [0, -30],
      [box("barrier=wall", -10, -40, 10, -20)],
      ["31 is cut off from the streets by buildings, water or barriers, so its leg times are a guess."],
    ],
  ])("at %j has a time, and a warning if it needs one", (point, others, warnings) => {
    const event = eventIn([south, ...others], [west, point]);
    expect([lengthOf(event), warningsOf(event)]).toEqual([100 - point[1], warnings]);
  });
});

describe("a drawn shape", () => {
  const town = [longWay, street(west, east)];
  const area = (speed) => ["area", speed, [-20, -10], [20, -10], [20, 10], [-20, 10]];
  const fence = ["line", 0, [0, -10], [0, 10]];

  it("closes the street that it cuts", () => {
    expect([fence, area(0)].map((shape) => lengthOf(drawn(eventIn(town), shape)))).toEqual([600, 600]);
  });

  it("leaves a control on that street its own side", () => {
    expect(lengthOf(drawn(eventIn(town, [west, [5, 0]]), fence))).toBe(695);
  });

  it("slows a street, and opens no gardens by that", () => {
    expect(effortOf(drawn(eventIn(town), area(0.5)))).toBe(240);
    expect(
      effortOf(drawn(eventIn([longWay]), ["area", 0.9, [-150, -9], [150, -9], [150, 9], [-150, 9]])),
    ).toBe(602);
  });

  it("is gone round on open ground", () => {
    const event = eventIn([longWay, box("leisure=park", -92, -50, 92, 50)]);
    expect(lengthOf(drawn(event, ["line", 0, [0, -30], [0, 60]]))).toBe(209);
  });

  it.each([
    ["crosses", 300, 110],
    ["ends beside", 300, 95],
    ["ends far from", 600, 60],
  ])("as a path that %s two streets makes the leg %i m", (_, metres, reach) => {
    expect(lengthOf(drawn(eventIn([longWay]), ["line", 1, [-reach, 50], [reach, 50]]))).toBe(metres);
  });

  it("as a path leads through a fence that was drawn before it", () => {
    expect(lengthOf(drawn(eventIn(town), fence, ["line", 1, [-9, -3], [9, 3]]))).toBeLessThan(210);
  });
});

describe("heights", () => {
  /** A valley 30 m deep, along the middle and south of the long way. */
  const depthAt = (x, y) => (y < 150 ? Math.max(0, 30 - Math.abs(x) / 2) : 0);
  const steps = Array.from({ length: 61 }, (_, step) => 10 * step - 300);
  const heights = {
    southWest: positionAt([-300, -300]),
    spacing: 10,
    rows: steps.map((y) => writeHeightRow(steps.map((x) => 100 + x / 50 - depthAt(x, y)))),
  };
  const over = (tags, climb) => {
    const event = eventIn([longWay, way(tags, west, [-80, 0]), way(tags, [-80, 0], [0, 0], east)]);
    const facts = factsOf({ ...event, heights, runner: { climb } });
    return [facts.length, ...facts.climb].map(Math.round);
  };

  it("add the climb of a street, and send a leg round where that is faster", () => {
    expect(over("highway=residential", 5)).toEqual([200, 33, 29]);
    expect(over("highway=residential", 20)).toEqual([600, 4, 0]);
  });

  it.each(["bridge=yes", "tunnel=yes"])("run evenly along a way with %s", (tags) => {
    expect(over(`highway=residential ${tags}`, 20)).toEqual([200, 4, 0]);
  });
});

describe("an event on streets", () => {
  const event = eventIn(village, villagePlaces);

  it("has the same legs after it is saved and opened", () => {
    expect(legsOf(readEventText(writeEventText(event))).seconds).toEqual(legsOf(event).seconds);
  });

  it("has the same legs by a link, until streets only is changed", () => {
    const linked = readEventText(writeEventText(withCarriedWays(event, legsOf(event).ways)));
    expect(linked.ground.streets).toBeUndefined();
    expect(legsOf(linked).seconds).toEqual(legsOf(event).seconds);
    expect(legSource({ ...linked, ground: { ...linked.ground, streetsOnly: true } }, "S", "31")).toBe(
      "straight",
    );
  });

  it("opens as it was first written, with the same legs", () => {
    const network = packNumbers([2000, 2000, 1, 3, 0, 0, 2000, 0, 0, 2000, 1, 0, 0, 3, 0, 1, 1, 0, 0, 0]);
    const corners = [
      [-100, 0],
      [100, 0],
      [100, -200],
      [-100, -200],
    ].map(positionAt);
    const small = eventIn([longWay], [west, [100, -200]], { streets: { corners, network } });
    expect(lengthOf(readEventText(writeEventText(small)))).toBe(400);
  });

  const { corners } = event.ground.streets;
  const packed = (...numbers) => ({
    streets: { corners, network: packNumbers([10_000, 10_000, 0, ...numbers]) },
  });
  it.each([
    [{ streets: undefined }, /either "streets" or "ways", but has neither/],
    [{ style: "forest" }, /"forest" cannot have "streets"/],
    [{ streets: { corners, network: "!" } }, /streets of the ground are not Base64/],
    [packed(0, 0), /are cut short/],
    [packed(0, 0, 0, 0, 0, 7), /go on after their last area/],
    [packed(1e9), /1,000,000,000 as the length of a list at number 4/],
    [packed(1, 0, 0, 1, 0, 0, 2, 0, 1, 0, 0, 0), /1 as a node at number 12, which must be from 0 to 0/],
    [{ symbols: event.ground.symbols.slice(0, 2) }, /as a symbol/],
    [
      { streets: { ...event.ground.streets, corners: [0, 2, 1, 3].map((at) => corners[at]) } },
      /must enclose an area/,
    ],
  ])("is refused with a damaged ground (%#)", (damage, message) => {
    expect(() => checkEvent({ ...event, ground: { ...event.ground, ...damage } })).toThrow(message);
  });
});
