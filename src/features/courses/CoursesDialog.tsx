import { ArrowDown, ArrowUp, ListPlus, Trash2 } from "lucide-react";
import { useRef, type ReactElement } from "react";
import { flushSync } from "react-dom";
import { closeDialog } from "../../session/dialogStore";
import { useEventStore, useWholeEvent } from "../../session/eventStore";
import { Button, IconButton } from "../../ui/kit/Button";
import { Dialog } from "../../ui/kit/Dialog";
import { commitTyping, Field } from "../../ui/kit/Field";
import { addAndNameCourse, deleteCourse, moveCourseTo, typeCourseName } from "./courseActions";
import { courseSummary } from "./courseSummary";
import "./courseDialogs.css";

function close(): void {
  commitTyping();
  closeDialog();
}

/** Names the courses, puts them in order and deletes them. */
export function CoursesDialog(): ReactElement {
  const whole = useWholeEvent();
  const open = useEventStore((state) => state.course);
  const list = useRef<HTMLOListElement>(null);
  const courses = whole.courses ?? [];

  /** Rows go by their number, so that one outlasts its renaming. The focus is sent after the course. */
  function actAndFocus(act: () => void, row: number, selector: string): void {
    flushSync(act);
    const rows = [...(list.current?.children ?? [])];
    const shown = rows.at(Math.min(row, rows.length - 1));
    const target = shown?.querySelector<HTMLElement>(`${selector}:enabled`) ?? shown?.querySelector("input");
    target?.focus();
    if (target instanceof HTMLInputElement) target.select();
  }

  function remove(name: string, row: number): void {
    if (courses.length <= 2) closeDialog();
    actAndFocus(() => deleteCourse(name), row, "input");
  }

  const actions = (
    <>
      <Button icon={ListPlus} onClick={() => actAndFocus(addAndNameCourse, courses.length, "input")}>
        Add a course
      </Button>
      <Button look="primary" onClick={close}>
        Done
      </Button>
    </>
  );
  return (
    <Dialog
      title="Courses"
      description="Each has its own rules, points, windows and choice of controls. They share the map, the positions and the legs. The event’s file opens on the first."
      actions={actions}
      onClose={close}
    >
      <ol ref={list} className="course-rows">
        {courses.map((course, row) => {
          const { name } = course;
          const move = (to: number, selector: string): void =>
            actAndFocus(() => moveCourseTo(name, to), to, selector);
          return (
            <li key={row}>
              <Field
                label={`Name of course ${row + 1}`}
                hideLabel
                hint={`${courseSummary(whole, course)}${name === open ? " · Open now" : ""}`}
                data-autofocus={name === open || undefined}
                value={name}
                onCommit={(text) => typeCourseName(name, text)}
              />
              <IconButton
                label={`Move ${name} up`}
                icon={ArrowUp}
                data-up
                disabled={row === 0}
                onClick={() => move(row - 1, "[data-up]")}
              />
              <IconButton
                label={`Move ${name} down`}
                icon={ArrowDown}
                data-down
                disabled={row === courses.length - 1}
                onClick={() => move(row + 1, "[data-down]")}
              />
              <IconButton
                label={`Delete ${name}`}
                icon={Trash2}
                disabled={courses.length === 1}
                onClick={() => remove(name, row)}
              />
            </li>
          );
        })}
      </ol>
    </Dialog>
  );
}
