import { describe, expect, test } from "vitest";
import { previewResults } from "../../../src/formats/results/previewResults";
import { sortResults } from "../../../src/formats/results/sortResults";
import { fileOf, park, parkResults, punchesOf, resultFiles, routeGadget, track } from "./resultFiles";

const kindOf = async (text) => (await sortResults([fileOf(text)], park))[0];
const preview = (text, event = park) => previewResults([fileOf(text)], event);
const run = track(["S", "31", "32", "S"]);
const withWaypoint = (gpx) => gpx.replace("<trk>", '<wpt lat="51" lon="-3"><name>31</name></wpt><trk>');

describe("a dropped file", () => {
  test.each(Object.entries(resultFiles))("of %s is known as results", async (_, text) => {
    expect(await kindOf(text)).toBe("results");
  });

  test.each([
    ["a timed track", run, "results"],
    ["a timed track with waypoints", withWaypoint(run), "either"],
    ["waypoints with an untimed track", withWaypoint(run).replace(/<time>.*?<\/time>/g, ""), "other"],
    ["one runner's splits", "runner,code,seconds\nAnn,31,200\nAnn,32,500", "results"],
    ["splits that also make controls", "runner,code,seconds,points\nAnn,31,200,10\nAnn,32,500,20", "either"],
    ["splits without a header", "Ann,31,200\nAnn,32,500\nBo,31,250\nBo,32,450\nBo,S,900", "either"],
    ["controls with names and times", "name,code,time\nOak,31,10\nWell,32,20", "other"],
    ["controls without a header", "41,10,20\n42,10,30\n43,20,30", "other"],
    ["legs without a header", "41,42,100\n42,41,120\n41,43,90\n43,41,95", "other"],
    ["legs from one place of the event", "S,31,100\nS,32,120\nS,33,90", "other"],
    ["controls between pipes", "31|10|51.0|-3.0\n32|20|51.1|-3.1", "other"],
    ["IOF course data", '<CourseData iofVersion="3.0"/>', "other"],
    ["GeoJSON", '{ "type": "FeatureCollection", "features": [] }', "other"],
    ["nothing", "", "other"],
  ])("of %s is sorted rightly", async (_, text, kind) => {
    expect(await kindOf(text)).toBe(kind);
  });

  test("of RouteGadget is known beside its others, whatever their names", async () => {
    const files = [...Object.values(routeGadget), "code,points\n31,10"].map((text) => fileOf(text));
    expect(await sortResults(files, park)).toEqual(["results", "results", "results", "other"]);
  });
});

describe("the preview", () => {
  test("counts a run once that the event has already", async () => {
    const { results } = await preview(resultFiles["IOF XML 3.0"]);
    const table = `${resultFiles["Table of splits"]}Di Eng,31,400\n`;
    const { joined } = await preview(table, { ...park, results });
    expect(joined.format).toBe("IOF XML 3.0 and Table of splits");
    expect(joined.runners.map(({ name }) => name)).toEqual(["Åsa Berg", "Ben Cole", "Di Eng"]);
  });

  test("never joins real results to made-up ones", async () => {
    expect(
      (await preview(run, { ...park, results: { ...parkResults, madeUp: true } })).joined,
    ).toBeUndefined();
  });

  test("says why results cannot be joined, and still offers them alone", async () => {
    const runners = Array.from({ length: 10_000 }, (_, index) => ({
      name: `r${index}`,
      status: "unfinished",
    }));
    const { results, joined } = await preview(run, { ...park, results: { format: "Table", runners } });
    expect([results.runners.length, joined]).toEqual([
      1,
      "Results can have at most 10,000 runners, not 10,001.",
    ]);
  });

  test("asks for the event first where there are no controls", async () => {
    await expect(preview(run, { ...park, controls: [] })).rejects.toThrow("the open one has no controls");
  });
});

describe("a GPS track", () => {
  test("keeps its line from the start to the finish, without the way there and home", async () => {
    const [runner] = (await preview(track(["34", "S", "31", "S", "34"], 300))).results.runners;
    const line = runner.track;
    expect([line[0].time, line.at(-1).time]).toEqual([0, runner.finishTime]);
    expect(line.length).toBeLessThanOrEqual(122);
    expect(Math.min(...line.map(({ lat }) => lat))).toBeGreaterThan(50.9999);
    expect(Math.max(...line.map(({ lat }) => lat))).toBeCloseTo(51.003, 3);
  });

  test("of a long run has at most 1,000 points", async () => {
    const codes = ["S", ...Array.from({ length: 40 }, (_, index) => `${31 + (index % 3)}`), "S"];
    const { length } = (await preview(track(codes))).results.runners[0].track;
    expect(length).toBeLessThanOrEqual(1000);
    expect(length).toBeGreaterThan(700);
  });

  test("joins its runner's card, whose punches win over what the track only passed", async () => {
    const card = "runner,code,seconds\nÅsa Berg,31,300\nÅsa Berg,32,600\nÅsa Berg,33,900\nÅsa Berg,S,1500";
    const watch = track(["S", "31", "32", "33", "34", "S"]);
    for (const [first, second] of [
      [card, watch],
      [watch, card],
    ]) {
      const { runners } = (await preview(second, { ...park, results: (await preview(first)).results }))
        .joined;
      expect(runners.map(punchesOf)).toEqual(["31@300 32@600 33@900"]);
      expect(runners[0].track.length).toBeGreaterThan(100);
    }
  });
});
