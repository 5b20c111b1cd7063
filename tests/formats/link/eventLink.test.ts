import { readFileSync } from "node:fs";
import { createHash } from "node:crypto";
import { deflateSync } from "node:zlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import { InputError } from "../../../src/event/InputError";
import {
  linkLacksMapImage,
  readEventFragment,
  writeEventFragment,
} from "../../../src/formats/link/eventLink";
import { twoControls } from "../../support/twoControls";

// People keep links. Never write this file anew.
const kept = readFileSync("tests/fixtures/link-v1.txt", "utf8").trim();
const keptEvent = { event: twoControls({ name: "Nattløp 夜" }), isBestHidden: true };
const holding = (content) => `#event=1.${deflateSync(content).toString("base64url")}.show`;
const roundTrip = async (linked) => readEventFragment(await writeEventFragment(linked));

test("a link of version 1 opens", async () => {
  expect(await readEventFragment(kept)).toEqual(keptEvent);
});

test("a link opens after mail has broken its line or a sentence has closed round it", async () => {
  for (const link of [`${kept.slice(0, 70)}%20${kept.slice(70)}`, `${kept}).`, `${kept}%3E`]) {
    expect(await readEventFragment(link)).toEqual(keptEvent);
  }
});

test("any name and either choice survive a link", async () => {
  const property = fc.asyncProperty(
    fc.string({ unit: "grapheme" }),
    fc.boolean(),
    async (name, isBestHidden) => {
      const linked = { event: twoControls({ name }), isBestHidden };
      expect(await roundTrip(linked)).toEqual(linked);
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 40 });
});

test("a link that is cut anywhere says so", async () => {
  for (let length = "#event=".length; length < kept.length; length++) {
    await expect(readEventFragment(kept.slice(0, length))).rejects.toThrow("cut short");
  }
});

test("a changed or missing letter never gives another event", async () => {
  for (let at = "#event=".length; at < kept.length; at++) {
    for (const letter of ["A", "", "%"]) {
      const answer = await readEventFragment(kept.slice(0, at) + letter + kept.slice(at + 1)).catch(
        (error) => error,
      );
      if (!(answer instanceof InputError)) expect(answer).toEqual(keptEvent);
    }
  }
});

test.each([
  ["is newer", "#event=2.anything", "newer Time-O"],
  ["holds no event", holding("{}"), "not a Time-O event"],
  ["is too long", `#event=1.${"A".repeat(1_000_000)}.show`, "1,000,000 characters"],
  ["unpacks past the limit", holding(Buffer.alloc(21 * 2 ** 20)), "20 MB"],
])("a link that %s is refused", async (_, link, cause) => {
  await expect(readEventFragment(link)).rejects.toThrow(cause);
});

test("no link is made that could not be opened", async () => {
  const noise = createHash("shake256", { outputLength: 800_000 }).digest("base64");
  await expect(
    writeEventFragment({ event: twoControls({ name: noise }), isBestHidden: false }),
  ).rejects.toThrow("too large");
});

test.each([
  ["sample:club-night", false],
  ["stored:1", true],
])("a link tells whether it lacks the map %s", async (image, isLacking) => {
  const corners = [
    [0, 9],
    [9, 9],
    [9, 0],
    [0, 0],
  ].map(([x, y]) => ({ x, y }));
  const event = twoControls({ map: { name: "Map", sheets: [{ image, corners }] } });
  expect(linkLacksMapImage(event)).toBe(isLacking);
  expect((await roundTrip({ event, isBestHidden: false })).event.map).toEqual(
    isLacking ? undefined : event.map,
  );
});
