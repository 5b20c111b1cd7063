import type { ReactElement } from "react";
import { findControl } from "../../event/places";
import { useEventStore } from "../../session/eventStore";
import { selectPlaces, useSelectionStore } from "../../session/selectionStore";
import { Button } from "../../ui/kit/Button";

/** A control's code, which selects it. An old answer may name a control that has gone. */
export function ControlButton({
  code,
  icon,
}: {
  readonly code: string;
  readonly icon?: ReactElement;
}): ReactElement {
  const isSelected = useSelectionStore((state) => state.codes.includes(code));
  const exists = useEventStore((state) => findControl(state.event, code) !== undefined);
  return (
    <Button
      look="quiet"
      className="check-control"
      disabled={!exists}
      aria-pressed={isSelected}
      onClick={() => selectPlaces(isSelected ? [] : [code])}
    >
      {icon}
      {code}
    </Button>
  );
}
