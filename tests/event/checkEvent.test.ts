import { expect, test } from "vitest";
import { checkEvent } from "../../src/event/checkEvent";
import { setLegs } from "../../src/event/edits/legEdits";
import { changeControls } from "../../src/event/edits/placeEdits";
import { twoControls } from "../support/twoControls";

const week = 7 * 24 * 3600;
const control = (fields) => ({ controls: [{ code: "31", points: 10, ...fields }], legs: {} });
const rules = (fields) => ({ rules: { timeLimit: 600, penaltyPerMinute: 10, ...fields } });
const tiers = (...starts) => rules({ penaltyTiers: starts.map((from) => ({ from, points: 1, every: 60 })) });
const controls = (length) => ({
  controls: Array.from({ length }, (_, at) => ({ code: `${31 + at}`, points: 1 })),
});
const oslo = { lat: 59.9, lng: 10.7 };

test.each([
  ["no controls", { controls: [], legs: {} }],
  ["500 controls", controls(500)],
  ["a window of one instant, worth nothing", control({ opens: 0, closes: 0, points: 0 })],
  ["the most points and the longest time", control({ points: 100_000, closes: week })],
  ["a cutoff before the limit, and no penalty", rules({ cutoff: 300, penaltyPerMinute: 0 })],
  ["a tier from 0", tiers(0, 300)],
])("accepts %s", (_, changes) => {
  expect(() => twoControls(changes)).not.toThrow();
});

test.each([
  ["An event can have at most 500 controls, not 501.", controls(501)],
  ["Control 31 closes at 5:00, before it opens at 8:00.", control({ opens: 480, closes: 300 })],
  [
    "The points of control 31 must be a whole number from 0 to 100,000, not 100001.",
    control({ points: 100_001 }),
  ],
  ["The opening time of control 31 must be at most 7 days", control({ opens: week + 1 })],
  [
    'The closing time of control 31 must be a whole number of seconds, not "5:00".',
    control({ closes: "5:00" }),
  ],
  ["The code S is used twice: the start has it already.", control({ code: "S" })],
  ["The code 31 is used twice: the finish has it already.", { finish: { code: "31" } }],
  [
    "The code 31 is used twice: another control",
    { controls: [...control().controls, ...control().controls] },
  ],
  ["The code of entry 1 in the controls must be at least one letter or digit", control({ code: " " })],
  ["Control 31 is placed in latitude and longitude, but the event uses metres.", control({ position: oslo })],
  ["Terrain shape 1 is placed in latitude", { terrain: [{ kind: "line", speed: 0, points: [oslo, oslo] }] }],
  ["Terrain area 1 needs at least 3 points, not 0.", { terrain: [{ kind: "area", speed: 1, points: [] }] }],
  ['must be either "lat" and "lng", or "x" and "y".', control({ position: { ...oslo, x: 1, y: 1 } })],
  ["The latitude of control 31 must be degrees from -90 to 90", control({ position: { lat: 91, lng: 0 } })],
  ["Penalty tier 2 begins at 1:00 late, but must begin after tier 1 at 5:00.", tiers(300, 60)],
  [
    "The interval of penalty tier 1 must be at least 1 second",
    rules({ penaltyTiers: [{ from: 0, points: 1, every: 0 }] }),
  ],
  ['The mass start time must be a time of day such as "18:30", not "25:00".', rules({ startClock: "25:00" })],
  ["The time limit must be given, as a whole number of seconds.", rules({ timeLimit: undefined })],
  ["The pace of the runner must be more than 0, not 0.", { runner: { pace: 0 } }],
  ["The leg from S to 31 must take more than 0 seconds, not 0.", { legs: { S: { 31: 0 } } }],
  ["The leg from S to 31 must be a whole number of seconds", { legs: { S: { 31: 1.5 } } }],
  ["The leg from S to 31 can take at most 7 days.", { legs: { S: { 31: week + 1 } } }],
  ["The leg from S to S must join two different places.", { legs: { S: { S: 5 } } }],
  [
    'The leg from S to 99 leads nowhere: no control, start or finish has the code "99".',
    { legs: { S: { 99: 5 } } },
  ],
  ["There are legs from 99, but no control", { legs: { 99: { S: 5 } } }],
])("refuses: %s", (message, changes) => {
  expect(() => twoControls(changes)).toThrow(message);
});

test("checks what an edit has changed", () => {
  const event = twoControls();
  expect(() => checkEvent(changeControls(event, ["31"], { points: NaN }), event)).toThrow("not NaN");
  expect(() => checkEvent(setLegs(event, [{ from: "S", to: "31", seconds: 0 }]), event)).toThrow(
    "more than 0",
  );
});

test("skips rows of legs that were checked before", () => {
  const trusted = setLegs(twoControls(), [{ from: "S", to: "31", seconds: 0 }]);
  expect(() => checkEvent({ ...trusted, name: "Renamed" }, trusted)).not.toThrow();
});

test("looks at unchanged rows again when a code has gone", () => {
  const event = twoControls();
  expect(() => checkEvent({ ...event, controls: event.controls.slice(1) }, event)).toThrow(
    'has the code "31"',
  );
});
