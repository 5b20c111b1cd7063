import { strToU8, unzipSync, zipSync } from "fflate";
import { openDB } from "idb";
import { beforeEach, describe, expect, test, vi } from "vitest";
import withMap from "../fixtures/event-with-map-v1.json";
import { blobDownloadedBy, fillStorage, freshBrowser, openTab, storeRelease1 } from "./tabs";

beforeEach(freshBrowser);

const [{ image }] = withMap.map.sheets;
const picturePath = `pictures/${image.slice("sha256:".length)}`;
const mapFile = () => new File([JSON.stringify(withMap)], "fields.json");
const backupOf = async (tab) => new Uint8Array(await (await blobDownloadedBy(tab.saveBackup)).arrayBuffer());
const restore = (tab, bytes) => tab.openFiles([new File([bytes], "all.timeo")]);
const names = async (tab) => (await tab.listMyEvents()).map(({ name }) => name).sort();
const fileStates = async (tab) =>
  (await tab.listMyEvents()).map(({ id, text }) => tab.fileStateOf(tab.fileMarkOf(id), () => text));

async function tabWithMap() {
  const tab = await openTab();
  await tab.openFiles([mapFile()]);
  await tab.saveNow();
  return tab;
}

async function inAnotherBrowser() {
  freshBrowser();
  return openTab();
}

describe("a backup", () => {
  test("brings every event to another browser with its map, heights and plan, and holds a picture once", async () => {
    const first = await tabWithMap();
    localStorage.setItem(`time-o:plan:${first.id()}`, "my plan");
    await first.duplicateMyEvent(first.id());
    const bytes = await backupOf(first);
    expect(Object.keys(unzipSync(bytes)).filter((path) => path.startsWith("pictures"))).toEqual([
      picturePath,
    ]);
    await restore(await inAnotherBrowser(), bytes);
    const tab = await openTab();
    expect(await names(tab)).toEqual(["Club night", withMap.name, `${withMap.name} (copy)`].sort());
    const listed = (await tab.listMyEvents()).find(({ name }) => name === withMap.name);
    const file = await blobDownloadedBy(() => tab.downloadEventText(listed));
    expect(JSON.parse(await file.text())).toEqual(withMap);
    expect(localStorage.getItem(`time-o:plan:${listed.id}`)).toBe("my plan");
  });

  test("overwrites no later edit, and adds nothing the second time", async () => {
    const tab = await openTab();
    const bytes = await backupOf(tab);
    await tab.setLimit(700);
    await Promise.all([restore(tab, bytes), restore(tab, bytes)]);
    await restore(tab, bytes);
    expect(await names(tab)).toEqual(["Club night", "Club night (from backup)"]);
    expect(await tab.stored()).toEqual({ "Club night": 700, "Club night (from backup)": 600 });
    expect(tab.said()).toContain("Already here: 1 event.");
  });

  test("knows the events of release 1 again, whose heights are stored in another way", async () => {
    await storeRelease1();
    const tab = await openTab();
    const before = await names(tab);
    await restore(tab, await backupOf(tab));
    expect(await names(tab)).toEqual(before);
    expect(new Set(await fileStates(tab))).toEqual(new Set(["same"]));
  });

  test("gives a lost picture back to an event that is here already", async () => {
    const bytes = await backupOf(await tabWithMap());
    await (await openDB("time-o")).delete("assets", image);
    const tab = await openTab();
    await restore(tab, bytes);
    expect(await tab.readStoredAsset(image)).toBeDefined();
    expect(tab.said()).not.toContain("is not in this browser");
  });

  test("holds the edits that full storage refused", async () => {
    const first = await openTab();
    fillStorage();
    await first.setLimit(700);
    const bytes = await backupOf(first);
    const tab = await inAnotherBrowser();
    await restore(tab, bytes);
    expect(await tab.stored()).toMatchObject({ "Club night (from backup)": 700 });
  });

  const harming = (path, text) => (bytes) => zipSync({ ...unzipSync(bytes), [path]: strToU8(text) });

  test.each([
    ["a damaged picture", harming(picturePath, "half"), "The backup lacks a map picture of", 2],
    ["a damaged event", harming("events/1.json", "{"), "Not restored, as they are damaged", 1],
    ["a newer event", harming("events/1.json", '{"version": 99}'), "need a newer version", 1],
    ["a newer list", harming("time-o-backup.json", '{"version": 2}'), "made by a newer version", 1],
    ["a damaged list", harming("time-o-backup.json", "["), "list of events is damaged", 1],
    ["its end cut off", (bytes) => bytes.subarray(0, 100), "cut short", 1],
  ])("with %s says so, and restores what it can", async (_, harm, words, count) => {
    const first = await tabWithMap();
    await first.deleteMyEvent((await first.listMyEvents()).find(({ id }) => id !== first.id()).id, "");
    const bytes = harm(await backupOf(first));
    const tab = await inAnotherBrowser();
    await restore(tab, bytes);
    expect(tab.said()).toContain(words);
    expect(await names(tab)).toHaveLength(count);
  });
});

test("an event knows whether it has changed since its last file, after a reload and an undo too", async () => {
  const first = await openTab();
  expect(await fileStates(first)).toEqual(["never"]);
  await blobDownloadedBy(first.downloadOpenEvent);
  const tab = await openTab();
  expect(await fileStates(tab)).toEqual(["same"]);
  await tab.setLimit(700);
  expect(await fileStates(tab)).toEqual(["changed"]);
  tab.undo();
  expect(await fileStates(tab)).toEqual(["same"]);
});

test("an event opened from a file is the same as that file, and a refused file marks nothing", async () => {
  const tab = await openTab();
  await tab.openFiles([new File([JSON.stringify({ ...withMap, rules: 7 })], "bad.json")]);
  await tab.openFiles([mapFile()]);
  expect((await fileStates(tab)).sort()).toEqual(["never", "same"]);
});

test("the browser is asked to keep storage with the first edit, and only then", async () => {
  const storage = { persisted: async () => false, persist: vi.fn(async () => true) };
  vi.stubGlobal("navigator", { storage });
  const tab = await openTab();
  expect([storage.persist.mock.calls.length, tab.useIsStorageKept.getState()]).toEqual([0, false]);
  await tab.setLimit(700);
  await tab.setLimit(800);
  expect([storage.persist.mock.calls.length, tab.useIsStorageKept.getState()]).toEqual([1, true]);
});
