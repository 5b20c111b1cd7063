import { openDB } from "idb";
import { beforeEach, describe, expect, test, vi } from "vitest";
import storedEvent from "../fixtures/stored-event-v1.json";
import { twoControlsJson } from "../support/twoControls";
import { fillStorage, freshBrowser, openTab, storeRecord } from "./tabs";

beforeEach(freshBrowser);

describe("one tab", () => {
  test("finds its last edit after a reload", async () => {
    const tab = await openTab();
    await Promise.all([tab.setLimit(700), tab.setLimit(800)]);
    expect((await openTab()).event().rules.timeLimit).toBe(800);
  });

  test("reads a record of the first version, and writes the same fields", async () => {
    await storeRecord(storedEvent);
    const tab = await openTab();
    expect(tab.event().legs.get("S").get("31")).toBe(180);
    await tab.setLimit(700);
    expect(Object.keys(await tab.readStored(storedEvent.id))).toEqual(Object.keys(storedEvent));
  });

  test("opens an empty event where the first sample cannot be loaded", async () => {
    vi.stubGlobal("fetch", () => Promise.reject(new TypeError("Failed to fetch")));
    const tab = await openTab();
    expect(tab.event().name).toBe("New event");
    expect(tab.notice().text).toContain("could not be loaded");
  });

  test("opens a file beside the open event, and a bad file not at all", async () => {
    const tab = await openTab();
    const before = tab.event();
    await tab.openFiles([new File(["{"], "bad.json")]);
    expect(tab.notice().text).toContain("bad.json");
    expect(tab.event()).toBe(before);
    await tab.openFiles([new File([JSON.stringify({ ...twoControlsJson, name: "Other" })], "good.json")]);
    expect(await tab.stored()).toEqual({ "Club night": 600, Other: 600 });
  });

  test("duplicates, renames, deletes and restores an event that is not open", async () => {
    const tab = await openTab();
    const copyId = await tab.duplicateMyEvent(tab.id());
    expect(await tab.stored()).toEqual({ "Club night": 600, "Club night (copy)": 600 });
    tab.renameMyEvent(copyId, "Spring");
    await tab.stored();
    await tab.deleteMyEvent(copyId, "Spring");
    expect(await tab.stored()).toEqual({ "Club night": 600 });
    tab.notice().actions[0].run();
    expect(await tab.stored()).toEqual({ "Club night": 600, Spring: 600 });
  });

  test("deletes the open event just after an edit, and undo brings it back with the edit", async () => {
    const tab = await openTab();
    void tab.setLimit(700);
    await tab.deleteMyEvent(tab.id(), "Club night");
    expect(await tab.stored()).toEqual({ "New event": 3600 });
    tab.notice().actions[0].run();
    expect(await tab.stored()).toMatchObject({ "Club night": 700 });
  });

  test.each([{ text: "{ broken" }, { text: 7, name: null, savedAt: "never" }])(
    "keeps a stored event that cannot be read: %o",
    async (damage) => {
      await storeRecord({ ...storedEvent, ...damage });
      const tab = await openTab();
      expect(tab.event().name).toBe("Club night");
      expect(tab.notice().actions[0].label).toBe("Download it");
      expect((await tab.listMyEvents()).map(({ state }) => state)).toEqual(["saved", "unreadable"]);
    },
  );
});

describe("two tabs", () => {
  test("an idle tab follows the other, and can then edit without a conflict", async () => {
    const [first, second] = [await openTab(), await openTab()];
    await first.setLimit(700);
    await second.catchUp();
    expect(second.event().rules.timeLimit).toBe(700);
    await second.setLimit(800);
    expect(await second.stored()).toEqual({ "Club night": 800 });
  });

  test("edits made at once are both kept, and the later tab says so", async () => {
    const [first, second] = [await openTab(), await openTab()];
    await Promise.all([first.setLimit(700), second.setLimit(800)]);
    expect(await second.stored()).toEqual({ "Club night": 700, "Club night (conflicting copy)": 800 });
    expect(second.notice().text).toContain("Both versions are kept");
    second.undo();
    expect(await second.stored()).toEqual({ "Club night": 700, "Club night (conflicting copy)": 600 });
  });

  test("an event deleted in one can be brought back in the other", async () => {
    const [first, second] = [await openTab(), await openTab()];
    await first.deleteMyEvent(first.id(), "Club night");
    await second.catchUp();
    await vi.waitFor(() => expect(second.notice().text).toContain("deleted in another tab"));
    second.notice().actions[0].run();
    expect(await second.stored()).toMatchObject({ "Club night": 600 });
  });
});

