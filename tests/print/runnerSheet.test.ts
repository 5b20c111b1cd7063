import { expect, test } from "vitest";
import { compareRunner } from "../../src/insight/review/compareRunner";
import { runnerSheet } from "../../src/print/runner/runnerSheet";
import { reviewed, smallField, smallFieldJson, steadyRunner } from "../support/smallField";
import { fonts } from "./fonts";
import { readPdf } from "./readPdf";

async function sheetOf({ event, review }, { line = 0, size = "A4", map = {} } = {}) {
  const comparison = compareRunner(event, review, review.ranking[line]);
  const order = { event, review, comparison, size: size as "A4", fonts, mapIn: async () => map };
  const { bytes, notes } = await runnerSheet(order);
  const { pages, text } = await readPdf(bytes);
  expect(pages).toHaveLength(1);
  // Within the margin that an office printer leaves.
  expect(pages[0].lowestText).toBeGreaterThan(6);
  return { ...pages[0], text, notes };
}

/** Laps of the three controls. */
const lapping = (punches: number, name = "Astrid") =>
  steadyRunner(
    name,
    Array.from({ length: punches }, (_, index) => String(31 + (index % 3))),
    100,
  );

test("the page has the runner, both scores, the losses, the legs and the best route", async () => {
  const { text, circles, notes } = await sheetOf(await reviewed(), { line: 2 });
  for (const words of [
    "Chloe Park sprint Place 3 of 3",
    "Score 60 − 30 late · finish at 8:00 30",
    "Best at this pace, proven No penalty · finish at 6:00 50",
    "20 Lateness: You finished 1:20 late.",
    "Route as punched",
    "32 4:00 2:00 2:00 20",
  ])
    expect(text).toContain(words);
  expect(text).toMatch(/Best route: Start - (32 - 33|33 - 32) - Finish/);
  expect(circles).toHaveLength(5);
  expect(notes).toEqual([]);
});

test("the map is at the scale that it states", async () => {
  const { texts, circles } = await sheetOf(await reviewed());
  const scale = Number(
    texts
      .find((text) => /^1:\d,\d{3}$/.test(text))
      .slice(2)
      .replace(",", ""),
  );
  expect(circles[1].y - circles[0].y).toBeCloseTo(300_000 / scale, 1);
});

test("a best score that is not proven is given as a range", async () => {
  const { event, review } = await reviewed();
  const best = new Map([[1.2, { ...review.best.get(1.2), status: "best-found", upperBound: 60 }]]);
  const { text } = await sheetOf({ event, review: { ...review, best } }, { line: 2 });
  expect(text).toMatch(/Best at this pace, not proven .* 50 to 60/);
});

test.each(["A4", "Letter"])("on %s, 100 punches all have their line", async (size) => {
  const { texts, notes } = await sheetOf(await reviewed([lapping(100)]), { size });
  expect(texts.filter((text) => text === "again")).toHaveLength(97);
  expect(texts).toContain("Finish");
  expect(notes).toEqual([]);
});

test("the page counts the legs for which it has no room", async () => {
  const { text, texts, notes } = await sheetOf(await reviewed([lapping(1000)]), { size: "Letter" });
  const shown = 3 + texts.filter((each) => each === "again").length;
  expect(notes[0]).toContain(`no room for the last ${1001 - shown} legs`);
  expect(text).toContain(notes[0]);
});

test("a team's long name takes several lines, and an endless one is cut short with a note", async () => {
  const team = Array.from({ length: 6 }, () => "Александра Константинопольская").join(", ");
  const whole = await sheetOf(await reviewed([lapping(60, team)]));
  expect([whole.text.includes(team), whole.notes]).toEqual([true, []]);

  const endless = "Wide ".repeat(300);
  const runner = { ...lapping(200, endless), club: endless };
  const { text } = await sheetOf(await reviewed([runner], { name: endless }), { size: "Letter" });
  expect(text).toContain("is cut short");
});

test("characters that no font has are owned up to", async () => {
  expect((await sheetOf(await reviewed([lapping(3, "山田")]))).text).toMatch(/^\?\? .*question marks/);
});

test("an event without positions has no map, and one place without is named", async () => {
  const bare = smallFieldJson.controls.map(({ code, points }) => ({ code, points }));
  const none = await sheetOf(await reviewed(smallField, { start: { code: "S" }, controls: bare }));
  expect([none.circles, none.text.includes("there is no map")]).toEqual([[], true]);

  const controls = [...smallFieldJson.controls.slice(0, 2), bare[2]];
  expect((await sheetOf(await reviewed(smallField, { controls }))).text).toMatch(/Not on the map.*: 33\./);
});

test("a GPS track takes the place of the punched route, and is cut off where it strays far", async () => {
  const onEarth = ({ x, y }) => ({ lat: 60 + y / 111_400, lng: 10 + x / 55_800 });
  const [start, ...controls] = [smallFieldJson.start, ...smallFieldJson.controls].map((place) => ({
    ...place,
    position: onEarth(place.position),
  }));
  async function sheetWithDetour(x: number) {
    const track = [
      [0, 0],
      [300, 0],
      [x, 150],
      [300, 300],
      [0, 300],
      [0, 0],
    ].map(([east, y], index) => ({
      ...onEarth({ x: east, y }),
      time: 80 * index,
    }));
    return sheetOf(await reviewed([{ ...lapping(3), track }], { start, controls }));
  }
  expect((await sheetWithDetour(5000)).notes).toEqual(["Part of a route lies outside the frame."]);
  const { texts, notes } = await sheetWithDetour(400);
  expect([texts.includes("GPS track"), texts.includes("Route as punched"), notes]).toEqual([true, false, []]);
});

test("made-up results, and a map that is left out, are said on the page", async () => {
  const field = await reviewed(smallField, {}, { madeUp: true });
  const { text } = await sheetOf(field, { map: { mapNotes: ["The map is missing."] } });
  expect(text).toMatch(/^Made-up results.*The map is missing\.$/);
});

test("a bonus stands in both sums, and the course's rules follow on the back", async () => {
  const groups = [{ name: "North", controls: ["32", "33"], bonus: 25 }];
  const { event, review } = await reviewed(smallField, { version: 2, groups });
  const comparison = compareRunner(event, review, review.ranking[0]);
  const { bytes } = await runnerSheet({
    event,
    course: "Long",
    review,
    comparison,
    size: "A4",
    fonts,
    mapIn: async () => ({}),
  });
  const [front, back] = (await readPdf(bytes)).pages.map(({ texts }) => texts.join(" "));
  expect(front).toContain("Course: Long");
  expect(front.match(/60 \+ 25 bonus · finish at 6:40/g)).toHaveLength(2);
  expect(front).toContain("Group North");
  expect(back).toContain("Group North: 25 bonus points for punching both 32 and 33.");
});
