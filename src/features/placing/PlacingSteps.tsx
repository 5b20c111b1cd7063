import { useState, type ReactElement } from "react";
import { groundOf } from "../../geo/placing/groundOf";
import type { HandMethod } from "../../geo/placing/placeByHand";
import { useWholeEvent } from "../../session/eventStore";
import { Button } from "../../ui/kit/Button";
import { Caution } from "../../ui/kit/Caution";
import { Choice } from "../../ui/kit/Choice";
import { Select } from "../../ui/kit/Select";
import { pickFiles } from "../import/openFiles";
import { ByHand } from "./ByHand";
import { BySystem } from "./BySystem";
import { turnToPage } from "./openMapFiles";
import { isOnSampleMap, type Placing } from "./placingStore";

type Method = HandMethod | "system";

const methodNames: Record<Method, string> = {
  system: "By its coordinates",
  points: "By matching points",
  scale: "By its scale",
  distance: "By a known distance",
};

function methodsFor({ purpose, footing, pictures, vector }: Placing): Method[] {
  if (purpose === "tie") return ["points", "system"];
  return [
    ...(footing ? (["system"] as const) : []),
    "points",
    ...(pictures?.length === 1 ? (["scale"] as const) : []),
    ...(vector ? [] : (["distance"] as const)),
  ];
}

/** The choice of method, and the steps of the one chosen. */
export function PlacingSteps({ placing }: { readonly placing: Placing }): ReactElement {
  const { purpose, footing, pages, note } = placing;
  const event = useWholeEvent();
  // Nobody matches a map to the controls of the sample.
  const isBlank = groundOf(event).length === 0 || isOnSampleMap(event);
  const methods = methodsFor(placing);
  const [method, setMethod] = useState<Method>(
    placing.method ?? (purpose === "open" && !footing && isBlank ? "scale" : methods[0]),
  );
  return (
    <div className="placing">
      {note && <Caution>{note}</Caution>}
      <div className="placing-methods" role="group" aria-label="How to place it">
        {methods.map((option) => (
          <Choice
            key={option}
            type="radio"
            name="method"
            label={methodNames[option]}
            checked={option === method}
            onChange={() => setMethod(option)}
          />
        ))}
        {purpose === "open" && !footing && !pages && !placing.vector && (
          <Button onClick={pickFiles}>Add its world file…</Button>
        )}
        {pages && pages.count > 1 && (
          <Select
            label="Page"
            hideLabel
            options={Array.from(
              { length: pages.count },
              (_, index) => [index + 1, `Page ${index + 1}`] as const,
            )}
            value={pages.shown}
            onPick={(page) => void turnToPage(page)}
          />
        )}
      </div>
      {method === "system" ? (
        footing && <BySystem placing={placing} footing={footing} />
      ) : (
        <ByHand placing={placing} method={method} />
      )}
    </div>
  );
}
