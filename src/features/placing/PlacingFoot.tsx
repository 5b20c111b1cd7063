import { useState, type ReactElement, type ReactNode } from "react";
import { reasonOf } from "../../event/InputError";
import { countOnSheets } from "../../geo/placing/corners";
import { groundOf, isOfEventKind } from "../../geo/placing/groundOf";
import { tieToWorld } from "../../geo/placing/tieToWorld";
import { closeDialog } from "../../session/dialogStore";
import { useWholeEvent } from "../../session/eventStore";
import { Button } from "../../ui/kit/Button";
import { Caution } from "../../ui/kit/Caution";
import { applyPlacing, type Placement, type Placing } from "./placingStore";

interface PlacingFootProps {
  readonly placing: Placing;
  /** Undefined while more is needed. */
  readonly placement: Placement | undefined;
  /** Why the open event cannot take the placement, if the method knows of a reason. */
  readonly hindrance?: string;
  readonly children: ReactNode;
}

/** Says how a placement suits the open event, and carries it out. */
export function PlacingFoot({ placing, placement, hindrance, children }: PlacingFootProps): ReactElement {
  const event = useWholeEvent();
  const [problem, setProblem] = useState<{ text: string; of?: Placement["sheets"] }>();
  const [isBusy, setIsBusy] = useState(false);
  const { purpose } = placing;
  const ground = groundOf(event);
  const isJudged = placement !== undefined && !placement.tie && ground.length > 0;
  const clashes = isJudged && !isOfEventKind(placement.sheets[0][0], event);
  const misses = isJudged && countOnSheets(placement.sheets, ground) === 0;
  const clash =
    "The map and this event do not share their coordinates. To join them, match points to the controls.";
  const obstacle = placement && (hindrance ?? (clashes ? clash : undefined));
  const caution = obstacle ?? (misses ? "None of this event’s places lies on the map." : undefined);

  // A vector map needs no measures to be an event's first thing.
  const alone = placement ?? (placing.own && { sheets: [placing.own.corners] });

  async function apply(destination: "open" | "new"): Promise<void> {
    if (!alone) return;
    setIsBusy(true);
    try {
      await applyPlacing(placing, alone, destination);
      closeDialog();
    } catch (error) {
      setProblem({ text: reasonOf(error), of: placement?.sheets });
    } finally {
      setIsBusy(false);
    }
  }

  const offersNew = purpose === "open" && ground.length > 0;
  return (
    <div className="placing-foot">
      <p role="status">{children}</p>
      {caution && <p className="muted">{caution}</p>}
      {placement?.tie && (
        <p className="muted">
          The event’s places and terrain are converted to latitude and longitude.
          {event.heights && " Its height model is dropped: load it again afterwards."}
          {event.ground &&
            !tieToWorld(event, placement.tie).ground &&
            " Its ground cannot come along, so its legs no longer follow the map: read the map afterwards."}
        </p>
      )}
      {problem && problem.of === placement?.sheets && <Caution>{problem.text}</Caution>}
      <div className="placing-buttons">
        <Button onClick={closeDialog}>Cancel</Button>
        {offersNew && (
          <Button
            look={caution ? "primary" : "plain"}
            disabled={!alone || isBusy}
            onClick={() => void apply("new")}
          >
            Start a new event on it
          </Button>
        )}
        <Button
          look={caution && offersNew ? "plain" : "primary"}
          disabled={!placement || isBusy || obstacle !== undefined}
          onClick={() => void apply("open")}
        >
          {{ open: "Use in this event", move: "Move the map", tie: "Tie to the world" }[purpose]}
        </Button>
      </div>
    </div>
  );
}
