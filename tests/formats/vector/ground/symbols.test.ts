import { expect, test } from "vitest";
import { classOf } from "../../../../src/event/ground";
import { groundNames } from "../../../../src/formats/vector/ground/groundNames";
import { namedFeatures } from "../../../../src/formats/vector/ground/namedFeatures";
import { omapFile } from "../../../support/omapFile";
import { area, colours, forest, line, sprint } from "./drawnMaps";
import { onPaper } from "./onPaper";

/** A map with one object of each symbol, on open land. `unused` are defined but not drawn. */
function mapWith(symbols, { scale = 4000, unused = [] } = {}) {
  const objects = symbols.map(({ code, width, radius }, row) =>
    radius
      ? line(code, 5, 2 + 2 * row)
      : width
        ? line(code, 2, 2 + 2 * row, 9, 2 + 2 * row)
        : area(code, 2, 2 + 2 * row, 5, 1),
  );
  const all = [...symbols, ...unused, { code: "401", colour: "yellow" }];
  return onPaper(
    omapFile({ scale, colours, symbols: all, objects: [...objects, area("401", 0, 0, 30, 30)] }),
  );
}

const older = [
  { code: "526", colour: "grey" },
  { code: "524", width: 0.4 },
  { code: "529", colour: "paving" },
];
const newer = [
  { code: "521", colour: "grey" },
  { code: "515", width: 0.4 },
  { code: "501", colour: "paving" },
];

test("a number is read by the standard that the symbols in use bear out", async () => {
  const clashing = { code: "518", width: 0.4 };
  const [one, other] = [
    await mapWith([...older, clashing], { unused: newer }),
    await mapWith([...newer, clashing], { unused: older }),
  ];
  expect([one.notes[0], one.symbol("518").read]).toEqual([
    "Its symbols are numbered as in ISSOM 2007.",
    "passage",
  ]);
  expect([other.notes[0], other.symbol("518").read]).toEqual([
    "Its symbols are numbered as in ISSprOM 2019.",
    "barrier",
  ]);
});

test("the scale says whether it is a sprint, unless the user does", async () => {
  const read = [await sprint([]), await forest([]), await sprint([], { style: "forest" })];
  expect(read.map(({ ground }) => ground.style)).toEqual(["sprint", "forest", "forest"]);
});

test.each([
  [{ code: "529.1", width: 0.07 }, "nothing", undefined],
  [{ code: "529.2", width: 0.7, colour: "paving" }, "road", undefined],
  [{ code: "529.3", width: 0.7, name: "Treppe" }, "steps", undefined],
  [{ code: "526.2", colour: "lightGrey" }, "passage", undefined],
  [{ code: "527.2", name: "Bâtiment" }, "building", undefined],
  [{ code: "525.1", width: 0.3, name: "High fence" }, "barrier", "but its number says a crossing point"],
  [{ code: "528", colour: "yellow", name: "Sperrgebiet" }, "outOfBounds", "does not look so"],
  [{ code: "870", colour: "olive" }, "outOfBounds", "not in the standard, but it looks like out of bounds"],
  [{ code: "871", width: 0.4 }, "barrier", "looks like a wall"],
  [{ code: "872", colour: "brown" }, "nothing", "passed over"],
  [{ code: "873", colour: "blue", name: "Club logo" }, "nothing", undefined],
  [{ code: "415", colour: "yellow" }, "roughOpen", "often closed"],
  [{ code: "410", colour: "green" }, "fightGreen", undefined],
])("among older numbers, %o is %s", async (symbol, read, doubt) => {
  const found = (await mapWith([...older, symbol])).symbol(symbol.code);
  expect([found.read, found.doubt]).toEqual([read, doubt && expect.stringContaining(doubt)]);
});

test("the darkest green of a sprint is forbidden in the edition that has no other for that", async () => {
  const symbols = [...newer, { code: "410", colour: "green" }];
  expect((await mapWith(symbols)).symbol("410")).toMatchObject({
    read: "barrier",
    doubt: expect.stringContaining("2022"),
  });
  expect((await mapWith(symbols, { unused: [{ code: "411", colour: "green" }] })).symbol("410").read).toBe(
    "fightGreen",
  );
  expect((await mapWith(symbols, { scale: 15_000 })).symbol("410").read).toBe("fightGreen");
});

