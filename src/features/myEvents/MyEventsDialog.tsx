import { Archive, FilePlus, FolderOpen } from "lucide-react";
import type { ReactElement } from "react";
import { closeDialog } from "../../session/dialogStore";
import { listMyEvents, openEmptyEvent } from "../../storage/myEvents";
import { useIsStorageKept } from "../../storage/persistence";
import { Button } from "../../ui/kit/Button";
import { Dialog } from "../../ui/kit/Dialog";
import { pickFiles } from "../import/openFiles";
import { Bin } from "./Bin";
import { EventRow } from "./EventRow";
import { saveBackup } from "./saveBackup";
import { useStoredList } from "./useStoredList";
import "./MyEventsDialog.css";

const keeping = {
  kept: "Only this browser has them. It has agreed to keep them, but a backup is still wise.",
  atRisk: "Only this browser has them, and it may clear them: Safari does after a week away.",
};

export function MyEventsDialog(): ReactElement {
  const events = useStoredList(listMyEvents);
  const isKept = useIsStorageKept();
  const actions = (
    <>
      <Button
        icon={Archive}
        title="One file with every event and its map. Open it to restore them."
        onClick={() => void saveBackup()}
      >
        Back up all events
      </Button>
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
      description={isKept ? keeping.kept : keeping.atRisk}
      wide
      actions={actions}
      onClose={closeDialog}
    >
      <ul className="my-events">
        {events.map((listed) => (
          <EventRow key={listed.id} listed={listed} />
        ))}
      </ul>
      <Bin />
    </Dialog>
  );
}
