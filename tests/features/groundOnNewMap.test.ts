import { expect, test } from "vitest";
import type { EventMap, Metres, Position } from "../../src/event/event";
import { groundNews, withMap } from "../../src/features/ground/groundOnNewMap";
import { moveCorners } from "../../src/geo/placing/corners";
import { lakeEvent, lakeGrid, lakeGround, linkedLakeEvent } from "../support/groundEvent";

/** Its one sheet is the north-west quarter of the ground, as with a KMZ of many. */
const mapAt = (place: (point: Metres) => Position, image = "sha256:lake"): EventMap => ({
  name: "Lake",
  sheets: [
    {
      image,
      corners: moveCorners(lakeGrid.corners, ({ x, y }: Metres) => place({ x: x / 2, y: 200 + y / 2 })),
    },
  ],
});
const event = { ...lakeEvent, map: mapAt((point) => point) };

test("a map that is moved and turned takes its ground along, with the corrections", () => {
  const turn = ({ x, y }: Metres) => ({ x: 1000 - y, y: x + 50 });
  const moved = withMap(event, mapAt(turn));
  expect(moved.ground).toEqual({ ...lakeGround, grid: { ...lakeGrid, corners: lakeGrid.corners.map(turn) } });
  expect(groundNews(event, moved)).toEqual({
    text: "The ground that was read moved with it.",
    isProblem: false,
  });
});

test("streets move with their map as a grid does, and go with it", () => {
  const streets = { corners: lakeGrid.corners, network: "" };
  const town = { ...event, ground: { ...lakeGround, style: "street" as const, grid: undefined, streets } };
  const shift = ({ x, y }: Metres) => ({ x: x + 30, y: y - 20 });
  const moved = withMap(town, mapAt(shift));
  expect(moved.ground.streets).toEqual({ ...streets, corners: lakeGrid.corners.map(shift) });
  expect(groundNews(town, moved).text).toBe("The ground that was read moved with it.");
  expect(withMap(town, mapAt(shift, "sha256:other")).ground).toBeUndefined();
});

test("a map at another scale takes its ground along, and asks to be read again", () => {
  const moved = withMap(
    event,
    mapAt(({ x, y }) => ({ x: 1.5 * x, y: 1.5 * y })),
  );
  expect(moved.ground.grid.corners[1]).toEqual({ x: 900, y: 600 });
  expect(groundNews(event, moved)).toEqual({
    text: expect.stringContaining("read the map again"),
    isProblem: true,
  });
});

test.each([
  ["another picture", mapAt((point) => point, "sha256:other")],
  ["a map that is stretched out of true", mapAt(({ x, y }) => ({ x: 1.5 * x, y }))],
])("%s removes the ground, and says so", (_, map) => {
  const changed = withMap(event, map);
  expect(changed.ground).toBeUndefined();
  expect(groundNews(event, changed)).toEqual({ text: expect.stringContaining("removed"), isProblem: true });
});

test("an event from a link keeps its leg times when it is given a map", () => {
  const linked = linkedLakeEvent();
  expect(withMap(linked, event.map).ground).toBe(linked.ground);
});
