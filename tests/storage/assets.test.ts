import { resolveObjectURL } from "node:buffer";
import { openDB } from "idb";
import { beforeEach, expect, test, vi } from "vitest";
import { writeEventText } from "../../src/formats/eventJson";
import withMap from "../fixtures/event-with-map-v1.json";
import { blobDownloadedBy, fillStorage, freshBrowser, openTab, storeRelease1 } from "./tabs";

beforeEach(freshBrowser);

const [{ image, corners }] = withMap.map.sheets;
const png = Buffer.from(withMap.pictures[image], "base64");
const mapOf = (bytes) => ({ name: "Fields", sheets: [{ picture: new Blob([bytes]), corners }] });
const isStored = async (tab) => (await tab.readStoredAsset(image)) !== undefined;

async function tabWithMap() {
  const tab = await openTab();
  await tab.setEventMap(mapOf(png));
  return tab;
}

async function shownBytes(tab) {
  await tab.loadPictures(tab.event().map);
  return Buffer.from(await resolveObjectURL(tab.usePictureAddresses.getState().get(image)).arrayBuffer());
}

const downloadedBy = async (action) => JSON.parse(await textDownloadedBy(action));

const textDownloadedBy = async (action) => (await blobDownloadedBy(action)).text();

test("a picture is stored once and apart from the event, and is shown after a reload", async () => {
  const tab = await tabWithMap();
  const put = vi.spyOn(IDBObjectStore.prototype, "put");
  await tab.duplicateMyEvent(tab.id());
  await tab.setLimit(700);
  expect(new Set(put.mock.contexts.map(({ name }) => name))).toEqual(new Set(["events"]));
  expect(tab.event().map).toEqual({ name: "Fields", sheets: [{ image, corners }] });
  expect(await shownBytes(await openTab())).toEqual(png);
});

test("a file's picture leaves the event on the way in, and joins it on the way out", async () => {
  const tab = await openTab();
  await tab.openFiles([new File([JSON.stringify(withMap)], "fields.json")]);
  await tab.saveNow();
  expect(tab.event()).not.toHaveProperty("pictures");
  expect(await downloadedBy((await openTab()).downloadOpenEvent)).toEqual(withMap);
});

test("a picture goes with the last event that uses it, once that has left the bin", async () => {
  const first = await tabWithMap();
  const [id, copyId] = [first.id(), await first.duplicateMyEvent(first.id())];
  await first.openEmptyEvent();
  await first.stored();
  // This tab has never shown the picture.
  const tab = await openTab();
  await tab.deleteMyEvent(id, "Club night");
  await tab.deleteForGood(await tab.listBin());
  expect(await isStored(tab)).toBe(true);
  await tab.deleteMyEvent(copyId, "Club night (copy)");
  expect(await isStored(await openTab())).toBe(true);
  await tab.deleteForGood(await tab.listBin());
  expect(await isStored(tab)).toBe(false);
});

test("a picture cut short in storage is announced, the rest opens, and the map can be supplied again", async () => {
  await (await tabWithMap()).setLimit(700);
  await (await openDB("time-o")).put("assets", new Uint8Array(png.subarray(0, -20)), image);
  const tab = await openTab();
  await tab.showOpenPictures();
  expect(tab.said()).toContain("The picture of the map “Fields” is damaged.");
  expect(tab.event().rules.timeLimit).toBe(700);
  await tab.setEventMap(mapOf(png));
  expect(await shownBytes(await openTab())).toEqual(png);
});

test("undo brings a removed map back, though another tab has cleared its picture away", async () => {
  await tabWithMap();
  const tab = await openTab();
  await tab.loadPictures(tab.event().map);
  tab.removeEventMap();
  await tab.saveNow();
  expect(await isStored(await openTab())).toBe(false);
  tab.undo();
  expect(tab.leaveUnloadBackups(), "safe to close").toBe(false);
  await tab.saveNow();
  expect(await shownBytes(await openTab())).toEqual(png);
});

test("an edit that leaves the map alone is safe in an unload backup", async () => {
  const tab = await tabWithMap();
  void tab.setLimit(700);
  expect(tab.leaveUnloadBackups()).toBe(true);
  await tab.saveNow();
});

test("full storage is announced, the download has the map, and it is stored once there is room", async () => {
  const tab = await openTab();
  const full = fillStorage();
  await tab.setEventMap(mapOf(png));
  expect(tab.problem()).toBe("full");
  expect((await downloadedBy(tab.downloadUnsavedEvents)).pictures).toEqual(withMap.pictures);
  full.mockRestore();
  await tab.saveNow();
  expect([tab.problem(), await isStored(tab)]).toEqual([undefined, true]);
});

