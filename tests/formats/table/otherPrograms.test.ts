import { expect, test } from "vitest";
import { programFile } from "../../fixtures/programFile";
import { open } from "../import/courseFiles";
import { found } from "./tables";

test("a rogaine's headless coordinates are a start and controls in metres, even two at one spot", async () => {
  expect(await found(programFile("rogaine.csv"))).toMatchObject({
    starts: [{ position: { x: 500100.123456789, y: 6100100.98765432 } }],
    finishes: [],
    controls: [
      { code: "31", position: { x: 500400.123456789, y: 6100500.98765432 } },
      { code: "32", position: { x: 500400.123456789, y: 6100100.98765432 } },
      { code: "47", position: { x: 500400.123456789, y: 6100100.98765432 } },
    ],
    doubts: [],
  });
});

test.each([
  ["alone", []],
  ["after its course file", ["ocad-score.xml"]],
])("a list of points read %s does not take its row of no points for a control", async (_, others) => {
  const { event } = await open([...others, "ocad-score.sco"].map(programFile));
  expect(Object.fromEntries(event.controls.map(({ code, points }) => [code, points]))).toEqual({
    31: 10,
    32: 25,
  });
});
