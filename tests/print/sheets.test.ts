import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { timeStyleOf } from "../../src/event/times";
import { answerSheet } from "../../src/print/answerSheet";
import { competitorSheet } from "../../src/print/competitorSheet";
import { pocketCard } from "../../src/print/pocketCard";
import { replay } from "../../src/rules/replay";
import { solutionOf } from "../../src/rules/solution";
import { solve } from "../../src/solver/solver";
import { legsOf, measuredRace } from "../support/measured";
import { twoControls } from "../support/twoControls";
import { fonts } from "./fonts";
import { readPdf } from "./readPdf";

const paper = { size: "A4", orientation: "portrait" };
const orderFor = (event, changes = {}) => ({
  event,
  paper,
  fonts,
  timeStyle: timeStyleOf(undefined, false),
  ...changes,
});
const read = async (printing) => {
  const { bytes, notes } = await printing;
  return { ...(await readPdf(bytes)), notes };
};
const sheetOf = (event, changes?) => read(competitorSheet(orderFor(event, changes)));
const between = (from, to) =>
  twoControls({
    start: { code: "S", position: from },
    controls: [from, to].map((position, index) => ({ code: `3${index}`, points: 10, position })),
    legs: {},
  });
const lengthOf = ([from, to]) => Math.hypot(to.x - from.x, to.y - from.y);

describe("the competitor's map", () => {
  test.each([
    ["A4", "portrait", [210, 297]],
    ["A4", "landscape", [297, 210]],
    ["Letter", "portrait", [215.9, 279.4]],
    ["Letter", "landscape", [279.4, 215.9]],
  ])("on %s %s draws 1,500 m as 150 mm at 1:10,000, north up", async (size, orientation, pageSize) => {
    const event = between({ x: 0, y: 0 }, { x: 900, y: 1200 });
    const [map] = (await sheetOf(event, { paper: { size, orientation }, scale: 10_000 })).pages;
    expect(map.size).toEqual(pageSize);
    expect(map.circles[1].x - map.circles[0].x).toBeCloseTo(90, 1);
    expect(map.circles[1].y - map.circles[0].y).toBeCloseTo(120, 1);
  });

  // On WGS 84 at 60°, a degree is 111,412 m north and 55,800 m east. On the equator it is 111,319 m east.
  test.each([
    ["north", { lat: 59.99, lng: 10 }, { lat: 60.01, lng: 10 }, 10_000, 222.82],
    ["east", { lat: 60, lng: 10 }, { lat: 60, lng: 10.03 }, 10_000, 167.4],
    ["across the 180th meridian", { lat: 0, lng: 179.99 }, { lat: 0, lng: -179.99 }, 15_000, 148.43],
  ])("is true to 0.2 mm in lat/lng, measured %s", async (_, from, to, scale, length) => {
    const [map] = (await sheetOf(between(from, to), { scale })).pages;
    expect(Math.abs(lengthOf(map.circles) - length)).toBeLessThan(0.2);
  });

  test("is true to 0.2 mm along the top edge of a rogaine's map", async () => {
    const event = between({ lat: 60, lng: 9.84 }, { lat: 60, lng: 10.16 });
    const [map] = (await sheetOf(event, { scale: 100_000, centre: { lat: 59.89, lng: 10 } })).pages;
    expect(Math.abs(lengthOf(map.circles) - 178.56)).toBeLessThan(0.2);
  });

  test("has a scale bar as long as it says", async () => {
    const [map] = (await sheetOf(twoControls(), { scale: 10_000 })).pages;
    expect(map.texts).toEqual(expect.arrayContaining(["500 m", "1:10,000"]));
    expect(map.boxes.at(-1).width).toBeCloseTo(50, 1);
  });

  test.each([
    [15_000, 1],
    [10_000, 1.5],
  ])("at 1:%i has the overprint enlarged by %d", async (scale, factor) => {
    const event = twoControls({ finish: { code: "F", position: { x: 400, y: 400 } } });
    const { circles } = (await sheetOf(event, { scale })).pages[0];
    expect(circles.map(({ diameter }) => diameter)).toEqual(
      [5, 5, 4, 6].map((size) => expect.closeTo(size * factor)),
    );
    expect(circles[0].line).toBeCloseTo(0.35 * factor);
  });

  test("gives the rules and the windows, and no hint of the route", async () => {
    const rules = {
      timeLimit: 600,
      penaltyPerMinute: 1,
      cutoff: 1800,
      penaltyTiers: [{ from: 300, points: 5, every: 30 }],
    };
    const { text } = await sheetOf(twoControls({ rules }));
    expect(text).toContain(
      "1 point for every started minute; from 5:00 late, 5 points for every started 30 seconds.",
    );
    expect(text).toContain("A finish more than 30:00 after your start is unplaced.");
    expect(text).toContain("31 20 4:00–5:00 32 30");
    expect(text).not.toMatch(/best|wait 1:00/i);
  });

  test("says which controls the frame leaves out", async () => {
    const { text, notes } = await sheetOf(twoControls(), { scale: 2000, centre: { x: 0, y: 200 } });
    expect(notes).toEqual(["Outside the frame or on its edge: 31."]);
    expect(text).toContain(notes[0]);
  });

  test("is the rules and the table alone for an event without positions", async () => {
    const controls = ["31", "32"].map((code) => ({ code, points: 10 }));
    const { pages, text } = await sheetOf(twoControls({ start: { code: "S" }, controls }));
    expect(pages).toHaveLength(1);
    expect(pages[0].circles).toEqual([]);
    expect(text).toContain("Control Points 31 10 32 10");
  });

  test(
    "labels each of 500 crowded controls, and lists each once under repeated titles",
    { timeout: 60_000 },
    async () => {
      const codes = Array.from({ length: 500 }, (_, index) => `C${index}`);
      const controls = codes.map((code, index) => ({
        code,
        points: 10,
        position: { x: (index % 20) * 60, y: Math.floor(index / 20) * 60 },
      }));
      const [map, ...lists] = (await sheetOf(twoControls({ controls, legs: {} }))).pages;
      expect(map.texts).toEqual(expect.arrayContaining(codes));
      expect(lists.flatMap(({ texts }) => texts.filter((text) => /^C\d/.test(text)))).toEqual(codes);
      for (const { texts } of lists) expect(texts).toContain("Points");
    },
  );
});

