import { expect, test } from "vitest";
import { setGround } from "../../../src/event/edits/groundEdits";
import {
  correctSymbol,
  figuresToOffer,
  lostCorrections,
  setClassSpeed,
  setStreetsOnly,
  withChangesOf,
} from "../../../src/event/edits/groundSymbolEdits";
import { emptyEvent } from "../../../src/event/event";
import { classOf, usualSpeeds, type MapGround } from "../../../src/event/ground";
import { lakeEvent, lakeGround } from "../../support/groundEvent";

test("a correction changes one symbol and keeps the grid, and going back to what was read leaves no trace", () => {
  const corrected = correctSymbol(lakeEvent, "dashes", "fence");
  expect(corrected.ground.symbols.map(classOf)).toEqual(["forest", "fence", "water"]);
  expect(corrected.ground.grid).toBe(lakeGround.grid);
  expect(correctSymbol(corrected, "dashes", "path")).toStrictEqual(lakeEvent);
});

test("what changes nothing makes no undo step", () => {
  expect(correctSymbol(lakeEvent, "blue", "water")).toBe(lakeEvent);
  expect(correctSymbol(lakeEvent, "no such symbol", "open")).toBe(lakeEvent);
  expect(setClassSpeed(lakeEvent, "path", 1.5)).toBe(lakeEvent);
});

test("a speed that is cleared goes back to the usual one of the style", () => {
  const sprint = { ...lakeEvent, ground: { ...lakeGround, style: "sprint" as const } };
  const slowed = setClassSpeed(sprint, "building", 0.33);
  expect(slowed.ground.speeds.building).toBe(0.33);
  expect(setClassSpeed(slowed, "building").ground.speeds.building).toBe(
    usualSpeeds({ style: "sprint" }).building,
  );
});

test("a new reading takes over corrections by name and the speeds that were changed, and names what is lost", () => {
  const older = correctSymbol(lakeEvent, "dashes", "fence").ground;
  const read: MapGround = {
    ...lakeGround,
    style: "sprint",
    speeds: usualSpeeds({ style: "sprint" }),
    symbols: [
      { name: "blue", colour: "#00a0ff", read: "marsh" },
      { name: "white", colour: "#ffffff", read: "open" },
    ],
  };
  const { symbols, speeds } = withChangesOf(
    { ...older, speeds: { ...usualSpeeds({ style: "forest" }), path: 2.34 } },
    read,
  );
  expect(symbols.map(classOf)).toEqual(["water", "open"]);
  expect(speeds).toEqual({ ...usualSpeeds({ style: "sprint" }), path: 2.34 });
  expect(lostCorrections(older, read)).toEqual(["dashes"]);
});

const streetGround: MapGround = {
  style: "street",
  symbols: [{ name: "Trunk road", colour: "#c97fb6", read: "outOfBounds", doubt: "No pavements." }],
  speeds: usualSpeeds({ style: "street" }),
  streets: { corners: lakeGround.grid.corners, network: "" },
};
const streetEvent = { ...lakeEvent, ground: streetGround };

test("a corrected symbol keeps its doubt, and only a colour of a picture cannot be said to be no ground", () => {
  expect(correctSymbol(streetEvent, "Trunk road", "nothing").ground.symbols).toEqual([
    { ...streetGround.symbols[0], corrected: "nothing" },
  ]);
  expect(correctSymbol(lakeEvent, "dashes", "nothing")).toBe(lakeEvent);
});

test("a new reading keeps streets only, and no correction that says what it has now read", () => {
  const older = setStreetsOnly(correctSymbol(streetEvent, "Trunk road", "road"), true).ground;
  const read: MapGround = { ...streetGround, symbols: [{ ...streetGround.symbols[0], read: "road" }] };
  expect(withChangesOf(older, read)).toStrictEqual({ ...read, streetsOnly: true });
  expect(setStreetsOnly(streetEvent, false)).toBe(streetEvent);
});

test("speeds do not pass between a street map and an orienteering map, as they are shares of different speeds", () => {
  expect(withChangesOf(lakeGround, streetGround)).toBe(streetGround);
});

test("real runners' figures are offered only on a read map, to an event whose own are far from them", () => {
  const fresh = setGround(emptyEvent("New"), lakeGround);
  const { pace, punch } = fresh.runner;
  expect(figuresToOffer(fresh)).toBeUndefined();
  expect(figuresToOffer({ ...fresh, runner: { pace: 1.1 * pace, punch } })).toBeUndefined();
  expect(figuresToOffer({ ...fresh, runner: { pace, punch: punch / 3 } })).toEqual({ pace, punch });
  expect(figuresToOffer(emptyEvent("New"))).toBeUndefined();
});
