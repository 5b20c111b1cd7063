import type { ReactElement } from "react";
import { matchClasses } from "../../../event/edits/resultEdits";
import type { Entry } from "../../../event/results";
import { classesIn } from "../../../event/resultsByCourse";
import { classInWords } from "../../../report/classWords";
import { closeDialog } from "../../../session/dialogStore";
import { editWhole, useEventStore } from "../../../session/eventStore";
import { noticeRefusal } from "../../../session/noticeStore";
import { Button } from "../../../ui/kit/Button";
import { Dialog } from "../../../ui/kit/Dialog";
import { Select } from "../../../ui/kit/Select";
import { TableHead } from "../../../ui/kit/TableHead";
import "./classes.css";

/** More than any event has. A file with a class for each runner must not stall the page. */
const mostShown = 200;

function match(entries: readonly Entry[], course: string | undefined): void {
  const which = entries.length === 1 ? classInWords(entries[0]) : `${entries.length} classes`;
  const label = `Match ${which} to ${course ?? "no course"}`;
  noticeRefusal(() => editWhole(label, (whole) => matchClasses(whole, entries, course)));
}

/** Each choice is an edit of its own. */
export function MatchDialog(): ReactElement {
  const whole = useEventStore((state) => state.whole);
  const classes = classesIn(whole);
  const courses = (whole.courses ?? []).map(({ name }) => [name, name] as const);
  const rest = classes.flatMap(({ entry, course }) => (course ? [] : entry));
  const done = (
    <Button look="primary" onClick={closeDialog}>
      Done
    </Button>
  );
  return (
    <Dialog
      title="Classes and courses"
      description="Each runner is scored and ranked on the course of their class."
      actions={done}
      onClose={closeDialog}
    >
      <table className="times-table class-matches" aria-label="The course of each class">
        <TableHead titles={["Class", "Runners", "Course"]} />
        <tbody>
          {classes.slice(0, mostShown).map(({ entry, runners, course }, index) => (
            <tr key={index}>
              <th scope="row">{classInWords(entry)}</th>
              <td>{runners}</td>
              <td data-unmatched={course ? undefined : ""}>
                <Select<string | undefined>
                  label={`Course of ${classInWords(entry)}`}
                  hideLabel
                  options={[[undefined, "No course"], ...courses]}
                  value={course?.name}
                  onPick={(picked) => match([entry], picked)}
                />
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      {classes.length > mostShown && (
        <p className="small-print">
          These are the first {mostShown} of {classes.length} classes.
        </p>
      )}
      {rest.length > 1 && (
        <Select<string | undefined>
          label={`All ${rest.length} classes without a course ran`}
          options={[[undefined, "Choose…"], ...courses]}
          value={undefined}
          onPick={(picked) => match(rest, picked)}
        />
      )}
    </Dialog>
  );
}
