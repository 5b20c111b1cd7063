import { courseEvent } from "../../event/courses";
import type { TimeOEvent } from "../../event/event";
import { groupedBy } from "../../event/groupedBy";
import { senseCheck, type AtHand } from "../../insight/sense/senseCheck";
import { listed } from "../../report/words";
import { printMessage } from "./print";

const warningsOn = (event: TimeOEvent, atHand?: AtHand): string[] =>
  senseCheck(event, atHand).map(({ text, advice }) => `${text} ${advice}`);

/** Each warning once, with the courses that it is about unless that is all of them. */
export function printCourseWarnings(
  courses: readonly (AtHand & { readonly name: string; readonly event: TimeOEvent })[],
): void {
  const all = courses.flatMap(({ name, event, ...atHand }) =>
    warningsOn(event, atHand).map((text) => ({ name, text })),
  );
  for (const [text, about] of groupedBy(all, (warning) => warning.text)) {
    const names = about.length < courses.length ? `${listed(about.map(({ name }) => name))}: ` : "";
    printMessage(`warning: ${names}${text}`);
  }
}

/** The sense check, on stderr. What is at hand is of one course, so an event with courses takes none. */
export function printWarnings(event: TimeOEvent, atHand?: AtHand): void {
  if (event.courses?.length)
    printCourseWarnings(event.courses.map(({ name }) => ({ name, event: courseEvent(event, name) })));
  else for (const text of warningsOn(event, atHand)) printMessage(`warning: ${text}`);
}
