import type { Map as LeafletMap } from "leaflet";
import { X } from "lucide-react";
import { useLayoutEffect, useRef, type ReactElement } from "react";
import { useEventStore } from "../../../session/eventStore";
import { selectPlaces } from "../../../session/selectionStore";
import { IconButton } from "../../../ui/kit/Button";
import { LegGround } from "../../heights/LegGround";
import { useMapStore, usePicked } from "../mapStore";
import { bringIntoView } from "../view/framing";
import { LegFields } from "./LegFields";
import { PlaceFields } from "./PlaceFields";
import "./SelectionCard.css";

/** Pixels from the card's top to the centre of a symbol that shows whole. */
const headroom = 44;

/**
 * Edits what was picked on the map. It keeps to the foot of the map, where it hides no neighbour that may be
 * picked next, and the map moves if the card would cover the selection itself.
 */
export function SelectionCard({ map }: { map: LeafletMap }): ReactElement | undefined {
  const codes = usePicked();
  const pickCount = useMapStore((state) => state.pickCount);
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
  }, [map, codes]);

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
    </div>
  );
}
