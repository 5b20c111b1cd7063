import { InputError } from "../../event/InputError";
import { isEventFragment, readEventFragment } from "../../formats/link/eventLink";
import { closeDialog } from "../../session/dialogStore";
import { notify } from "../../session/noticeStore";
import { setBestHidden, showTab } from "../../session/viewStore";
import { openAsNew } from "../../storage/myEvents";

/** Opens a copy of the event in the page's address, if there is one. */
export async function openLinkedEvent(): Promise<void> {
  const fragment = location.hash;
  if (!isEventFragment(fragment)) return;
  try {
    const { event, isBestHidden, course } = await readEventFragment(fragment);
    closeDialog();
    // All in one turn, so that nothing is drawn between opening and hiding.
    openAsNew(event, course);
    setBestHidden(isBestHidden);
    if (isBestHidden) showTab("plan");
    const text = `Opened your own copy of “${event.name}”. Changes stay in this browser.`;
    notify({ key: "link", text, tone: "news" });
  } catch (error) {
    const text = error instanceof InputError ? error.message : "The link could not be read in this browser.";
    notify({ key: "link", text, tone: "problem" });
  }
  // Left in the address, it would make another copy with every reload.
  if (location.hash === fragment) history.replaceState(null, "", location.pathname + location.search);
}
