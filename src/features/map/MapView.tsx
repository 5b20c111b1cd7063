import type { Map as LeafletMap } from "leaflet";
import { Grid3x3, MapIcon } from "lucide-react";
import { useState, type KeyboardEvent, type ReactElement } from "react";
import { positionKindOf } from "../../event/places";
import { useEvent, useEventStore } from "../../session/eventStore";
import { noticeRefusal } from "../../session/noticeStore";
import { selectPlaces, useSelectionStore } from "../../session/selectionStore";
import { useIsPlanning } from "../../session/viewStore";
import { Button } from "../../ui/kit/Button";
import { EmptyState } from "../../ui/kit/EmptyState";
import { useIsLegendOpen } from "../ground/groundStore";
import { useIsReviewing } from "../results/resultsStore";
import { TerrainBar } from "../terrain/TerrainBar";
import { TerrainCard } from "../terrain/TerrainCard";
import { SelectionCard } from "./cards/SelectionCard";
import { toolNames, tools } from "./editing/tools";
import { MapCanvas } from "./MapCanvas";
import { chooseKind, chooseTool, useMapStore } from "./mapStore";
import { FindPanel } from "./overlays/FindPanel";
import { Hint, PlanHint, ReviewHint } from "./overlays/Hint";
import { ToolBar } from "./overlays/ToolBar";
import { ViewButtons } from "./overlays/ViewButtons";
import "./MapView.css";

/** Stands in for the map of an event that is known only as a table of times. */
function TableOnly(): ReactElement {
  const choices = (
    <>
      <Button icon={MapIcon} onClick={() => chooseKind("latLng")}>
        Use a street map
      </Button>
      <Button icon={Grid3x3} onClick={() => chooseKind("metres")}>
        Use a plain grid
      </Button>
    </>
  );
  return (
    <div className="map-table-only">
      <EmptyState icon={MapIcon} title="This event has no map" actions={choices}>
        It is solved from the times under Legs. To see the route drawn, place the start and then each control.
        Typed times stay as they are, and legs without one get an estimate.
      </EmptyState>
    </div>
  );
}

function onKeyDown(press: KeyboardEvent): void {
  const target = press.target as Element;
  if (target.closest(".dialog, .menu")) return;
  const isTyping = target.matches("input, select") && press.key !== "Escape";
  const action = isTyping ? undefined : tools[useMapStore.getState().tool].keyAction?.(press);
  if (action) {
    press.preventDefault();
    // What has the focus may be about to go.
    if (target.closest(".terrain-card") || press.key === "Escape")
      press.currentTarget.querySelector<HTMLElement>(".map-canvas")?.focus({ preventScroll: true });
    return noticeRefusal(action);
  }
  if (press.key === "Escape") {
    if (useSelectionStore.getState().codes.length > 0) selectPlaces([]);
    else chooseTool("select");
  }
  if (isTyping || press.ctrlKey || press.metaKey || press.altKey) return;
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
  const isReviewing = useIsReviewing();
  const isEditable = !isPlanning && !isReviewing;
  const isLegendOpen = useIsLegendOpen();
  const isEditingTerrain = isEditable && tool === "terrain";
  const places = isEditable && tools[tool].places({ event, codes });

  return (
    <section
      className="map"
      aria-label="Map"
      data-tool={isEditable ? tool : undefined}
      data-reviewing={isReviewing || undefined}
      data-places={places || (isLegendOpen && tool === "select") || undefined}
      onKeyDown={isEditable ? onKeyDown : undefined}
    >
      {!kind && <TableOnly />}
      {kind && map && (
        <div className="map-top">
          {isEditable && <ToolBar />}
          {isEditingTerrain && <TerrainBar map={map} />}
          {isEditable && <Hint map={map} kind={kind} />}
          {isPlanning && <PlanHint />}
          {isReviewing && <ReviewHint />}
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
              <p className="map-note">The base map could not be loaded. Everything else still works.</p>
            )}
          </div>
          {isEditingTerrain ? <TerrainCard map={map} /> : isEditable && <SelectionCard map={map} />}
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
