import { existsSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { InputError } from "../../../src/event/InputError";
import { importFiles } from "../../../src/formats/import/importFiles";
import { twoControls } from "../../support/twoControls";
import { answered, found, read, timeCell, workbook } from "./tables";

const clean = `code,points,opens,closes,x,y,description
S,,,,0,0,
31,20,4:00,25:00,300.5,100,"Boulder, 2 m"
32,30,,,1100,-400.25,Höhle
`;
const expected = {
  starts: [{ code: "S", position: { x: 0, y: 0 } }],
  finishes: [],
  controls: [
    {
      code: "31",
      points: 20,
      opens: 240,
      closes: 1500,
      position: { x: 300.5, y: 100 },
      description: "Boulder, 2 m",
    },
    { code: "32", points: 30, position: { x: 1100, y: -400.25 }, description: "Höhle" },
  ],
  doubts: [],
};
const separatedBy = (separator) => clean.replace(/,(?! )/g, separator);
const inCells = (opens, closes) => [
  ["Club night"],
  [],
  ["Code", "Points", "Opens", "Closes", "X", "Y", "Description"],
  ["S", undefined, undefined, undefined, 0, 0],
  [31, 20, opens, closes, 300.5, 100, "Boulder, 2 m"],
  [32, 30, undefined, undefined, 1100, -400.25, "Höhle"],
];
const inExcel = workbook(inCells(timeCell(240, "mm:ss"), timeCell(1500, "[h]:mm:ss")));

test.each([
  ["clean", clean],
  ["in UTF-16", Buffer.from(`\uFEFF${clean}`, "utf16le")],
  ["in a Windows code page", Buffer.from(clean, "latin1")],
  ["with mixed line ends", clean.replace("\n", "\r\n").replace("0,\n", "0,\r")],
  ["with semicolons and decimal commas", separatedBy(";").replaceAll(".", ",")],
  ["with a line that names the separator", `sep=;\n${separatedBy(";")}`],
  ["as pasted cells", separatedBy("\t")],
  ["with padding", separatedBy(" , ")],
  ["with a header in capitals", clean.replace(/.*/, (header) => header.toUpperCase())],
  ["with start and end for the window", clean.replace("opens,closes", "start,end")],
  ["with a title but no header", clean.replace(/.*/, "Club night,2024")],
  ["with a million empty rows", clean + ",,,,,,\r\n".repeat(1e6)],
  ["with a German header", clean.replace(/.*/, "Posten,Punkte,Von,Bis,Ost,Nord,Beschreibung")],
  [
    "with a title, empty rows and a sum",
    `Club night, 12 May\n\n${clean.replaceAll("\n", "\n,,,\n")}Total,50\n`,
  ],
  ["with an empty first column", clean.replace(/^(?=.)/gm, ",")],
  ["with thousands set off", clean.replace("1100", '"1,100.0"')],
  ["with times as a spreadsheet writes them", clean.replace("4:00,25:00", "00:04:00,00:25:00")],
  ["with time cells that have lost their format", clean.replace("4:00,25:00", "0.002777778,0.017361111")],
  ["between the fences of a chat message", "```csv\n" + clean + "```"],
  ["with bare minutes", clean.replace("4:00,25:00", "4,25")],
  ["with seconds named in the header", clean.replace("4:00,25:00", "240,1500").replace("opens", "opens (s)")],
  [
    "with one column for the window",
    clean.replace("opens,closes", "window,").replace("4:00,25:00", "4:00–25:00,"),
  ],
  ["without a header", clean.replace(/.*\n/, "")],
  ["as a workbook with time cells", inExcel],
  ["on a workbook's second sheet", workbook([["Read me"]], inCells("4:00", "25:00"))],
])("reads a control list %s", async (_, source) => {
  expect(await found(source)).toEqual(expected);
});

describe("the start and the finish", () => {
  const codes = async (source, options = {}) => {
    const { starts, finishes, controls } = await read(source, options);
    return [starts, finishes, controls].map((places) => places.map(({ code }) => code).join());
  };

  test("are found by name, wherever they stand", async () => {
    expect(await codes("31,10\nFinish\n32,20\ns1,0")).toEqual(["s1", "Finish", "31,32"]);
  });

  test("are found by kind before name, and a crossing point is left out", async () => {
    expect(await codes("code,type\nS1,control\nHut,Start\nGate,finish\n9,crossing point")).toEqual([
      "Hut",
      "Gate",
      "S1",
    ]);
  });

  test("are not the first row, nor a control that earns points", async () => {
    expect(await codes("31,0\nF2,20")).toEqual(["", "", "31,F2"]);
  });

  test('the start of a list of points is its row "1, 0"', async () => {
    expect(await codes("1, 0\n31, 10\n32, 5", { event: twoControls() })).toEqual(["S", "", "31,32"]);
  });
});

describe("positions", () => {
  const oslo = "S,59.9,10.7\n31,59.91,10.71";

  test("asks which column is latitude", async () => {
    expect((await read(oslo)).doubts[0].text).toContain("Which column is latitude?");
    const { controls } = await answered(oslo, "code, longitude, latitude");
    expect(controls[0].position).toEqual({ lat: 10.71, lng: 59.91 });
  });

  test("does not ask where only one way lies near the event", async () => {
    const event = twoControls({
      start: { code: "S", position: { lat: 59.9, lng: 10.7 } },
      controls: [],
      legs: {},
    });
    expect(await found(oslo, { event })).toMatchObject({
      controls: [{ position: { lat: 59.91 } }],
      doubts: [],
    });
  });

  test("asks about x and y that look like degrees", async () => {
    const { controls } = await answered(`code,X,Y\n${oslo}`, "x is latitude, y is longitude");
    expect(controls[0].position).toEqual({ lat: 59.91, lng: 10.71 });
  });

  test.each([
    ["31,151.21,-33.86", { lat: -33.86, lng: 151.21 }],
    ["code,lat,lng\n31,208075.66,519575.41", { x: 519575.41, y: 208075.66 }],
    ["code;lat;lon\n31;51°30'N;3°15'W", { lat: 51.5, lng: -3.25 }],
    ["31 514273.2 6160539.9", { x: 514273.2, y: 6160539.9 }],
  ])("reads %j", async (source, position) => {
    expect(await found(source)).toMatchObject({ controls: [{ code: "31", position }], doubts: [] });
  });
});

describe("windows", () => {
  const list = (opens, closes) => `code,opens,closes\n31,${opens},${closes}`;

  test.each([
    [list("10:30", "11:00"), "Minutes and seconds", 630, 660],
    [list("10:30", "11:00"), "Times of day, with the start at 10:00", 1800, 3600],
    [list("6:40 PM", "7:00 PM"), "Times of day, with the start at 18:30", 600, 1800],
    [list("18.40", "19.00"), "Times of day, with the start at 18:30", 600, 1800],
    [list("0:30", "1:15"), "Hours and minutes", 1800, 4500],
    [list("600", "1500"), "Seconds", 600, 1500],
    [list("10:00", "45:00:00"), "Minutes and seconds", 600, 2700],
    [list("12:10:00 AM", "12:25:00 AM"), "Hours and minutes", 600, 1500],
  ])("asks about %j, and takes the answer %s", async (source, label, opens, closes) => {
    expect(await answered(source, label)).toMatchObject({ controls: [{ opens, closes }], doubts: [] });
  });

  test("asks about a typed 4:00 that Excel has stored as four hours", async () => {
    const source = workbook(inCells(timeCell(4 * 3600, "h:mm"), timeCell(5 * 3600, "h:mm")));
    expect((await answered(source, "Minutes and seconds")).controls[0].opens).toBe(240);
    expect((await answered(source, "Hours and minutes")).controls[0].opens).toBe(4 * 3600);
  });

  test("counts times of day from the event's mass start", async () => {
    const event = twoControls({ rules: { timeLimit: 3600, penaltyPerMinute: 1, startClock: "18:30" } });
    const { controls } = await read("code,opens (time of day),closes\n31,18:40,19:00", { event });
    expect(controls).toEqual([{ code: "31", opens: 600, closes: 1800 }]);
  });
});

test("shows its columns, says which it left out, and takes other roles", async () => {
  const source = "code,weight,height\n31,20,5";
  const { table, notes } = await read(source);
  expect(table).toEqual({
    header: ["code", "weight", "height"],
    roles: ["code", "ignored", "height"],
    firstRows: [["31", "20", "5"]],
  });
  expect(notes).toEqual([{ kind: "left-out", text: "Columns that are not used: weight." }]);
  const { controls } = await read(source, { choices: { roles: ["code", "points", "ignored"] } });
  expect(controls).toEqual([{ code: "31", points: 20 }]);
});

test("points that are codes too do not make a list of legs", async () => {
  expect((await read("30,30,Pit\n31,30,Wall\n40,40,Knoll")).table.roles).toEqual([
    "code",
    "points",
    "description",
  ]);
});

test.each([
  ["", "list.csv: The file is empty."],
  ["Dear all\nsee you on Tuesday", "There are no controls or legs"],
  ["code,points\n\n31,many", 'list.csv, row 3, points: "many" is not a number.'],
  ["code,points\n31,2.5", "row 2, points: Points are a whole number"],
  ["code,points\n31,10\n31,20", "row 3: The code 31 is used twice: row 2"],
  ["code,lat,lng\n31,59,91,10,75", "row 2: There are 5 cells, but the header names 3."],
  ["code,lat,lng\n31,151.2,-33.8", "Are the columns swapped?"],
  ["code,height (ft)\n31,300", "must be in metres"],
  ["from,to,distance\nS,31,450", '"time" is missing'],
  ["1,2\n".repeat(1e6), "larger than the limit of 500 controls"],
  ["code,x,y\n31,5,", "row 2, x and y: One of the two is missing."],
  ["code;x;y\n31;1.234;20", "1.234 could be 1234 or 1.234"],
  ["code,opens,closes\n31,40:00,5:00", "row 2: The control closes at 5:00, before it opens at 40:00."],
  ['code,description\n31,"Pit\n32,Wall', "row 2: A cell begins with a quotation mark"],
  [Array.from({ length: 501 }, (_, index) => `${index + 31},5`).join("\n"), "at most 500 controls"],
])("names the place and the cause of fault %#", async (source, message) => {
  await expect(read(source)).rejects.toThrow(message);
});

test("a damaged table gives an event, a doubt or a clear error", async () => {
  const wholes = [
    clean,
    clean.replace(/.*\n/, ""),
    ",S,31\nS,,3:00\n31,2:30,",
    "from,to,time\nS,31,3\n31,S,x",
  ];
  const damage = fc.tuple(
    fc.nat(),
    fc.nat(6),
    fc.oneof(fc.constantFrom(...',;"\n\t:-.09xS\0'), fc.string({ unit: "binary", maxLength: 3 })),
  );
  const files = fc.constantFrom(...wholes.map((text) => Buffer.from(text)), Buffer.from(inExcel));
  const survives = fc.asyncProperty(
    files,
    fc.array(damage, { maxLength: 6 }),
    fc.boolean(),
    async (whole, damages, merges) => {
      const bytes = damages.reduce((sofar, [at, lost, added]) => {
        const cut = at % (sofar.length + 1);
        return Buffer.concat([sofar.subarray(0, cut), Buffer.from(added), sofar.subarray(cut + lost)]);
      }, whole);
      await importFiles([{ name: "list.csv", bytes }], {}, merges ? twoControls() : undefined).then(
        ({ event, files }) => expect(event ?? files[0].doubts[0].answers[0]).toBeDefined(),
        (error) => {
          if (!(error instanceof InputError)) throw error;
          expect(error.message).toMatch(/^list\.csv/);
        },
      );
    },
  );
  await fc.assert(survives, { seed: 5, numRuns: 1000 });
});

const samples = resolve(process.env.TIME_O_DATA ?? "../shared", "samples");

describe.skipIf(!existsSync(samples))("real tables (skipped without TIME_O_DATA)", () => {
  const sample = (name) => ({ name, bytes: readFileSync(resolve(samples, name)) });

  test("a rogaine's coordinates are a start and 54 controls in metres", async () => {
    const { starts, finishes, controls, doubts } = await read(sample("csv-rogainingroutes-coords.csv").bytes);
    expect([starts.length, finishes.length, controls.length, doubts.length]).toEqual([1, 0, 54, 0]);
    expect(controls[0]).toEqual({ code: "30", position: { x: 514273.230324091, y: 6160539.94946392 } });
  });

  test.each([[[]], [["iof3-ocad2020-score-o-norway.xml"]]])(
    "the Norwegian points are 340 on 25 controls, with %j",
    async (others) => {
      const { event } = await importFiles([...others, "txt-score-o-norway-points.sco"].map(sample), {});
      expect(event.controls).toHaveLength(25);
      expect(event.controls.reduce((sum, { points }) => sum + points, 0)).toBe(340);
    },
  );
});
