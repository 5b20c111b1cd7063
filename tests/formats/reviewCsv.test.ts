import Papa from "papaparse";
import { expect, test } from "vitest";
import { writeReviewCsv } from "../../src/formats/export/writeReviewCsv";
import { reviewRows, rowCautions } from "../../src/report/reviewRows";
import { runToEnd } from "../../src/work/work";
import { reviewed, smallField, steadyRunner } from "../support/smallField";

function csvOf({ event, review }, table?) {
  const rows = runToEnd(reviewRows(event, review));
  const text = writeReviewCsv(event, review, table ?? "runners", rows);
  const { data, errors } = Papa.parse<Record<string, string>>(text, { header: true, skipEmptyLines: true });
  expect(errors).toEqual([]);
  return { text, data, cautions: rowCautions(review, rows) };
}

test("a runner's row has their result, the best at their pace, and where the points went", async () => {
  const { text, data, cautions } = csvOf(await reviewed());
  expect(text).toMatch(/^\uFEFFplace,name,/);
  expect(data.map(({ name }) => name)).toEqual(["Astrid", "Bruno", "Chloe"]);
  expect(data[2]).toMatchObject({
    place: "3",
    score: "30",
    points: "60",
    penalty: "30",
    "time (h:mm:ss)": "0:08:00",
    factor: "1.2",
    "best at pace": "50",
    proven: "yes",
    "points lost": "20",
    "lost to lateness": "20",
    "lost to windows": "0",
    summary: expect.stringContaining("30 of a possible 50"),
    punches: "31 (0:02:00), 32 (0:04:00), 33 (0:06:00)",
  });
  expect(cautions).toEqual([]);
});

test("a name cannot become a formula, and a negative score stays a number", async () => {
  const runner = steadyRunner("=1+1", ["31"], 400, { club: 'Ås "IL", Oslo', class: "@H21" });
  const { data } = csvOf(await reviewed([runner]));
  expect(data[0]).toMatchObject({ name: "'=1+1", club: 'Ås "IL", Oslo', class: "'@H21", score: "-95" });
});

test("an official score that differs is given beside ours", async () => {
  const { data } = csvOf(await reviewed([steadyRunner("Astrid", ["33"], 100, { official: { score: 40 } })]));
  expect(data[0]).toMatchObject({
    score: "30",
    "official score": "40",
    differs: expect.stringContaining("40"),
  });
});

test("what is not known stays empty, with the reason", async () => {
  const { data, cautions } = csvOf(
    await reviewed([{ name: "Dmitri", status: "finished", official: { score: 50 } }]),
  );
  expect(data[0]).toMatchObject({ score: "50", factor: "", proven: "", "lost to order": "", punches: "" });
  expect(data[0].summary).toContain("no punches");
  expect(cautions).toEqual([]);
});

test("a review that was stopped says what is unproven or missing", async () => {
  const { event, review } = await reviewed();
  const best = new Map([[1.2, { ...review.best.get(1.2), status: "best-found", upperBound: 60 }]]);
  const { data, cautions } = csvOf({ event, review: { ...review, best } });
  expect(data[2]).toMatchObject({ "best at pace": "50", proven: "no", "best at most": "60" });
  expect(cautions).toEqual([
    "The best score at their pace is missing for 2 runners.",
    "The best score at their pace is not proven for 1 runner.",
  ]);
});

test("the setter's tables count the visits and the legs", async () => {
  const field = await reviewed();
  expect(csvOf(field, "controls").data[2]).toEqual({ code: "33", points: "30", visits: "2", scored: "2" });
  const leg = csvOf(field, "legs").data.find(({ from, to }) => from === "31" && to === "32");
  expect(leg).toMatchObject({ runners: "3", "median runner (h:mm:ss)": "0:01:40" });
});

test.each(["runners", "controls", "legs"])("made-up results say so in every row of %s", async (table) => {
  const { data } = csvOf(await reviewed(smallField, {}, { madeUp: true }), table);
  expect(new Set(data.map(({ note }) => note))).toEqual(new Set(["Made-up results"]));
});
