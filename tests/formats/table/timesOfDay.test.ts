import { describe, expect, test } from "vitest";
import { emptyEvent } from "../../../src/event/event";
import { readTable } from "../../../src/formats/table/readTable";
import { answered, read } from "./tables";

const hour = 3600;
const list = (windows, header = "opens,closes") =>
  `code,${header}\n${windows.map((cells, row) => `${31 + row},${cells}`).join("\n")}`;
const inHours = ({ controls }) => controls.map(({ opens, closes }) => [opens / hour, closes / hour]);
const labels = ({ doubts }) => doubts.flatMap(({ answers }) => answers.map(({ label }) => label));
const readFor = (text, timeLimit, choices = undefined) =>
  readTable({ name: "list.csv", bytes: new TextEncoder().encode(text), choices }, { timeLimit });

describe("with the start named", () => {
  test.each([
    [
      "over many hours",
      "10:00",
      6,
      ["10:00,11:00", "13:00,15:30"],
      [
        [0, 1],
        [3, 5.5],
      ],
    ],
    [
      "with no limit yet",
      "10:00",
      undefined,
      ["10:00,11:00", "13:00,15:30"],
      [
        [0, 1],
        [3, 5.5],
      ],
    ],
    ["with seconds", "10:00", 6, ["10:30:00,15:00:00"], [[0.5, 5]]],
    [
      "past midnight",
      "22:00",
      4,
      ["23:30,00:30", "24:00,1:00"],
      [
        [1.5, 2.5],
        [2, 3],
      ],
    ],
    [
      "on a 12-hour clock",
      "10:00",
      6,
      ["11:00,12:30", "1:00,3:30"],
      [
        [1, 2.5],
        [3, 5.5],
      ],
    ],
    ["on a 12-hour clock in the evening", "18:00", 1, ["6:15,6:45"], [[0.25, 0.75]]],
    [
      "with am and pm",
      "10:00",
      6,
      ["11am,1.30 p.m.", "12:00 PM,2:00:00 pm"],
      [
        [1, 3.5],
        [2, 4],
      ],
    ],
    ["run together", "10:00", 6, ["1030,1500"], [[0.5, 5]]],
    ["in French and German", "10:00", 6, ["10h30,15.00 Uhr"], [[0.5, 5]]],
    ["open before the start", "10:00", 1, ["09:45,10:30"], [[0, 0.5]]],
    [
      "round the clock",
      "12:00",
      24,
      ["22:00,06:00", "07:00,12:00"],
      [
        [10, 18],
        [19, 24],
      ],
    ],
  ])("times of day %s", async (_, startClock, limit, windows, hours) => {
    const table = await readFor(list(windows), limit && limit * hour, { startClock });
    expect(table.doubts).toEqual([]);
    expect(inHours(table)).toEqual(hours);
    expect(table.rules).toEqual({ startClock });
  });

  test("a header of hh:mm does not make them hours from the start", async () => {
    const table = await readFor(list(["18:15,18:45"], "opens (hh:mm),closes (hh:mm)"), hour, {
      startClock: "18:00",
    });
    expect(inHours(table)).toEqual([[0.25, 0.75]]);
  });

  test("one pm speaks for both ends of a window", async () => {
    const table = await readFor(
      list(["10-11am", "11-1pm", "1:30 - 3pm", "noon to 2pm"], "window"),
      6 * hour,
      { startClock: "10:00" },
    );
    expect(inHours(table)).toEqual([
      [0, 1],
      [1, 3],
      [3.5, 5],
      [2, 4],
    ]);
  });

  test("minutes stay minutes", async () => {
    const table = await readFor(list(["15:00,45:00"]), hour, { startClock: "10:00" });
    expect(inHours(table)).toEqual([[0.25, 0.75]]);
  });

  test("a control that closes before the start is refused", async () => {
    const choices = { times: "clock", startClock: "10:00" };
    await expect(readFor(list(["09:00,09:30"]), hour, choices)).rejects.toThrow("09:30 is before the start");
  });
});

describe("with no start", () => {
  test.each([
    ["over many hours", 6, ["10:00,11:00", "13:00,15:30"], "10:00"],
    ["with seconds", undefined, ["10:00:00,11:00:00", "13:00:00,15:30:00"], "10:00"],
    ["past midnight", undefined, ["22:30,23:30", "00:15,01:00"], "22:30"],
    ["past noon", undefined, ["11:00,1:30"], "11:00"],
    ["with am and pm", undefined, ["8:00 am,5:00 pm"], "08:00"],
  ])("times of day %s are asked about", async (_, limit, windows, start) => {
    expect(labels(await readFor(list(windows), limit && limit * hour))).toContain(
      `Times of day, with the start at ${start}`,
    );
  });

  test.each([
    [["10:00,20:00"], undefined],
    [["0:00,20:00", "22:00,23:00"], undefined],
    [["6:00:00,18:00:00"], 24 * hour],
  ])("%s is not", async (windows, limit) => {
    expect((await readFor(list(windows), limit)).doubts).toEqual([]);
  });
});

test("a night event's own start answers for its table", async () => {
  const event = {
    ...emptyEvent("Night"),
    rules: { timeLimit: 4 * hour, penaltyPerMinute: 1, startClock: "22:00" },
  };
  const table = await answered(
    list(["22:30,23:30", "00:15,01:00"]),
    "Times of day, with the start at 22:00",
    { event },
  );
  expect(inHours(table)).toEqual([
    [0.5, 1.5],
    [2.25, 3],
  ]);
  expect(inHours(await read(list(["23:30,00:30"]), { event }))).toEqual([[1.5, 2.5]]);
});

test.each([",s,s", "-,(sec),[s]", "unit,seconds,seconds"])("the row of units %s counts", async (units) => {
  expect((await read(`code,opens,closes\n${units}\n31,60,120`)).controls).toEqual([
    { code: "31", opens: 60, closes: 120 },
  ]);
});

test("a start with no other cell is no row of units", async () => {
  expect((await read("code,points\nS,\n31,10")).starts).toEqual([{ code: "S" }]);
});

describe("legs", () => {
  test.each([
    "Distance (m),S,31\nS,,350\n31,350,",
    "km,S,31\nS,,1.2\n31,1.2,",
    "Distances between controls\n,S,31\nS,,35\n31,35,",
    "m,S,31\nS,,350\n31,350,",
    "from,to,time\nS,31,350 m\n31,S,420 m",
  ])("distances are refused: %j", async (text) => {
    await expect(read(text)).rejects.toThrow("look like distances");
  });

  test.each([
    "Distance,S,31\nS,,3:00\n31,3:00,",
    "Time and distance (min),S,31\nS,,3\n31,3,",
    "from,to,time\nS,31,3m\n31,S,3m",
  ])("times are not: %j", async (text) =>
    expect((await read(text)).legs.map(({ seconds }) => seconds)).toEqual([180, 180]),
  );

  test("a row of units counts for them too", async () => {
    expect((await read("from,to,time\n,,s\nS,31,40\n31,32,30")).legs.map(({ seconds }) => seconds)).toEqual([
      40, 30,
    ]);
  });

  test("1:30 that a spreadsheet made 01:30:00 is asked about, unless the header tells", async () => {
    const rows = "\nS,31,01:30:00\n31,S,01:05:00\n31,32,00:45:00";
    for (const table of [
      await answered(`from,to,time${rows}`, "Minutes and seconds"),
      await read(`from,to,time (mm:ss)${rows}`),
    ]) {
      expect(table.legs.map(({ seconds }) => seconds)).toEqual([90, 65, 45]);
    }
  });
});
