import { useMemo, useState, type ReactElement } from "react";
import type { Position } from "../../event/event";
import type { PositionKind } from "../../event/places";
import { groundOf } from "../../geo/placing/groundOf";
import type { HandMethod } from "../../geo/placing/placeByHand";
import { useWholeEvent } from "../../session/eventStore";
import { Choice } from "../../ui/kit/Choice";
import { handOutcome } from "./handOutcome";
import { MatchRow } from "./MatchRow";
import { MeasureFields } from "./MeasureFields";
import { PlacingFoot } from "./PlacingFoot";
import type { Placing } from "./placingStore";
import { kindOf, marksOf, PlacingView, sheetsOf, type Mark } from "./PlacingView";
import { useMeasures, type Slot } from "./useMeasures";

const nameOf = (slot: Slot): string => (typeof slot === "number" ? `point ${"ABC"[slot]}` : slot);
const pins = (positions: readonly (Position | undefined)[], labels: string): Mark[] =>
  positions.flatMap((position, index) => (position ? { label: labels[index], position, isPin: true } : []));

/** Places by points, a scale or a distance: the drawing is in one view and the ground in the other. */
export function ByHand({
  placing,
  method,
}: {
  readonly placing: Placing;
  readonly method: HandMethod;
}): ReactElement {
  const event = useWholeEvent();
  const { measures, slots, slot, choose, change, match, pickOnDrawing, pickOnGround } = useMeasures(
    method,
    placing.dotsPerInch,
  );
  const [wantsBaseMap, setWantsBaseMap] = useState(false);
  const [typed, setTyped] = useState<Position>();
  const isTying = placing.purpose === "tie";
  const ground = groundOf(event);
  const eventKind = ground[0] && kindOf(ground[0]);
  const kind: PositionKind = isTying || wantsBaseMap ? "latLng" : (eventKind ?? "latLng");
  const places = marksOf(event);
  const targets = !isTying && kind === eventKind ? places : [];
  const matches = measures.matches.slice(0, method === "points" ? 3 : 1);
  const { placed, words } = useMemo(
    () => handOutcome(placing, method, measures),
    [placing, method, measures],
  );
  const tie = isTying ? placed?.place : undefined;
  const isLoose = placed?.matchCount === 0;
  const anchor = "To use it in this event, click point A on the map and say which control is there.";

  function switchGround(toBaseMap: boolean): void {
    setWantsBaseMap(toBaseMap);
    setTyped(undefined);
    change({ matches: measures.matches.map(({ from }) => ({ from })) });
  }

  return (
    <>
      {method !== "points" && !placing.vector && (
        <MeasureFields
          names={method === "scale" ? ["scale", "dotsPerInch"] : ["metres"]}
          measures={measures}
          onChange={change}
        />
      )}
      <div className="placing-row">
        <PlacingView
          label={isTying ? "The event" : "Your map"}
          kind="metres"
          isGround={isTying}
          sheets={sheetsOf(placing, placing.drawing)}
          marks={[
            ...(isTying ? places : []),
            ...pins(
              matches.map(({ from }) => from),
              "ABC",
            ),
            ...(method === "distance" ? pins(measures.ends, "12") : []),
          ]}
          framed={[...placing.drawing.flat(), ...(isTying ? ground : [])]}
          onPick={pickOnDrawing}
        />
        <PlacingView
          label={targets.length > 0 ? "The controls" : "The base map"}
          kind={kind}
          isGround
          sheets={placed && !isLoose ? sheetsOf(placing, placed.sheets) : []}
          marks={[
            ...(tie ? marksOf(event, tie) : targets),
            ...pins(
              matches.map(({ to }) => to),
              "ABC",
            ),
          ]}
          framed={targets.length > 0 ? ground : typed ? [typed] : []}
          onPick={pickOnGround}
        />
      </div>
      <div className="placing-points" role="group" aria-label="The point that a click sets">
        {slots.map((it) => (
          <div key={it}>
            <Choice
              type="radio"
              name="slot"
              label={nameOf(it)}
              checked={it === slot}
              onChange={() => choose(it)}
            />
            {typeof it === "number" && (
              <MatchRow
                name={nameOf(it)}
                match={matches[it]}
                kind={kind}
                places={isTying ? places : targets}
                placesGive={isTying ? "from" : "to"}
                onChange={(half) => match(it, half)}
                onTyped={setTyped}
              />
            )}
          </div>
        ))}
      </div>
      {placing.purpose === "open" && eventKind === "metres" && (
        <Choice
          type="checkbox"
          label="Match to the base map, for a new event"
          checked={wantsBaseMap}
          onChange={({ target }) => switchGround(target.checked)}
        />
      )}
      {!isTying && matches.length === 3 && matches.every(({ from, to }) => from && to) && (
        <Choice
          type="checkbox"
          label="Stretch the map to meet all three points"
          checked={measures.mayStretch ?? false}
          onChange={({ target }) => change({ mayStretch: target.checked })}
        />
      )}
      <PlacingFoot
        placing={placing}
        placement={placed && { sheets: placed.sheets, tie }}
        hindrance={isLoose && ground.length > 0 ? anchor : undefined}
      >
        {words}
      </PlacingFoot>
    </>
  );
}
