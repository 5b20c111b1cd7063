import type { Map as LeafletMap } from "leaflet";
import { Grid3x3, LocateFixed, MapIcon, X } from "lucide-react";
import { useId, useState, type ReactElement } from "react";
import type { PositionKind } from "../../../event/places";
import { Button, IconButton } from "../../../ui/kit/Button";
import { currentSituation, tools } from "../editing/tools";
import { chooseKind, useMapStore } from "../mapStore";
import { goTo } from "../view/framing";
import { FoundPlaces } from "./FoundPlaces";
import { isPlaceName } from "./placeSearch";
import { useIsSearchOff } from "./searchServer";
import { useFinding } from "./useFinding";
import "../../../ui/kit/Field.css";

interface MyLocationProps {
  readonly map: LeafletMap;
  readonly onProblem: (problem: string | undefined) => void;
}

function MyLocation({ map, onProblem }: MyLocationProps): ReactElement {
  const [isLocating, setIsLocating] = useState(false);

  function locate(): void {
    setIsLocating(true);
    onProblem(undefined);
    navigator.geolocation.getCurrentPosition(
      ({ coords }) => {
        setIsLocating(false);
        // Another kind of map may have taken this one's place in the meantime.
        if (map.getContainer().isConnected) goTo(map, { lat: coords.latitude, lng: coords.longitude });
      },
      (error) => {
        setIsLocating(false);
        const cause =
          error.code === error.PERMISSION_DENIED
            ? "The browser does not let this page see your location."
            : "Your location could not be found.";
        onProblem(`${cause} Type or paste coordinates instead.`);
      },
      { timeout: 15_000, enableHighAccuracy: true },
    );
  }

  return (
    <Button icon={LocateFixed} aria-busy={isLocating} onClick={locate}>
      {isLocating ? "Locating…" : "My location"}
    </Button>
  );
}

interface FindPanelProps {
  readonly map: LeafletMap;
  readonly kind: PositionKind;
  /** Whether the tool in hand would put something at the position. */
  readonly canPlace: boolean;
  /** Undefined while the event has no position: the panel then stays, and offers the choice of map. */
  readonly onClose: (() => void) | undefined;
}

const byKind = {
  latLng: { name: "Street map", icon: MapIcon, example: "51.137, -3.196 or a link" },
  metres: { name: "Plain grid", icon: Grid3x3, example: "Metres east, north: 300, 150" },
};

/** Takes the map to a place by name, to coordinates or to where the user is. */
export function FindPanel({ map, kind, canPlace, onClose }: FindPanelProps): ReactElement {
  const id = useId();
  const [text, setText] = useState("");
  const { problem, isSearching, places, chosen, find, choose, reset } = useFinding(map, kind);
  const takesNames = !useIsSearchOff() && kind === "latLng";

  function placeThere(): void {
    const position = chosen?.position ?? find(text);
    if (position) tools[useMapStore.getState().tool].onGround(currentSituation(), position);
  }

  return (
    <form
      className="raised map-find"
      aria-label="Go to a position"
      onSubmit={(submit) => {
        submit.preventDefault();
        find(text);
      }}
      onKeyDown={(press) => {
        if (press.key !== "Escape" || !onClose) return;
        press.stopPropagation();
        map.getContainer().focus();
        onClose();
      }}
    >
      {!onClose && (
        <div className="map-row" role="group" aria-label="Kind of map">
          {(["latLng", "metres"] as const).map((option) => (
            <Button
              key={option}
              icon={byKind[option].icon}
              aria-pressed={option === kind}
              onClick={() => chooseKind(option)}
            >
              {byKind[option].name}
            </Button>
          ))}
        </div>
      )}
      <div className="map-row">
        <div className="field">
          <input
            aria-label={takesNames ? "Place or coordinates" : "Coordinates"}
            aria-invalid={problem !== undefined}
            aria-describedby={problem && id}
            autoComplete="off"
            autoFocus={onClose !== undefined}
            spellCheck={false}
            placeholder={takesNames ? `A place, ${byKind[kind].example}` : byKind[kind].example}
            value={text}
            onChange={(change) => {
              setText(change.target.value);
              reset();
            }}
          />
        </div>
        <Button type="submit">Go</Button>
        {onClose && <IconButton label="Close" icon={X} onClick={onClose} />}
      </div>
      {problem && (
        <p id={id} className="field-note" role="alert">
          {problem}
        </p>
      )}
      {isSearching && <p className="field-note">Searching…</p>}
      {places && <FoundPlaces places={places} chosen={chosen} onChoose={(place) => choose(place)} />}
      <div className="map-row">
        {kind === "latLng" && <MyLocation map={map} onProblem={(found) => reset({ problem: found })} />}
        {canPlace && (chosen || (text !== "" && (kind === "metres" || !isPlaceName(text)))) && (
          <Button onClick={placeThere}>Place it there</Button>
        )}
      </div>
    </form>
  );
}
