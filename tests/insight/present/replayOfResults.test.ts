import { describe, expect, test } from "vitest";
import type { RunnerResult } from "../../../src/event/results";
import { lengthBetween } from "../../../src/geo/plane";
import { initialsOf, spreadApart } from "../../../src/insight/present/badges";
import { firstLineUp, pacersOf, withToggled } from "../../../src/insight/present/lineUp";
import { runnerAt } from "../../../src/insight/present/runnerAt";
import { bestStarter, inOrderAt, runningScore, startersOf } from "../../../src/insight/present/starters";
import { runBetween, timedLineOf } from "../../../src/insight/present/timedLine";
import { rankRunners } from "../../../src/insight/review/ranking";
import { coordinatesOf } from "../../../src/legs/groundWays";
import { solutionOf } from "../../../src/rules/solution";
import { legsOf } from "../../support/measured";
import { twoControls, twoControlsJson } from "../../support/twoControls";

const event = twoControls();

/** Punches as in "31@250 32", where 32 has no time. */
const runner = (name: string, punches: string, finishTime?: number): RunnerResult => ({
  name,
  status: finishTime === undefined ? "unfinished" : "finished",
  finishTime,
  punches: punches.split(" ").map((punch) => {
    const [code, time] = punch.split("@");
    return time ? { code, time: Number(time) } : { code };
  }),
});

const field: RunnerResult[] = [
  runner("Gave Up", "31@240 32@400"),
  runner("Zoë Late", "31@250 32@450", 661),
  runner("Ann Ash", "32@200", 400),
  { name: "Totals", status: "finished", official: { score: 90 } },
  runner("Bo Birch", "31@280", 500),
];
const ranking = rankRunners(event, field);
const namesOf = (lines) => lines.map((line) => (line.result ?? line).name);

function starterOf(result: RunnerResult, on = event) {
  return startersOf({ lanes: [0] }, rankRunners(on, [result]), legsOf(on))[0];
}

describe("the line-up", () => {
  test("begins with the open runner, or else the first three who have punches", () => {
    expect(firstLineUp(ranking, 0).lanes).toEqual([0]);
    for (const open of [undefined, 3, 99]) expect(firstLineUp(ranking, open).lanes).toEqual([2, 1, 4]);
  });

  test("keeps everyone's lane when one leaves, and takes no ninth", () => {
    const full = { lanes: [10, 11, 12, 13, 14, 15, 16, 17] };
    expect(withToggled(full, 18)).toEqual(full);
    expect(withToggled(withToggled(full, 11), 0).lanes).toEqual([10, 0, 12, 13, 14, 15, 16, 17]);
  });

  test("offers the paces that are known, best runner first", () => {
    const pacers = pacersOf({ lanes: [4, 2, 1] }, ranking, [1, 1.1, undefined, undefined, 1.2]);
    expect(namesOf(pacers)).toEqual(["Zoë Late", "Bo Birch"]);
  });
});

describe("the scoreboard", () => {
  const starters = startersOf({ lanes: [0, 1, 2, 4] }, ranking, legsOf(event));
  const boardAt = (time: number) =>
    inOrderAt(event.rules, starters, time).map(
      (starter) => `${starter.initials} ${runningScore(event.rules, starter, time)}`,
    );

  test("is sorted by the points so far less the penalty so far", () => {
    expect(boardAt(245)).toEqual(["AA 30", "GU 20", "ZL 0", "BB 0"]);
    expect(boardAt(601).slice(0, 2)).toEqual(["ZL 40", "AA 30"]);
  });

  test("ends as the ranking, with one who did not finish last", () => {
    expect(boardAt(661)).toEqual(["AA 30", "ZL 30", "BB 20", "GU 0"]);
    expect(ranking.filter(({ run }) => run).map(({ score }) => score)).toEqual([30, 30, 20, 0]);
  });

  test("calls the best route proven only when it is", () => {
    const names = [30, 40].map((bound) => bestStarter(solutionOf(starters[0].route, bound), "Ann").name);
    expect(names).toEqual(["Best route, proven", "Best found, not proven"]);
  });
});

