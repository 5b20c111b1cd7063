import { TriangleAlert } from "lucide-react";
import type { ReactElement } from "react";
import { useEvent } from "../../session/eventStore";
import { selectPlaces, useSelectionStore } from "../../session/selectionStore";
import { showTab } from "../../session/viewStore";
import { Button } from "../../ui/kit/Button";

/** The line under the table: what to do next, or why a control can never score. */
export function ControlsNote({
  neverScoring,
}: {
  readonly neverScoring: ReadonlyMap<string, string>;
}): ReactElement | null {
  const event = useEvent();
  const codes = useSelectionStore((state) => state.codes);
  if (event.controls.length === 0) {
    return (
      <p className="controls-note muted">
        No controls yet. Add them on the map, or type their codes in the table and their leg times under Legs.
      </p>
    );
  }

  const hopeless = [...neverScoring.keys()];
  const code = codes.find((selected) => neverScoring.has(selected)) ?? hopeless.at(0);
  if (code === undefined) return null;
  const index = hopeless.indexOf(code);
  const needsLegs = event.controls.some((control) => control.code === code && !control.position);
  return (
    <div className="grid-warning controls-note">
      <TriangleAlert size={16} aria-hidden />
      <p>
        <strong>{code}</strong> can never score: {neverScoring.get(code)}
      </p>
      {needsLegs && <Button onClick={() => showTab("legs")}>Type legs</Button>}
      {hopeless.length > 1 && (
        <Button
          title="Show the next control that can never score"
          onClick={() => selectPlaces([hopeless[(index + 1) % hopeless.length]])}
        >
          Next of {hopeless.length}
        </Button>
      )}
    </div>
  );
}
