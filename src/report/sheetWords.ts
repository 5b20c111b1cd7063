import { controlOrder } from "../event/controlOrder";
import type { Control, Group, Rules, Seconds, TimeOEvent } from "../event/event";
import { scoringGroups } from "../event/groups";
import { latenessOf } from "../event/lateness";
import { formatDuration, type TimeStyle } from "../event/times";
import type { SpareRoute } from "../insight/likely/spareRoute";
import { ratesOf } from "../rules/penalty";
import { scoringOf } from "../rules/race";
import type { ScoredRoute, Solution } from "../rules/solution";
import { mostPoints } from "../rules/Tally";
import { hasWindow, windowsOf } from "../rules/windows";
import { groupInWords, pointsOf } from "./controlWords";
import { sumInWords, windowOf } from "./routeWords";
import { timeLimitInWords } from "./rulesInWords";
import { listInWords } from "./words";

/** On paper, thousands are grouped. */
const figure = (count: number): string => count.toLocaleString("en").replace("-", "−");
const figureOf = (count: number, noun: string): string =>
  `${figure(count)} ${noun}${Math.abs(count) === 1 ? "" : "s"}`;

/** "Until 20:00" could be either. */
const kindOfTimes = ({ isClock }: TimeStyle): string =>
  isClock ? "Windows are times of day" : "Windows count from your start";

export const titleOf = ({ name }: TimeOEvent, course?: string): string =>
  course ? `${name}, ${course}` : name;

/** "560 points", with the bonuses of groups. That for being early has no fixed size. */
export function pointsOnOffer(event: TimeOEvent): string {
  const early = event.rules.earlyBonusPerMinute ? " and an early bonus" : "";
  return figureOf(mostPoints(scoringOf(event)), "point") + early;
}

export function eventSummary(event: TimeOEvent, style: TimeStyle): string {
  const onOffer = `${figureOf(event.controls.length, "control")} · ${pointsOnOffer(event)}`;
  const times = event.controls.some(hasWindow) ? ` · ${kindOfTimes(style)}` : "";
  return `${onOffer} · Time limit ${timeLimitInWords(event)}${times}`;
}

function latenessRule(rules: Rules): string {
  const { rate, per, tiers } = latenessOf(rules);
  // A tier that begins at once replaces the rate before it.
  const rates = ratesOf({ ...rules, penaltyPerMinute: rate, penaltyTiers: tiers }).filter(
    ({ from }, index, all) => all[index + 1]?.from !== from,
  );
  if (rates.every(({ points }) => points === 0)) return "Finishing late costs no points.";
  const costs = rates.map(({ from, points, every }) => {
    const step = every % 60 === 0 ? figureOf(every / 60, "minute") : figureOf(every, "second");
    const cost = `${figureOf(points, "point")} for every ${from === 0 ? per : "started"} ${every === 60 ? "minute" : step}`;
    return from === 0 ? cost : `from ${formatDuration(from)} late, ${cost}`;
  });
  return `Finishing late costs ${costs.join("; ")}.`;
}

function compulsoryRule({ controls }: TimeOEvent): string | undefined {
  const compulsory = controls.filter((control) => control.compulsory);
  if (compulsory.length === 0) return undefined;
  const [codes, isOne] = [listInWords(compulsory.map(({ code }) => code)), compulsory.length === 1];
  const inside = compulsory.some(hasWindow) ? " while it is open" : "";
  return isOne
    ? `Control ${codes} is compulsory: you are unplaced unless you punch it${inside}.`
    : `Controls ${codes} are compulsory: you are unplaced unless you punch each${inside}.`;
}

function earlyRule({ earlyBonusPerMinute: bonus }: Rules): string | undefined {
  if (!bonus) return undefined;
  return `If you punch every control, each whole minute that you finish before the limit earns ${figureOf(bonus, "bonus point")}.`;
}

