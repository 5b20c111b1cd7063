import { FilePlus, FolderOpen } from "lucide-react";
import { useEffect, useState, type ReactElement } from "react";
import { closeDialog } from "../../session/dialogStore";
import { listMyEvents, openEmptyEvent, type ListedEvent } from "../../storage/myEvents";
import { useSavingStore } from "../../storage/savingStore";
import { Button } from "../../ui/kit/Button";
import { Dialog } from "../../ui/kit/Dialog";
import { pickFiles } from "../import/openFiles";
import { EventRow } from "./EventRow";
import "./MyEventsDialog.css";

function useMyEvents(): readonly ListedEvent[] {
  const changeCount = useSavingStore((state) => state.changeCount);
  const [events, setEvents] = useState<readonly ListedEvent[]>([]);
  useEffect(() => void listMyEvents().then(setEvents), [changeCount]);
  return events;
}

export function MyEventsDialog(): ReactElement {
  const events = useMyEvents();
  const actions = (
    <>
      <Button
        icon={FolderOpen}
        onClick={() => {
          closeDialog();
          pickFiles();
        }}
      >
        Open a file…
      </Button>
      <Button look="primary" icon={FilePlus} onClick={() => void openEmptyEvent().then(closeDialog)}>
        New event
      </Button>
    </>
  );
  return (
    <Dialog
      title="My events"
      description="They are kept in this browser only. Download one to back it up or share it."
      wide
      actions={actions}
      onClose={closeDialog}
    >
      <ul className="my-events">
        {events.map((listed) => (
          <EventRow key={listed.id} listed={listed} />
        ))}
      </ul>
    </Dialog>
  );
}
