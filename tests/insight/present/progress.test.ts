import { expect, test } from "vitest";
import { progressLines, withReport } from "../../../src/insight/present/progress";

const record = (reports) =>
  reports.reduce(
    (progress, [seconds, score, upperBound]) => withReport(progress, seconds, { score, upperBound }),
    [],
  );
const box = { x: 0, y: 0, width: 100, height: 100 };

test("a stretch without change keeps its two ends, and the proof ends the record", () => {
  const progress = record([
    [1, 10, 50],
    [2, 10, 50],
    [3, 10, 50],
    [4, 30, 30],
    [5, 30, 30],
  ]);
  expect(progress.map(({ seconds }) => seconds)).toEqual([1, 3, 4]);
});

test("the score and the bound are staircases that meet at the proof", () => {
  const { score, bound } = progressLines(
    record([
      [1, 10, 50],
      [4, 20, 20],
    ]),
    box,
  );
  expect(score.slice(1)).toEqual([
    { x: 25, y: 100 },
    { x: 100, y: 100 },
    { x: 100, y: 75 },
  ]);
  expect(bound.slice(1)).toEqual([
    { x: 25, y: 0 },
    { x: 100, y: 0 },
    { x: 100, y: 75 },
  ]);
});

test("a proof in the first report is one point", () => {
  expect(progressLines(record([[0, 20, 20]]), box).score.at(-1)).toEqual({ x: 100, y: 50 });
});
