import { describe, expect, test } from "vitest";
import { rankRunners } from "../../../src/insight/review/ranking";
import { differenceInWords } from "../../../src/report/reviewWords";
import { ringEvent, runner } from "./ringEvent";

const event = ringEvent({ rules: { cutoff: 1200 } });
const ranked = (...runners) => rankRunners(event, runners);
const lines = (ranking) =>
  ranking.map(({ result, place, score, standing }) => [result.name, place, score, standing]);

describe("the ranking", () => {
  test("goes by score and then by time, and equals share a place", () => {
    const ranking = ranked(
      runner("slow", "12", { factor: 2 }),
      runner("one", "12"),
      runner("best", "123"),
      runner("other", "87"),
    );
    expect(ranking.map(({ result, place }) => [result.name, place])).toEqual([
      ["best", 1],
      ["one", 2],
      ["other", 2],
      ["slow", 4],
    ]);
  });

  test("puts those whose run does not count last, with no score, behind even a negative one", () => {
    const ranking = ranked(
      runner("out", "1234", { status: "disqualified" }),
      runner("gave up", "123", { finishTime: undefined, status: "unfinished" }),
      runner("cut off", "12345678", { extra: { S: 301 } }),
      runner("late", "1", { extra: { S: 1000 } }),
    );
    expect(lines(ranking)).toEqual([
      ["late", 1, -40, "ranked"],
      ["cut off", undefined, 0, "after-cutoff"],
      ["gave up", undefined, 0, "unfinished"],
      ["out", undefined, 0, "disqualified"],
    ]);
    expect(ranking[1]).toMatchObject({ points: 80, penalty: 60 });
  });

  test("gives places within each class too", () => {
    const ranking = ranked(
      runner("a", "123", { class: "M" }),
      runner("b", "12", { class: "W" }),
      runner("c", "1", { class: "M" }),
    );
    expect(ranking.map(({ placeInClass }) => placeInClass)).toEqual([1, 1, 2]);
  });

  test("takes a file with totals only at its word", () => {
    const total = (name, official) => ({ name, status: "finished", finishTime: 800, official });
    const ranking = ranked(
      total("a", { points: 50, penalty: 20 }),
      total("b", { score: 40 }),
      total("c"),
      total("e", { place: 2 }),
      total("d", { place: 1 }),
    );
    expect(lines(ranking)).toEqual([
      ["b", 1, 40, "ranked"],
      ["a", 2, 30, "ranked"],
      ["d", 3, undefined, "ranked"],
      ["e", 4, undefined, "ranked"],
      ["c", undefined, undefined, "no-score"],
    ]);
    expect(ranking.some(({ differs }) => differs)).toBe(false);
  });

  test.each([
    [{ score: 20, points: 20, penalty: 0, place: 7 }, undefined],
    [{ score: 30 }, "The file gives a score of 30, and the event's rules give 20."],
    [{ points: 20, penalty: 5 }, "The file gives a penalty of 5, and the event's rules give 0."],
    [{ place: 1 }, undefined],
    [{ place: 2 }, "The file gives place 2, and the event's rules give place 1."],
  ])("holds the official %o against the rules", (official, words) => {
    const [{ differs }] = ranked(runner("a", "12", { official }));
    expect(differs && differenceInWords(differs)).toBe(words);
  });

  test("flags one who was given a score after the cutoff", () => {
    const [{ differs }] = ranked(runner("a", "12345678", { extra: { S: 301 }, official: { score: 20 } }));
    expect(differs).toEqual({ figure: "score", official: 20, ours: 0 });
  });
});
