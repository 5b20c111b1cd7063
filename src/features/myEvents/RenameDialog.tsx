import type { ReactElement } from "react";
import { closeDialog } from "../../session/dialogStore";
import { useEventStore } from "../../session/eventStore";
import { Dialog } from "../../ui/kit/Dialog";
import { NameForm } from "./NameForm";

export function RenameDialog(): ReactElement {
  const id = useEventStore((state) => state.id);
  const name = useEventStore((state) => state.event.name);
  return (
    <Dialog title="Rename the event" onClose={closeDialog}>
      <NameForm id={id} name={name} onDone={closeDialog} />
    </Dialog>
  );
}