describe("text", () => {
  test("in Latin, Greek and Cyrillic stays text, brackets and all", async () => {
    const name = "Åsa Łódź Việt Ελλάδα Київ ) Tj \\ <b>";
    const { pages, notes } = await sheetOf(twoControls({ name: name.normalize("NFD") }));
    expect(pages[0].texts[0]).toBe(name);
    expect(notes).toEqual([]);
  });

  test("that no font has becomes question marks, with a note", async () => {
    const { pages, notes } = await sheetOf(twoControls({ name: "Night 東京" }));
    expect(pages[0].texts[0]).toBe("Night ??");
    expect(notes).toEqual([expect.stringContaining("question marks")]);
  });

  test("in other scripts goes to the spare fonts as a whole line", async () => {
    const drawn = new Set();
    const picture = { width: 1, height: 1, origin: { x: 0, y: 1 }, pixels: new Uint8ClampedArray(4) };
    const spare = {
      has: () => true,
      widthOf: (text) => text.length,
      draw: (text) => drawn.add(text) && picture,
    };
    const { pages, notes } = await sheetOf(twoControls({ name: "Night 東京" }), {
      fonts: { ...fonts, spare },
    });
    expect([...drawn]).toEqual(["Night 東京"]);
    expect(pages.map((page) => page.pictures)).toEqual([1, 1]);
    expect(notes).toEqual([]);
  });

  test("of any kind and length gives a sheet", { timeout: 60_000 }, async () => {
    const texts = fc.string({ unit: "binary", maxLength: 1500, size: "max" });
    const property = fc.asyncProperty(texts, async (text) => {
      const event = twoControls();
      const controls = [{ ...event.controls[0], code: text, description: text }];
      expect((await sheetOf({ ...event, name: text, controls })).text).toContain("20 4:00–5:00");
    });
    await fc.assert(property, { seed: 5, numRuns: 8, examples: [[""], [" \n"], ["\u200b"], ["\ud800"]] });
  });

  test("of a long description wraps without losing a word", async () => {
    const description = Array.from({ length: 25 }, (_, index) => `stone${index}`).join(" ");
    const { pages, text } = await sheetOf(
      twoControls({ controls: [{ code: "31", points: 1, description }], legs: {} }),
    );
    expect(text).toContain(description);
    expect(pages[1].texts).not.toContain(description);
  });
});

describe("the sheets with a route", async () => {
  const event = twoControls();
  const race = measuredRace(event);
  const best = await solve(race);

  test("the answer sheet gives the score, the proof and every punch", async () => {
    const { text } = await read(answerSheet(orderFor(event), legsOf(event), best));
    expect(text).toContain("40 points (50 − 10 late) · finish at 10:10 · Proven best");
    expect(text).toContain(
      "1 31 3:00 typed 3:00 1:00 4:00–5:00 2:00 20 20 2 32 2:50 typed 6:50 30 50 Finish 3:20 typed 10:10 0:10 late",
    );
    expect(text).toContain("Timeline");
  });

  test("the answer sheet does not call an unproven route proven", async () => {
    const { text } = await read(answerSheet(orderFor(event), legsOf(event), solutionOf(best, 50)));
    expect(text).toContain("Best found, not proven: at most 50");
    expect(text).not.toContain("Proven best");
  });

  test("the pocket card lists the stops in order, in times of day if wanted", async () => {
    const order = orderFor(event, { timeStyle: timeStyleOf("18:30", true) });
    const { text } = await read(pocketCard(order, { name: "My plan", legs: race.legs, route: best }));
    expect(text).toContain("Start 18:30 1 31 20 18:33 1:00 18:34–18:35 2 32 30 18:36:50 Finish 18:40:10");
  });

  test("a long route goes on over further pages and cards", { timeout: 60_000 }, async () => {
    const codes = Array.from({ length: 120 }, (_, index) => `C${index}`);
    const controls = codes.map((code, index) => ({
      code,
      points: 1,
      position: { x: (index % 12) * 100, y: 100 + index * 9 },
    }));
    const order = orderFor(twoControls({ controls, legs: {} }));
    const long = measuredRace(order.event);
    const route = replay(
      long,
      [0, ...codes.map((_, index) => index + 1), 0].map((place) => ({ place })),
    );
    const listed = (pages) => pages.flatMap(({ texts }) => texts.filter((text) => /^C\d/.test(text)));
    const cards = await read(pocketCard(order, { name: "My plan", legs: long.legs, route }));
    expect(listed(cards.pages)).toEqual(codes);
    const answer = await read(answerSheet(order, legsOf(order.event), solutionOf(route, 120)));
    expect(listed(answer.pages.slice(1))).toEqual([...codes, ...codes]);
  });
});
