import type { Map as LeafletMap } from "leaflet";
import { Ban, X } from "lucide-react";
import { useLayoutEffect, useRef, type ReactElement } from "react";
import type { TypedLeg } from "../../../event/event";
import { formatDuration } from "../../../event/times";
import { parseLegEntry } from "../../../legs/legEntry";
import { legSource, type LegSource } from "../../../legs/legSource";
import { legAt, type Leg } from "../../../legs/legTable";
import { useLegs } from "../../../session/derived/derivedStore";
import { useEvent, useEventStore } from "../../../session/eventStore";
import { selectPlaces } from "../../../session/selectionStore";
import { IconButton } from "../../../ui/kit/Button";
import { Field } from "../../../ui/kit/Field";
import { ControlOptions } from "../../controls/ControlOptions";
import { LegGround } from "../../heights/LegGround";
import { changeLegs } from "../../legs/legActions";
import { useMapStore, usePicked } from "../mapStore";
import { bringIntoView } from "../view/framing";
import { PlaceFields } from "./PlaceFields";
import "./SelectionCard.css";

function noteOn({ kind, moved }: Leg, source: LegSource): string {
  if (kind === "typed") return moved ? "Typed before a move" : "Typed";
  if (kind === "none") return "No time yet";
  if (kind === "closed") return "Cannot be run";
  if (source === "results") return "From results";
  return source === "ground" ? "Over the ground" : "Straight line";
}

function Direction({ from, to }: { from: string; to: string }): ReactElement {
  const event = useEvent();
  const table = useLegs();
  const leg = legAt(event, table, table.codes.indexOf(from), table.codes.indexOf(to));
  const isClosed = leg.kind === "closed";
  const isFromFinish = from === event.finish?.code;
  const set = (seconds: TypedLeg | undefined): void => changeLegs("Change", [{ from, to, seconds }]);

  return (
    <>
      <Field
        label={`${from} → ${to}`}
        aria-label={`Time from ${from} to ${to}`}
        value={leg.kind === "typed" ? formatDuration(leg.seconds) : isClosed ? "closed" : ""}
        placeholder={leg.kind === "estimated" ? formatDuration(leg.seconds) : undefined}
        hint={isFromFinish ? "Never run" : noteOn(leg, legSource(event, from, to))}
        onFocus={({ target }) => target.select()}
        onCommit={(text) => set(parseLegEntry(text))}
      />
      <IconButton
        label={`Close the leg from ${from} to ${to}`}
        icon={Ban}
        aria-pressed={isClosed}
        onClick={() => set(isClosed ? undefined : null)}
      />
    </>
  );
}

/** Both directions of a leg. An empty field goes back to the estimate. */
function LegFields({ one, other }: { one: string; other: string }): ReactElement {
  return (
    <>
      <Direction from={one} to={other} />
      <Direction from={other} to={one} />
    </>
  );
}

/** Pixels from the card's top to the centre of a symbol that shows whole. */
const headroom = 44;

/**
 * Edits what was picked on the map. It keeps to the foot of the map, where it hides no neighbour that may be
 * picked next, and the map moves if the card would cover the selection itself.
 */
export function SelectionCard({ map }: { map: LeafletMap }): ReactElement | undefined {
  const codes = usePicked();
  const pickCount = useMapStore((state) => state.pickCount);
  const isSelecting = useMapStore((state) => state.tool === "select");
  const controls = useEvent().controls.filter(({ code }) => codes?.includes(code));
  // Each makes the card taller.
  const windowCount = controls.length === 1 ? controls[0].windows?.length : undefined;
  const card = useRef<HTMLDivElement>(null);

  useLayoutEffect(() => {
    if (!codes || !card.current) return;
    const covered =
      map.getContainer().getBoundingClientRect().bottom - card.current.getBoundingClientRect().top;
    bringIntoView(
      map,
      useEventStore.getState().event,
      codes.length > 2 ? codes.slice(-1) : codes,
      covered + headroom,
    );
  }, [map, codes, windowCount]);

  if (!codes) return undefined;

  /** The card is about to go, and the keyboard must not be left with nothing in focus. */
  function leave(): void {
    const container = map.getContainer();
    (container.querySelector<SVGElement>('[data-place][tabindex="0"]') ?? container).focus({
      preventScroll: true,
    });
  }

  return (
    <div
      key={pickCount}
      ref={card}
      className="raised map-foot-card map-card"
      role="group"
      aria-label={codes.length === 2 ? `Leg between ${codes[0]} and ${codes[1]}` : "Selection"}
      onKeyDown={(press) => press.key === "Escape" && leave()}
    >
      {codes.length === 2 ? (
        <LegFields one={codes[0]} other={codes[1]} />
      ) : (
        <PlaceFields codes={codes} onRemove={() => map.getContainer().focus()} />
      )}
      <IconButton
        label="Done"
        icon={X}
        onClick={() => {
          leave();
          selectPlaces([]);
        }}
      />
      {codes.length === 2 && <LegGround from={codes[0]} to={codes[1]} />}
      {controls.length > 0 && (codes.length !== 2 || (isSelecting && controls.length === 2)) && (
        <ControlOptions
          controls={controls}
          // The new row is drawn by the next frame.
          onWindowAdded={() =>
            requestAnimationFrame(() =>
              card.current?.querySelector<HTMLElement>(".map-card-window:last-child [name=opens]")?.focus(),
            )
          }
        />
      )}
    </div>
  );
}
