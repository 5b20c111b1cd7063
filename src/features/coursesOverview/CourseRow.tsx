import { CircleCheck, Lightbulb, Printer, TriangleAlert } from "lucide-react";
import { useMemo, type ReactElement } from "react";
import type { TimeOEvent } from "../../event/event";
import { formatDuration, timeStyleOf } from "../../event/times";
import type { CourseAnswer, CourseRace } from "../../insight/overview/courseAnswer";
import { verdictOn, type Verdict } from "../../report/overviewRows";
import { scoringOf } from "../../rules/race";
import { mostPoints } from "../../rules/Tally";
import { closeDialog } from "../../session/dialogStore";
import { openCourse, useEventStore } from "../../session/eventStore";
import { useViewStore } from "../../session/viewStore";
import { Button, IconButton } from "../../ui/kit/Button";
import { printCourses } from "./printCourses";

interface CourseRowProps {
  readonly name: string;
  readonly event: TimeOEvent;
  readonly race: CourseRace | undefined;
  readonly answer: CourseAnswer | undefined;
  /** Whether more may come. */
  readonly isPending: boolean;
}

function Findings({ verdict, isPending }: { verdict?: Verdict; isPending: boolean }): ReactElement {
  const { findings = [], isInspected = false } = verdict ?? {};
  return (
    <ul>
      {findings.map(({ severity, headline, isProven }) => {
        const Icon = severity === "fault" ? TriangleAlert : Lightbulb;
        return (
          <li key={headline} data-severity={severity}>
            <Icon size={16} role="img" aria-label={severity === "fault" ? "Fault" : "Could be better"} />
            <span>
              {headline} {!isProven && <span className="small-print">not proven</span>}
            </span>
          </li>
        );
      })}
      {isInspected && findings.length === 0 && (
        <li>
          <CircleCheck size={16} aria-hidden /> The check found nothing to mend.
        </li>
      )}
      {!isInspected && <li className="muted">{isPending ? "Checking…" : "Not checked in full."}</li>}
    </ul>
  );
}

/** One course: a line of figures, and its findings beneath. */
export function CourseRow({ name, event, race, answer, isPending }: CourseRowProps): ReactElement {
  const isOpen = useEventStore((state) => state.event === event);
  const isBestHidden = useViewStore((state) => state.isBestHidden);
  // Another course may start at another time of day, so these times count from the start.
  const verdict = useMemo(
    () => race && answer && verdictOn(race, answer, timeStyleOf(undefined, false)),
    [race, answer],
  );
  function open(): void {
    openCourse(name);
    closeDialog();
  }
  return (
    <tbody data-open={isOpen ? "" : undefined} onClick={open}>
      <tr>
        <th scope="rowgroup">
          <Button look="quiet" aria-current={isOpen} title={`Open ${name}`}>
            {name}
          </Button>
        </th>
        <td data-title="Limit">{formatDuration(event.rules.timeLimit)}</td>
        <td data-title="Controls">{event.controls.length}</td>
        <td data-title="On offer">{mostPoints(scoringOf(event))}</td>
        {!isBestHidden && (
          <>
            <td data-title="Best score">
              <strong>{verdict?.best || (isPending ? "…" : "None found")}</strong>{" "}
              {answer?.best?.status === "optimal" && <span className="small-print">proven</span>}
            </td>
            <td data-title="Finish">{verdict?.finish}</td>
          </>
        )}
        <td className="overview-print">
          <IconButton
            label={`Print ${name}`}
            icon={Printer}
            onClick={(click) => {
              click.stopPropagation();
              printCourses(name);
            }}
          />
        </td>
      </tr>
      {!isBestHidden && (
        <tr>
          <td colSpan={7} className="overview-findings">
            <Findings verdict={verdict} isPending={isPending} />
          </td>
        </tr>
      )}
    </tbody>
  );
}
