import { ListChecks, ListPlus, Pencil, Table2 } from "lucide-react";
import { useId, type ReactElement } from "react";
import { openDialog } from "../../session/dialogStore";
import { openCourse, setEditScope, useEventStore, useWholeEvent } from "../../session/eventStore";
import { commitTyping } from "../../ui/kit/Field";
import { Menu, MenuChoice, MenuItem, MenuSeparator } from "../../ui/kit/Menu";
import { addAndNameCourse } from "./courseActions";
import { courseSummary } from "./courseSummary";
import "./CourseSwitch.css";

const scopes = [
  ["course", "this course"],
  ["all", "all courses"],
] as const;

function ScopeChoice(): ReactElement {
  const id = useId();
  const scope = useEventStore((state) => state.scope);
  return (
    <div
      className="edit-scope"
      role="radiogroup"
      aria-labelledby={id}
      title="For rules, points, windows, groups, and adding or deleting controls. Positions, legs and the map are always shared."
      // Not every browser takes the focus from a field here, and its typing was meant for the choice as it stood.
      onPointerDown={commitTyping}
    >
      <span id={id} className="small-print">
        Edits change
      </span>
      {scopes.map(([value, words]) => (
        <label key={value}>
          <input type="radio" name={id} checked={scope === value} onChange={() => setEditScope(value)} />
          <span>{words}</span>
        </label>
      ))}
    </div>
  );
}

/** For an event with courses: which is open, and which an edit changes. */
export function CourseSwitch(): ReactElement {
  const whole = useWholeEvent();
  const course = useEventStore((state) => state.course) ?? "";
  const options = (whole.courses ?? []).map((each) => ({
    name: each.name,
    hint: courseSummary(whole, each),
  }));
  const name = `Course: ${course}`;
  return (
    <div className="course-switch">
      <Menu
        label={course}
        button={{ look: "plain", className: "course-menu", title: name, "aria-label": name }}
      >
        <MenuChoice label="Courses" options={options} chosen={course} onChoose={openCourse} />
        <MenuSeparator />
        <MenuItem icon={ListChecks} onSelect={() => openDialog("course-controls")}>
          Choose this course’s controls…
        </MenuItem>
        <MenuItem icon={ListPlus} hint="A copy of this one" onSelect={addAndNameCourse}>
          Add a course…
        </MenuItem>
        <MenuItem icon={Pencil} onSelect={() => openDialog("courses")}>
          Rename, reorder or delete…
        </MenuItem>
        <MenuItem
          icon={Table2}
          hint="Their best scores and findings"
          onSelect={() => openDialog("all-courses")}
        >
          All courses…
        </MenuItem>
      </Menu>
      <ScopeChoice />
    </div>
  );
}
