// Which of the rules and courses an export leaves out.
import { asCourse } from "../../event/courses";
import type { Control, Course, TimeOEvent } from "../../event/event";
import { scoringGroups } from "../../event/groups";
import { codesOf } from "../../event/places";
import { listed } from "../../report/words";
import { windowsOf } from "../../rules/windows";
import { commaList } from "../import/notes";
import { eitherOfGroups } from "./eitherOfGroups";
import type { ExportFormatId } from "./exportEvent";

const codesWhere = ({ controls }: TimeOEvent, isSo: (control: Control) => unknown): string[] =>
  codesOf(controls.filter(isSo));

/** The rules of these events that other programs do not find in a format, each with where it is used. */
function rulesLeftOut(events: readonly TimeOEvent[], format: ExportFormatId): string[] {
  function rule(words: string, namesIn: (event: TimeOEvent) => readonly string[]): string[] {
    const names = [...new Set(events.flatMap(namesIn))];
    return names.length > 0 ? [`${words} (${commaList(names)})`] : [];
  }
  function capsIn(event: TimeOEvent): string[] {
    const carried = format === "iof" ? eitherOfGroups(event) : [];
    return scoringGroups(event).flatMap((group) =>
      group.countBest === undefined || carried.includes(group) ? [] : group.name,
    );
  }
  const ofControls = [
    ...rule("several windows on a control", (event) => codesWhere(event, (it) => windowsOf(it).length > 1)),
    ...rule("compulsory controls", (event) => codesWhere(event, (it) => it.compulsory)),
    ...rule("group bonuses", (event) => scoringGroups(event).flatMap((it) => (it.bonus ? it.name : []))),
    ...rule("groups of which only the best count", capsIn),
  ];
  return [
    ...(format === "controls-csv" ? [] : ofControls),
    ...(events.some(({ rules }) => rules.earlyBonusPerMinute) ? ["the bonus for finishing early"] : []),
    ...(events.some(({ rules }) => rules.neverNegative) ? ["the rule that no score is below zero"] : []),
  ];
}

function groupNameNotes({ groups = [] }: TimeOEvent): string[] {
  const names = groups.flatMap(({ name }) => (name.includes(";") ? name : []));
  if (names.length === 0) return [];
  return [`A semicolon separates groups in the table, so it becomes a comma in: ${commaList(names)}.`];
}

/** `course` is the one that is written, where the format holds only one. */
export function ruleNotes(whole: TimeOEvent, format: ExportFormatId, course: Course | undefined): string[] {
  if (format === "json") return [];
  const written = (format === "iof" && whole.courses) || [course];
  const events = written.map((each) => asCourse(whole, each));
  const others = whole.courses?.flatMap((each) => (written.includes(each) ? [] : each.name)) ?? [];
  const rules = rulesLeftOut(events, format).join("; ");
  const loss = format.endsWith("-csv")
    ? `This table does not hold these rules: ${rules}. A Time-O event or link keeps them.`
    : `This format has no place for these rules, so only Time-O will read them from the file: ${rules}.`;
  return [
    ...(course && others.length > 0
      ? [`This format holds one course: it has ${course.name}, and leaves out ${listed(others)}.`]
      : []),
    ...(rules ? [loss] : []),
    ...(format === "controls-csv" ? groupNameNotes(events[0]) : []),
  ];
}
