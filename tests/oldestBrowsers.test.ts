import { ESLint } from "eslint";
import { expect, test } from "vitest";

// In CI the parser would read each file once, from the disk.
process.env.TSESTREE_SINGLE_RUN = "false";
const eslint = new ESLint({ ruleFilter: ({ ruleId }) => ruleId === "time-o/oldest-browsers" });

/** Types are known only for the project's files, so the code takes the place of one. */
async function complaints(code: string, filePath = "src/main.tsx") {
  const [{ messages }] = await eslint.lintText(`${code}\nexport {};`, { filePath });
  return messages.map(({ message }) => message);
}

test.each([
  ["AbortSignal.any([]);", "AbortSignal.any is missing in Chrome 111, Edge 111, Firefox 115, Safari 16.4"],
  ['new Intl.Segmenter("en");', "Intl.Segmenter is missing in Firefox 115."],
  ['URL.canParse("");', "URL.canParse"],
  ['const { parse } = URL; parse("");', "URL.parse"],
  ['window.URL["canParse"]("");', "URL.canParse"],
  ['document.querySelector("div")?.showPopover();', "HTMLElement.showPopover"],
  ["document.body.checkVisibility();", "Element.checkVisibility"],
  ["new Blob([]).bytes();", "Blob.bytes"],
  ["requestIdleCallback(() => {});", "requestIdleCallback is missing in Safari 16.4"],
  ["window.requestIdleCallback(() => {});", "requestIdleCallback"],
  ['new VideoFrame(document.createElement("canvas"));', "VideoFrame"],
  ["[1].at(0); [1].toSorted(); AbortSignal.timeout(1); structuredClone(1);", undefined],
  ["const URL = { canParse: () => true }; URL.canParse();", undefined],
  ['if (typeof setImmediate === "function") setImmediate(() => {});', undefined],
  ['"canParse" in URL && URL.canParse("");', undefined],
  ['if (typeof URL.canParse !== "function") URL.canParse("");', "URL.canParse"],
  ["let frame: VideoFrame;", undefined],
])("%s", async (code, complaint) => {
  expect(await complaints(code)).toEqual(complaint ? [expect.stringContaining(complaint)] : []);
});

test("knows the language's own built-ins, should TypeScript be told of newer ones", async () => {
  const code = "Object.groupBy([], String); new Set().union(new Set()); Promise.withResolvers();";
  const found = await complaints(`/// <reference lib="esnext" />\n${code}`);
  const names = found.map((message) => message.split(" ")[0]);
  expect(names).toEqual(["Object.groupBy", "Set.union", "Promise.withResolvers"]);
});

test("leaves the command line to Node", async () => {
  expect(await complaints('URL.canParse("");', "src/cli/main.ts")).toEqual([]);
});
