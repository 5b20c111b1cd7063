import { expect, test } from "vitest";
import { trafficOf } from "../../src/features/results/map/traffic";
import { classesOf, filterRanking } from "../../src/features/results/ranking/filterRanking";
import { noFilter, resultsFollowEvent, useResultsStore } from "../../src/features/results/resultsStore";
import { statusOf } from "../../src/features/results/statusOf";
import { firstReview } from "../../src/insight/review/firstReview";
import { layOutTimeline } from "../../src/report/timelineLayout";
import { twoControls } from "../support/twoControls";

const ran = (name, more) => ({
  name,
  status: "finished",
  punches: [{ code: "32", time: 100 }],
  finishTime: 300,
  ...more,
});
const runners = [
  ran("Zoë Åkesson", { club: "OK Älgen", class: "W10" }),
  ran("Bo Lind", { class: "W9", official: { score: 999 } }),
  ran("Cy Lind", { status: "unfinished", finishTime: undefined }),
];
const review = firstReview(twoControls(), runners);

test.each([
  [{ search: "akesson, ZOE" }, ["Zoë Åkesson"]],
  [{ search: "algen" }, ["Zoë Åkesson"]],
  [{ search: " lind" }, ["Bo Lind", "Cy Lind"]],
  [{ search: "lind", className: "W9" }, ["Bo Lind"]],
  [{ onlyDiffering: true }, ["Bo Lind"]],
  [{ search: ".*" }, []],
])("the filter %j lets through %j", (filter, names) => {
  expect(filterRanking(review.ranking, { ...noFilter, ...filter }).map(({ result }) => result.name)).toEqual(
    names,
  );
});

test("classes are in the order of their numbers", () => {
  expect(classesOf(review.ranking)).toEqual(["W9", "W10"]);
});

test("the status counts only runners who can have a best route, and offers the next step", () => {
  const withBest = (...statuses) => ({
    ...review,
    splits: { factors: [1, 2, 1] },
    best: new Map(statuses.map((status, index) => [index + 1, { status }])),
  });
  const half = withBest("optimal", "best-found");
  expect([
    statusOf({ status: "running" }, withBest("optimal")),
    statusOf({ status: "done", wasStopped: true }, half),
    statusOf({ status: "done" }, half),
    statusOf({ status: "done" }, review),
    statusOf({ status: "done" }, withBest("optimal", "optimal")),
  ]).toEqual([
    { text: "Finding best routes: 1 of 2 proven…", action: "Stop" },
    { text: "Stopped with 1 of 2 proven.", action: "Go on" },
    { text: "Best routes: 1 of 2 proven.", action: "Search longer" },
    { text: "The time ran out.", action: "Search longer" },
    { text: "Every best route is proven." },
  ]);
});

test("an open runner outlasts an edit but not other results, and an only runner opens at once", () => {
  const stateWith = (runners) => ({ id: "one", whole: { results: { runners } } });
  const openAfter = (now) => {
    useResultsStore.setState({ runner: 2 });
    resultsFollowEvent(stateWith(now), stateWith(runners));
    return useResultsStore.getState().runner;
  };
  expect([runners, runners.toReversed(), runners.slice(2)].map(openAfter)).toEqual([2, undefined, 0]);
});

test("both directions of a leg make one line, which runs the way that most took", () => {
  const legs = [
    ["S", "31", 6],
    ["32", "31", 5],
    ["31", "32", 3],
  ].map(([from, to, runners]) => ({ from, to, runners }));
  expect(trafficOf(legs)).toEqual([
    { from: "32", to: "31", runners: 8 },
    { from: "S", to: "31", runners: 6 },
  ]);
});

test("on the timeline, one who did not finish ends at their last control", () => {
  const { stops } = layOutTimeline(twoControls(), review.ranking[2].run.visits);
  expect(stops.map(({ code, kind }) => [code, kind])).toEqual([
    ["S", "start"],
    ["32", "punch"],
  ]);
});
