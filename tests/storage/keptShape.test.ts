import { beforeEach, expect, test, vi } from "vitest";
import { freshBrowser, openTab } from "./tabs";

beforeEach(freshBrowser);

const points = [
  { x: 0, y: 0 },
  { x: 100, y: 0 },
];
const inHand = (tab) => tab.useTerrainStore.getState().newPoints;

function drawFence(tab) {
  tab.drawType("fence");
  for (const point of points) tab.extendNewShape(point, false);
  return tab;
}

test("a half-drawn shape is in hand after a reload, until it is ended", async () => {
  drawFence(await openTab());
  const tab = await openTab();
  expect(tab.useMapStore.getState().tool).toBe("terrain");
  tab.endNewShape();
  await tab.saveNow();
  const next = await openTab();
  expect([next.event().terrain, inHand(next)]).toEqual([[{ kind: "line", speed: 0, points }], []]);
});

test("it stays with its own event, and goes when it is cancelled", async () => {
  const tab = drawFence(await openTab());
  const id = tab.id();
  await tab.openEmptyEvent();
  expect(inHand(tab)).toEqual([]);
  await tab.openMyEvent(id);
  expect(inHand(tab)).toEqual(points);
  tab.selectShape(undefined);
  expect(inHand(await openTab())).toEqual([]);
});

test("it goes on in a conflicting copy, and an idle tab does not wipe it", async () => {
  const [idle, tab] = [await openTab(), await openTab()];
  drawFence(tab);
  idle.drawType("path");
  expect(inHand(await openTab())).toEqual(points);
  await idle.setLimit(700);
  await tab.setLimit(800);
  await tab.stored();
  const next = await openTab();
  expect([next.event().name, inHand(next)]).toEqual(["Club night (conflicting copy)", points]);
});

test("storage that refuses it is announced", async () => {
  const tab = await openTab();
  vi.spyOn(localStorage, "setItem").mockImplementation(() => {
    throw new DOMException("No room", "QuotaExceededError");
  });
  expect(drawFence(tab).said()).toContain("End this shape before you close the page");
});
