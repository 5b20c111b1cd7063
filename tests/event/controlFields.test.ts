import { describe, expect, it } from "vitest";
import { enterField, fieldText, type ControlField } from "../../src/event/controlFields";
import { emptyEvent } from "../../src/event/event";
import { InputError } from "../../src/event/InputError";
import { timeStyleOf } from "../../src/event/times";

const elapsed = timeStyleOf(undefined, false);
const event = {
  ...emptyEvent("Fields"),
  controls: [
    { code: "31", points: 20, opens: 240, height: 5 },
    { code: "32", points: 30 },
  ],
};
const enter = (field: ControlField, text: string, codes = ["31"]) =>
  enterField(event, { codes, field, text }, elapsed);

describe("typing in a control's field", () => {
  it.each([
    ["points", " 50 ", 50],
    ["points", "1,000", 1000],
    ["points", "1 000", 1000],
    ["points", "", 0],
    ["opens", "12,5", 750],
    ["opens", "0", 0],
    ["opens", "", undefined],
    ["height", "87,5", 87.5],
    ["height", "1,200", 1200],
    ["height", "−3", -3],
    ["height", "120 m", 120],
    ["height", "", undefined],
    ["description", " Boulder ", "Boulder"],
  ] as const)("reads %s %j as %j", (field, text, value) => {
    expect(enter(field, text).controls[0][field]).toBe(value);
  });

  it.each([
    ["points", "2.5"],
    ["points", "2,5"],
    ["points", "-10"],
    ["points", "1e3"],
    ["height", "m"],
    ["height", "1.2.3"],
    ["closes", "soon"],
  ] as const)("refuses %s %j", (field, text) => {
    expect(() => enter(field, text)).toThrow(InputError);
  });

  it("gives the start a height but no points", () => {
    expect(enter("height", "9", ["S", "32"]).start.height).toBe(9);
    const changed = enter("points", "70", ["S", "31", "32"]);
    expect(changed.start).toEqual(event.start);
    expect(changed.controls.map(({ points }) => points)).toEqual([70, 70]);
  });

  it("leaves nothing to undo when the value is the same", () => {
    expect(enter("opens", "4:00")).toBe(event);
  });

  it("shows a window as a time of day where that is wanted", () => {
    expect(fieldText(event.controls[0], "opens", timeStyleOf("18:30", true))).toBe("18:34");
  });
});
