import { CircleCheck, Lightbulb, MapPin, TriangleAlert } from "lucide-react";
import type { ReactElement } from "react";
import { findControl } from "../../event/places";
import type { Finding } from "../../insight/findings/finding";
import { findingsOf, isInspected } from "../../insight/findings/findingsOf";
import type { MeasuredLegs } from "../../legs/legTable";
import { useEvent, useEventStore } from "../../session/eventStore";
import { selectPlaces, useSelectionStore } from "../../session/selectionStore";
import { useTimeStyle } from "../../session/viewStore";
import { Button } from "../../ui/kit/Button";
import { Unproven } from "./Answer";
import type { CheckProps } from "./checkStore";
import { FixButton } from "./FixButton";

function FindingItem({ finding }: { readonly finding: Finding }): ReactElement {
  const { severity, headline, advice, isProven, fixes } = finding;
  const event = useEvent();
  const codes = finding.codes.filter((code) => findControl(event, code)?.position);
  const isLit = useSelectionStore(
    (state) => state.codes.length === codes.length && codes.every((code) => state.codes.includes(code)),
  );
  const Icon = severity === "fault" ? TriangleAlert : Lightbulb;
  return (
    <li className="check-finding" data-severity={severity}>
      <Icon size={18} role="img" aria-label={severity === "fault" ? "Fault" : "Could be better"} />
      <p>
        <strong>{headline}</strong>
        <Unproven unless={isProven} />
      </p>
      <p className="muted">{advice}</p>
      <div className="check-actions">
        {fixes.map((fix) => (
          <FixButton key={fix.label} fix={fix} />
        ))}
        {codes.length > 0 && (
          <Button
            look="quiet"
            icon={MapPin}
            aria-pressed={isLit}
            onClick={() => selectPlaces(isLit ? [] : codes)}
          >
            Show on map
          </Button>
        )}
      </div>
    </li>
  );
}

export function Findings({ event, legs, check }: CheckProps & { readonly legs: MeasuredLegs }): ReactElement {
  const whole = useEventStore((state) => state.whole);
  const course = useEventStore((state) => state.course);
  const findings = findingsOf(event, legs, check, useTimeStyle(), { whole, course });
  return (
    <ul className="check-findings" aria-label="Findings" tabIndex={-1}>
      {findings.map((finding) => (
        <FindingItem key={`${finding.topic} ${finding.severity}`} finding={finding} />
      ))}
      {findings.length === 0 && isInspected(event, check) && (
        <li className="check-finding">
          <CircleCheck size={18} aria-hidden />
          <p>
            <strong>The check found nothing to mend.</strong>
            <Unproven unless={check.isComplete} />
          </p>
          <p className="muted">It can only be as good as the leg times, so test-run a few.</p>
        </li>
      )}
    </ul>
  );
}