export function rulesForRunners(event: TimeOEvent, style: TimeStyle, course?: string): string[] {
  const { rules, finish } = event;
  const start = rules.startClock === undefined ? "" : `Mass start at ${rules.startClock}. `;
  const end = finish ? "Reaching the finish ends your run." : "The finish is at the start.";
  const after = (moment: Seconds): string =>
    style.isClock ? `after ${style.format(moment)}` : `more than ${style.format(moment)} after your start`;
  const cutoff = rules.cutoff === undefined ? "" : ` A finish ${after(rules.cutoff)} is unplaced.`;
  const windows = `A control with a window scores only inside it, both ends included. You may wait. ${kindOfTimes(style)}.`;
  const several =
    "A control with several windows scores the most of those in which you punch it. They do not add up.";
  const floor = rules.neverNegative ? " Your score cannot fall below 0." : "";
  return [
    course && `Course: ${course}.`,
    `${start}The time limit is ${timeLimitInWords(event)}. ${end}`,
    "Take any controls, in any order. Each scores once.",
    compulsoryRule(event),
    event.controls.some(hasWindow) && windows,
    event.controls.some((control) => windowsOf(control).length > 1) && several,
    earlyRule(rules),
    latenessRule(rules) + floor + cutoff,
  ].filter((rule): rule is string => !!rule);
}

/** Letters in a name that still fits beside a control on the map. */
const longestMark = 14;

/** What stands for each scoring group: its name, or "G1" and so on unless all names are short and differ. */
function marksOf(groups: readonly Group[]): string[] {
  const names = groups.map(({ name }) => name.trim());
  const areShort = names.every((name) => name !== "" && name.length <= longestMark);
  return areShort && new Set(names).size === names.length ? names : groups.map((_, index) => `G${index + 1}`);
}

/** By code, the marks of the groups that a control is in. */
export function groupMarks(event: TimeOEvent): Map<string, string[]> {
  const groups = scoringGroups(event);
  const byCode = new Map(event.controls.map(({ code }) => [code, new Array<string>()]));
  marksOf(groups).forEach((mark, index) => {
    for (const code of groups[index].controls) byCode.get(code)?.push(mark);
  });
  return byCode;
}

/** More than these would crowd a label or a cell. The list of groups has them all. */
const mostMarks = 3;

/** "Group A", "Groups A, B" or "In 5 groups". */
export function groupsInBrief(marks: readonly string[]): string {
  if (marks.length > mostMarks) return `In ${marks.length} groups`;
  return marks.length > 0 ? `${marks.length === 1 ? "Group" : "Groups"} ${marks.join(", ")}` : "";
}

/** A name that is written from the right would otherwise draw the figures after it to its other side. */
const closed = (name: string): string =>
  /[\p{sc=Arabic}\p{sc=Hebrew}]/u.test(name) ? `${name}\u200e` : name;

/** A paragraph for each group, with its mark and all of its controls. */
export function groupsForRunners(event: TimeOEvent): string[] {
  const groups = scoringGroups(event);
  const paragraphs = marksOf(groups).map((mark, index) => {
    const name = groups[index].name.trim();
    return `Group ${mark === name ? closed(name) : `${mark} (${closed(name)})`}: ${groupInWords(groups[index], listInWords)}`;
  });
  const bonusCodes = new Set(groups.flatMap(({ bonus, controls }) => (bonus ? controls : [])));
  const isTimed = event.controls.some((control) => bonusCodes.has(control.code) && hasWindow(control));
  return isTimed ? [...paragraphs, "Only a punch inside a window counts towards a bonus."] : paragraphs;
}

export function controlsByCode({ controls }: TimeOEvent): Control[] {
  return controlOrder(controls, { by: "code", direction: "ascending" }).map((index) => controls[index]);
}

/** A line for each control, where there is no room for a table: "31: 30 pts, until 10:00, compulsory". */
export function controlsForRunners(event: TimeOEvent, style: TimeStyle): string[] {
  return controlsByCode(event).map((control) => {
    const facts = [`${pointsOf(control)} pts`, windowOf(control, style), control.compulsory && "compulsory"];
    return `${control.code}: ${facts.filter(Boolean).join(", ")}`;
  });
}

export function scoreInWords(rules: Rules, route: ScoredRoute, style: TimeStyle): string {
  const sum = sumInWords(rules, route, figure);
  return `${figureOf(route.score, "point")}${sum && ` (${sum})`} · finish at ${style.format(route.finishTime)}`;
}

export function proofInWords(route: Solution | SpareRoute): string {
  if ("margin" in route) return "With time to spare";
  const { status, upperBound } = route;
  return status === "optimal" ? "Proven best" : `Best found, not proven: at most ${figure(upperBound)}`;
}
