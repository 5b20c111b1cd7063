import { describe, expect, test } from "vitest";
import { awkwardEvent, clubEvent } from "../support/cases";
import { bestScore, faultsOf } from "../support/referee";
import { provenScore, solveEvent } from "../support/solveEvent";
import { textbookScore } from "../support/textbook";
import { twoControlsJson } from "../support/twoControls";

const seeds = (count, first = 0) => Array.from({ length: count }, (_, index) => first + index);
const codesOf = ({ visits }) => visits.map((visit) => visit.code).join(" ");
const tableEvent = (fields) => ({ ...twoControlsJson, start: { code: "S" }, ...fields });
const tooLargeToProve = clubEvent({ controls: 300, minutes: 600, windowShare: 0.5, seed: 1 });

describe("worked by hand", () => {
  test("waits for a window, and finishes late where that pays", async () => {
    expect(await solveEvent(twoControlsJson)).toEqual({
      status: "optimal",
      score: 40,
      points: 50,
      bonus: 0,
      penalty: 10,
      finishTime: 610,
      upperBound: 40,
      visits: [
        { code: "S", arrive: 0, depart: 0, points: 0, outcome: "pass", total: 0 },
        { code: "31", arrive: 180, depart: 240, points: 20, outcome: "punch", total: 20 },
        { code: "32", arrive: 410, depart: 410, points: 30, outcome: "punch", total: 50 },
        { code: "S", arrive: 610, depart: 610, points: 0, outcome: "pass", total: 50 },
      ],
    });
  });

  test("stays at the start where no control pays", async () => {
    // There and back is 12:00: two minutes late cost 20, for 10 points.
    const event = tableEvent({
      controls: [{ code: "31", points: 10 }],
      legs: { S: { 31: 360 }, 31: { S: 360 } },
    });
    const solution = await solveEvent(event);
    expect([solution.score, codesOf(solution)]).toEqual([0, "S S"]);
  });

  test("goes home by way of a control that has closed, where that is faster", async () => {
    const event = tableEvent({
      controls: [
        { code: "31", points: 20 },
        { code: "32", points: 50, closes: 10 },
      ],
      legs: { S: { 31: 300 }, 31: { S: 900, 32: 100 }, 32: { S: 100 } },
    });
    const solution = await solveEvent(event);
    expect([solution.score, solution.finishTime, codesOf(solution)]).toEqual([20, 500, "S 31 32 S"]);
  });

  test("passes a control early, and punches it on the way back", async () => {
    const event = tableEvent({
      controls: [
        { code: "31", points: 20, opens: 400 },
        { code: "32", points: 30, closes: 200 },
      ],
      legs: { S: { 31: 100 }, 31: { S: 100, 32: 100 }, 32: { 31: 100 } },
    });
    const solution = await solveEvent(event);
    expect([solution.score, solution.finishTime, codesOf(solution)]).toEqual([50, 500, "S 31 32 31 S"]);
  });

  test("never passes through a separate finish, even when the best score is negative", async () => {
    const event = tableEvent({
      finish: { code: "F" },
      controls: [{ code: "31", points: 500 }],
      legs: { S: { F: 700 }, F: { 31: 10 }, 31: { F: 10 } },
    });
    expect(await provenScore(event)).toBe(-20);
  });

  test("finds no route where the finish cannot be reached by the cutoff", async () => {
    const rules = { timeLimit: 600, penaltyPerMinute: 10, cutoff: 699 };
    const event = tableEvent({ rules, finish: { code: "F" }, controls: [], legs: { S: { F: 700 } } });
    expect(await solveEvent(event)).toBeNull();
  });
});

describe("against brute force", () => {
  test.each([0, 500, 1000, 1500])(
    "proves the best score of 500 awkward events from seed %i",
    async (first) => {
      for (const event of seeds(500, first).map(awkwardEvent)) {
        const best = bestScore(event);
        if (best === null) expect(await solveEvent(event), event.name).toBeNull();
        else expect(await provenScore(event), event.name).toBe(best);
      }
    },
  );

  test("proves the same score from any last route, however outdated", async () => {
    for (const event of seeds(300, 2000).map(awkwardEvent)) {
      const codes = event.controls.map((control) => control.code);
      const lastRoute = ["F", ...codes.toReversed(), "removed", "S", ...codes];
      expect((await solveEvent(event, { lastRoute }))?.score ?? null, event.name).toBe(bestScore(event));
    }
  });

  test("the textbook search agrees on tiny events", () => {
    const tiny = seeds(1000)
      .map(awkwardEvent)
      .filter((event) => event.controls.length <= 4);
    expect(tiny.length).toBeGreaterThan(400);
    for (const event of tiny) expect(textbookScore(event), event.name).toBe(bestScore(event));
  });
});

describe("progress", () => {
  /** Checks every report against the best score, which brute force or else the final proof gives. */
  async function countCheckedReports(event, knownBest) {
    const reports = [];
    const solution = await solveEvent(event, { onProgress: (report) => reports.push(report) });
    const best = knownBest ?? solution?.score;
    [...reports, ...(solution ? [solution] : [])].forEach((report, index) => {
      const earlier = reports[index - 1] ?? report;
      expect(faultsOf(event, report), event.name).toEqual([]);
      expect(report.upperBound, event.name).toBeGreaterThanOrEqual(best);
      expect(report.upperBound, event.name).toBeLessThanOrEqual(earlier.upperBound);
      expect(report.score, event.name).toBeGreaterThanOrEqual(earlier.score);
    });
    return reports.length;
  }

  test("every report on an awkward event is a legal route with a true bound", async () => {
    let reports = 0;
    for (const event of seeds(400, 3000).map(awkwardEvent)) {
      reports += await countCheckedReports(event, bestScore(event));
    }
    expect(reports).toBeGreaterThan(0);
  });

  test.each([1, 0.5, 0])(
    "so is every report at 25 controls, a share of %d with windows",
    async (windowShare) => {
      const event = clubEvent({ controls: 25, minutes: 50, windowShare, seed: 4 });
      expect(await countCheckedReports(event)).toBeGreaterThan(0);
    },
  );
});

describe("stopping", () => {
  test("gives the best route so far, and claims no proof", async () => {
    const stop = new AbortController();
    let last;
    const onProgress = (report) => {
      last = report;
      if (report.score > 0) stop.abort();
    };
    const solution = await solveEvent(tooLargeToProve, { signal: stop.signal, onProgress });
    expect(last.score).toBeGreaterThan(0);
    expect(solution.status).toBe("best-found");
    expect(solution.score).toBeGreaterThanOrEqual(last.score);
    expect(solution.upperBound).toBeLessThanOrEqual(last.upperBound);
  });

  test("hears a stop that comes from outside the search", async () => {
    const solution = await solveEvent(tooLargeToProve, { signal: AbortSignal.timeout(100) });
    expect(solution.status).toBe("best-found");
  });

  test.each([
    ["is stopped before it begins", { signal: AbortSignal.abort() }],
    ["has no time at all", { seconds: 0 }],
  ])("a search that %s still gives a legal route and a true bound", async (_, options) => {
    for (const event of seeds(200, 4000).map(awkwardEvent)) {
      const [solution, best] = [await solveEvent(event, options), bestScore(event)];
      if (best === null) expect(solution, event.name).toBeNull();
      else expect(solution.upperBound, event.name).toBeGreaterThanOrEqual(best);
    }
  });
});
