import { openDB } from "idb";
import { beforeEach, describe, expect, test, vi } from "vitest";
import { removeResults } from "../../src/event/edits/resultEdits";
import { readBackup } from "../../src/formats/backup/backupFile";
import { readEventText, writeEventText } from "../../src/formats/eventJson";
import { exportEvent, exportFormats } from "../../src/formats/export/exportEvent";
import { readEventFragment, writeEventFragment } from "../../src/formats/link/eventLink";
import { park, parkResults, resultFiles, track } from "../formats/results/resultFiles";
import { legsOf } from "../support/measured";
import { blobDownloadedBy, fillStorage, freshBrowser, openTab } from "./tabs";

beforeEach(freshBrowser);

const event = { ...park, results: parkResults };
const file = writeEventText(event);
const personal = /Åsa|Berg|Cole|OK Ek|51\.0012/;
const listedPark = async (tab) => (await tab.listMyEvents()).find(({ name }) => name === "Park");
const assetNameIn = async (tab) => JSON.parse((await listedPark(tab)).text).results.runners;
const textSavedBy = async (action) => (await blobDownloadedBy(action)).text();

async function tabWith(text = file) {
  const tab = await openTab();
  await tab.openFiles([new File([text], "park.json")]);
  await tab.saveNow();
  const { useNamesQuestion, saveOpenEvent, saveEventText } =
    await import("../../src/features/myEvents/askAboutNames");
  const { useDialogStore } = await import("../../src/session/dialogStore");
  const { useResultsImportStore, applyResults } =
    await import("../../src/features/resultsImport/resultsImportStore");
  return {
    ...tab,
    saveOpenEvent,
    saveEventText,
    applyResults,
    heldAssets: (await import("../../src/storage/assets")).heldAssets,
    answer: (choice) => useNamesQuestion.getState().question.answer(choice),
    dialog: () => useDialogStore.getState().dialog,
    pending: () => useResultsImportStore.getState().pending,
    fileState: () => tab.fileStateOf(tab.fileMarkOf(tab.id()), () => writeEventText(tab.event())),
  };
}

describe("stored results", () => {
  test("are written once, and neither another edit nor a copy writes them again", async () => {
    const tab = await tabWith();
    const put = vi.spyOn(IDBObjectStore.prototype, "put");
    await tab.duplicateMyEvent(tab.id());
    await tab.setLimit(1800);
    expect(new Set(put.mock.contexts.map(({ name }) => name))).toEqual(new Set(["events"]));
    expect((await listedPark(tab)).text).not.toMatch(personal);
    expect((await openTab()).event().results).toEqual(parkResults);
  });

  test("leave storage as soon as they are removed, and come back with undo", async () => {
    const tab = await tabWith();
    const name = await assetNameIn(tab);
    tab.edit("Remove", removeResults);
    await vi.waitFor(async () => expect(await tab.readStoredAsset(name)).toBeUndefined());
    expect(tab.heldAssets.has(name)).toBe(false);
    tab.undo();
    await tab.saveNow();
    expect((await openTab()).event()).toEqual(event);
  });

  test("stay for a copy when they are removed from the original", async () => {
    const tab = await tabWith();
    const copy = await tab.duplicateMyEvent(tab.id());
    tab.edit("Remove", removeResults);
    await tab.saveNow();
    const reloaded = await openTab();
    await reloaded.openMyEvent(copy);
    expect(reloaded.event().results).toEqual(parkResults);
  });

  test("wait in the bin with their event, and go when that is emptied", async () => {
    const first = await tabWith();
    const name = await assetNameIn(first);
    await first.deleteMyEvent(first.id(), "Park");
    const tab = await openTab();
    await tab.sweepAssets();
    expect(await tab.readStoredAsset(name)).toBeDefined();
    await tab.deleteForGood(await tab.listBin());
    expect(await tab.readStoredAsset(name)).toBeUndefined();
  });

  test("reach another tab", async () => {
    const tab = await tabWith(writeEventText(park));
    const other = await openTab();
    tab.edit("Add", () => event);
    await tab.saveNow();
    await other.catchUp();
    expect(other.event().results).toEqual(parkResults);
  });

  test("survive a page that closes before they are stored", async () => {
    const tab = await tabWith(writeEventText(park));
    const full = fillStorage();
    tab.edit("Add", () => event);
    await tab.saveNow();
    expect(tab.leaveUnloadBackups()).toBe(true);
    full.mockRestore();
    expect((await openTab()).event().results).toEqual(parkResults);
  });

  test("are announced when they are lost, and the rest opens", async () => {
    const name = await assetNameIn(await tabWith());
    const database = await openDB("time-o");
    await database.delete("assets", name);
    database.close();
    const tab = await openTab();
    expect(tab.event()).toEqual(park);
    expect(tab.said()).toContain("The results of “Park” are missing from this browser.");
  });
});

