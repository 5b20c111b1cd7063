import { expect, test } from "vitest";
import { exportEvent } from "../../../src/formats/export/exportEvent";
import { importFiles } from "../../../src/formats/import/importFiles";
import { splitCells } from "../../../src/formats/table/splitCells";
import { legsOf } from "../../support/measured";
import { twoControls } from "../../support/twoControls";
import { answered, found, read, timeCell, workbook } from "./tables";

const square = ",S,31,32\nS,,3:00,3:30\n31,2:30,,1:30\n32,3:30,x,";
const rows = "S,31,3:00\nS,32,3:30\n31,S,2:30\n31,32,1:30\n32,S,3:30\n32,31,x";
const leg = (from, to, seconds) => ({ from, to, seconds });
const legs = [
  leg("S", "31", 180),
  leg("S", "32", 210),
  leg("31", "S", 150),
  leg("31", "32", 90),
  leg("32", "S", 210),
  leg("32", "31", null),
];
const inSeconds = (text) =>
  text.replace(/(\d):(\d\d)/g, (_, minutes, seconds) => String(minutes * 60 + Number(seconds)));
const time = (seconds) => timeCell(seconds, "mm:ss");

test.each([
  ["a square", square],
  ["a square with a title and a corner", `Leg times\n\nFrom/To${square}`],
  ["a square copied without its corner", square.slice(1).replaceAll(",", "\t")],
  ["a square with zeros and dashes on the diagonal", square.replace(",,", ",0,").replace(",,", ",-,")],
  [
    "a square in minutes with decimal commas",
    square.replaceAll(",", ";").replaceAll(":30", ",5").replace(":00", ""),
  ],
  ["a square in seconds", `seconds${inSeconds(square)}`],
  [
    "a square in a workbook",
    workbook([
      [undefined, "S", 31, 32],
      ["S", undefined, time(180), time(210)],
      [31, time(150), undefined, time(90)],
      [32, time(210), "x"],
    ]),
  ],
  ["rows", `From,To,Time\n${rows}`],
  ["rows without a header", rows],
  ["rows in seconds", `from,to,seconds\n${inSeconds(rows)}`],
  ["rows in mixed letter case", rows.replace("31,S", "31,s")],
])("reads legs as %s", async (_, source) => {
  const places = { starts: [{ code: "S" }], finishes: [], controls: [{ code: "31" }, { code: "32" }] };
  expect(await found(source)).toEqual({ ...places, legs, doubts: [] });
});

test("asks whether legs of 180 are seconds", async () => {
  expect((await answered(inSeconds(square), "Seconds")).legs).toEqual(legs);
});

test("asks whether legs of 0:03 are hours and minutes", async () => {
  expect((await answered("from,to,time\nS,31,0:03", "Hours and minutes")).legs).toEqual([
    leg("S", "31", 180),
  ]);
});

test("takes Start for the open event's start", async () => {
  expect((await read("Start,31,4", { event: twoControls() })).doubts).toEqual([]);
  expect((await read("Start,31,4", { event: twoControls() })).legs).toEqual([leg("S", "31", 240)]);
});

test.each([
  [square.replace("2:30", "soon"), 'row 3, 31 to S: "soon" is not a time.'],
  [square.replace("2:30", "0"), "row 3, 31 to S: A leg must take at least 1 second."],
  [`${rows}\nS,31,4:00`, "row 7: The leg from S to 31 is given twice: row 1 has 3:00"],
  ["0,3,4\n3,0,5\n4,5,0", "needs the codes along its top"],
])("names the place and the cause of fault %#", async (source, message) => {
  await expect(read(source)).rejects.toThrow(message);
});

test.each([
  [
    "3:00\t\t2,5\r\n\tx\t1,5\r\n",
    [
      ["3:00", "", "2,5"],
      ["", "x", "1,5"],
    ],
  ],
  ["2,5\n\n3,5", [["2,5"], [""], ["3,5"]]],
  ["1h 5m", [["1h 5m"]]],
  [
    "2,5;3\n4; 1,5",
    [
      ["2,5", "3"],
      ["4", "1,5"],
    ],
  ],
  ["3:00, 2:30", [["3:00", "2:30"]]],
])("splits the pasted text %j", (text, cells) => {
  expect(splitCells(text)).toEqual(cells);
});

test("a row of from, to and time is not taken for the head of a square", async () => {
  const table = await found("from,to,time\nA,31,90s\n31,77,2m");
  expect(table.legs).toEqual([leg("A", "31", 90), leg("31", "77", 120)]);
});

test("exported estimates over terrain stay estimates unless changed, whether or not the ways are at hand", async () => {
  const event = twoControls({
    terrain: [
      {
        kind: "line",
        speed: 0,
        points: [
          { x: 50, y: -50 },
          { x: 50, y: 250 },
        ],
      },
    ],
    legs: {},
  });

  const csv = await exportEvent(event, "legs-csv", { legs: legsOf(event) });
  const bytes = Buffer.from(csv.replace(/^S,31,[^,]+/m, "S,31,0:09:59"));
  for (const ways of [undefined, legsOf(event).ways]) {
    const { legs } = (await importFiles([{ name: "legs.csv", bytes }], {}, event, ways)).event;
    expect(legs).toEqual(new Map([["S", new Map([["31", 599]])]]));
  }
});
