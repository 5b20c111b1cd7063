import { describe, expect, test } from "vitest";
import { importFiles } from "../../../src/formats/import/importFiles";
import { previewImport } from "../../../src/formats/import/previewImport";
import { emptyEvent } from "../../../src/event/event";
import { course, fileOf, iof3, kml, open, ppen } from "./courseFiles";

const codesOf = (event) => event.controls.map(({ code }) => code);
const pointsOf = (event) => event.controls.map(({ points }) => points);
const placed = (names) => names.map((name, index) => [name, 10 + index / 500, 60 + (index % 3) / 500]);

const formats = {
  table: (names) => `code,lng,lat\n${placed(names).join("\n")}`,
  KML: (names) => kml(placed(names)),
  GPX: (names) =>
    `<gpx>${placed(names)
      .map(([name, lng, lat]) => `<wpt lat="${lat}" lon="${lng}"><name>${name}</name></wpt>`)
      .join("")}</gpx>`,
  GeoJSON: (names) =>
    JSON.stringify({
      type: "FeatureCollection",
      features: placed(names).map(([name, ...coordinates]) => ({
        type: "Feature",
        properties: { name },
        geometry: { type: "Point", coordinates },
      })),
    }),
  IOF: (names) =>
    iof3(
      names.map((name, index) => [name, 10 * index, 7 * (index % 3)]),
      [],
    ),
};

describe.each(Object.entries(formats))("in %s", (_, write) => {
  test.each([
    ["Start", "Goal"],
    ["Départ", "Arrivée"],
    ["Salida", "Meta"],
    ["Старт", "Финиш"],
    ["スタート", "ゴール"],
    ["Start line", "End"],
    ["S1", "M1"],
    ["S/F", undefined],
    ["Hash House", undefined],
    ["Clubhouse", undefined],
  ])("%s starts and %s ends", async (start, finish) => {
    const { event } = await open(write(["31", start, "32", ...(finish ? [finish] : [])]));
    expect([event.start.code, codesOf(event), event.finish?.code]).toEqual([start, ["31", "32"], finish]);
  });

  test("water and the café do not score, however many there are", async () => {
    const { event, notes } = await open(write(["HH", "W", "31", "W", "W2", "ANC", "42", "First aid"]));
    expect(codesOf(event)).toEqual(["31", "42"]);
    expect(notes).toContain("Places that do not score: W, W2, ANC, First aid.");
  });

  test.each([[["V", "W", "E", "F"]], [["Church", "Café", "Car park"]], [["S31", "F45"]]])(
    "%j are controls",
    async (names) => {
      expect(codesOf((await open(write(["Start", ...names]))).event)).toEqual(names);
    },
  );
});

test("a water drop with points is a control, also when they come later", async () => {
  const { event } = await open("code,points,x,y\nHH,,0,0\n31,30,400,0\nW,20,0,400");
  expect(pointsOf(event)).toEqual([30, 20]);
  expect((await open("code,closes\nW,30", {}, event)).event.controls[1].closes).toBe(1800);
});

test("a water drop may be known by its kind", async () => {
  expect(codesOf((await open("code,kind,points\nS,start,\n31,control,20\nX1,water,")).event)).toEqual(["31"]);
});

test("a water drop with leg times can be passed, and is worth nothing", async () => {
  const { event } = await open("from,to,time\nS,W,3:00\nW,31,3:00\n31,S,3:00");
  expect([codesOf(event), pointsOf(event)]).toEqual([
    ["W", "31"],
    [0, 10],
  ]);
});

test.each([
  "Grand Total,50",
  "Total points available:,50",
  "Sub-total (2 controls),50",
  "Итого,50",
  "Max score,50",
  "All in,50",
  "Average,25",
  "Number of controls,2",
  "Total 2 controls,50",
])("the row %s is no control", async (row) => {
  const { event, notes } = await open(`code,points\nS,\n31,20\n32,30\n${row}`);
  expect(codesOf(event)).toEqual(["31", "32"]);
  expect(notes).toContain("sums: 5.");
});

test("a control may be worth as much as the others together", async () => {
  const { event } = await open(
    "code,points,x,y\nS,,0,0\n31,20,400,0\n32,30,0,400\nSummit,50,400,400\nMax,10,200,200",
  );
  expect(codesOf(event)).toEqual(["31", "32", "Summit", "Max"]);
});

