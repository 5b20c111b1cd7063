import { expect, test } from "vitest";
import { isLegList, pastedLegs } from "../../src/legs/pastedLegs";

const grid = { codes: ["S", "31", "32", "F"], rowCount: 3 };
const cellsOf = (text) => text.split("/").map((row) => row.split("|"));
const paste = (text, from = 0, to = 1) =>
  pastedLegs(cellsOf(text), grid, { from, to }).changes.map(
    ({ from, to, seconds }) => `${from}>${to} ${seconds}`,
  );

test("a block goes down and right from the cursor, where x closes and an empty cell clears", () => {
  expect(paste("1,5|x/|0:45", 0, 2)).toEqual(["S>32 90", "S>F null", "31>32 undefined", "31>F 45"]);
});

test("a table goes by its headings, in any order and letter case, wherever the cursor is", () => {
  expect(paste("From|32|s/31|2|3/s|4|0", 2, 3)).toEqual(["31>32 120", "31>S 180", "S>32 240"]);
});

test("times that look like codes are times where the corner holds one too", () => {
  expect(paste("5|31/32|6", 0, 2)).toEqual(["S>32 300", "S>F 1860", "31>32 1920", "31>F 360"]);
});

test("a block as large as the grid fills it, and no leg leaves the finish", () => {
  const legs = paste("0|1|2|3/4|-|5|6/7|8||9/1|1|1|0");
  expect([legs.length, legs[0], legs[8]]).toEqual([9, "S>31 60", "32>F 540"]);
});

test.each([
  ["soon|2/|0", /S to 31: "soon" is not a time.*\n31 to 32: A leg must take/],
  ["1|2/3|4", '31 to 31: "3" falls where there is no leg.'],
  ["1|2|3|4", "does not fit from leg S to 31 on"],
  ["|S|31|99/S||1|2", 'The heading "99" is no code'],
  ["|S|31/31|1|/31|2|", 'The heading "31" stands twice'],
  ["|S|31/S||1|7", '"7" has no heading'],
])("refuses %s and names the cause", (text, cause) => {
  expect(() => paste(text)).toThrow(cause);
});

test("rows of from, to and time are told from a table of two columns", () => {
  expect(isLegList(cellsOf("From|To|Time/S|31|3:00"), grid)).toBe(true);
  expect(isLegList(cellsOf("|S|31/S||3/31|4|"), grid)).toBe(false);
});
