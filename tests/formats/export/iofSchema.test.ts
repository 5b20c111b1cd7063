import { expect, test } from "vitest";
import { validateXML } from "xmllint-wasm";
import { exportEvent } from "../../../src/formats/export/exportEvent";
import { programFile } from "../../fixtures/programFile";
import { twoControls } from "../../support/twoControls";

const schema = String(programFile("iof3-course-data.xsd"));
const validate = (contents) => validateXML({ xml: { fileName: "course.xml", contents }, schema });

const inDegrees = twoControls({
  name: "Bråten <&> \u0001",
  start: { code: "S", position: { lat: 60, lng: 10 }, height: 12.5 },
  finish: { code: "F", position: { lat: 1e-7, lng: -179.5 } },
  controls: [
    { code: "]]>", points: 20, opens: 240, closes: 300, position: { lat: 60.001, lng: 10 } },
    { code: "森", points: 0, description: 'Not "placed"' },
  ],
  legs: {},
});

test.each([
  ["in degrees, with awkward texts", inDegrees],
  ["in metres", twoControls()],
  ["with only a start", twoControls({ start: { code: "S" }, controls: [], legs: {} })],
])("an event %s is exported as IOF XML of the standard's structure", async (_, event) => {
  expect(await validate(await exportEvent(event, "iof"))).toMatchObject({ valid: true, errors: [] });
});

test.each([
  ["no scale", /<Scale>.*<\/Scale>/, ""],
  ["an unknown kind of control", 'type="Start"', 'type="start"'],
  ["a latitude that is no number", 'lat="60"', 'lat="60,0"'],
])("the schema refuses an export with %s", async (_, part, replacement) => {
  const text = await exportEvent(inDegrees, "iof");
  expect((await validate(text.replace(part, replacement))).valid).toBe(false);
});
