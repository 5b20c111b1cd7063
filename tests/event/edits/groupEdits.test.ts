import { describe, expect, it } from "vitest";
import {
  addToGroup,
  dissolveGroup,
  makeGroup,
  renameGroup,
  setCountBest,
  setGroupBonus,
  takeFromGroup,
} from "../../../src/event/edits/groupEdits";
import { emptyEvent, type TimeOEvent } from "../../../src/event/event";
import { limits } from "../../../src/event/limits";

const plain = {
  ...emptyEvent("Groups"),
  controls: ["31", "32", "33", "34"].map((code) => ({ code, points: 10 })),
};
const pair = makeGroup(plain, ["32", "S", "31"]);
const two = makeGroup(pair, ["33", "34"]);

describe("a group", () => {
  it("holds only controls, in the event's order, and takes the next free letter", () => {
    expect(pair.groups).toStrictEqual([{ name: "A", controls: ["31", "32"] }]);
    expect(makeGroup(dissolveGroup(two, 0), ["31", "33"]).groups?.map(({ name }) => name)).toEqual([
      "B",
      "A",
    ]);
    expect(() => makeGroup(plain, ["31", "S"])).toThrow("at least two controls");
  });

  it("is refused past the limit, up to which every name is its own", () => {
    let event: TimeOEvent = plain;
    for (let count = 0; count < limits.groups; count++) event = makeGroup(event, ["31", "32"]);
    expect(new Set(event.groups?.map(({ name }) => name)).size).toBe(limits.groups);
    expect(() => makeGroup(event, ["31", "32"])).toThrow("at most 250 groups");
  });

  it("needs a name of its own", () => {
    expect(renameGroup(two, 1, " Lake ").groups?.[1].name).toBe("Lake");
    expect(renameGroup(two, 1, "B")).toBe(two);
    expect(() => renameGroup(two, 1, "A")).toThrow("Another group is called A.");
    expect(() => renameGroup(two, 1, " ")).toThrow("needs a name");
  });

  it("loses the fields that are turned off", () => {
    const ruled = setCountBest(setGroupBonus(pair, 0, 40), 0, 1);
    expect(ruled.groups?.[0]).toMatchObject({ bonus: 40, countBest: 1 });
    expect(setCountBest(setGroupBonus(ruled, 0, 0), 0, undefined)).toStrictEqual(pair);
  });

  it.each([0, 3, 1.5, NaN])("of two cannot count its best %s", (count) => {
    expect(() => setCountBest(pair, 0, count)).toThrow("from 1 to 2");
  });

  it("shares no control with another of which only the best count", () => {
    const capped = setCountBest(two, 0, 1);
    const refusal = "Control 32 is already in the group A";
    expect(() => addToGroup(setCountBest(capped, 1, 1), 1, ["32"])).toThrow(refusal);
    expect(() => setCountBest(addToGroup(capped, 1, ["32"]), 1, 2)).toThrow(refusal);
    expect(setGroupBonus(addToGroup(capped, 1, ["32", "33"]), 1, 5).groups?.[1].controls).toEqual([
      "33",
      "34",
      "32",
    ]);
  });

  it("goes with its last control, and leaves no trace", () => {
    expect(takeFromGroup(pair, 0, ["31"]).groups?.[0].controls).toEqual(["32"]);
    expect(takeFromGroup(pair, 0, ["31", "32"])).toStrictEqual(plain);
    expect(dissolveGroup(pair, 0)).toStrictEqual(plain);
  });
});
