import fc from "fast-check";
import { expect, test } from "vitest";
import { InputError } from "../../src/event/InputError";
import { formatDuration, parseClock, parseDuration, timeStyleOf } from "../../src/event/times";

test.each([
  ["12", 720],
  ["12:30", 750],
  ["1:02:30", 3750],
  ["12.5", 750],
  [" 12,5 ", 750],
  ["90s", 90],
  ["1h 5m", 3900],
  ["1,5 Hours", 5400],
  ["120:00", 7200],
  ["7d", 604_800],
])("reads %j as %i seconds", (text, seconds) => {
  expect(parseDuration(text)).toBe(seconds);
});

test.each(["", "soon", "-5", "1e3", "12:60", "1:60:00", "12:5", "5m 1h", "7d 1s", "9".repeat(400)])(
  "refuses %j as a duration",
  (text) => expect(() => parseDuration(text)).toThrow(InputError),
);

test("shows hours only from 100 minutes on", () => {
  expect([0, 3642, 5999, 6000, -61].map(formatDuration)).toEqual([
    "0:00",
    "60:42",
    "99:59",
    "1:40:00",
    "−1:01",
  ]);
});

test("reads times of day in either half of the day", () => {
  const hours = ["18:30", "18.30", "6:30 PM", "12:00 am", "12:00 pm"].map((text) => parseClock(text) / 3600);
  expect(hours).toEqual([18.5, 18.5, 18.5, 0, 12]);
  for (const text of ["24:00", "13:00 pm", "18:60", "18"]) expect(() => parseClock(text)).toThrow(InputError);
});

test("counts a time of day from the mass start, past midnight too", () => {
  const { parse, format } = timeStyleOf("23:30", true);
  expect(["23:45", "00:15 +1", "12", "1h 5m"].map(parse)).toEqual([900, 2700, 720, 3900]);
  expect(format(2715)).toBe("00:15:15 +1");
  expect(() => parse("00:15")).toThrow("For the day after, type 00:15 +1.");
});

test("a duration with a unit is never taken for a time of day", () => {
  expect(["1.25h", "12.50 min"].map(timeStyleOf("09:00", true).parse)).toEqual([4500, 750]);
});

test("reads back every time that it shows", () => {
  const styles = fc.constantFrom(
    timeStyleOf(undefined, true),
    timeStyleOf("00:00", true),
    timeStyleOf("23:59", true),
  );
  const readsBack = (style, moment) => style.parse(style.format(moment)) === moment;
  fc.assert(fc.property(styles, fc.nat(604_800), readsBack), { seed: 1, numRuns: 1000 });
});
