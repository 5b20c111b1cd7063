import { beforeEach, expect, test, vi } from "vitest";
import { removeLearned } from "../../src/event/edits/learnedEdits";
import { speedsToKeep } from "../../src/legs/learned/keptSpeeds";
import { learnedEvent, learnedJson } from "../support/learnedEvent";
import { mappedLake } from "../support/mappedLake";
import { legsOf } from "../support/measured";
import { freshBrowser, openTab } from "./tabs";

beforeEach(freshBrowser);

const trial = { runners: 6, legs: 5, before: 0.17, after: 0.05 };
const learned = { ...learnedJson.learned, fingerprint: "0123456789ab", trial };

test("learned legs come back from storage with the same times, and stay away once they are stopped", async () => {
  const tab = await openTab();
  await tab.openFiles([new File([JSON.stringify({ ...learnedJson, learned })], "learned.json")]);
  await tab.saveNow();
  const reloaded = await openTab();
  expect(reloaded.event().learned).toEqual(learned);
  expect(legsOf(reloaded.event()).seconds).toEqual(legsOf(learnedEvent()).seconds);

  reloaded.edit("Stop", removeLearned);
  await reloaded.saveNow();
  expect((await openTab()).event()).toMatchObject({ name: learnedJson.name });
  expect((await openTab()).event().learned).toBeUndefined();
});

const kept = speedsToKeep({ ...mappedLake, learned }, 1);

async function tabWithKeeping() {
  return { ...(await openTab()), ...(await import("../../src/features/learning/keptSpeedsStore")) };
}

test("a map's speeds are kept once, outlast the tab, and can be forgotten and brought back", async () => {
  const first = await tabWithKeeping();
  first.keepSpeeds({ ...kept, event: "Older" });
  first.keepSpeeds(kept);
  const tab = await tabWithKeeping();
  expect(tab.allKeptSpeeds()).toEqual([kept]);
  tab.forgetSpeeds(kept);
  expect(tab.allKeptSpeeds()).toEqual([]);
  tab.notice().actions[0].run();
  expect(tab.allKeptSpeeds()).toEqual([kept]);
});

test("damaged and newer speeds are passed over, and left where they are", async () => {
  const others = { "time-o:speeds-1:x": "{", "time-o:speeds-2:x": JSON.stringify({ ...kept, version: 2 }) };
  for (const [key, text] of Object.entries(others)) localStorage.setItem(key, text);
  const tab = await tabWithKeeping();
  tab.keepSpeeds(kept);
  expect(tab.allKeptSpeeds()).toEqual([kept]);
  expect(Object.keys(others).map((key) => localStorage.getItem(key))).toEqual(Object.values(others));
});

test("a full storage is told of", async () => {
  const tab = await tabWithKeeping();
  vi.spyOn(localStorage, "setItem").mockImplementation(() => {
    throw new DOMException("No room", "QuotaExceededError");
  });
  tab.keepSpeeds(kept);
  expect(tab.said()).toContain("The speeds could not be kept");
});