test.each([
  ["Impassable fence or railing", "wall"],
  ["Muro attraversabile", "fence"],
  ["Muro non attraversabile", "wall"],
  ["Högt stängsel", "wall"],
  ["Непреодолимая ограда", "wall"],
  ["Постройка", "building"],
  ["Earth wall", "detail"],
  ["Ruined fence", "detail"],
  ["Impassable body of water (forbidden to cross)", "water"],
  ["Area that shall not be entered", "outOfBounds"],
  ["Boulder", undefined],
])("the name %s says %s", (name, feature) => {
  expect(namedFeatures(name)[0]).toBe(feature);
});

test("the legs of a course that are drawn as closed lines close nothing", async () => {
  const more = [
    { code: "708", colour: "purple", width: 0.5 },
    { code: "703", colour: "purple", radius: 3 },
  ];
  const leg = line("708", 8, 5, 22, 5);
  expect((await sprint([leg], { more })).classAt(15, 5)).toBe("barrier");
  expect((await sprint([leg, line("703", 5, 5), line("703", 25, 5)], { more })).classAt(15, 5)).toBe("open");
});

test("stripes of undergrowth slow open land, but neither a road nor a thicket", async () => {
  const stripes = `<pattern type="1" line_spacing="800" color="${colours.indexOf("green")}" line_width="120"/>`;
  const body = `<area_symbol inner_color="-1">${stripes}</area_symbol>`;
  const objects = [area("501", 10, 0, 5, 30), area("410", 20, 0, 5, 30), area("407", 0, 0, 30, 10)];
  const { classAt } = await forest(objects, { more: [{ code: "407", body }] });
  expect([classAt(5, 5), classAt(12, 5), classAt(22, 5)]).toEqual(["undergrowth", "road", "fightGreen"]);
});

test("a correction changes what covers what", async () => {
  const objects = [line("515", 15, 0, 15, 30), line("501.1", 0, 20, 30, 20)];
  const corrections = new Map([
    ["515", "nothing"],
    ["501.1", "barrier"],
  ]);
  const { classAt, symbol } = await sprint(objects, { corrections });
  expect([classAt(15, 5), classAt(5, 20)]).toEqual(["open", "barrier"]);
  expect(symbol("515")).toMatchObject({ read: "barrier", corrected: "nothing" });
});

test("a hidden symbol is no ground", async () => {
  const map = await sprint([area("521.1", 5, 5, 5, 5)], {
    more: [{ code: "521.1", colour: "grey", isHidden: true }],
  });
  expect([map.classAt(7, 7), map.symbol("521.1")]).toEqual(["open", undefined]);
});

test("more symbols than a cell can number keep their classes", async () => {
  const more = Array.from({ length: 300 }, (_, at) =>
    at < 299 ? { code: `521.${at}`, colour: "grey" } : { code: "301.1", colour: "blue" },
  );
  const corner = (at) => [1.4 * (at % 20), 1.4 * Math.floor(at / 20)];
  const { classAt, ground } = await sprint(
    more.map(({ code }, at) => area(code, ...corner(at), 1, 1)),
    { more },
  );
  const found = more.map((_, at) => classAt(...corner(at).map((each) => each + 0.5)));
  expect(found).toEqual([...Array(299).fill("building"), "water"]);
  expect(ground.symbols.filter((symbol) => classOf(symbol) === "building")).toHaveLength(299);
});

test("symbols of one number and name get names of their own", () => {
  const symbols = [
    ["1", "A"],
    ["1", "A (2)"],
    ["1", "A"],
    ["", ""],
  ].map(([code, name]) => ({ code, name }));
  expect(groundNames(symbols)).toEqual(["1 A", "1 A (2)", "1 A (3)", "Unnamed symbol"]);
});
