// Small events under a mix of all the rules, and changes to them for asking the referee other questions.
import { eventFromJson } from "../../src/formats/eventJson";
import { awkwardEvent, clubEvent, withMoreRules } from "./cases";
import { measuredRace } from "./measured";
import { bestScore } from "./refereeV2";

/** Awkward events of one to six controls, and every fourth a club-like one. */
export function mixedEvents(count: number) {
  return Array.from({ length: count }, (_, seed) => {
    const club = () => clubEvent({ controls: 6, minutes: 15, windowShare: 0.3, seed });
    return withMoreRules(seed % 4 === 0 ? club() : awkwardEvent(seed), seed, 0.55);
  }).filter(({ controls }) => controls.length > 0 && controls.length <= 6);
}

export const raceOfJson = (json) => measuredRace(eventFromJson(json));

export const withRules = (json, rules) => ({ ...json, rules: { ...json.rules, ...rules } });

/** `change` gives the fields to lay over each control. */
export const withControls = (json, change) => ({
  ...json,
  controls: json.controls.map((control) => ({ ...control, ...change(control) })),
});

/** Just these are compulsory. */
export const demandingOnly = (json, codes) =>
  withControls(json, ({ code }) => ({ compulsory: codes.includes(code) }));

export const compulsoryIn = ({ controls }) =>
  controls.filter((each) => each.compulsory).map(({ code }) => code);

/** The referee's best score among the routes that punch these. */
export const bestTaking = (json, codes) => bestScore(demandingOnly(json, [...compulsoryIn(json), ...codes]));

export const withLegs = (json, change) => ({
  ...json,
  legs: Object.fromEntries(
    Object.entries(json.legs).map(([from, row]) => [
      from,
      Object.fromEntries(Object.entries(row).map(([to, leg]) => [to, change(leg, to)])),
    ]),
  ),
});

export const slowed = (json, factor) => withLegs(json, (leg) => leg && Math.max(1, Math.round(leg * factor)));

/** Each control is `away` seconds from the start and joined to nothing else. The limit is 10:00. */
export function starJson(controls, { rules = {}, ...changes } = {}) {
  return {
    format: "time-o-event",
    version: 2,
    name: "Star",
    rules: { timeLimit: 600, penaltyPerMinute: 100, ...rules },
    field: [{ name: "Typical", factor: 1 }],
    start: { code: "S" },
    controls: controls.map((control) => ({ ...control, away: undefined })),
    legs: {
      S: Object.fromEntries(controls.map(({ code, away }) => [code, away])),
      ...Object.fromEntries(controls.map(({ code, away }) => [code, { S: away }])),
    },
    ...changes,
  };
}
