import { describe, expect, test } from "vitest";
import { setPenaltyRate } from "../../../src/event/edits/ruleEdits";
import { importFiles } from "../../../src/formats/import/importFiles";
import { fileOf, iof2, iof3, open, ppen } from "./courseFiles";

const eventFile = (rules) =>
  JSON.stringify({
    format: "time-o-event",
    version: 1,
    rules,
    start: { code: "S" },
    controls: [{ code: "31", points: 10 }],
  });
const tiers = [
  { from: 0, points: 1, every: 240 },
  { from: 600, points: 5, every: 60 },
];
const rogaine = eventFile({ timeLimit: 21_600, penaltyPerMinute: 0, penaltyTiers: tiers, cutoff: 23_400 });

describe("no rule is left behind", () => {
  test.each([10_800, 43_200])("by a chosen limit of %i s", async (limit) => {
    const { event, notes } = await open(rogaine, { limit });
    expect(event.rules).toMatchObject({ timeLimit: limit, cutoff: limit + 1800, penaltyTiers: tiers });
    expect(notes).toContain("The cutoff moves with it");
  });

  test("by a chosen penalty", async () => {
    const { event, notes } = await open(rogaine, { penalty: 30 });
    expect(event.rules).toEqual({ timeLimit: 21_600, penaltyPerMinute: 30, cutoff: 23_400 });
    expect(notes).toContain("replaces the penalty's tiers");
  });

  test("by the rules of a second event", async () => {
    const { event } = await open([rogaine, eventFile({ timeLimit: 3600, penaltyPerMinute: 2 })]);
    expect(event.rules).toEqual({ timeLimit: 3600, penaltyPerMinute: 2, cutoff: 5400 });
  });

  test("by a rate that is typed before a tier from the first second", async () => {
    const { event } = await open(rogaine);
    expect(setPenaltyRate(event, 3).rules).toMatchObject({ penaltyPerMinute: 3, penaltyTiers: [tiers[1]] });
    expect(setPenaltyRate(event, 0)).toBe(event);
  });
});

describe("a course on paper", () => {
  const unscaled = iof3().replace(/<Map>.*<\/Map>/, "");
  const withScale = (text, scale) => importFiles([{ ...fileOf(text), choices: { scale } }], {});
  const eastOf = ({ event }) => event.controls[0].position.x;

  test.each([
    [unscaled, 30],
    [iof3().replace("10000", "0"), 30],
    [iof2.replace(/<Map>.*<\/Map>/, ""), 30],
    [ppen.replace(' scale="4000"', ""), 25],
  ])("with no scale asks for one (%#)", async (text, millimetres) => {
    const { event, files } = await open(text);
    expect(event).toBeUndefined();
    expect(files[0].doubts[0].answers).toContainEqual({ label: "1:15,000", choices: { scale: 15_000 } });
    expect(eastOf(await withScale(text, 6000))).toBe(6 * millimetres);
  });

  // The course measures 143.6 mm.
  test.each([
    [2200, 450],
    [570, 120],
    [1400, 300],
    [1723, 360],
  ])("takes its scale from a length of %i m", async (length, east) => {
    expect(
      eastOf(
        await open(
          unscaled.replace("</Name><CourseControl", `</Name><Length>${length}</Length><CourseControl`),
        ),
      ),
    ).toBe(east);
  });

  test("takes it from a course in any order only where the length fits exactly", async () => {
    const scored = (length) =>
      unscaled
        .replace("</Name><CourseControl", `</Name><Length>${length}</Length><CourseControl`)
        .replaceAll('type="Control"', '$& randomOrder="true"');
    expect(eastOf(await open(scored(1436)))).toBe(300);
    expect((await open(scored(1400))).event).toBeUndefined();
  });

  test("asks where the length fits no usual scale", async () => {
    const { event } = await open(
      unscaled.replace("</Name><CourseControl", "</Name><Length>1.2</Length><CourseControl"),
    );
    expect(event).toBeUndefined();
  });

  test("keeps the scale that it states", async () => {
    expect(eastOf(await withScale(iof3(), 6000))).toBe(300);
  });

  test.each([
    [0, 200, -100],
    [200, 0, 100],
  ])("counts y as its corners do, from %i to %i", async (top, bottom, north) => {
    const corners = `<MapPositionTopLeft x="0" y="${top}"/><MapPositionBottomRight x="9" y="${bottom}"/>`;
    expect((await open(iof3().replace("</Map>", `${corners}</Map>`))).event.controls[0].position.y).toBe(
      north,
    );
  });
});

test.each([
  [{ ref: "31", natural: "tree", height: "25" }, undefined],
  [{ code: "31", man_made: "mast", height: "30 m", ele: "80" }, 80],
  [{ name: "31", height: 12 }, undefined],
  [{ code: "31", height: 12 }, 12],
])("the ground under %j is at %s", async (properties, height) => {
  const { event } = await open(
    JSON.stringify({ type: "Feature", properties, geometry: { type: "Point", coordinates: [10, 60] } }),
  );
  expect(event.controls[0].height).toBe(height);
});
