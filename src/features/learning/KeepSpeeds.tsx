import { Bookmark } from "lucide-react";
import type { ReactElement } from "react";
import { speedsToKeep, type KeptSpeeds } from "../../legs/learned/keptSpeeds";
import { useEvent } from "../../session/eventStore";
import { Button } from "../../ui/kit/Button";
import { keepingFocus } from "./keepingFocus";
import { forgetSpeeds, keepSpeeds, useKeptSpeeds } from "./keptSpeedsStore";
import "./learning.css";

const figuresOf = ({ runner, speeds }: KeptSpeeds): string =>
  JSON.stringify([runner, speeds].map((figures) => Object.entries(figures).sort()));

const keepNow = (kept: KeptSpeeds): void => keepSpeeds({ ...kept, keptAt: Date.now() });

/** Keeps the figures that were fitted to the event's read map. Nothing where it has none. */
export function KeepSpeeds(): ReactElement | undefined {
  const event = useEvent();
  const found = useKeptSpeeds();
  const own = speedsToKeep(event, 0);
  if (!own) return undefined;
  const older = found?.isSameFile ? found.kept : undefined;
  const isKept = older && figuresOf(older) === figuresOf(own);
  return (
    <div className="sunken learning-box" role="group" aria-label="Speeds for the next event">
      <p aria-live="polite">
        {isKept
          ? "The fitted speeds are kept in this browser. The next event on this map is offered them, once its map is read."
          : "The fitted pace and speeds can serve the next event on this map, whatever its controls."}
        {older && !isKept && ` They would take the place of those from “${older.event}”.`}
      </p>
      <div className="learning-buttons">
        {!isKept && (
          <Button icon={Bookmark} onClick={keepingFocus(() => keepNow(own))}>
            Keep the speeds for this map
          </Button>
        )}
        {older && (
          <Button onClick={keepingFocus(() => forgetSpeeds(older))}>
            {isKept ? "Forget them" : "Forget the older ones"}
          </Button>
        )}
      </div>
    </div>
  );
}
