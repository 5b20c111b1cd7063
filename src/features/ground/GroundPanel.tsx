import { ImagePlus, RotateCw, ScanSearch, Spline, Trash2, Trees } from "lucide-react";
import { useEffect, type MouseEvent, type ReactElement } from "react";
import { setStreetsOnly } from "../../event/edits/groundSymbolEdits";
import type { MapGround, MapStyle } from "../../event/ground";
import type { TerrainType } from "../../event/terrainTypes";
import { edit, useEventStore } from "../../session/eventStore";
import { useViewStore } from "../../session/viewStore";
import { Button } from "../../ui/kit/Button";
import { Caution } from "../../ui/kit/Caution";
import { Choice } from "../../ui/kit/Choice";
import { EmptyState } from "../../ui/kit/EmptyState";
import { Section } from "../eventSettings/RuleField";
import { pickFiles } from "../import/openFiles";
import { KeepSpeeds } from "../learning/KeepSpeeds";
import { KeptSpeedsOffer } from "../learning/KeptSpeedsOffer";
import { chooseTool } from "../map/mapStore";
import { drawType } from "../terrain/terrainStore";
import { Corrections } from "./Corrections";
import { pickSymbol, readPartOf, stopReading, useGroundStore } from "./groundStore";
import { readTheMap, stopUsingGround } from "./readTheMap";
import { RealRunnersOffer } from "./RealRunnersOffer";
import "./GroundPanel.css";

const styles: readonly { style: MapStyle; label: string; pictureHint: string; symbolsHint: string }[] = [
  {
    style: "forest",
    label: "Forest map",
    pictureHint: "Barriers are very slow",
    symbolsHint: "A path opens what it crosses",
  },
  {
    style: "sprint",
    label: "Sprint map",
    pictureHint: "Barriers are forbidden",
    symbolsHint: "Barriers open only at crossings",
  },
];

/** For a button that is about to go, and must not leave the keyboard with nothing in focus. */
const thenToPanel =
  (action: () => void) =>
  ({ currentTarget }: MouseEvent): void => {
    const panel = currentTarget.closest<HTMLElement>("[role=tabpanel]");
    panel?.focus({ preventScroll: true });
    panel?.scrollTo(0, 0);
    action();
  };

/** How a reading goes, or how the last one went. */
function ReadingNews(): ReactElement {
  const { problem, report } = useGroundStore();
  // A correction shows its progress where it was made.
  const reading = useGroundStore((state) => (state.reading?.isCorrection ? undefined : state.reading));
  const isReported = useEventStore(
    ({ event: { ground } }) => ground && report?.parts.has(readPartOf(ground)),
  );
  const lines = !reading && !problem && isReported ? report?.lines : undefined;
  return (
    <div className="ground-news" aria-live="polite">
      {reading && (
        <div className="ground-row">
          Reading the map…
          <progress aria-label="Reading the map" value={reading.share || undefined} />
          <Button onClick={thenToPanel(stopReading)}>Stop</Button>
        </div>
      )}
      {problem && <Caution>{problem}</Caution>}
      {lines && <p className="sunken">{lines.join(" ")}</p>}
    </div>
  );
}

function Unread({ hasMap }: { readonly hasMap: boolean }): ReactElement {
  const isStreetMap = useEventStore((state) => state.event.map?.kind === "osm");
  const action = hasMap ? (
    <Button look="primary" icon={ScanSearch} onClick={thenToPanel(readTheMap)}>
      Read the map
    </Button>
  ) : (
    <Button icon={ImagePlus} onClick={pickFiles}>
      Open a map…
    </Button>
  );
  return (
    <EmptyState icon={ScanSearch} title="Take leg times from the map" actions={action}>
      Time-O reads the{" "}
      {isStreetMap
        ? "streets, paths and parks of a street map"
        : "paths, open land, greens and water of an orienteering map"}
      , and finds the fastest way for each leg. The map stays on this computer, and typed times stay as they
      are.
    </EmptyState>
  );
}

