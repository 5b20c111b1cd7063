import { expect, test } from "vitest";
import { noRouteInWords } from "../../src/insight/noRoute/noRouteInWords";
import { whyNoRoute } from "../../src/insight/noRoute/whyNoRoute";
import { clubEvent, random } from "../support/cases";
import {
  demandingOnly,
  mixedEvents,
  raceOfJson,
  starJson,
  withControls,
  withRules,
} from "../support/mixedEvents";
import { bestScore } from "../support/refereeV2";
import { linearSolver } from "../support/solveEvent";

const isLegal = (json, codes) => bestScore(demandingOnly(json, codes)) !== null;

async function wordsOn(json, options = {}) {
  const race = raceOfJson(json);
  return noRouteInWords(race, await whyNoRoute(race, { linearSolver, ...options }));
}

test("the referee finds no route through the controls that are named, and one as soon as any is let off", async () => {
  const seen = new Set();
  const open = Array.from({ length: 20 }, (_, seed) => ({
    ...clubEvent({ controls: 7, minutes: 12, windowShare: 0, seed }),
    version: 2,
    // Time for any two controls, and not for all.
    rules: { timeLimit: 1000, penaltyPerMinute: 10, cutoff: 1000 },
  }));
  for (const [seed, event] of [...mixedEvents(400), ...open].entries()) {
    const rng = random(seed);
    const demanded = event.controls.map(({ code }) => code).filter(() => rng.next() < 0.8);
    const json = demandingOnly(
      seed % 2 ? withRules(event, { cutoff: event.rules.timeLimit }) : event,
      demanded,
    );
    if (bestScore(json) !== null) continue;
    const race = raceOfJson(json);
    const cause = await whyNoRoute(race, { linearSolver });
    const { codes } = noRouteInWords(race, cause);
    expect(isLegal(json, []), json.name).toBe(cause.kind !== "finish");
    if (cause.kind === "out-of-reach")
      expect(codes, json.name).toEqual(demanded.filter((code) => !isLegal(json, [code])));
    seen.add(cause.kind === "clash" ? `${cause.obstacle} ${codes.length > 2 ? "many" : "pair"}` : cause.kind);
    if (cause.kind !== "clash") continue;

    expect([cause.isMinimal, isLegal(json, codes)], json.name).toEqual([true, false]);
    for (const index of codes.keys()) expect(isLegal(json, codes.toSpliced(index, 1)), json.name).toBe(true);
    const unhurried = withRules(json, { cutoff: undefined });
    const alwaysOpen = withControls(unhurried, () => ({
      opens: undefined,
      closes: undefined,
      windows: undefined,
    }));
    const obstacle = isLegal(unhurried, codes) ? "cutoff" : isLegal(alwaysOpen, codes) ? "windows" : "legs";
    expect(cause.obstacle, json.name).toBe(obstacle);
  }
  expect([...seen]).toEqual(
    expect.arrayContaining([
      "finish",
      "out-of-reach",
      "cutoff pair",
      "cutoff many",
      "windows pair",
      "windows many",
    ]),
  );
});

const compulsory = (code, away, fields = {}) => ({ code, away, points: 10, compulsory: true, ...fields });

test("a compulsory control that is out of reach is named, with the reason and what to do", async () => {
  const windows = [{ closes: 30 }, { opens: 40, closes: 60 }];
  expect(await wordsOn(starJson([compulsory("31", 100, { windows }), compulsory("32", 100)]))).toEqual({
    brief: "Compulsory control 31 cannot be punched.",
    text: "Compulsory control 31 cannot be punched: its last window closes at 1:00, the earliest arrival is 1:40.",
    advice: "Keep it open for longer, or make it optional.",
    codes: ["31"],
  });
  const late = [{ closes: 30 }, { opens: 580 }];
  const { text, advice } = await wordsOn(
    starJson([compulsory("31", 100, { windows: late })], { rules: { cutoff: 600 } }),
  );
  expect(text).toContain(
    "opens again at 9:40, so the earliest finish after it is 11:20, past the cutoff at 10:00.",
  );
  expect(advice).toBe("Open it earlier, set a later cutoff, or make it optional.");
});

test("of many compulsory controls, only those that clash are named", async () => {
  const controls = [
    compulsory("31", 10),
    compulsory("32", 100, { closes: 150 }),
    compulsory("33", 100, { closes: 150 }),
  ];
  expect(await wordsOn(starJson(controls))).toMatchObject({
    text: "Compulsory controls 32 and 33 cannot both be punched while they are open.",
    advice: "Make one of them optional, or widen their windows.",
  });
  const far = [compulsory("31", 10), ...["32", "33", "34"].map((code) => compulsory(code, 110))];
  expect((await wordsOn(starJson(far, { rules: { cutoff: 600 } }))).text).toBe(
    "Compulsory controls 32, 33 and 34 cannot all be punched before the cutoff at 10:00.",
  );
});

test("with no time to narrow it down, all are named and it says so", async () => {
  const club = clubEvent({ controls: 12, minutes: 30, windowShare: 0, seed: 1 });
  const json = withControls(withRules({ ...club, version: 2 }, { cutoff: 1800 }), () => ({
    compulsory: true,
  }));
  const { codes, text } = await wordsOn(json, { seconds: 0 });
  expect(codes).toHaveLength(12);
  expect(text).toContain("that could not be narrowed down");
});
