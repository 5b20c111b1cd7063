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
  kept: "They are kept in this browser only, which has agreed not to clear them by itself. A backup is still wise.",
  atRisk:
    "They are kept in this browser only, which may clear them: Safari does after seven days without a visit. Back them up.",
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
