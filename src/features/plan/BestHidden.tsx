import { EyeOff } from "lucide-react";
import type { ReactElement } from "react";
import { showTab } from "../../session/viewStore";
import { Button } from "../../ui/kit/Button";
import { EmptyState } from "../../ui/kit/EmptyState";

/** Stands in for a tab that would give the best route away. */
export function BestHidden(): ReactElement {
  return (
    <EmptyState
      icon={EyeOff}
      title="This tab would give the best route away"
      actions={<Button onClick={() => showTab("plan")}>Go to Plan</Button>}
    >
      Draw your own plan first. When you are ready, choose “Show the best route” above.
    </EmptyState>
  );
}
