import { Eye } from "lucide-react";
import type { ReactElement } from "react";
import { setBestHidden } from "../../session/viewStore";
import { Button } from "../../ui/kit/Button";
import "./ScoreCard.css";

/** Takes the place of the score card during an exercise, at the same height. */
export function HiddenScoreCard(): ReactElement {
  return (
    <div className="score-card" role="status" aria-label="Best score">
      <div className="score-row">
        <p className="score-headline">
          <strong>The best route is hidden</strong>
        </p>
      </div>{" "}
      <div className="score-row">
        <p className="score-detail">How close can your plan get?</p>{" "}
        <Button className="score-action" icon={Eye} onClick={() => setBestHidden(false)}>
          Show the best route
        </Button>
      </div>
    </div>
  );
}
