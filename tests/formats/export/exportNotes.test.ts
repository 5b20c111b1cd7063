import { expect, test } from "vitest";
import { emptyEvent } from "../../../src/event/event";
import { exportNotes } from "../../../src/formats/export/exportNotes";

const eventOf = (controls, rules = {}) => ({
  ...emptyEvent("Park"),
  rules: { timeLimit: 2400, penaltyPerMinute: 10, ...rules },
  controls: controls.map((control) => ({ points: 20, ...control })),
});

test("KML names the codes and windows that MapRun cannot take, and other formats say nothing", () => {
  const event = eventOf([
    { code: "31" },
    { code: "031" },
    { code: "A7" },
    { code: "F1" },
    { code: "40", closes: 600 },
  ]);
  expect(exportNotes(event, "kml")).toEqual([
    expect.stringMatching(/needs a number.*: A7, F1\.$/),
    expect.stringMatching(/different number.*: 31, 031\.$/),
    expect.stringMatching(/reads no points, windows or rules.*fits none/),
    expect.stringMatching(/lose their windows.*: 40\.$/),
  ]);
  expect(exportNotes(event, "gpx")).toEqual([]);
});

test.each([
  [{ code: "57" }, {}, "PXAS ScoreV40"],
  [{ code: "57", points: 60 }, {}, "PXAS ScoreN40"],
  [{ code: "57", points: 50 }, { penaltyPerMinute: 30 }, "PXAS ScoreQ40"],
  [{ code: "901", points: 100, opens: 600, closes: 1800 }, { penaltyPerMinute: 20 }, "PXAS ScoreW40"],
  [{ code: "901", points: 100 }, { penaltyPerMinute: 20, timeLimit: 600 }, "fits none"],
  [{ code: "57", opens: 60 }, {}, "fits none"],
  [{ code: "57" }, { cutoff: 3000 }, "fits none"],
  [{ code: "57" }, { timeLimit: 2430 }, "fits none"],
])("a scheme is named only where it scores as the event does (%#)", (control, rules, words) => {
  expect(exportNotes(eventOf([control], rules), "kml")[0]).toContain(words);
});
