import { expect, test } from "vitest";
import { eventFromJson } from "../../src/formats/eventJson";
import { whyNeverScores } from "../../src/insight/whyNeverScores";
import { awkwardEvent } from "../support/cases";
import { measuredRace } from "../support/measured";
import { bestScore } from "../support/referee";
import { twoControlsJson } from "../support/twoControls";

const reasonsIn = (event, format) => whyNeverScores(measuredRace(eventFromJson(event)), format);

/** 31 is 10:00 from the start, or 7:20 by way of 32, and 1:00 from home. */
function reasonFor31({ cutoff, legs, finish, format, ...window }) {
  const event = {
    ...twoControlsJson,
    rules: { timeLimit: 300, penaltyPerMinute: 100, cutoff },
    start: { code: "S" },
    finish,
    controls: [
      { code: "31", points: 10, ...window },
      { code: "32", points: 10 },
    ],
    legs: { S: { 31: 600, 32: 200 }, 31: { S: 60 }, 32: { S: 60, 31: 240 }, ...legs },
  };
  return reasonsIn(event, format).get("31");
}

test.each([
  [{ closes: 300 }, "closes at 5:00, the earliest arrival is 7:20"],
  [{ closes: 300, format: (moment) => `${moment} s` }, "closes at 300 s, the earliest arrival is 440 s"],
  [{ cutoff: 499 }, "the earliest finish after it is 8:20, past the cutoff at 8:19"],
  [
    { opens: 600, cutoff: 600 },
    "opens at 10:00, so the earliest finish after it is 11:00, past the cutoff at 10:00",
  ],
  [{ legs: { S: { 31: null } } }, "no legs lead here from the start"],
  [{ finish: { code: "F" }, legs: { S: { F: 10 }, F: { 31: 10 } } }, "no legs lead here from the start"],
  [{ legs: { 31: {} } }, "no legs lead from here to the finish"],
])("with %j it says: %s", (situation, reason) => {
  expect(reasonFor31(situation)).toBe(reason);
});

test("has nothing to say of a control that can score with no second to spare, though it does not pay", () => {
  expect(reasonFor31({ closes: 440, cutoff: 500 })).toBeUndefined();
});

test("names exactly the controls that brute force cannot score", () => {
  const events = Array.from({ length: 300 }, (_, seed) => awkwardEvent(seed));
  for (const event of events.filter(({ controls }) => controls.length <= 6)) {
    const rules = { ...event.rules, penaltyPerMinute: 0, penaltyTiers: [] };
    const worthOne = event.controls.map((control) => ({ ...control, points: 1 }));
    const canScore = (code) => {
      const controls = worthOne.map((control) =>
        control.code === code ? control : { ...control, points: 0 },
      );
      return bestScore({ ...event, rules, controls }) === 1;
    };
    const hopeless = worthOne.map(({ code }) => code).filter((code) => !canScore(code));
    expect([...reasonsIn({ ...event, controls: worthOne }).keys()], event.name).toEqual(hopeless);
  }
});
