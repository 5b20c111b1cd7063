import type { Map as LeafletMap } from "leaflet";
import { useState, type KeyboardEvent, type ReactElement } from "react";
import { positionKindOf } from "../../event/places";
import { useEvent, useEventStore } from "../../store/eventStore";
import { selectPlaces, useSelectionStore } from "../../store/selectionStore";
import { useIsPlanning } from "../../store/viewStore";
import { SelectionCard } from "./cards/SelectionCard";
import { toolNames, tools } from "./editing/tools";
import { MapCanvas } from "./MapCanvas";
import { chooseTool, useMapStore } from "./mapStore";
import "./MapView.css";
import { FindPanel } from "./overlays/FindPanel";
import { Hint } from "./overlays/Hint";
import { PlanHint } from "./overlays/PlanHint";
import { TableOnly } from "./overlays/TableOnly";
import { ToolBar } from "./overlays/ToolBar";
import { ViewButtons } from "./overlays/ViewButtons";

function onKeyDown(press: KeyboardEvent): void {
  if (press.key === "Escape") {
    if (useSelectionStore.getState().codes.length > 0) selectPlaces([]);
    else chooseTool("select");
  }
  if (press.target instanceof HTMLInputElement || press.ctrlKey || press.metaKey || press.altKey) return;
  const tool = toolNames.find((name) => tools[name].shortcut === press.key.toLowerCase());
  if (tool) chooseTool(tool);
}

/** The map with its tools. It fills its parent. */
export function MapView(): ReactElement {
  const event = useEvent();
  const id = useEventStore((state) => state.id);
  const codes = useSelectionStore((state) => state.codes);
  const tool = useMapStore((state) => state.tool);
  const chosenKind = useMapStore((state) => state.chosenKind);
  const [map, setMap] = useState<LeafletMap | null>(null);
  const [haveTilesFailed, setHaveTilesFailed] = useState(false);
  const [isFinding, setIsFinding] = useState(false);

  const settledKind = positionKindOf(event);
  const kind = settledKind ?? chosenKind;
  const isPlanning = useIsPlanning();
  const places = !isPlanning && tools[tool].places({ event, codes });

  return (
    <section
      className="map"
      aria-label="Map"
      data-places={places || undefined}
      onKeyDown={isPlanning ? undefined : onKeyDown}
    >
      {!kind && <TableOnly />}
      {kind && map && (
        <div className="map-top">
          {!isPlanning && <ToolBar />}
          {isPlanning ? <PlanHint /> : <Hint map={map} kind={kind} />}
          {(isFinding || !settledKind) && (
            <FindPanel
              key={id}
              map={map}
              kind={kind}
              canPlace={places}
              onClose={settledKind && (() => setIsFinding(false))}
            />
          )}
        </div>
      )}
      {kind && <MapCanvas kind={kind} onReady={setMap} onTileTrouble={setHaveTilesFailed} />}
      {kind && map && (
        <>
          <div className="map-centre" />
          <div className="map-bottom" aria-live="polite">
            {haveTilesFailed && kind === "latLng" && (
              <p className="map-note">The street map could not be loaded. Everything else still works.</p>
            )}
          </div>
          {!isPlanning && <SelectionCard map={map} />}
          <ViewButtons
            map={map}
            isFinding={isFinding}
            onFind={settledKind && (() => setIsFinding(!isFinding))}
          />
        </>
      )}
    </section>
  );
}
