import { codesOf } from "../../event/places";
import type { TimeOEvent } from "../../event/event";
import { counted, listed } from "../../report/words";
import { useDialogStore } from "../../session/dialogStore";
import { isNewEdit, type EventFollower } from "../../session/eventStore";
import { dismissNotice, notify } from "../../session/noticeStore";

export const newsKey = "courses";
const mostNamed = 4;

export function controlsInWords(codes: readonly string[]): string {
  if (codes.length > mostNamed) return counted(codes.length, "control");
  return `${codes.length === 1 ? "control" : "controls"} ${listed(codes)}`;
}

/** The codes of the controls that one state of an event has more than another. A new code is no new control. */
function extraControls(event: TimeOEvent, other: TimeOEvent): string[] {
  const known = new Set(codesOf(other.controls));
  return event.controls.length > other.controls.length
    ? codesOf(event.controls).filter((code) => !known.has(code))
    : [];
}

function lostBonuses(before: TimeOEvent, after: TimeOEvent): string[] {
  const lost = (after.groups ?? []).filter(
    ({ name, bonus }) => !bonus && before.groups?.some((group) => group.name === name && group.bonus),
  );
  return lost.map(({ name }) => `The group ${name} is no longer whole, and has lost its bonus.`);
}

/** Says which courses have gained or lost a control, and what became of its groups. */
export const courseNewsFollowsEvent: EventFollower = (now, before) => {
  const { whole, event, course } = now;
  if (whole === before.whole && course === before.course) return;
  dismissNotice(newsKey);
  if (!isNewEdit(now, before) || course !== before.course) return;
  const [gone, added] = [extraControls(before.event, event), extraControls(whole, before.whole)];
  const lines: string[] = [];
  // The list of the course's controls shows it for itself.
  if (course !== undefined && useDialogStore.getState().dialog !== "course-controls") {
    const isDeleted = whole.controls.length < before.whole.controls.length;
    if (gone.length > 0 && isDeleted) lines.push(`Deleted ${controlsInWords(gone)} from all courses.`);
    else if (gone.length > 0)
      lines.push(
        `Left ${controlsInWords(gone)} out of “${course}”. Nothing is deleted from the other courses.`,
      );
    const isOnAll = whole.courses?.every(({ controls }) => controls?.get(added[0]) !== null);
    const where = isOnAll ? "all courses" : `“${course}” only`;
    if (added.length > 0) lines.push(`Added ${controlsInWords(added)} to ${where}.`);
  }
  if (gone.length > 0) lines.push(...lostBonuses(before.event, event));
  if (lines.length > 0) notify({ key: newsKey, text: lines.join(" "), tone: "news" });
};
