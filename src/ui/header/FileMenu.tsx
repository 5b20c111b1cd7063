import {
  ChevronDown,
  Download,
  FileOutput,
  FilePlus,
  FolderOpen,
  Library,
  Link,
  MapIcon,
  Printer,
} from "lucide-react";
import type { ReactElement } from "react";
import { samples } from "../../event/samples";
import { pickFiles } from "../../features/import/openFiles";
import { openDialog } from "../../session/dialogStore";
import { downloadOpenEvent, openSample } from "../../storage/eventFiles";
import { openEmptyEvent } from "../../storage/myEvents";
import { Button } from "../kit/Button";
import { Menu, MenuItem, MenuLabel, MenuSeparator } from "../kit/Menu";

export function FileMenu(): ReactElement {
  const trigger = (
    <Button look="quiet" className="header-menu">
      File
      <ChevronDown size={14} aria-hidden />
    </Button>
  );
  return (
    <Menu trigger={trigger}>
      <MenuItem icon={FilePlus} onSelect={() => void openEmptyEvent()}>
        New event
      </MenuItem>
      <MenuItem icon={Library} onSelect={() => openDialog("my-events")}>
        My events…
      </MenuItem>
      <MenuItem icon={FolderOpen} hint="An event, a course file or a spreadsheet" onSelect={pickFiles}>
        Open a file…
      </MenuItem>
      <MenuItem icon={Download} hint="The event with its map" onSelect={downloadOpenEvent}>
        Save as a file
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
