import type { ReactElement } from "react";
import type { Control } from "../../event/event";
import { pointsOf } from "../../report/controlWords";
import { controlsLeftOut } from "../../report/routeRows";
import type { ScoredRoute } from "../../rules/solution";
import type { EventRace } from "../../session/derived/derivedStore";
import { selectPlaces, useSelectionStore } from "../../session/selectionStore";
import { useNeverScoring } from "../controls/useNeverScoring";

function ControlChip({ control }: { readonly control: Control }): ReactElement {
  const [{ code }, points] = [control, pointsOf(control)];
  const isSelected = useSelectionStore((state) => state.codes.includes(code));
  return (
    <button
      type="button"
      className="chip left-out-chip"
      aria-pressed={isSelected}
      aria-label={`${code}, ${points} points`}
      title={`${points} points`}
      onClick={() => selectPlaces([code])}
    >
      <strong>{code}</strong> <span className="muted">· {points}</span>
    </button>
  );
}

/** The controls that a route does not score, with the reason for those that no route can. */
export function LeftOut({
  scoredOn,
  route,
}: {
  readonly scoredOn: EventRace;
  readonly route: ScoredRoute;
}): ReactElement {
  const { event } = scoredOn;
  const neverScoring = useNeverScoring(scoredOn);
  const leftOut = controlsLeftOut(event, route);
  if (leftOut.length === 0)
    return <p className="small-print route-note">This route clears the course: it scores every control.</p>;
  const skipped = leftOut.filter(({ code }) => !neverScoring.has(code));
  const hopeless = leftOut.filter(({ code }) => neverScoring.has(code));
  return (
    <section className="left-out" aria-label="Controls left out">
      <h2>
        Left out: {leftOut.length} of {event.controls.length}
      </h2>
      {skipped.length > 0 && (
        <ul className="left-out-skipped">
          {skipped.map((control) => (
            <li key={control.code}>
              <ControlChip control={control} />
            </li>
          ))}
        </ul>
      )}
      {hopeless.length > 0 && (
        <ul>
          {hopeless.map((control) => (
            <li key={control.code}>
              <ControlChip control={control} /> <span>can never score: {neverScoring.get(control.code)}</span>
            </li>
          ))}
        </ul>
      )}
    </section>
  );
}
