import { ChevronDown, Copy, FilePlus, Library, Pencil, Trash2 } from "lucide-react";
import { useEffect, type ReactElement } from "react";
import { openDialog } from "../../session/dialogStore";
import { useEventStore } from "../../session/eventStore";
import { deleteMyEvent } from "../../storage/deleteMyEvent";
import { duplicateMyEvent, openEmptyEvent, openMyEvent } from "../../storage/myEvents";
import { Button } from "../kit/Button";
import { Menu, MenuItem, MenuSeparator } from "../kit/Menu";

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

  const trigger = (
    <Button look="quiet" className="header-menu header-event" title={name}>
      <span>{name}</span>
      <ChevronDown size={14} aria-hidden />
    </Button>
  );
  return (
    <Menu trigger={trigger}>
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
    </Menu>
  );
}
