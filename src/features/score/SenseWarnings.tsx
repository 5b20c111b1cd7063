import { TriangleAlert } from "lucide-react";
import { useMemo, type ReactElement } from "react";
import { lateRouteWarnings } from "../../insight/sense/ruleWarnings";
import { senseCheck } from "../../insight/sense/senseCheck";
import type { Warning } from "../../insight/sense/warning";
import { counted } from "../../report/words";
import { useLegs, useResult } from "../../session/derived/derivedStore";
import { useEvent } from "../../session/eventStore";
import { focusLeg, selectPlaces } from "../../session/selectionStore";
import { showTab, useViewStore } from "../../session/viewStore";
import { Menu, MenuItem, MenuLabel } from "../../ui/kit/Menu";
import "./SenseWarnings.css";

function useWarnings(): Warning[] {
  const event = useEvent();
  const legs = useLegs();
  const { result, isCurrent } = useResult();
  const isBestHidden = useViewStore((state) => state.isBestHidden);
  const best = isCurrent && !isBestHidden ? result?.solution : undefined;
  // Apart from the route, which changes many times in one search.
  const ofEvent = useMemo(() => senseCheck(event, { legs }), [event, legs]);
  return best ? [...ofEvent, ...lateRouteWarnings(event, best)] : ofEvent;
}

function showCause({ part, codes, leg }: Warning): void {
  showTab(part);
  if (leg) focusLeg(leg);
  else selectPlaces(codes);
}

/** The sense check, as a button beside the score. Its list lies over the page, so the card keeps its height. */
export function SenseWarnings(): ReactElement | null {
  const warnings = useWarnings();
  if (warnings.length === 0) return null;
  return (
    <Menu
      label={counted(warnings.length, "warning")}
      button={{ className: "sense-warnings", icon: TriangleAlert }}
    >
      <MenuLabel>Choose a warning to go to its cause</MenuLabel>
      {warnings.map((warning) => (
        <MenuItem
          key={warning.kind}
          icon={TriangleAlert}
          hint={warning.advice}
          onSelect={() => showCause(warning)}
        >
          {warning.text}
        </MenuItem>
      ))}
    </Menu>
  );
}
