import { courseNamed } from "../../event/courses";
import { setGroupBonus } from "../../event/edits/groupEdits";
import type { TimeOEvent } from "../../event/event";
import { formatDuration } from "../../event/times";
import { counted, listed } from "../../report/words";
import { punchedCodes } from "../../rules/solution";
import type { BonusWorth, CourseCheck } from "../check/courseCheck";
import { fieldResults } from "./fieldResults";
import { mostFixes, type Finding, type Fix } from "./finding";

/** A whole event, and the name of the course of it that is checked. */
export interface CourseOfEvent {
  readonly whole: TimeOEvent;
  readonly course: string | undefined;
}

function bonusesInWords(groups: readonly { readonly name: string }[]): string {
  return `The ${groups.length === 1 ? "bonus" : "bonuses"} for ${listed(groups.map(({ name }) => name))}`;
}

const codesIn = (bonuses: readonly BonusWorth[]): string[] => [
  ...new Set(bonuses.flatMap(({ codes }) => codes)),
];

export function bonusFix(name: string, bonus: number): Fix {
  return {
    label: `Make the bonus for ${name} ${bonus}`,
    apply(event) {
      const index = event.groups?.findIndex((group) => group.name === name) ?? -1;
      return index < 0 ? event : setGroupBonus(event, index, bonus);
    },
  };
}

/** Those that the best route of no runner in the field earns. None until the check has come to every runner. */
function unearned(event: TimeOEvent, check: CourseCheck): BonusWorth[] {
  const solutions = fieldResults(event, check).map(({ solution }) => solution);
  if (solutions.includes(undefined)) return [];
  const routes = solutions.flatMap((solution) => (solution ? new Set(punchedCodes(solution)) : []));
  return check.bonuses.filter(({ codes }) => !routes.some((route) => codes.every((code) => route.has(code))));
}

export function impossibleBonuses(event: TimeOEvent, check: CourseCheck): Finding | undefined {
  const impossible = unearned(event, check).filter(({ bestWith, isProven }) => bestWith === null && isProven);
  if (impossible.length === 0) return undefined;
  const controls = impossible.length === 1 ? listed(impossible[0].codes) : "the controls of any one of them";
  return {
    topic: "bonus",
    severity: "fault",
    headline: `${bonusesInWords(impossible)} cannot be earned at the event’s pace.`,
    advice: `No legal route punches ${controls} while they are open. Widen their windows, set a later cutoff, or group other controls.`,
    codes: codesIn(impossible),
    isProven: true,
    fixes: [],
  };
}

export function bonusesThatNeverPay(event: TimeOEvent, check: CourseCheck): Finding | undefined {
  const { best } = check;
  const poor = unearned(event, check).filter(({ bestWith }) => bestWith !== null && bestWith < best.score);
  if (poor.length === 0) return undefined;
  const shortfalls = poor.slice(0, mostFixes).map(({ name, bonus, bestWith, advisedBonus }) => {
    const shortfall = counted(best.score - (bestWith ?? 0), "point");
    const remedy = advisedBonus === undefined ? "" : `; a bonus of ${advisedBonus} would pay`;
    return `With its bonus of ${bonus}, the best route that takes all of ${name} is ${shortfall} behind${remedy}.`;
  });
  const solutions = [best, ...fieldResults(event, check).map(({ solution }) => solution)];
  return {
    topic: "bonus",
    severity: "weakness",
    headline: `${bonusesInWords(poor)} never ${poor.length === 1 ? "pays" : "pay"}.`,
    advice: `${shortfalls.join(" ")} No runner’s best route earns ${poor.length === 1 ? "it" : "one"}.`,
    codes: codesIn(poor),
    isProven:
      poor.every(({ isProven }) => isProven) && solutions.every((each) => each?.status !== "best-found"),
    fixes: poor
      .slice(0, mostFixes)
      .flatMap(({ name, advisedBonus }) => (advisedBonus === undefined ? [] : bonusFix(name, advisedBonus))),
  };
}

/** A course has no trace of these bonuses, so they are looked for in the whole event. A group that it lacks wholly is no loss. */
export function lostBonuses({ whole, course: name }: CourseOfEvent): Finding | undefined {
  const course = courseNamed(whole, name);
  const isLeftOut = (code: string): boolean => course?.controls?.get(code) === null;
  const lost = (course?.groups ?? whole.groups ?? []).filter(
    ({ bonus, controls }) => bonus && controls.some(isLeftOut) && !controls.every(isLeftOut),
  );
  if (lost.length === 0) return undefined;
  const codes = [...new Set(lost.flatMap(({ controls }) => controls))];
  return {
    topic: "lost-bonus",
    severity: "weakness",
    headline: `${bonusesInWords(lost)} cannot be earned on this course.`,
    advice: `The course leaves out ${listed(codes.filter(isLeftOut))}. If that is not meant, put back what is missing, or give the course groups of its own.`,
    codes: codes.filter((code) => !isLeftOut(code)),
    isProven: true,
    fixes: [],
  };
}

export function earlyBonusOutOfReach(
  { rules }: TimeOEvent,
  { earlyBonus, clearing }: CourseCheck,
): Finding | undefined {
  if (!earlyBonus || earlyBonus.isInReach) return undefined;
  const time = clearing?.time;
  const takes = typeof time === "number" ? ` At the event’s pace that takes ${formatDuration(time)}.` : "";
  const remedy =
    time === null ? "Look at the windows and the legs" : "Lengthen the limit or take controls away";
  return {
    topic: "early-bonus",
    severity: "weakness",
    headline: "No runner can earn the bonus for finishing early.",
    advice: `It needs every control, and a whole minute in hand at the limit of ${formatDuration(rules.timeLimit)}.${takes} ${remedy}, or do without the bonus.`,
    codes: [],
    isProven: earlyBonus.isProven,
    fixes: [],
  };
}