function draw(type: TerrainType): void {
  chooseTool("terrain");
  drawType(type);
  document.querySelector<HTMLElement>(".workspace .map-canvas")?.focus({ preventScroll: true });
}

function LocalMistakes(): ReactElement {
  const isBestHidden = useViewStore((state) => state.isBestHidden);
  return (
    <Section title="A mistake in one place">
      <p className="small-print">Draw over it. What you draw under Terrain always wins over what was read.</p>
      <div className="ground-row">
        <Button icon={Spline} disabled={isBestHidden} onClick={() => draw("path")}>
          Draw a path
        </Button>
        <Button icon={Trees} disabled={isBestHidden} onClick={() => draw("slow")}>
          Draw other ground
        </Button>
      </div>
    </Section>
  );
}

function StreetsOnly({ ground }: { readonly ground: MapGround }): ReactElement {
  const isOn = ground.streetsOnly ?? false;
  const label = isOn ? "Allow open ground" : "Keep to the streets";
  return (
    <Choice
      type="checkbox"
      label="Streets only"
      hint="Legs keep to streets and paths, and cross no parks."
      checked={isOn}
      // The leg times that came by link were found with it as it is.
      disabled={!ground.streets}
      onChange={() => edit(label, (event) => setStreetsOnly(event, !isOn))}
    />
  );
}

function KindOfMap({ ground, hasMap }: { ground: MapGround; hasMap: boolean }): ReactElement {
  const asked = useGroundStore((state) => state.reading?.style);
  return (
    <div className="field-row" role="radiogroup" aria-label="Kind of map">
      {styles.map(({ style, label, pictureHint, symbolsHint }) => (
        <Choice
          key={style}
          type="radio"
          name="map-style"
          label={label}
          hint={ground.readFrom ? symbolsHint : pictureHint}
          disabled={!hasMap}
          checked={style === (asked ?? ground.style)}
          onChange={() => readTheMap(style)}
        />
      ))}
    </div>
  );
}

function Reading({ ground, hasMap }: { ground: MapGround; hasMap: boolean }): ReactElement {
  return (
    <Section title="The reading">
      <p className="small-print">
        {hasMap
          ? "Reading again keeps your corrections and speeds."
          : "The event has no map now. Open one from the Map menu to read it."}
      </p>
      {ground.style !== "street" && <KindOfMap ground={ground} hasMap={hasMap} />}
      <div className="ground-row">
        <Button icon={RotateCw} disabled={!hasMap} onClick={() => readTheMap()}>
          Read again
        </Button>
        <Button icon={Trash2} onClick={thenToPanel(stopUsingGround)}>
          Stop using the read ground
        </Button>
      </div>
    </Section>
  );
}

/** The Ground tab: reading the map, what was understood, and putting it right. */
export function GroundPanel(): ReactElement {
  const ground = useEventStore((state) => state.event.ground);
  const hasMap = useEventStore((state) => state.event.map !== undefined);
  const isReading = useGroundStore((state) => state.reading !== undefined);
  useEffect(() => () => pickSymbol(undefined), []);
  return (
    <div className="ground-panel">
      <ReadingNews />
      {!ground && !isReading && <Unread hasMap={hasMap} />}
      {ground && (
        <>
          <KeepSpeeds />
          <KeptSpeedsOffer />
          <RealRunnersOffer />
          {ground.style === "street" && <StreetsOnly ground={ground} />}
          {!ground.ways ? (
            <Corrections ground={ground} />
          ) : (
            <p className="sunken">
              This event came as a link, which holds the leg times from the map but not the ground itself. To
              see or correct the ground, ask for the event’s file, or open its map and read it again.
            </p>
          )}
          {!ground.ways && <LocalMistakes />}
          <Reading ground={ground} hasMap={hasMap} />
        </>
      )}
    </div>
  );
}
