import type { ReactElement } from "react";
import { closeDialog } from "../../store/dialogStore";
import { useEventStore } from "../../store/eventStore";
import { commitTyping } from "../app/commitTyping";
import { Dialog } from "../kit/Dialog";
import { BaseMapSettings } from "./BaseMapSettings";
import "./MapSettingsDialog.css";
import { OwnMapSettings } from "./OwnMapSettings";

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
