import { describe, expect, it } from "vitest";
import { enterField, sharedText, type FieldEntry } from "../../../src/event/controlFields";
import { controlOrder } from "../../../src/event/controlOrder";
import { pointsFromCodes } from "../../../src/event/edits/pointsFromCodes";
import { addWindow, changeWindow, removeWindow, setCompulsory } from "../../../src/event/edits/windowEdits";
import { emptyEvent, type Control } from "../../../src/event/event";
import { limits } from "../../../src/event/limits";
import { presets } from "../../../src/event/presets";
import { timeStyleOf } from "../../../src/event/times";
import { shiftedWindow } from "../../../src/event/windowEnds";

const elapsed = timeStyleOf(undefined, false);
const eventOf = (...controls: Control[]) => ({ ...emptyEvent("Windows"), controls });
const twice = {
  code: "31",
  points: 10,
  windows: [{ closes: 600 }, { opens: 1800, closes: 2400, points: 50 }],
};
const plain = { code: "32", points: 20, opens: 300 };
const event = eventOf(twice, plain);
const [first, second] = [0, 1].map((index) => ({ code: "31", index }));

describe("a control's windows", () => {
  it.each([
    [{ closes: 600 }, { opens: 1200 }],
    [{ closes: 3300 }, { opens: 3300 }],
    [{ opens: 1800 }, { closes: 1200 }],
    [{}, { opens: 1800 }],
  ])("keep %j and gain %j", (window, added) => {
    const { controls } = addWindow(eventOf({ code: "31", points: 10, ...window }), "31");
    expect(controls).toStrictEqual([{ code: "31", points: 10, windows: [window, added] }]);
  });

  it("go back to plain fields when one is left, with that window's points", () => {
    expect(removeWindow(event, second).controls[0]).toStrictEqual({ code: "31", points: 10, closes: 600 });
    const later = removeWindow(event, first);
    expect(later.controls[0]).toStrictEqual({ code: "31", points: 50, opens: 1800, closes: 2400 });
    expect(removeWindow(later, first).controls[0]).toStrictEqual({ code: "31", points: 50 });
  });

  it("never leave the control with points that no window has", () => {
    expect(changeWindow(event, first, { points: 30 }).controls[0]).toStrictEqual({ ...twice, points: 30 });
  });

  it("give the same event where nothing changes", () => {
    expect(changeWindow(event, second, { opens: 1800, points: 50 })).toBe(event);
    expect(setCompulsory(event, ["31", "S"], false)).toBe(event);
  });

  it("refuse to close before they open, or to be too many", () => {
    expect(() => changeWindow(event, second, { closes: 60 })).toThrow(
      "Window 2 of control 31 closes at 1:00, before it opens at 30:00.",
    );
    const full = eventOf({ ...twice, windows: Array.from({ length: limits.windows }, () => ({})) });
    expect(() => addWindow(full, "31")).toThrow("at most 20 windows");
  });

  it("move whole, keep their length, and stop at the ends of the axis", () => {
    const window = { opens: 600, closes: 900 };
    expect(shiftedWindow(window, 700, 3900)).toEqual({ opens: 700, closes: 1000 });
    expect(shiftedWindow(window, -50, 3900)).toEqual({ closes: 300 });
    expect(shiftedWindow(window, 5000, 3900)).toEqual({ opens: 3600, closes: 3900 });
  });
});

it("a control that is no longer compulsory has no such field", () => {
  const made = setCompulsory(event, ["32"], true);
  expect(made.controls[1].compulsory).toBe(true);
  expect(setCompulsory(made, ["32"], false)).toStrictEqual(event);
});

describe("the older edits, on a control with several windows", () => {
  const enter = (entry: Omit<FieldEntry, "codes">) =>
    enterField(event, { codes: ["31", "32"], ...entry }, elapsed).controls;
  const allWorth = (points: number) => ({
    code: "31",
    points,
    windows: [{ closes: 600 }, { opens: 1800, closes: 2400 }],
  });
  const apply = (title: string, to = event) => presets.find((preset) => preset.title === title)!.apply(to);

  it("set the points of every window", () => {
    expect(enter({ field: "points", text: "5" })[0]).toStrictEqual(allWorth(5));
    expect(pointsFromCodes(event, "tens-up").controls[0]).toStrictEqual(allWorth(40));
    expect(apply("MapRun ScoreV").controls[0]).toStrictEqual(allWorth(20));
  });

  it("move the first opening and the last closing", () => {
    expect(enter({ field: "opens", text: "2" })[0].windows).toStrictEqual(
      twice.windows.with(0, { opens: 120, closes: 600 }),
    );
    expect(enter({ field: "closes", text: "" })[0].windows).toStrictEqual([
      { closes: 600 },
      { opens: 1800, points: 50 },
    ]);
    expect(() => enter({ field: "opens", text: "20" })).toThrow("Window 1 of control 31 closes at 10:00");
  });

  it("change only the window in whose row they are typed", () => {
    const [one, other] = enter({ field: "opens", text: "35", window: second });
    expect(one.windows).toStrictEqual([{ closes: 600 }, { opens: 2100, closes: 2400, points: 50 }]);
    expect(other.opens).toBe(2100);
  });

  it("give a ScoreW bonus control its one window", () => {
    expect(apply("MapRun ScoreW", eventOf({ ...twice, code: "901" })).controls).toStrictEqual([
      { code: "901", points: 100, opens: 600, closes: 3000 },
    ]);
  });

  it("sort by the highest value, the first opening and the last closing", () => {
    const controls = [twice, { ...plain, closes: 1200 }];
    expect(controlOrder(controls, { by: "points", direction: "ascending" })).toEqual([1, 0]);
    expect(controlOrder(controls, { by: "opens", direction: "descending" })).toEqual([1, 0]);
    expect(controlOrder(controls, { by: "closes", direction: "descending" })).toEqual([0, 1]);
  });

  it("show a shared value only where every window has it", () => {
    expect(sharedText([twice], "points", elapsed)).toBeUndefined();
    expect(sharedText([allWorth(20), plain], "points", elapsed)).toBe("20");
  });
});
