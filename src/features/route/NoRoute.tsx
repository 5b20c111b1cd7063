import { Route, RouteOff } from "lucide-react";
import type { ReactElement } from "react";
import { useDerived, useResult } from "../../session/derived/derivedStore";
import { useEvent } from "../../session/eventStore";
import { selectPlaces } from "../../session/selectionStore";
import { showTab, type PanelTab } from "../../session/viewStore";
import { Button } from "../../ui/kit/Button";
import { EmptyState } from "../../ui/kit/EmptyState";
import { useWhyNoRoute } from "../noRoute/useWhyNoRoute";

function tabButton(tab: PanelTab, words: string): ReactElement {
  return <Button onClick={() => showTab(tab)}>{words}</Button>;
}

/** Why there is no route to show, and what to do next. */
export function NoRoute(): ReactElement {
  const event = useEvent();
  const { isCurrent } = useResult();
  const isSearching = useDerived(
    ({ solution }) => solution.status === "waiting" || solution.status === "running",
  );
  const isUndecided = useDerived(({ solution }) => solution.status === "failed" && solution.isUndecided);
  const cause = useWhyNoRoute();
  if (event.controls.length === 0) {
    return (
      <EmptyState icon={Route} title="No route yet" actions={tabButton("controls", "Go to Controls")}>
        Add controls on the map or under Controls, and the best route appears here.
      </EmptyState>
    );
  }
  if (isCurrent && cause && cause.codes.length > 0) {
    const showThem = (): void => {
      selectPlaces(cause.codes);
      showTab("controls");
    };
    return (
      <EmptyState
        icon={RouteOff}
        title="No route is legal"
        actions={<Button onClick={showThem}>Show in Controls</Button>}
      >
        {cause.text} {cause.advice}
      </EmptyState>
    );
  }
  if (isCurrent) {
    return (
      <EmptyState
        icon={RouteOff}
        title="No route reaches the finish"
        actions={tabButton("legs", "Go to Legs")}
      >
        Type times for legs that lead to the finish, or open closed ones.
        {event.rules.cutoff !== undefined && " A later cutoff, under Event, may help too."}
      </EmptyState>
    );
  }
  if (isUndecided) {
    return (
      <EmptyState icon={Route} title="No legal route yet">
        The search stopped before it found a route through all the compulsory controls, or proved that there
        is none. Choose “Search longer”, or make some of them optional.
      </EmptyState>
    );
  }
  if (isSearching) return <EmptyState icon={Route} title="Looking for a route…" />;
  return (
    <EmptyState icon={Route} title="No route yet">
      The search has no answer for this event yet. Any edit starts it again.
    </EmptyState>
  );
}
