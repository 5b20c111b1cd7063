import {
  Archive,
  Copy,
  Download,
  FileOutput,
  FilePlus,
  FolderOpen,
  ImagePlus,
  LandPlot,
  Library,
  Link,
  ListPlus,
  MapIcon,
  Mountain,
  Move,
  Pencil,
  Printer,
  ScanSearch,
  Signpost,
  SlidersHorizontal,
  Trash2,
  Trophy,
} from "lucide-react";
import { useEffect, type ReactElement } from "react";
import { samples } from "../../event/samples";
import { addAndNameCourse } from "../../features/courses/courseActions";
import { readTheMap } from "../../features/ground/readTheMap";
import { pickFiles, pickMapFiles } from "../../features/import/openFiles";
import { chooseTool } from "../../features/map/mapStore";
import { saveOpenEvent } from "../../features/myEvents/askAboutNames";
import { saveBackup } from "../../features/myEvents/saveBackup";
import { pickResults } from "../../features/resultsImport/pickResults";
import { openDialog } from "../../session/dialogStore";
import { useEventStore } from "../../session/eventStore";
import { showTab, useViewStore } from "../../session/viewStore";
import { deleteMyEvent } from "../../storage/deleteMyEvent";
import { openSample } from "../../storage/eventFiles";
import { fileStateWords, type FileState } from "../../storage/fileMarks";
import { duplicateMyEvent, openEmptyEvent, openMyEvent } from "../../storage/myEvents";
import { Menu, MenuItem, MenuLabel, MenuSeparator } from "../kit/Menu";

async function openCopy(id: string): Promise<void> {
  const copyId = await duplicateMyEvent(id);
  if (copyId !== undefined) await openMyEvent(copyId);
}

export function EventMenu(): ReactElement {
  const id = useEventStore((state) => state.id);
  const name = useEventStore((state) => state.event.name.trim() || "Untitled event");
  useEffect(() => {
    document.title = `${name} · Time-O`;
  }, [name]);

  return (
    <Menu label={name} button={{ className: "header-menu header-event", title: name }}>
      <MenuItem icon={Library} onSelect={() => openDialog("my-events")}>
        My events…
      </MenuItem>
      <MenuItem icon={FilePlus} onSelect={() => void openEmptyEvent()}>
        New event
      </MenuItem>
      <MenuSeparator />
      <MenuItem icon={Pencil} onSelect={() => openDialog("rename")}>
        Rename…
      </MenuItem>
      <MenuItem icon={Copy} onSelect={() => void openCopy(id)}>
        Duplicate
      </MenuItem>
      <MenuItem icon={Trash2} onSelect={() => void deleteMyEvent(id, name)}>
        Delete
      </MenuItem>
      <MenuSeparator />
      <MenuItem
        icon={ListPlus}
        hint="Another limit or other controls, on the same map"
        onSelect={addAndNameCourse}
      >
        Add a course…
      </MenuItem>
    </Menu>
  );
}

export function FileMenu({ fileState }: { readonly fileState: FileState }): ReactElement {
  return (
    <Menu label="File">
      <MenuItem icon={FilePlus} onSelect={() => void openEmptyEvent()}>
        New event
      </MenuItem>
      <MenuItem icon={Library} onSelect={() => openDialog("my-events")}>
        My events…
      </MenuItem>
      <MenuItem
        icon={FolderOpen}
        hint="An event, a backup, a course file or a spreadsheet"
        onSelect={pickFiles}
      >
        Open a file…
      </MenuItem>
      <MenuItem icon={Trophy} hint="Splits or a GPS track, after the race" onSelect={pickResults}>
        Results…
      </MenuItem>
      <MenuItem
        icon={Download}
        hint={`The event with its map. ${fileStateWords[fileState]}`}
        onSelect={saveOpenEvent}
      >
        Save as a file
      </MenuItem>
      <MenuItem icon={Archive} hint="One file. Open it to restore them" onSelect={() => void saveBackup()}>
        Back up all events
      </MenuItem>
      <MenuSeparator />
      <MenuItem icon={FileOutput} onSelect={() => openDialog("export")}>
        Export…
      </MenuItem>
      <MenuItem icon={Link} onSelect={() => openDialog("link")}>
        Share a link…
      </MenuItem>
      <MenuItem icon={Printer} onSelect={() => openDialog("print")}>
        Print…
      </MenuItem>
      <MenuSeparator />
      <MenuLabel>Samples</MenuLabel>
      {samples.map((sample) => (
        <MenuItem key={sample.id} icon={MapIcon} hint={sample.blurb} onSelect={() => void openSample(sample)}>
          {sample.title}
        </MenuItem>
      ))}
    </Menu>
  );
}

function drawTerrain(): void {
  // On the Plan and Results tabs the map has no tools.
  if (["plan", "results"].includes(useViewStore.getState().tab)) showTab("controls");
  chooseTool("terrain");
}

export function MapMenu(): ReactElement {
  const hasMap = useEventStore((state) => state.event.map !== undefined);
  const isBestHidden = useViewStore((state) => state.isBestHidden);

  return (
    <Menu label="Map">
      <MenuItem
        icon={ImagePlus}
        hint="OCAD, Mapper, OpenStreetMap, KMZ, GeoTIFF, PDF or a picture"
        onSelect={pickMapFiles}
      >
        {hasMap ? "Replace the map…" : "Open a map…"}
      </MenuItem>
      <MenuItem
        icon={Signpost}
        hint="A map and leg times for a street event"
        onSelect={() => openDialog("streets")}
      >
        Streets from OpenStreetMap…
      </MenuItem>
      <MenuItem icon={Move} onSelect={() => openDialog("place-map")}>
        Move the map, or tie to the world…
      </MenuItem>
      <MenuItem
        icon={SlidersHorizontal}
        hint="Opacity, removing the map, the base map"
        onSelect={() => openDialog("map-settings")}
      >
        Map settings…
      </MenuItem>
      <MenuSeparator />
      <MenuItem
        disabled={!hasMap}
        icon={ScanSearch}
        hint="Take leg times from its paths and vegetation"
        onSelect={() => readTheMap()}
      >
        Read the map
      </MenuItem>
      <MenuItem
        disabled={isBestHidden}
        icon={LandPlot}
        hint="Lakes, fences, slow ground and paths"
        onSelect={drawTerrain}
      >
        Draw terrain
      </MenuItem>
      <MenuItem icon={Mountain} hint="Count the climb along each leg" onSelect={() => openDialog("heights")}>
        Heights…
      </MenuItem>
    </Menu>
  );
}
