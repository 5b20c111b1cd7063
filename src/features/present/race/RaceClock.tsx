import type { ReactElement } from "react";
import type { Rules } from "../../../event/event";
import { useTimeStyle } from "../../../session/viewStore";
import { usePlayer } from "../playerStore";

/** The player's moment, and the time limit. */
export function RaceClock({ rules: { timeLimit } }: { rules: Rules }): ReactElement {
  const second = usePlayer((state) => Math.floor(state.position));
  const { format } = useTimeStyle();
  const isLate = second > timeLimit;
  return (
    <div>
      <p className="race-clock" role="timer" aria-label="Race clock" data-late={isLate || undefined}>
        {format(second)}
      </p>
      <p className="muted">
        {isLate ? "Past the limit of" : "Limit"} {format(timeLimit)}
      </p>
    </div>
  );
}
