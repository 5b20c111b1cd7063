// Likely slips in compulsory controls, groups and bonuses.
import { emptyEvent, type TimeOEvent } from "../../event/event";
import { formatDuration } from "../../event/times";
import { counted, listed } from "../../report/words";
import { scoringOf } from "../../rules/race";
import { mostPoints } from "../../rules/Tally";
import { spanOf, windowsOf } from "../../rules/windows";
import { codesOf } from "../../event/places";
import type { Warning } from "./warning";

/** With fewer controls an event is still being set, or is a small exercise in which anything may be meant. */
const fewestToJudge = 5;
/** A group's bonus is huge at this many times the points of all controls. */
const hugeBonusFactor = 2;

/** With a bonus for being early, it is a race to take them all in any order. */
function allCompulsoryWarning({ controls, rules }: TimeOEvent): Warning | undefined {
  if (controls.length < fewestToJudge || rules.earlyBonusPerMinute) return undefined;
  if (!controls.every(({ compulsory }) => compulsory)) return undefined;
  return {
    kind: "all-compulsory",
    text: "Every control is compulsory, so there are none to choose between.",
    advice: "The wrong column may have been read as compulsory, or a line course as a score course.",
    part: "controls",
    codes: codesOf(controls),
  };
}

function lateCompulsoryWarning({ controls, rules: { timeLimit } }: TimeOEvent): Warning | undefined {
  const codes = codesOf(
    controls.filter((control) => control.compulsory && spanOf(windowsOf(control)).opens >= timeLimit),
  );
  if (codes.length === 0) return undefined;
  const fault = codes.length === 1 ? "is compulsory, but does" : "are compulsory, but do";
  return {
    kind: "late-compulsory",
    text: `${listed(codes)} ${fault} not open before the time limit of ${formatDuration(timeLimit)}.`,
    advice: "Nobody can finish in time. Check the window and the time limit.",
    part: "controls",
    codes,
  };
}

function loneBonusWarning({ groups = [] }: TimeOEvent): Warning | undefined {
  const lone = groups.filter(({ bonus, controls }) => bonus && controls.length === 1);
  if (lone.length === 0) return undefined;
  return {
    kind: "lone-bonus",
    text: `A single control earns the bonus for ${listed(lone.map(({ name }) => name))}.`,
    advice: "The group's name may be spelt in two ways, or a control of it removed.",
    part: "controls",
    codes: [...new Set(lone.flatMap(({ controls }) => controls))],
  };
}

function hugeBonusWarning({ controls, groups = [], rules }: TimeOEvent): Warning | undefined {
  const { earlyBonusPerMinute = 0 } = rules;
  if (controls.length < fewestToJudge || (groups.length === 0 && !earlyBonusPerMinute)) return undefined;
  const all = mostPoints(scoringOf({ ...emptyEvent(""), controls }));
  // Where the controls are worth nothing, the bonuses are meant to be the score.
  if (all === 0) return undefined;
  const group = groups.find(({ bonus = 0 }) => bonus > hugeBonusFactor * all);
  if (!group && earlyBonusPerMinute <= all) return undefined;
  const bonus = group ? `${group.name} is ${group.bonus}` : `each minute early is ${earlyBonusPerMinute}`;
  return {
    kind: "huge-bonus",
    text: `The bonus for ${bonus}, and all the controls together are worth ${counted(all, "point")}.`,
    advice: "Look for a digit too many.",
    part: group ? "controls" : "event",
    codes: group?.controls ?? [],
  };
}

function tightCapWarning({ controls, groups = [] }: TimeOEvent): Warning | undefined {
  const cap = groups.find((group) => group.countBest === 1 && group.controls.length === controls.length);
  if (!cap || controls.length < fewestToJudge) return undefined;
  return {
    kind: "tight-cap",
    text: `Only one control of the whole course counts, as all are in ${cap.name}.`,
    advice: "Check which controls are in the group, and how many of them count.",
    part: "controls",
    codes: cap.controls,
  };
}

export function scoringWarnings(event: TimeOEvent): Warning[] {
  return [
    allCompulsoryWarning,
    lateCompulsoryWarning,
    loneBonusWarning,
    hugeBonusWarning,
    tightCapWarning,
  ].flatMap((warningOn) => warningOn(event) ?? []);
}