test("blocked storage is announced, and the map still shows and downloads", async () => {
  vi.stubGlobal("indexedDB", undefined);
  const tab = await tabWithMap();
  expect(tab.problem()).toBe("blocked");
  expect(await shownBytes(tab)).toEqual(png);
  expect((await downloadedBy(tab.downloadOpenEvent)).pictures).toEqual(withMap.pictures);
});

test("a missing picture is announced on opening and on saving, until it is supplied", async () => {
  const tab = await openTab();
  const { said } = tab;
  await tab.openFiles([new File([JSON.stringify({ ...withMap, pictures: undefined })], "fields.json")]);
  await vi.waitFor(() => expect(said()).toContain("The picture of the map “Fields” is not in this browser."));
  await downloadedBy(tab.downloadOpenEvent);
  expect(said()).toContain("lacks a picture of its map");
  await tab.setEventMap(mapOf(png));
  expect(await shownBytes(tab)).toEqual(png);
  expect(said()).not.toContain("“Fields” is not in this browser");
});

test("what is not a plain picture leaves the event untouched", async () => {
  const tab = await openTab();
  const before = tab.event();
  await expect(tab.setEventMap(mapOf("<svg/>"))).rejects.toThrow("not a PNG, JPEG, WebP or GIF");
  expect(tab.event()).toBe(before);
});

const { heights } = withMap;
const addHeights = (tab) => tab.edit("Heights", (event) => ({ ...event, heights }));
const heightsNameIn = async (tab) => JSON.parse((await tab.readStored(tab.id())).text).heights;

test("heights are stored once for all events, and an edit writes none of them again", async () => {
  const tab = await openTab();
  addHeights(tab);
  await tab.saveNow();
  const put = vi.spyOn(IDBObjectStore.prototype, "put");
  await tab.duplicateMyEvent(tab.id());
  await tab.setLimit(700);
  const reloaded = await openTab();
  await reloaded.setLimit(800);
  expect(new Set(put.mock.contexts.map(({ name }) => name))).toEqual(new Set(["events"]));
  expect(JSON.stringify(put.mock.calls)).not.toContain(heights.rows[0]);
  expect(reloaded.event().heights).toEqual(heights);
});

test("an event that is not open is downloaded with its heights, letter for letter as its file", async () => {
  const tab = await openTab();
  addHeights(tab);
  const file = writeEventText(tab.event());
  await tab.openEmptyEvent();
  await tab.stored();
  const other = await openTab();
  const listed = (await other.listMyEvents()).find(({ name }) => name === "Club night");
  expect(await textDownloadedBy(() => other.downloadEventText(listed))).toBe(file);
});

test("heights reach another tab, and the next page even if this one closed before storing them", async () => {
  const [tab, other] = [await openTab(), await openTab()];
  const full = fillStorage();
  addHeights(tab);
  await tab.saveNow();
  expect(tab.leaveUnloadBackups()).toBe(true);
  full.mockRestore();
  const next = await openTab();
  await next.setLimit(700);
  await other.catchUp();
  expect([next.event().heights, other.event().heights]).toEqual([heights, heights]);
});

test.each([
  ["lost", (database, name) => database.delete("assets", name)],
  ["damaged", (database, name) => database.put("assets", new Uint8Array(9), name)],
])("%s heights are announced, and the rest of the event opens", async (_, harm) => {
  const tab = await openTab();
  addHeights(tab);
  await tab.setLimit(700);
  await harm(await openDB("time-o"), await heightsNameIn(tab));
  const next = await openTab();
  expect([next.event().rules.timeLimit, next.event().heights]).toEqual([700, undefined]);
  expect(next.notice().text).toContain("The heights of “Club night” are missing");
  addHeights(next);
  await next.saveNow();
  expect((await openTab()).event().heights).toEqual(heights);
});

test("the storage of release 1 keeps its pictures, and its heights become an asset with the first edit", async () => {
  const { events, pictures } = await storeRelease1();
  const { id, text } = events.find(({ value }) => value.name === "Kit metres").value;
  const tab = await openTab();
  await tab.openMyEvent(id);
  expect(writeEventText(tab.event())).toBe(text);
  const { key, bytes } = pictures.find(({ key }) => text.includes(key));
  expect(Buffer.from(await tab.readStoredAsset(key)).toString("base64")).toBe(bytes);
  await tab.setLimit(700);
  expect(await heightsNameIn(tab)).toMatch(/^sha256:/);
  expect((await openTab()).event().heights).toEqual(JSON.parse(text).heights);
});
