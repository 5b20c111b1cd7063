import type { Map as LeafletMap } from "leaflet";
import { useEffect, useRef, useState } from "react";
import type { Position } from "../../../event/event";
import { InputError } from "../../../event/InputError";
import type { PositionKind } from "../../../event/places";
import { parseLatLng, parseMetres } from "../../../geo/parseCoordinates";
import { goTo } from "../view/framing";
import { isPlaceName, searchPlaces, type NamedPlace } from "./placeSearch";
import { searchServer } from "./searchServer";

interface Outcome {
  readonly isSearching?: boolean;
  readonly problem?: string;
  readonly places?: readonly NamedPlace[];
  readonly chosen?: NamedPlace;
}

interface Finding extends Outcome {
  /** Goes to coordinates and answers with them, or begins a search for a name. */
  readonly find: (text: string) => Position | undefined;
  readonly choose: (place: NamedPlace) => void;
  /** Replaces the outcome, and drops the answer to any search that is under way. */
  readonly reset: (outcome?: Outcome) => void;
}

/** Takes the map to what the user has typed. */
export function useFinding(map: LeafletMap, kind: PositionKind): Finding {
  const [outcome, setOutcome] = useState<Outcome & { kind?: PositionKind }>({});
  const turn = useRef(0);
  useEffect(() => () => void turn.current++, [map]);

  function reset(next: Outcome = {}): void {
    turn.current++;
    setOutcome({ ...next, kind });
  }

  function choose(chosen: NamedPlace, places = outcome.places): void {
    goTo(map, chosen.position);
    reset({ places, chosen });
  }

  async function search(name: string): Promise<void> {
    reset({ isSearching: true });
    const ownTurn = turn.current;
    const places = await searchServer()
      .then((server) => searchPlaces(name, server))
      .catch((error: Error) => error);
    if (turn.current !== ownTurn) return;
    if (places instanceof Error) reset({ problem: places.message });
    else if (places.length > 0) choose(places[0], places);
    else reset({ problem: "No place of that name was found. Try a town nearby." });
  }

  function find(text: string): Position | undefined {
    try {
      const position = kind === "latLng" ? parseLatLng(text) : parseMetres(text);
      goTo(map, position);
      reset();
      return position;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      if (kind === "latLng" && isPlaceName(text)) void search(text);
      else reset({ problem: error.message });
      return undefined;
    }
  }

  return { ...(outcome.kind === kind && outcome), find, choose, reset };
}
