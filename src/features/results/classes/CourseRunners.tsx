import { Users } from "lucide-react";
import type { ReactElement } from "react";
import { classesWithoutCourse } from "../../../event/resultsByCourse";
import { runnersIn, withoutCourseInWords } from "../../../report/classWords";
import { counted } from "../../../report/words";
import { openDialog } from "../../../session/dialogStore";
import { useEventStore } from "../../../session/eventStore";
import { Button } from "../../../ui/kit/Button";
import { Caution } from "../../../ui/kit/Caution";
import { EmptyState } from "../../../ui/kit/EmptyState";
import { useRunners } from "../resultsStore";
import "./classes.css";

function MatchButton({ look }: { readonly look?: "primary" }): ReactElement {
  return (
    <Button look={look} onClick={() => openDialog("match-classes")}>
      Match classes to courses…
    </Button>
  );
}

/** Says whose review this is, and who is in none. Nothing for an event without courses. */
export function CourseRunners(): ReactElement | undefined {
  const { whole, course } = useEventStore();
  const [here, all] = [useRunners().length, whole.results?.runners.length ?? 0];
  if (course === undefined || here === 0) return undefined;
  const unmatched = classesWithoutCourse(whole);
  const elsewhere = all - here - runnersIn(unmatched);
  return (
    <div className="course-runners">
      <p className="small-print">
        {counted(here, "runner")} on {course}
        {elsewhere > 0 && `, and ${elsewhere} on other courses`}.
      </p>
      {unmatched.length > 0 && (
        <Caution>
          <p>{withoutCourseInWords(unmatched)}</p>
          <MatchButton />
        </Caution>
      )}
    </div>
  );
}

/** For the replay, which has no room for more. */
export function WithoutCourseHint(): ReactElement | undefined {
  const unmatched = classesWithoutCourse(useEventStore((state) => state.whole));
  return unmatched.length > 0 ? (
    <p className="muted race-hint">{withoutCourseInWords(unmatched)}</p>
  ) : undefined;
}

/** For a course that none of the results' runners is known to have run. */
export function NobodyOnCourse(): ReactElement {
  const { whole, course } = useEventStore();
  const unmatched = classesWithoutCourse(whole);
  return (
    <EmptyState icon={Users} title={`No runners on ${course}`} actions={<MatchButton look="primary" />}>
      {unmatched.length > 0
        ? withoutCourseInWords(unmatched)
        : "The results are all of other courses. Open one of those to see its runners."}
    </EmptyState>
  );
}
