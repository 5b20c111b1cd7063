import { Route, RouteOff } from "lucide-react";
import type { ReactElement } from "react";
import { useDerived, useResult } from "../../session/derived/derivedStore";
import { useEvent } from "../../session/eventStore";
import { showTab, type PanelTab } from "../../session/viewStore";
import { Button } from "../../ui/kit/Button";
import { EmptyState } from "../../ui/kit/EmptyState";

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
  if (event.controls.length === 0) {
    return (
      <EmptyState icon={Route} title="No route yet" actions={tabButton("controls", "Go to Controls")}>
        Add controls on the map or under Controls, and the best route appears here.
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
  if (isSearching) return <EmptyState icon={Route} title="Looking for a route…" />;
  return (
    <EmptyState icon={Route} title="No route yet">
      The search has no answer for this event yet. Any edit starts it again.
    </EmptyState>
  );
}