describe("saving a file", () => {
  async function savedWith(choice) {
    const tab = await tabWith();
    await tab.setLimit(1800);
    tab.saveOpenEvent();
    expect(tab.dialog()).toBe("names");
    return { text: await textSavedBy(() => tab.answer(choice)), state: tab.fileState() };
  }

  test("with names makes a whole copy", async () => {
    const { text, state } = await savedWith("with-names");
    expect([readEventText(text).results, state]).toEqual([parkResults, "same"]);
  });

  test("without names keeps the runs, and does not count as a copy", async () => {
    const { text, state } = await savedWith("without-names");
    expect(text).not.toMatch(personal);
    expect(readEventText(text).results.runners).toEqual([
      { ...parkResults.runners[0], name: "Runner 1", club: undefined, track: undefined },
      { name: "Runner 2", status: "unfinished" },
    ]);
    expect(state).toBe("changed");
  });

  test("without results leaves them out, also for an event that is not open", async () => {
    const tab = await tabWith();
    await tab.openEmptyEvent();
    await tab.saveNow();
    tab.saveEventText(await listedPark(tab));
    expect(await textSavedBy(() => tab.answer("without-results"))).toBe(writeEventText(park));
  });

  test("asks nothing about made-up results", async () => {
    const madeUp = writeEventText({ ...park, results: { madeUp: true, ...parkResults } });
    const tab = await tabWith(madeUp);
    expect(await textSavedBy(tab.saveOpenEvent)).toBe(madeUp);
  });

  test("to rescue unsaved work asks nothing, and holds everything", async () => {
    const tab = await tabWith(writeEventText(park));
    fillStorage();
    tab.edit("Add", () => event);
    await tab.saveNow();
    expect(await textSavedBy(tab.downloadUnsavedEvents)).toBe(file);
    expect(tab.said()).toContain("with the runners' names");
  });

  test.each([
    ["with-names", true, "same"],
    ["without-names", false, "changed"],
  ])("as a backup %s asks first", async (choice, hasNames, state) => {
    const tab = await tabWith();
    await tab.setLimit(1800);
    await tab.saveBackup();
    const blob = await blobDownloadedBy(() => tab.answer(choice));
    const { events } = readBackup(new Uint8Array(await blob.arrayBuffer()), "all.timeo");
    const { text } = events.find(({ name }) => name === "Park");
    expect([personal.test(text), readEventText(text).results.runners.length]).toEqual([hasNames, 2]);
    expect(tab.fileState()).toBe(state);
  });
});

test("no link and no course export holds anything of the results", async () => {
  const linked = await readEventFragment(await writeEventFragment({ event, isBestHidden: false }));
  expect(linked.event).toEqual(park);
  for (const { id } of exportFormats.filter(({ id, needsRoute }) => id !== "json" && !needsRoute)) {
    expect(await exportEvent(event, id, { legs: legsOf(park) })).not.toMatch(personal);
  }
});

describe("dropped results", () => {
  const list = new File([resultFiles["IOF XML 3.0"]], "list.xml");

  test("that come with their event are previewed for it, and are one undo step", async () => {
    const tab = await tabWith(writeEventText({ ...park, name: "Other", controls: [] }));
    await tab.openFiles([list, new File([writeEventText(park)], "park.json")]);
    expect([tab.event().name, tab.event().results, tab.dialog()]).toEqual(["Park", undefined, "results"]);
    tab.applyResults(tab.pending().preview.results);
    expect(tab.event().results.runners).toHaveLength(2);
    tab.undo();
    expect(tab.event()).toEqual(park);
    await vi.waitFor(() => expect(tab.pending()).toBeUndefined());
  });

  test("of another event change nothing", async () => {
    const tab = await tabWith();
    await tab.openFiles([new File(["runner,code,seconds\nA,71,9\nA,72,50\nB,71,8\nB,72,70"], "other.csv")]);
    expect(tab.notice().text).toContain("other.csv: These seem to be the results of another event");
    expect([tab.event(), tab.dialog()]).toEqual([event, undefined]);
  });

  test("are read again where the event has changed under the preview", async () => {
    const tab = await tabWith();
    await tab.openFiles([list]);
    const { joined } = tab.pending().preview;
    tab.edit("Remove", removeResults);
    tab.applyResults(joined);
    await vi.waitFor(() => expect(tab.pending()?.open).toBe(tab.event()));
    expect(tab.event().results).toBeUndefined();
  });

  test("that may be a course are one, unless they fit the open event", async () => {
    const gpx = track(["S", "31", "S"]).replace("<trk>", '<wpt lat="51" lon="-3"><name>31</name></wpt><trk>');
    const tab = await tabWith();
    await tab.openFiles([new File([gpx.replaceAll('lat="51', 'lat="41')], "far.gpx")]);
    expect(tab.dialog()).toBe("import");
    await tab.openFiles([new File([gpx], "near.gpx")]);
    expect(tab.dialog()).toBe("results");
    await tab.pending().openAsCourse();
    expect(tab.dialog()).toBe("import");
  });
});
