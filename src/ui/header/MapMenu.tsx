import { ChevronDown, ImagePlus, LandPlot, Mountain, Move, SlidersHorizontal } from "lucide-react";
import type { ReactElement } from "react";
import { pickFiles } from "../../features/import/openFiles";
import { chooseTool } from "../../features/map/mapStore";
import { openDialog } from "../../session/dialogStore";
import { useEventStore } from "../../session/eventStore";
import { showTab, useViewStore } from "../../session/viewStore";
import { Button } from "../kit/Button";
import { Menu, MenuItem, MenuSeparator } from "../kit/Menu";

function drawTerrain(): void {
  // On the Plan tab the map has no tools.
  if (useViewStore.getState().tab === "plan") showTab("controls");
  chooseTool("terrain");
}

export function MapMenu(): ReactElement {
  const hasMap = useEventStore((state) => state.event.map !== undefined);
  const isBestHidden = useViewStore((state) => state.isBestHidden);
  const trigger = (
    <Button look="quiet" className="header-menu">
      Map
      <ChevronDown size={14} aria-hidden />
    </Button>
  );
  return (
    <Menu trigger={trigger}>
      <MenuItem
        icon={ImagePlus}
        hint="KMZ, GeoTIFF, PDF, or a picture with any world file"
        onSelect={pickFiles}
      >
        {hasMap ? "Replace the map…" : "Open a map…"}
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
