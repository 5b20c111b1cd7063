import { Printer } from "lucide-react";
import type { ReactElement } from "react";
import { courseEvent } from "../../event/courses";
import { isSettled } from "../../insight/overview/courseAnswer";
import { useDerived } from "../../session/derived/derivedStore";
import { closeDialog } from "../../session/dialogStore";
import { useEventStore } from "../../session/eventStore";
import { useViewStore } from "../../session/viewStore";
import { Button } from "../../ui/kit/Button";
import { Dialog } from "../../ui/kit/Dialog";
import { TableHead } from "../../ui/kit/TableHead";
import { CourseRow } from "./CourseRow";
import { printCourses } from "./printCourses";
import { useCourseAnswers, type Overview } from "./useCourseAnswers";
import "./CoursesOverview.css";

type Status = readonly [text: string, action?: string];

function statusOf({ status, value, wasStopped, failure }: Overview, legsFailure?: string): Status {
  if (legsFailure !== undefined) return [`The legs could not be worked out. ${legsFailure}`];
  if (status === "waiting") return ["Waiting for the leg times…"];
  if (status === "running") return ["Checking the courses…", "Stop"];
  if (failure !== undefined) return [`The check failed. ${failure}`, "Try again"];
  if (value.every(isSettled)) return ["Checked."];
  return wasStopped
    ? ["The check was stopped.", "Go on"]
    : ["Checked. Some figures are not proven.", "Check longer"];
}

/** Every course in one table. They are checked for as long as it is open. */
export function CoursesOverview(): ReactElement {
  const whole = useEventStore((state) => state.whole);
  const isBestHidden = useViewStore((state) => state.isBestHidden);
  const legsFailure = useDerived(({ legs }) => legs.failure);
  const overview = useCourseAnswers();
  const isPending = overview.status === "running" || overview.status === "waiting";
  const [text, action] = isBestHidden
    ? ["The best route is hidden, and so are the best scores and the findings."]
    : statusOf(overview, legsFailure);
  const actions = (
    <>
      <p className="small-print overview-status" aria-live="polite">
        {text}
      </p>
      {action && <Button onClick={isPending ? overview.stop : overview.again}>{action}</Button>}
      <Button icon={Printer} onClick={() => printCourses()}>
        Print all…
      </Button>
    </>
  );
  const titles = [
    "Course",
    "Limit",
    "Controls",
    "On offer",
    ...(isBestHidden ? [] : ["Best score", "Finish"]),
  ];
  return (
    <Dialog
      title="All courses"
      description="Choose a course to open it."
      wide
      actions={actions}
      onClose={closeDialog}
    >
      <table className="times-table overview" aria-label="Courses">
        <TableHead titles={titles}>
          <th scope="col">
            <span className="visually-hidden">Print</span>
          </th>
        </TableHead>
        {(whole.courses ?? [whole]).map(({ name }, course) => (
          <CourseRow
            key={name}
            name={name}
            event={courseEvent(whole, name)}
            race={overview.races?.[course]}
            answer={overview.value.at(course)}
            isPending={isPending}
          />
        ))}
      </table>
    </Dialog>
  );
}
