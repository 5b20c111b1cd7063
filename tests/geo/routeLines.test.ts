import { describe, expect, it } from "vitest";
import { routeLines } from "../../src/geo/routeLines";

const west = { x: 0, y: 0, radius: 10 };
const east = { x: 100, y: 0, radius: 20 };
const spacing = { gap: 2, lane: 6 };
const drawn = (legs) =>
  routeLines(legs, spacing).map(({ points }) =>
    points.map(({ x, y }) => `${Math.round(x)} ${Math.round(y)}`),
  );

describe("route lines", () => {
  it("stop short of both symbols, with the arrow pointing onwards", () => {
    expect(drawn([{ from: west, to: east }])).toEqual([["12 0", "78 0"]]);
    expect(routeLines([{ from: east, to: west }], spacing)[0].arrow.angle).toBeCloseTo(Math.PI);
  });

  it("keep to the right, each in its own lane, on a leg that is run more than once", () => {
    const out = { from: west, to: east };
    expect(drawn([out, { from: east, to: west }, out])).toEqual([
      ["12 3", "78 3"],
      ["78 -3", "12 -3"],
      ["12 9", "78 9"],
    ]);
  });

  it("follow bends, but for those inside a symbol", () => {
    const bends = [
      { x: 0, y: 5 },
      { x: 0, y: 50 },
      { x: 100, y: 50 },
    ];
    expect(drawn([{ from: west, to: east, bends }])).toEqual([["0 12", "0 50", "100 50", "100 22"]]);
  });

  it("keep their lanes apart round a bend", () => {
    const [bends, corner] = [[{ x: 0, y: 100 }], { x: 100, y: 100, radius: 10 }];
    const [out, back] = drawn([
      { from: west, to: corner, bends },
      { from: corner, to: west, bends },
    ]);
    expect(out).toEqual(["-3 12", "-3 103", "88 103"]);
    expect(back).toEqual(["88 97", "3 97", "3 12"]);
  });

  it("take lanes where the way on from a control doubles back along the way in", () => {
    const [bends, spur] = [[{ x: 50, y: 0 }], { x: 50, y: 100, radius: 10 }];
    const [wayIn, wayOn] = drawn([
      { from: west, to: spur, bends },
      { from: spur, to: east, bends },
    ]);
    expect([wayIn.at(-1), wayOn[0]]).toEqual(["47 88", "53 88"]);
  });

  it("are left out between symbols that touch, and for staying at the start", () => {
    expect(drawn([{ from: west, to: { x: 22, y: 0, radius: 10 } }])).toEqual([]);
    expect(drawn([{ from: west, to: west }])).toEqual([]);
  });
});
