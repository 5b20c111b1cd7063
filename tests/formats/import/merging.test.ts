import { expect, test } from "vitest";
import { emptyEvent } from "../../../src/event/event";
import { twoControls, twoControlsJson } from "../../support/twoControls";
import { course, iof3, kml, open } from "./courseFiles";

const revised = iof3(
  [
    ["S1", 0, 0],
    ["31", 30, 10],
    ["32", 20, 40],
    ["33", 5, 5],
    ["F1", 0, 0],
  ],
  [
    course(
      "Score",
      "S1",
      [
        ["31", 99],
        ["32", 30],
        ["33", 40],
      ],
      "F1",
    ),
  ],
);

test("a revised course file moves controls and keeps points, windows and typed legs", async () => {
  const before = twoControls();
  const { event, notes } = await open(revised, {}, before);
  expect(event.controls).toEqual([
    before.controls[0],
    { code: "32", points: 30, position: { x: 200, y: 400 } },
    { code: "33", points: 40, position: { x: 50, y: 50 } },
  ]);
  expect(event).toMatchObject({
    name: before.name,
    start: before.start,
    rules: before.rules,
    legs: before.legs,
  });
  expect(event.movedLegs).toEqual(
    new Map([
      ["S", new Set(["32"])],
      ["31", new Set(["32"])],
      ["32", new Set(["S"])],
    ]),
  );
  expect(notes).toMatch(/Moved: 32\.\nAdded: 33\..*differ from the file's for: 31/s);
});

test("a control that the revised file lacks is kept and named", async () => {
  const { event, notes } = await open(
    iof3(
      [
        ["S1", 0, 0],
        ["31", 30, 10],
      ],
      [],
    ),
    {},
    twoControls(),
  );
  expect(event).toEqual(twoControls());
  expect(notes).toContain("kept as they are: 32");
});

test("a list of points merges in either order, and rows that match nothing are reported", async () => {
  const list = "code,points\n31,40\n77,5\n";
  for (const files of [
    [iof3(), list],
    [list, iof3()],
  ]) {
    const { event, notes } = await open(files);
    expect(event.controls.map(({ code, points }) => [code, points])).toEqual([
      ["31", 40],
      ["32", 0],
    ]);
    expect(notes).toContain("Rows that match no control: 77.");
    expect(notes).toContain("No points were given for 32");
  }
});

test("leg times wait for the controls that they join", async () => {
  const legs = "from,to,time\nA,31,90s\n77,32,2m\n";
  const { event, notes } = await open([legs, iof3()]);
  expect(event.legs).toEqual(new Map([["A", new Map([["31", 90]])]]));
  expect(notes).toContain("77");
});

test("an event file is the base in either order, and alone replaces the open event", async () => {
  const json = JSON.stringify(twoControlsJson);
  expect((await open([revised, json])).event).toEqual((await open(revised, {}, twoControls())).event);
  expect(await open(json, {}, emptyEvent("Other"))).toMatchObject({
    event: twoControls(),
    isWholeEvent: true,
    notes: "",
  });
});

test("an empty event takes the file's start", async () => {
  const { event } = await open(kml(), {}, emptyEvent("Mine"));
  expect(event).toMatchObject({ name: "Mine", start: { code: "S1", position: { lat: 60, lng: 10 } } });
});

test("degrees replace metres only if no metres are left", async () => {
  const { event } = await open(kml(), {}, twoControls());
  expect(event.controls[0]).toMatchObject({ points: 20, position: { lat: 60, lng: 10.01 } });
  await expect(open(kml([["31", 10, 60]]), {}, twoControls())).rejects.toThrow("cannot mix");
  await expect(open(iof3(), {}, event)).rejects.toThrow("The file is in metres");
});

test("a file on another grid may not leave controls behind", async () => {
  const far = iof3(
    [
      ["S1", 50_000, 0],
      ["31", 50_030, 10],
    ],
    [],
  );
  await expect(open(far, {}, twoControls())).rejects.toThrow(
    "500 km from the event's, and would leave behind 32",
  );
});

test("legs to a finish that the event lacks lead to its start, but never replace legs to the start", async () => {
  const homeFrom31 = async (rows) =>
    (await open(`from,to,time\n${rows}`, {}, twoControls())).event.legs.get("31").get("S");
  expect(await homeFrom31("31,F,70s")).toBe(70);
  expect(await homeFrom31("31,S,80s\n31,F,70s")).toBe(80);
});

test("an event file takes another limit, but not another start", async () => {
  const json = JSON.stringify(twoControlsJson);
  expect((await open(json, { limit: 900 })).event.rules.timeLimit).toBe(900);
  await expect(open(json, { start: "31" })).rejects.toThrow("there is none to choose");
});