describe("failing storage", () => {
  test("loses no event while the user switches, and stores them all once there is room", async () => {
    const tab = await openTab();
    const id = tab.id();
    const full = fillStorage();
    await tab.setLimit(700);
    expect(tab.problem()).toBe("full");
    await tab.openEmptyEvent();
    await tab.openMyEvent(id);
    expect(tab.event().rules.timeLimit).toBe(700);
    full.mockRestore();
    expect(await tab.stored()).toEqual({ "Club night": 700, "New event": 3600 });
    expect(tab.problem()).toBeUndefined();
  });

  test("still opens the page where there is no IndexedDB", async () => {
    vi.stubGlobal("indexedDB", undefined);
    const tab = await openTab();
    expect([tab.event().name, tab.problem()]).toEqual(["Club night", "blocked"]);
  });

  async function closeWithUnsavedEdit(tab) {
    const full = fillStorage();
    await tab.setLimit(700);
    expect(tab.leaveUnloadBackups()).toBe(true);
    full.mockRestore();
  }

  test("an edit that was unsaved when the page closed is there in the next", async () => {
    await closeWithUnsavedEdit(await openTab());
    expect(await (await openTab()).stored()).toEqual({ "Club night": 700 });
    expect((await openTab()).readUnloadBackups()).toEqual([]);
  });

  test("such an edit does not overwrite what another tab stored meanwhile", async () => {
    const [closing, staying] = [await openTab(), await openTab()];
    await closeWithUnsavedEdit(closing);
    await staying.setLimit(800);
    const next = await openTab();
    expect(await next.stored()).toEqual({ "Club night": 800, "Club night (conflicting copy)": 700 });
    expect(next.readUnloadBackups()).toEqual([]);
  });

  const withRecord = (change) => (backup) =>
    JSON.stringify({ ...backup, record: { ...backup.record, ...change(backup.record) } });

  test.each([
    ["cut short", (backup) => JSON.stringify(backup).slice(0, -40), "are damaged"],
    ["with half an event", withRecord(({ text }) => ({ text: text.slice(0, 90) })), "are damaged"],
    ["with a broken rule", withRecord(({ text }) => ({ text: text.replace("700", "-7") })), "are damaged"],
    ["with no text", withRecord(() => ({ text: undefined })), "are damaged"],
    ["with no revision", withRecord(() => ({ revision: null })), "are damaged"],
    ["of a newer form", (backup) => JSON.stringify({ ...backup, version: 2 }), "A newer version"],
    [
      "of a newer event",
      withRecord(({ text }) => ({ text: text.replace('"version": 1', '"version": 99') })),
      "A newer version",
    ],
  ])("an unload backup %s is announced and kept, and overwrites nothing", async (_, harm, words) => {
    const closing = await openTab();
    await closeWithUnsavedEdit(closing);
    const key = `time-o:unsaved:${closing.id()}:${closing.readUnloadBackups()[0].record.writer}`;
    const harmed = harm(JSON.parse(localStorage.getItem(key)));
    localStorage.setItem(key, harmed);
    const tab = await openTab();
    expect(await tab.stored()).toEqual({ "Club night": 600 });
    expect(tab.said()).toContain(words);
    expect(localStorage.getItem(key)).toBe(harmed);
  });

  test("a backup that outlived a later save of its page does not undo that save", async () => {
    const tab = await openTab();
    await closeWithUnsavedEdit(tab);
    const [{ record, baseRevision }] = tab.readUnloadBackups();
    await tab.setLimit(900);
    const stale = { record: { ...record, savedAt: record.savedAt - 1 }, baseRevision };
    localStorage.setItem(`time-o:unsaved:${record.id}:${record.writer}`, JSON.stringify(stale));
    expect(await (await openTab()).stored()).toMatchObject({ "Club night": 900 });
  });

  test("nor what the same page stored after the user chose to stay", async () => {
    const tab = await openTab();
    await closeWithUnsavedEdit(tab);
    await tab.setLimit(900);
    expect(await (await openTab()).stored()).toEqual({ "Club night": 900 });
  });
});

describe("storage from a newer release", () => {
  test("a newer database is announced, and neither it nor the last opened event is touched", async () => {
    const first = await openTab();
    await first.setLimit(700);
    const newer = await openDB("time-o", 99);
    const before = await newer.getAll("events");
    const tab = await openTab();
    expect(tab.problem()).toBe("newer");
    tab.leaveUnloadBackups();
    expect([tab.readUnloadBackups(), localStorage.getItem("time-o:open-event")]).toEqual([[], first.id()]);
    await tab.setLimit(800);
    await tab.saveBackup();
    expect(tab.said()).toContain(
      "No backup was made, because the browser's storage belongs to a newer version",
    );
    expect(await newer.getAll("events")).toEqual(before);
  });

  test("a newer event is announced and listed as such, and cannot be changed", async () => {
    const record = { ...storedEvent, text: JSON.stringify({ ...twoControlsJson, version: 99 }) };
    await storeRecord(record);
    const tab = await openTab();
    expect(tab.said()).toContain("was stored by a newer version of Time-O");
    tab.renameMyEvent(record.id, "Mine now");
    expect((await tab.listMyEvents()).map(({ state }) => state)).toEqual(["saved", "newer"]);
    expect(await tab.readStored(record.id)).toEqual(record);
  });
});
