import { CloudDownload, FolderOpen } from "lucide-react";
import { useEffect, useRef, type ReactElement } from "react";
import type { TimeOEvent } from "../../event/event";
import { reasonOf } from "../../event/InputError";
import { streetAreaOf, type StreetArea } from "../../formats/overpass/streetArea";
import { closeDialog } from "../../session/dialogStore";
import { useWholeEvent, useEventStore } from "../../session/eventStore";
import { Button } from "../../ui/kit/Button";
import { Caution } from "../../ui/kit/Caution";
import { Dialog } from "../../ui/kit/Dialog";
import { commitTyping, Field } from "../../ui/kit/Field";
import { pickFiles } from "../import/openFiles";
import { changeBaseLayer, useBaseLayer } from "../map/ground/baseLayer";
import { useHostsOverpass, type HostsOverpass } from "./hostsOverpass";
import { useStreetFetch } from "./useStreetFetch";
import "./StreetsDialog.css";

/** At this zoom, 3 km fill about 1,000 pixels in middle latitudes. */
const [exportZoom, metresAtZoom] = [15, 3000];

function areaOrReason(event: TimeOEvent): { area?: StreetArea; reason?: string } {
  try {
    return { area: streetAreaOf(event) };
  } catch (error) {
    return { reason: reasonOf(error) };
  }
}

function exportAddress(area: StreetArea | undefined): string {
  const page = "https://www.openstreetmap.org/export";
  if (!area) return page;
  const zoom = Math.round(exportZoom - Math.log2(Math.max(area.width, area.height) / metresAtZoom));
  return `${page}#map=${zoom}/${area.middle.lat.toFixed(4)}/${area.middle.lng.toFixed(4)}`;
}

function pickFile(): void {
  closeDialog();
  pickFiles();
}

function ByFile({ area }: { readonly area: StreetArea | undefined }): ReactElement {
  return (
    <section className="streets-way">
      <h3>From a file</h3>
      <ol>
        <li>
          Show your area on{" "}
          <a href={exportAddress(area)} target="_blank" rel="noreferrer">
            openstreetmap.org
          </a>{" "}
          and press Export. If it is too large, press “Overpass API” there.
        </li>
        <li>Drop the file on this page, or open it here.</li>
      </ol>
      <Button icon={FolderOpen} onClick={pickFile}>
        Open a file…
      </Button>
    </section>
  );
}

const kilometres = (metres: number): string => (metres / 1000).toFixed(1);

interface ByServerProps {
  readonly hosts: HostsOverpass;
  readonly area?: StreetArea;
  /** Why there is no area. */
  readonly reason?: string;
}

function ByServer({ hosts, area, reason }: ByServerProps): ReactElement {
  const own = useBaseLayer((layer) => layer.overpassAddress);
  const address = own || hosts.address;
  const { bytes, problem, start, cancel } = useStreetFetch();
  const field = useRef<HTMLInputElement>(null);

  function fetchStreets(): void {
    // While the field shows an address that was refused, another server must not be asked.
    if (!address || field.current?.matches("[data-dirty]")) field.current?.focus();
    else if (area) void start(area, address);
  }

  return (
    <section className="streets-way">
      <h3>From an Overpass server</h3>
      {hosts.fault && <Caution>{hosts.fault}</Caution>}
      <Field
        ref={field}
        label="Overpass address"
        inputMode="url"
        disabled={bytes !== undefined}
        placeholder={hosts.address ?? "https://…/api/interpreter"}
        hint={
          hosts.address
            ? "Leave it empty for this site’s server."
            : "Give one that you may use. Time-O names none, as the public servers ask apps not to rely on them."
        }
        value={own}
        onCommit={(text) => changeBaseLayer({ overpassAddress: text.trim() })}
      />
      <div className="streets-fetch">
        {bytes === undefined ? (
          <Button
            look={address ? "primary" : "plain"}
            icon={CloudDownload}
            disabled={!area}
            onClick={fetchStreets}
          >
            Fetch the streets
          </Button>
        ) : (
          // The second half of a double click on Fetch lands here.
          <Button onClick={({ detail }) => detail < 2 && cancel()}>Cancel</Button>
        )}
        {bytes === undefined ? (
          <p className="small-print">
            {area
              ? `${kilometres(area.width)} × ${kilometres(area.height)} km around the event. The server learns this area.`
              : reason}
          </p>
        ) : (
          <>
            <progress aria-label="Fetching the streets" />
            <p className="small-print">
              {bytes ? `${(bytes / 1024 / 1024).toFixed(1)} MB` : "Waiting for the server…"}
            </p>
          </>
        )}
      </div>
      {problem && <Caution>{problem}</Caution>}
    </section>
  );
}

function close(): void {
  commitTyping();
  closeDialog();
}

export function StreetsDialog(): ReactElement {
  const event = useWholeEvent();
  const hosts = useHostsOverpass();
  const { area, reason } = areaOrReason(event);
  // A dropped file has then done what the dialog was for.
  useEffect(
    () =>
      useEventStore.subscribe((now, before) => {
        if (now.id !== before.id || now.event.map !== before.event.map) closeDialog();
      }),
    [],
  );

  const replacing = event.map ? ` It takes the place of “${event.map.name}”.` : "";
  return (
    <Dialog
      title="Streets from OpenStreetMap"
      description={`A street map to plan and print on, with legs that follow its streets and paths.${replacing}`}
      onClose={close}
    >
      <ByFile area={area} />
      {hosts && !hosts.isOff && <ByServer hosts={hosts} area={area} reason={reason} />}
    </Dialog>
  );
}
