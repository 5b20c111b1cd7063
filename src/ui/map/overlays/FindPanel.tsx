import type { Map as LeafletMap } from "leaflet";
import { Grid3x3, MapIcon, X } from "lucide-react";
import { useId, useState, type ReactElement } from "react";
import { InputError } from "../../../event/InputError";
import type { PositionKind } from "../../../event/places";
import { parseLatLng, parseMetres } from "../../../geo/parseCoordinates";
import { Button, IconButton } from "../../kit/Button";
import "../../kit/Field.css";
import { currentSituation, tools } from "../editing/tools";
import { chooseKind, useMapStore } from "../mapStore";
import { goTo } from "../view/framing";
import { MyLocation } from "./MyLocation";

interface FindPanelProps {
  readonly map: LeafletMap;
  readonly kind: PositionKind;
  /** Whether the tool in hand would put something at the position. */
  readonly canPlace: boolean;
  /** Undefined while the event has no position: the panel then stays, and offers the choice of map. */
  readonly onClose: (() => void) | undefined;
}

const byKind = {
  latLng: { name: "Street map", icon: MapIcon, example: "51.137, -3.196 or a map link", parse: parseLatLng },
  metres: { name: "Plain grid", icon: Grid3x3, example: "Metres east, north: 300, 150", parse: parseMetres },
};

/** Takes the map to coordinates or to where the user is. */
export function FindPanel({ map, kind, canPlace, onClose }: FindPanelProps): ReactElement {
  const id = useId();
  const [text, setText] = useState("");
  const [problem, setProblem] = useState<string>();

  function go(andPlace: boolean): void {
    try {
      const position = byKind[kind].parse(text);
      goTo(map, position);
      if (andPlace) tools[useMapStore.getState().tool].onGround(currentSituation(), position);
      setProblem(undefined);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      setProblem(error.message);
    }
  }

  return (
    <form
      className="map-panel map-find"
      aria-label="Go to a position"
      onSubmit={(submit) => {
        submit.preventDefault();
        go(false);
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
            aria-label="Coordinates"
            aria-invalid={problem !== undefined}
            aria-describedby={problem && id}
            autoComplete="off"
            autoFocus={onClose !== undefined}
            spellCheck={false}
            placeholder={byKind[kind].example}
            value={text}
            onChange={(change) => setText(change.target.value)}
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
      <div className="map-row">
        {kind === "latLng" && <MyLocation map={map} onProblem={setProblem} />}
        {canPlace && text !== "" && <Button onClick={() => go(true)}>Place it there</Button>}
      </div>
    </form>
  );
}
