import { inflateSync } from "node:zlib";
import { getDocument, OPS } from "pdfjs-dist/legacy/build/pdf.mjs";
import { expect, test } from "vitest";
import { emptyEvent } from "../../src/event/event";
import { timeStyleOf } from "../../src/event/times";
import { drawingOf } from "../../src/formats/vector/draw/drawingOf";
import { projected } from "../../src/geo/homography";
import { paperFrame } from "../../src/geo/placing/paperSheet";
import { cornersOfBox } from "../../src/geo/plane";
import { competitorSheet } from "../../src/print/competitorSheet";
import { onPaper } from "../../src/print/map/frame";
import { mapInkOf } from "../../src/print/map/mapInkOf";
import { runToEnd } from "../../src/work/work";
import {
  area,
  blue,
  hatch,
  line,
  mapOf,
  path,
  sampler,
  scatter,
  square,
  text,
  type,
  yellow,
} from "../formats/vector/draw/sampler";
import { fonts } from "./fonts";

/** The paper's origin lies at 105, 150 on the page. */
const frame = { paper: { size: "A4", orientation: "portrait" }, scale: 10_000, centre: { x: 0, y: 0 } };

function inkOf(map, changes = {}) {
  const drawing = runToEnd(drawingOf(map));
  const corners = cornersOfBox(drawing.box).map(({ x, y }) => ({ x: 10 * x, y: -10 * y }));
  return runToEnd(mapInkOf(drawing, { paper: drawing.box, corners }, { ...frame, ...changes }));
}
const contentOf = (ink) => inflateSync(ink.pieces[0]).toString();

async function printed(map, { kind = "ocad", spare = undefined } = {}) {
  const event = { ...emptyEvent("Test", frame.centre), map: { name: "Club map", kind, sheets: [] } };
  const order = { ...frame, event, fonts: { ...fonts, spare }, timeStyle: timeStyleOf(undefined, false) };
  const { bytes, notes } = await competitorSheet({ ...order, mapInks: [structuredClone(inkOf(map))] });
  const page = await (await getDocument({ data: bytes.slice(), stopAtErrors: true }).promise).getPage(1);
  const [{ items }, { fnArray }] = [await page.getTextContent(), await page.getOperatorList()];
  const pictures = fnArray.filter((operator) => operator === OPS.paintImageXObject).length;
  return { size: bytes.length, notes, items, pictures, text: items.map(({ str }) => str).join("") };
}

test("a vector map is printed in its own inks, at its place and scale, in 200ths of a millimetre", () => {
  const content = contentOf(inkOf(mapOf([line(), path([0, 0], [10, 0])], [area(yellow), square(0, 0, 5)])));
  expect(content).toMatch(
    /0 0.27 0.79 0 k[^]*21000 30000 m 22000 30000 l 22000 31000 l [^]*f\*[^]*0 0 0 1 K/,
  );
  expect(content).toContain("40 w 0 J 0 j\n21000 30000 m 23000 30000 l S");
});

test("its lines grow with the scale of the sheet", () => {
  expect(contentOf(inkOf(mapOf([line(), path([0, 0], [10, 0])]), { scale: 5000 }))).toContain(
    "80 w 0 J 0 j\n21000 30000 m 25000 30000 l S",
  );
});

test("only what lies in the frame is in the PDF", () => {
  const map = mapOf([area(yellow), square(0, 0, 5)], [area(blue), square(200, 0, 5)]);
  expect(contentOf(inkOf(map))).not.toContain("1 0 0 0 k");
  expect(inkOf(map, { centre: { x: 0, y: 9000 } })).toBeUndefined();
});

test("a large, skewed map far north lies under the course to a tenth of a millimetre", () => {
  const drawing = runToEnd(drawingOf(mapOf([area(yellow), square(0, 0, 1000)])));
  const corners = [
    [68.1, 20],
    [68.11, 20.24],
    [68.01, 20.26],
    [68.01, 20.01],
  ].map(([lat, lng]) => ({ lat, lng }));
  const sheet = { paper: drawing.box, corners };
  const { toPosition } = paperFrame(sheet);
  const there = { ...frame, centre: toPosition({ x: 700, y: 300 }) };
  const { toPage } = runToEnd(mapInkOf(drawing, sheet, there));
  for (const point of [
    { x: 700, y: 300 },
    { x: 630, y: 300 },
    { x: 760, y: 400 },
  ]) {
    const [map, course] = [projected(toPage, point), onPaper(there, toPosition(point))];
    expect(Math.hypot(map.x - course.x, map.y - course.y)).toBeLessThan(0.1);
  }
});

test("a page full of dots takes a few kilobytes", () => {
  const { pieces, stencils } = inkOf(mapOf([area(yellow, scatter()), square(-100, -150, 300)]));
  expect(stencils).toHaveLength(1);
  expect(pieces[0].length).toBeLessThan(20_000);
});

test("a pattern that is too dense becomes a tint, with a note", () => {
  const ink = inkOf(mapOf([area(undefined, hatch({ spacing: 0.004, width: 0.001 })), square(0, 0, 50)]));
  expect(contentOf(ink)).toContain("/O25 gs");
  expect(ink.notes).toEqual([expect.stringContaining("even tint")]);
});

test("every kind of mark is printed without a picture, and text stays text", async () => {
  const { text, pictures, notes, items } = await printed(sampler);
  expect(text).toMatch(/Åsen.*Keep out.*gardens.*У.*л.*и.*ц.*а/);
  expect([pictures, notes]).toEqual([0, []]);
  const [, , , , x, y] = items
    .find(({ str }) => str === "Åsen")
    .transform.map((points) => (points * 25.4) / 72);
  expect([x, 297 - y].map(Math.round)).toEqual([105, 197]);
});

test("letters that the font lacks are drawn with the spare fonts, or owned up to", async () => {
  const map = mapOf([type(), path([0, 0]), text("公園")]);
  const draw = () => ({ width: 2, height: 2, pixels: new Uint8ClampedArray(16), origin: { x: 0, y: 2 } });
  expect(await printed(map, { spare: { has: () => true, widthOf: () => 2, draw } })).toMatchObject({
    pictures: 1,
    notes: [],
  });
  expect((await printed(map)).notes).toEqual([expect.stringContaining("question marks")]);
});

test("a street map gets its credit and north lines, and a club's map keeps its own lines", async () => {
  const map = mapOf([area(yellow), square(0, 0, 5)]);
  const streets = await printed({ ...map, credit: "© OpenStreetMap contributors" }, { kind: "osm" });
  expect(streets.text).toMatch(/with lines 200 m apart.*© OpenStreetMap contributors/);
  expect((await printed(map)).text).toMatch(/north is upClub map/);
});
