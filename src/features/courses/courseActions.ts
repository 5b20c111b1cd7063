import { courseNamed, leftOutOf } from "../../event/courses";
import {
  addCourse,
  leaveOut,
  moveCourse,
  nextCourseName,
  putBack,
  removeCourse,
  renameCourse,
} from "../../event/edits/courseEdits";
import { removePlaces } from "../../event/edits/placeEdits";
import { openDialog } from "../../session/dialogStore";
import { editWhole, useEventStore } from "../../session/eventStore";
import { noticeRefusal, notify } from "../../session/noticeStore";
import { controlsInWords, newsKey } from "./courseNews";

/** Opens a copy of the open course, and the dialog in which to name it. */
export function addAndNameCourse(): void {
  const { whole, course } = useEventStore.getState();
  noticeRefusal(() => {
    editWhole("Add a course", (event) => addCourse(event, course), nextCourseName(whole));
    openDialog("courses");
  });
}

export function typeCourseName(name: string, text: string): void {
  const isOpen = useEventStore.getState().course === name;
  editWhole(
    `Rename the course ${name}`,
    (whole) => renameCourse(whole, name, text),
    isOpen ? text.trim() : undefined,
  );
}

export function moveCourseTo(name: string, to: number): void {
  editWhole(`Move the course ${name}`, (whole) => moveCourse(whole, name, to));
}

export function deleteCourse(name: string): void {
  const before = useEventStore.getState().whole;
  editWhole(`Delete the course ${name}`, (whole) => removeCourse(whole, name));
  const { whole } = useEventStore.getState();
  const gone = whole.courses ? [] : [...leftOutOf(before.courses?.find((course) => course.name !== name))];
  const lines = [
    `Deleted the course “${name}”.`,
    !whole.courses && "The event has one course again.",
    gone.length > 0 &&
      `That does not use ${controlsInWords(gone)}, so ${gone.length === 1 ? "it is" : "they are"} deleted too.`,
    "Undo takes it back.",
  ];
  notify({ key: newsKey, text: lines.filter(Boolean).join(" "), tone: "news" });
}

/** Puts controls on the open course or leaves them out, whichever courses edits change. */
export function chooseControls(codes: readonly string[], areOn: boolean): void {
  const { whole, course: name } = useEventStore.getState();
  const course = courseNamed(whole, name);
  const leftOut = leftOutOf(course);
  const changed = codes.filter((code) => leftOut.has(code) === areOn);
  if (!course || changed.length === 0) return;
  const label = `${areOn ? "Put back" : "Leave out"} ${controlsInWords(changed)} (${course.name})`;
  noticeRefusal(() => editWhole(label, (event) => (areOn ? putBack : leaveOut)(event, course.name, changed)));
}

export function deleteUnusedControls(codes: readonly string[]): void {
  editWhole(`Remove ${controlsInWords(codes)} (all courses)`, (whole) => removePlaces(whole, codes));
}