describe("punches without a time", () => {
  const arrivals = (result: RunnerResult) => starterOf(result).route.visits.map(({ arrive }) => arrive);

  test("share the time around them as their legs do", () => {
    // The legs take 180, 170 and 200.
    expect(arrivals(runner("A", "31 32", 1100))).toEqual([0, 360, 700, 1100]);
    expect(arrivals(runner("A", "31 31 32@700", 900))).toEqual([0, 360, 360, 700, 900]);
  });

  test("count a closed leg as the mean of the others", () => {
    expect(arrivals(runner("A", "32 31", 525))).toEqual([0, 200, 375, 525]);
  });

  test("take their legs' own time after the last timed one, at no further penalty", () => {
    const { route } = starterOf(runner("A", "31@590 32"));
    expect(route.visits.at(-1).arrive).toBe(760);
    expect(runnerAt(event.rules, route, 760).score).toBe(30);
  });
});

describe("on the map a runner", () => {
  function lineOf(result: RunnerResult, on = event) {
    const project = (position) => {
      const [x, y] = coordinatesOf(position);
      return "lat" in position ? { x: x * 1e5, y: y * 1e5 } : { x, y };
    };
    const { route, track } = starterOf(result, on);
    return timedLineOf({ event: on, ways: legsOf(on).ways, project }, route.visits, track);
  }
  const at = (line, time: number) => {
    const { x, y } = runBetween(line, 0, time).at(-1);
    return [Math.round(x), Math.round(y)];
  };

  test("moves by their punch times, and without a finish stops at the last", () => {
    const line = lineOf(field[0]);
    expect([0, 120, 320, 400, 9000].map((time) => at(line, time).join())).toEqual([
      "0,0",
      "150,50",
      "200,250",
      "100,400",
      "100,400",
    ]);
    expect(runBetween(line, 120, 320)[0].x).toBeCloseTo(150);
  });

  test("passes over a control with no position", () => {
    const controls = twoControlsJson.controls.with(0, {
      ...twoControlsJson.controls[0],
      position: undefined,
    });
    expect(at(lineOf(field[0], twoControls({ controls })), 200)).toEqual([50, 200]);
  });

  const fix = (time: number, x: number, y: number) => ({ time, lng: x / 1e5, lat: y / 1e5 });
  const track = [
    fix(0, 0, 0),
    fix(50, 100, 0),
    fix(60, 100, 0),
    fix(90, 100, 0),
    fix(200, 0, 400),
    fix(500, 9, 9),
  ];
  const tracked = { ...field[2], track };

  test("follows their track and its halts, and the legs where it gives out before the finish", () => {
    const onEarth = twoControls({
      start: { code: "S", position: { lat: 0, lng: 0 } },
      controls: [{ code: "32", points: 30, position: { lat: 0.004, lng: 0 } }],
      legs: {},
    });
    const line = lineOf(tracked, onEarth);
    expect([25, 80, 300, 500].map((time) => at(line, time).join())).toEqual([
      "50,0",
      "100,0",
      "0,200",
      "0,0",
    ]);
  });

  test("keeps to the legs where the event is in metres", () => {
    expect(at(lineOf(tracked), 100)).toEqual([50, 200]);
  });
});

describe("badges", () => {
  test.each([
    [
      ["Ann van Ash", "Åke Öst", "Иван Петров", "madonna"],
      ["AA", "ÅÖ", "ИП", "Ma"],
    ],
    [
      ["Runner 17", "Team 1204", "Club 17"],
      ["17", "204", "C17"],
    ],
    [
      ["Jo Li", "Jo Li", "Jo Li", "Jo Li"],
      ["JL", "Jo", "Ji", "#1"],
    ],
    [
      ["?", "", "山田 太郎"],
      ["#1", "#2", "山太"],
    ],
  ])("of %j read %j", (names, initials) => {
    expect(initialsOf(names)).toEqual(initials);
  });

  test("of nine runners on one spot come apart, and one far away stays put", () => {
    const runners = [...Array.from({ length: 9 }, () => ({ x: 0, y: 0 })), { x: 500, y: 0 }];
    const badges = spreadApart(runners, 24);
    const gaps = badges.flatMap((one, index) =>
      badges.slice(0, index).map((other) => lengthBetween(one, other)),
    );
    expect(Math.min(...gaps)).toBeGreaterThan(23.5);
    expect(badges[9]).toEqual({ x: 500, y: 0 });
  });
});
