import { expect, test } from "vitest";
import { checkEvent } from "../../../src/event/checkEvent";
import { setClassSpeed } from "../../../src/event/edits/groundSymbolEdits";
import { setLearned } from "../../../src/event/edits/learnedEdits";
import { changeRunner } from "../../../src/event/edits/ruleEdits";
import {
  readKeptSpeeds,
  speedsForMap,
  speedsToKeep,
  withKeptSpeeds,
} from "../../../src/legs/learned/keptSpeeds";
import { learnLegs } from "../../../src/legs/learned/learnLegs";
import { LegMeasurer } from "../../../src/legs/LegMeasurer";
import { runToEnd } from "../../../src/work/work";
import { linkedLakeEvent } from "../../support/groundEvent";
import { lakeRunners, mappedLake } from "../../support/mappedLake";

const taught = setLearned(mappedLake, runToEnd(learnLegs(mappedLake, lakeRunners, new LegMeasurer())));
const kept = speedsToKeep(taught, 1);

const onMap = (event, name, image = "sha256:other") => ({
  ...event,
  map: { name, sheets: [{ ...event.map.sheets[0], image }] },
});

/** A square of `side` degrees. */
function onEarth(event, south, side = 0.02) {
  const corners = [
    [1, 0],
    [1, 1],
    [0, 1],
    [0, 0],
  ].map(([up, across]) => ({ lat: south + up * side, lng: across * side }));
  return { ...event, ground: { ...event.ground, grid: { ...event.ground.grid, corners } } };
}

test("the next event on the map gets the fitted runner and speeds, and nothing else", () => {
  const next = withKeptSpeeds(mappedLake, readKeptSpeeds(JSON.stringify(kept)));
  checkEvent(next);
  expect(next).toEqual({ ...taught, learned: undefined });
  expect(next.ground.speeds.path).not.toBe(mappedLake.ground.speeds.path);
  expect(withKeptSpeeds(next, kept)).toBe(next);
});

test("it is the field's pace that is kept, and a closed class is neither kept nor opened", () => {
  expect(speedsToKeep(changeRunner(taught, { pace: 200 }), 1).runner).toEqual(taught.runner);
  expect(Object.keys(kept.speeds)).not.toContain("water");
  expect(withKeptSpeeds(setClassSpeed(mappedLake, "path", 0), kept).ground.speeds.path).toBe(0);
});

test("nothing is kept or offered without a read map, and nothing is kept before learning", () => {
  for (const ground of [undefined, linkedLakeEvent().ground]) {
    expect(speedsToKeep({ ...taught, ground }, 1)).toBeUndefined();
    expect(speedsForMap({ ...mappedLake, ground }, [kept])).toBeUndefined();
  }
  expect(speedsToKeep(mappedLake, 1)).toBeUndefined();
});

test("the same file is known under any name, and comes before a later one that is only like it", () => {
  const later = speedsToKeep(onMap(taught, "Mill Tarn 2026.png"), 2);
  const renamed = onMap(mappedLake, "Mill Tarn.png", "sample:club-night");
  expect(speedsForMap(renamed, [later, kept])).toEqual({ kept, isSameFile: true });
});

test("a new edition is known by its name, but not by a name that any map may have", () => {
  expect(speedsForMap(onMap(mappedLake, "mill_tarn-v3 300dpi.jpg"), [kept])).toEqual({
    kept,
    isSameFile: false,
  });
  expect(speedsForMap(onMap(mappedLake, "Mill Lane 2025.png"), [kept])).toBeUndefined();
  const nameless = speedsToKeep(onMap(taught, "map.jpg", "sha256:first"), 1);
  expect(speedsForMap(onMap(mappedLake, "map.jpg"), [nameless])).toBeUndefined();
});

test("maps that are placed on Earth are known by their place, whatever their names", () => {
  const placed = speedsToKeep(onEarth(taught, 50), 1);
  const offerFor = (name, ...where) =>
    speedsForMap(onEarth(onMap(mappedLake, name), ...where), [placed])?.kept;
  expect(offerFor("Another name", 50.002)).toBe(placed);
  expect(offerFor(mappedLake.map.name, 50.02)).toBeUndefined();
  expect(offerFor("The whole county", 49.96, 0.1)).toBeUndefined();
});

test("speeds of a forest map are not offered for a sprint map", () => {
  const sprint = { ...mappedLake, ground: { ...mappedLake.ground, style: "sprint" } };
  expect(speedsForMap(sprint, [kept])).toBeUndefined();
});

test.each([
  ["cut short", JSON.stringify(kept).slice(0, 80)],
  ["null", "null"],
  ["newer", JSON.stringify({ ...kept, version: 2 })],
  ["of a pace of 0", JSON.stringify({ ...kept, runner: { ...kept.runner, pace: 0 } })],
  ["of an unknown class", JSON.stringify({ ...kept, speeds: { lava: 1 } })],
  ["of a speed that is text", JSON.stringify({ ...kept, speeds: { path: "fast" } })],
])("a stored value that is %s is passed over", (_, text) => {
  expect(readKeptSpeeds(text)).toBeUndefined();
});
