import { resolveObjectURL } from "node:buffer";
import { IDBFactory } from "fake-indexeddb";
import { openDB } from "idb";
import { expect, vi } from "vitest";
import "fake-indexeddb/auto";
import release1 from "../releases/1/page/storage.json";
import { twoControlsJson } from "../support/twoControls";

// Node has no Web Worker, so an import runs in place, and no other job ever ends.
vi.mock("../../src/jobs/runJob", () => ({
  runJob: async (kind, input) =>
    ["import", "sortResults", "results"].includes(kind)
      ? (await import("../../src/jobs/jobs")).jobs[kind](input)
      : new Promise(() => undefined),
}));

function memoryStorage() {
  const items = new Map();
  return {
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, value) => items.set(key, value),
    removeItem: (key) => items.delete(key),
    key: (index) => [...items.keys()][index],
    get length() {
      return items.size;
    },
  };
}

/** A browser with empty storage. Its tabs hear of each other only when a test calls `catchUp`. */
export function freshBrowser() {
  vi.restoreAllMocks();
  vi.stubGlobal("indexedDB", new IDBFactory());
  vi.stubGlobal("localStorage", memoryStorage());
  vi.stubGlobal("sessionStorage", memoryStorage());
  vi.stubGlobal(
    "BroadcastChannel",
    class {
      postMessage() {}
    },
  );
  vi.stubGlobal("fetch", async () => Response.json(twoControlsJson));
}

/** Writes to the database as release 1 left it. */
export async function storeRelease1() {
  const [{ name, version, stores }] = release1.databases;
  const database = await openDB(name, version, {
    upgrade(database) {
      for (const { name, keyPath, records } of stores) {
        const store = database.createObjectStore(name, { keyPath });
        for (const { key, value, bytes } of records) {
          store.put(bytes ? new Uint8Array(Buffer.from(bytes, "base64")) : value, keyPath ? undefined : key);
        }
      }
    },
  });
  database.close();
  return Object.fromEntries(stores.map(({ name, records }) => [name, records]));
}

/** Writes to the database as its first version did. */
export async function storeRecord(record) {
  const upgrade = (database) => database.createObjectStore("events", { keyPath: "id" });
  const database = await openDB("time-o", 1, { upgrade });
  await database.put("events", record);
  database.close();
}

export const fillStorage = () =>
  vi.spyOn(IDBObjectStore.prototype, "put").mockImplementation(() => {
    throw new DOMException("No room", "QuotaExceededError");
  });

export async function blobDownloadedBy(action) {
  const link = { click: vi.fn() };
  vi.stubGlobal("document", { createElement: () => link });
  await action();
  await vi.waitFor(() => expect(link.click).toHaveBeenCalled());
  return resolveObjectURL(link.href);
}

/** Loads the stores anew, as a page does. */
export async function openTab() {
  vi.resetModules();
  const tab = {
    ...(await import("../../src/session/eventStore")),
    ...(await import("../../src/features/import/openFiles")),
    ...(await import("../../src/features/placing/eventMapEdits")),
    ...(await import("../../src/features/map/ground/pictureAddresses")),
    ...(await import("../../src/session/noticeStore")),
    ...(await import("../../src/storage/autosave")),
    ...(await import("../../src/storage/bin")),
    ...(await import("../../src/storage/database")),
    ...(await import("../../src/storage/fileMarks")),
    ...(await import("../../src/storage/persistence")),
    ...(await import("../../src/features/myEvents/saveBackup")),
    ...(await import("../../src/features/terrain/terrainStore")),
    ...(await import("../../src/features/map/mapStore")),
    ...(await import("../../src/storage/deleteMyEvent")),
    ...(await import("../../src/storage/download")),
    ...(await import("../../src/storage/eventFiles")),
    ...(await import("../../src/storage/followOtherTabs")),
    ...(await import("../../src/storage/myEvents")),
    ...(await import("../../src/storage/unloadBackup")),
    ...(await import("../../src/storage/savingStore")),
    ...(await import("../../src/storage/startSaving")),
  };
  (await import("../../src/wireStores")).wireStores();
  await tab.startSaving();
  await tab.saveNow();
  return {
    ...tab,
    id: () => tab.useEventStore.getState().id,
    event: () => tab.useEventStore.getState().event,
    notice: () => tab.useNoticeStore.getState().notices.at(-1),
    said: () =>
      tab.useNoticeStore
        .getState()
        .notices.map(({ text }) => text)
        .join("\n"),
    problem: () => tab.useSavingStore.getState().problem,
    setLimit(timeLimit) {
      tab.edit("Limit", (event) => ({ ...event, rules: { ...event.rules, timeLimit } }));
      return tab.saveNow();
    },
    /** The time limit of each stored event, by name. */
    async stored() {
      await tab.saveNow();
      await tab.saveNow();
      const records = await tab.listStored();
      return Object.fromEntries(records.map(({ name, text }) => [name, JSON.parse(text).rules.timeLimit]));
    },
  };
}
