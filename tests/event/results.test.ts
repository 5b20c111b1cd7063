import { describe, expect, test } from "vitest";
import { checkEvent } from "../../src/event/checkEvent";
import { removePlaces, renamePlace } from "../../src/event/edits/placeEdits";
import { removeResults, setResults } from "../../src/event/edits/resultEdits";
import { emptyEvent, type TimeOEvent } from "../../src/event/event";
import type { EventResults, RunnerResult } from "../../src/event/results";
import { eventToJson, readEventFile, readEventText, writeEventText } from "../../src/formats/eventJson";

const ann: RunnerResult = {
  name: "Ann Ash",
  club: "HH",
  class: "W21",
  status: "finished",
  finishTime: 900,
  official: { score: 20, place: 1 },
  punches: [{ code: "31", time: 200 }, { code: "99" }, { code: "32", time: 500 }],
  track: [{ lat: 51.5, lng: -0.1, time: 0 }],
};
const results: EventResults = { format: "Table", runners: [ann, { name: "Bo", status: "unfinished" }] };
const bare: TimeOEvent = {
  ...emptyEvent("Park"),
  controls: ["31", "32"].map((code) => ({ code, points: 10 })),
};
const event = setResults(bare, results);
const withRunners = (runners: RunnerResult[]): TimeOEvent => setResults(bare, { ...results, runners });

describe("results in an event's file", () => {
  test("come back as they were, a runner to a line, in version 1", () => {
    const text = writeEventText(event);
    expect(text).toContain('"version": 1');
    expect(text).toContain('"punches": [["31", 200], ["99"], ["32", 500]], "track": [[51.5, -0.1, 0]] },\n');
    expect(text).toContain('\n      { "name": "Bo", "status": "unfinished" }\n');
    expect(readEventFile(new TextEncoder().encode(text), "park.json")).toEqual({ event, notes: [] });
  });

  test.each([
    [
      '["31", 200]',
      '["31", -1]',
      "The time of punch 1 of runner 1 of the results must be 0 or more, not -1.",
    ],
    [
      '["31", 200]',
      '"31"',
      'Punch 1 of runner 1 of the results must be a code and a time, as in ["31", 754]',
    ],
    ['["31", 200]', '["31", 600]', "must be in the order of time, but number 3 is too early."],
    ["[51.5, -0.1, 0]", "[51.5]", "The longitude of track point 1 of runner 1 of the results must be given"],
    ['"unfinished"', '"lost"', "The status of runner 2 of the results must be one of finished,"],
  ])("with %s changed to %s are refused with the place and the cause", (sound, broken, message) => {
    expect(() => readEventText(writeEventText(event).replace(sound, broken))).toThrow(message);
  });

  test("are refused past the limit", () => {
    const punches = Array.from({ length: 100_001 }, () => ({ code: "31" }));
    const many = withRunners([ann, ann].map((runner) => ({ ...runner, punches })));
    expect(() => checkEvent(many)).toThrow("Results can have at most 200,000 punches, not 200,002.");
  });

  test("are not looked at again by an edit of something else", () => {
    const unchecked = withRunners([{ ...ann, finishTime: -1 }]);
    expect(() => checkEvent(unchecked)).toThrow("The finish time of runner 1");
    expect(() => checkEvent({ ...unchecked, name: "Wood" }, unchecked)).not.toThrow();
  });
});

describe("a user's own field called results, which release 1 kept", () => {
  const owns = ["see the website", [1, 2], { format: "pdf", runners: [{ name: "Ann", status: "OK" }] }];

  test.each(owns.map((own) => [own]))("is kept as %j, also beside real results", (own) => {
    const opened = readEventText(JSON.stringify({ ...eventToJson(bare), results: own }));
    expect(opened.results).toBeUndefined();
    expect(eventToJson(opened).results).toEqual(own);
    const both = readEventText(writeEventText(setResults(opened, results)));
    expect(both.results).toEqual(results);
    expect(eventToJson(removeResults(both)).results).toEqual(own);
  });
});

describe("punches", () => {
  const codesIn = (changed: TimeOEvent): unknown =>
    changed.results?.runners[0].punches?.map(({ code }) => code);

  test("follow a control that is renamed", () => {
    expect(codesIn(renamePlace(event, "31", "41"))).toEqual(["41", "99", "32"]);
    expect(renamePlace(event, "S", "Start").results).toBe(results);
  });

  test("stay when their control is deleted", () => {
    expect(removePlaces(event, ["31"]).results).toBe(results);
  });
});
