import type { TimeOEvent } from "../../event/event";
import { scoredOnlyBy } from "../../report/routeFacts";
import { counted, listed, signed } from "../../report/words";
import type { CourseCheck } from "../check/courseCheck";
import { bandPercent } from "./controlCosts";
import type { Finding } from "./finding";
import type { ShortAnswer } from "./shortAnswers";

export function compulsoryCodes({ controls }: TimeOEvent): string[] {
  return controls.filter(({ compulsory }) => compulsory).map(({ code }) => code);
}

const capCount = ({ groups = [] }: TimeOEvent): number =>
  groups.filter(({ countBest }) => countBest !== undefined).length;

/** What the best score would gain if no control were compulsory. */
function compulsoryCost({
  best,
  withoutCompulsory: free,
}: CourseCheck): { cost: number; isProven: boolean } | undefined {
  const isProven = best.status === "optimal" && free?.status === "optimal";
  return free && { cost: Math.max(0, free.score - best.score), isProven };
}

/** To cost a little is what a compulsory control is for. */
export function dearCompulsory(event: TimeOEvent, check: CourseCheck): Finding | undefined {
  const { best, withoutCompulsory: free } = check;
  const { cost = 0, isProven = false } = compulsoryCost(check) ?? {};
  if (!free || 100 * cost <= bandPercent.clear * Math.abs(free.score)) return undefined;
  const codes = compulsoryCodes(event);
  const skipped = scoredOnlyBy(best, free).filter((code) => codes.includes(code));
  return {
    topic: "compulsory",
    severity: "weakness",
    headline: `The compulsory ${codes.length === 1 ? "control costs" : "controls cost"} ${counted(cost, "point")}.`,
    advice: `If nothing were compulsory, the best route would leave out ${listed(skipped)} and score ${signed(free.score)}, not ${signed(best.score)}. If that is not meant, move what is compulsory nearer the others, or keep it open longer.`,
    codes: skipped,
    isProven,
    fixes: [],
  };
}

export function idleCaps(_: TimeOEvent, { caps }: CourseCheck): Finding | undefined {
  const idle = caps.filter(({ binds }) => !binds);
  if (idle.length === 0) return undefined;
  const rules = idle.map(({ name, countBest }) => `the best ${countBest} of ${name}`);
  return {
    topic: "cap",
    severity: "weakness",
    headline: `Counting only ${listed(rules)} holds nobody back.`,
    advice: `No runner’s best score would be higher if all ${idle.length === 1 ? "its controls" : "the controls of any one of them"} counted. Let fewer count, or do without the rule.`,
    codes: idle.flatMap(({ codes }) => codes),
    isProven: idle.every(({ isProven }) => isProven),
    fixes: [],
  };
}

/** Whether the event has any of the rules that `rulesAnswer` is about. */
export function hasRulesToCheck(event: TimeOEvent): boolean {
  const hasBonus = !!event.rules.earlyBonusPerMinute || !!event.groups?.some(({ bonus }) => bonus);
  return hasBonus || capCount(event) + compulsoryCodes(event).length > 0;
}

export function areRulesChecked(
  event: TimeOEvent,
  { caps, earlyBonus, withoutCompulsory }: CourseCheck,
): boolean {
  if (event.rules.earlyBonusPerMinute && !earlyBonus) return false;
  return caps.length === capCount(event) && (!!withoutCompulsory || compulsoryCodes(event).length === 0);
}

/** A sentence for each of bonuses, caps and compulsory controls that the event has. */
export function rulesAnswer(event: TimeOEvent, check: CourseCheck): ShortAnswer | undefined {
  if (!areRulesChecked(event, check)) return undefined;
  const { best, bonuses, caps, earlyBonus } = check;
  const paying = bonuses.filter(({ bestWith }) => bestWith === best.score).length;
  const binding = caps.filter(({ binds }) => binds).length;
  const compulsory = compulsoryCost(check);
  const sentences = [
    bonuses.length === 1 && `The bonus is on ${paying > 0 ? "a" : "no"} best route.`,
    bonuses.length > 1 &&
      `${paying} of ${bonuses.length} bonuses ${paying === 1 ? "is" : "are"} on a best route.`,
    earlyBonus &&
      `Finishing early with every control is ${earlyBonus.isInReach ? "within" : "out of"} reach.`,
    caps.length === 1 && `The cap holds ${binding > 0 ? "a runner" : "nobody"} back.`,
    caps.length > 1 && `${binding} of ${caps.length} caps ${binding === 1 ? "holds" : "hold"} a runner back.`,
    compulsory &&
      `What is compulsory costs ${compulsory.cost > 0 ? counted(compulsory.cost, "point") : "nothing"}.`,
  ];
  const answers = [...bonuses, ...caps, earlyBonus, compulsory];
  return {
    text: sentences.filter(Boolean).join(" "),
    isProven: best.status === "optimal" && answers.every((answer) => answer?.isProven ?? true),
  };
}