test.each([
  "No,Pts,No,Pts,No,Pts\n1,10,3,30,5,50\n2,20,4,40",
  "No,Points,Clue,,No 2,Points 2,Clue 2\n1,10,Bench,,4,40,Gate\n2,20,Pole,,5,50,Sign\n3,30,Wall\nTotal,60,,,Total,90",
  "Sheet,No,Points,No,Clue,Points\nA,1,10,4,Gate,40\nA,2,20,5,Sign,50\nA,3,30",
  "1,10,Bench,,4,40,Gate\n2,20,Pole,,5,50,Sign\n3,30,Wall",
])("blocks side by side are one list: %j", async (text) => {
  const { event } = await open(text);
  expect([codesOf(event), pointsOf(event)]).toEqual([
    ["1", "2", "3", "4", "5"],
    [10, 20, 30, 40, 50],
  ]);
});

test("hidden placemarks are left out, unless all are hidden", async () => {
  const hidden =
    "<Folder><visibility>0</visibility><Placemark><name>31</name><Point><coordinates>11,61</coordinates></Point></Placemark></Folder>";
  const { event, notes } = await open(kml().replace("</Document>", `${hidden}</Document>`));
  expect(event.controls[0].position).toEqual({ lat: 60, lng: 10.01 });
  expect(notes).toContain("in a hidden folder: 31.");
  expect(
    codesOf((await open(kml().replace("<Folder>", "<Folder><visibility>0</visibility>"))).event),
  ).toEqual(["31", "32"]);
});

test("beside real points, a control without any is worth nothing, unless points are chosen", async () => {
  expect(pointsOf((await open(ppen)).event)).toEqual([30, 0]);
  expect(pointsOf((await open(ppen, { points: 5 })).event)).toEqual([30, 5]);
});

test("a control that is added to an event of default points gets them too", async () => {
  const { event } = await open("code,x,y\nS,0,0\n31,400,0");
  expect(pointsOf((await open("code,x,y\n32,0,400", {}, event)).event)).toEqual([10, 10]);
  expect(pointsOf((await open("code,x,y,points\nS,0,0,\n31,400,0,10\n32,0,400,")).event)).toEqual([10, 0]);
});

test("of several starts and finishes, those that the courses use are taken", async () => {
  const places = [
    ["S1", 0, 0, "Start"],
    ["S2", 5, 0, "Start"],
    ["31", 9, 9],
    ["F1", 0, 5, "Finish"],
    ["F2", 5, 5, "Finish"],
  ];
  const { event } = await open(
    iof3(
      places,
      ["A", "B"].map((name) => course(name, "S2", ["31"], "F2")),
    ),
  );
  expect([event.start.code, event.finish.code]).toEqual(["S2", "F2"]);
});

describe("a MapRun name", () => {
  const named = (name, choices = {}) =>
    importFiles([fileOf(formats.KML(["S1", "31", "47", "901"]), name)], choices);

  test.each([
    ["maps/Park PXAS ScoreV45.kml", [20, 20, 20], 45, 10],
    ["Park_PXAS_ScoreN60.kml", [40, 50, 910], 60, 10],
    ["park scoreq120.kml", [30, 40, 900], 120, 30],
    ["Park PXAS ScoreW60.kml", [30, 40, 100], 60, 20],
    ["Park PXAS ScoreB75.kml", [10, 10, 10], 75, 10],
    ["Scores24.kml", [10, 10, 10], 60, 10],
  ])("%s gives its rules", async (name, points, minutes, penaltyPerMinute) => {
    const { event } = await named(name);
    expect([pointsOf(event), event.rules]).toEqual([points, { timeLimit: 60 * minutes, penaltyPerMinute }]);
  });

  test("may be that of a folder", async () => {
    expect((await open(kml().replace("Controls", "Park PXAS ScoreQ40"))).event.rules.timeLimit).toBe(2400);
  });

  test("gives way to a chosen limit, which its windows follow", async () => {
    const { event } = await named("Park PXAS ScoreW60.kml", { limit: 2700 });
    expect(event.controls[2]).toMatchObject({ opens: 600, closes: 2100 });
  });
});

test("a table that fails its first reading is shown, and its columns can be pointed at", async () => {
  const file = fileOf("code,value,worth\nS,,\n31,easy,20", "list.csv");
  const question = { files: [file], choices: {}, open: emptyEvent("Open") };
  const failed = await previewImport(question);
  expect(failed.event).toBeUndefined();
  expect(failed.files[0].doubts[0].text).toContain('list.csv, row 3, points: "easy" is not a number.');
  expect(failed.files[0].table).toMatchObject({
    header: ["code", "value", "worth"],
    roles: ["code", "points", "ignored"],
  });
  const { event } = await previewImport({
    ...question,
    files: [{ ...file, choices: { roles: ["code", "ignored", "points"] } }],
  });
  expect(pointsOf(event)).toEqual([20]);
});
