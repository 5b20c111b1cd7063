import type { ReactElement } from "react";
import { closeDialog } from "../../session/dialogStore";
import { useEventStore } from "../../session/eventStore";
import { Dialog } from "../../ui/kit/Dialog";
import { commitTyping } from "../../ui/kit/Field";
import { BaseMapSettings } from "./BaseMapSettings";
import { OwnMapSettings } from "./OwnMapSettings";
import "./MapSettingsDialog.css";

function close(): void {
  commitTyping();
  closeDialog();
}

export function MapSettingsDialog(): ReactElement {
  const map = useEventStore((state) => state.event.map);
  return (
    <Dialog title="Map settings" onClose={close}>
      <OwnMapSettings map={map} />
      <BaseMapSettings />
    </Dialog>
  );
}
