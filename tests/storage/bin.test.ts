import { beforeEach, expect, test, vi } from "vitest";
import withMap from "../fixtures/event-with-map-v1.json";
import { blobDownloadedBy, fillStorage, freshBrowser, openTab } from "./tabs";

beforeEach(freshBrowser);

const day = 24 * 3600 * 1000;
const namesInBin = async (tab) => (await tab.listBin()).map(({ name }) => name);

async function deleteEventWithMap() {
  const tab = await openTab();
  await tab.openFiles([new File([JSON.stringify(withMap)], "fields.json")]);
  const id = tab.id();
  localStorage.setItem(`time-o:plan:${id}`, "{}");
  await tab.deleteMyEvent(id, withMap.name);
  return id;
}

test("a deleted event comes back whole after 29 days, with its map, heights and plan", async () => {
  const id = await deleteEventWithMap();
  vi.spyOn(Date, "now").mockReturnValue(Date.now() + 29 * day);
  const tab = await openTab();
  const [binned] = await tab.listBin();
  expect(tab.daysLeftInBin(binned)).toBe(1);
  await tab.restoreFromBin(binned);
  await tab.openMyEvent(id);
  expect(JSON.parse(await (await blobDownloadedBy(tab.downloadOpenEvent)).text())).toEqual(withMap);
  expect([await namesInBin(tab), localStorage.getItem(`time-o:plan:${id}`)]).toEqual([[], "{}"]);
});

test("after 30 days it is gone, with all that only it needed", async () => {
  const id = await deleteEventWithMap();
  vi.spyOn(Date, "now").mockReturnValue(Date.now() + 30 * day);
  const tab = await openTab();
  expect(await namesInBin(tab)).toEqual([]);
  expect(await tab.readStoredAsset(withMap.map.sheets[0].image)).toBeUndefined();
  expect(localStorage.getItem(`time-o:plan:${id}`)).toBeNull();
});

test("undo takes an event out of the bin", async () => {
  const tab = await openTab();
  await tab.deleteMyEvent(tab.id(), "Club night");
  expect(await namesInBin(tab)).toEqual(["Club night"]);
  tab.notice().actions[0].run();
  expect(await tab.stored()).toMatchObject({ "Club night": 600 });
  expect(await namesInBin(tab)).toEqual([]);
});

test("restoring does not overwrite what another tab has since stored as the same event", async () => {
  const [first, second] = [await openTab(), await openTab()];
  await first.setLimit(700);
  await first.deleteMyEvent(first.id(), "Club night");
  second.renameMyEvent(second.id(), "Went on");
  await second.saveNow();
  await first.restoreFromBin((await first.listBin())[0]);
  expect(await first.stored()).toMatchObject({ "Club night": 700, "Went on": 600 });
});

test("where there is no room for the bin, an event stays until it is deleted for good", async () => {
  const tab = await openTab();
  const id = await tab.duplicateMyEvent(tab.id());
  await tab.saveNow();
  fillStorage();
  await tab.deleteMyEvent(id, "Club night (copy)");
  expect(await tab.readStored(id)).toBeDefined();
  tab
    .notice()
    .actions.find(({ label }) => label === "Delete it for good")
    .run();
  await vi.waitFor(async () => expect(await tab.readStored(id)).toBeUndefined());
});
