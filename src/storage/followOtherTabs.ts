import { editWhole, useEventStore } from "../session/eventStore";
import { notify } from "../session/noticeStore";
import { readWhole } from "./assets";
import { inTurn } from "./database";
import { bringBack, leaveEvent } from "./deleteMyEvent";
import { heldEvents, type HeldEvent } from "./heldEvents";
import { readOrOffer } from "./myEvents";
import { noteListChange } from "./savingStore";
import { listenToOtherTabs } from "./tabs";

async function followDeletion(held: HeldEvent): Promise<void> {
  await leaveEvent(held.id);
  notify({
    key: held.id,
    tone: "problem",
    text: `“${held.event.name}” was deleted in another tab.`,
    actions: [{ label: "Bring it back", run: () => bringBack(held) }],
  });
}

/** Takes over what another tab has stored for the open event, as a step that can be undone. */
export function catchUp(): Promise<void> {
  return inTurn(async () => {
    const { id } = useEventStore.getState();
    const record = await readWhole(id);
    const held = heldEvents.get(id);
    // With unsaved edits here it is a conflict, which the next save will find.
    if (!held || held.event !== held.saved || id !== useEventStore.getState().id) return;
    if (!record) return void followDeletion(held);
    const theirs = record.revision === held.revision ? undefined : readOrOffer(record);
    if (!theirs) return;
    Object.assign(held, theirs);
    editWhole("Change made in another tab", () => theirs.event);
    // A tab that cannot catch up overwrites nothing: its next save finds the conflict.
  }).catch(() => undefined);
}

export function followOtherTabs(): void {
  listenToOtherTabs((id) => {
    noteListChange();
    if (id === useEventStore.getState().id) void catchUp();
  });
}
