import { Copy } from "lucide-react";
import { useEffect, useRef, useState, type ReactElement } from "react";
import type { TimeOEvent } from "../../event/event";
import { InputError } from "../../event/InputError";
import {
  linkLacksMapImage,
  linkLengths,
  writeEventFragment,
  type LinkedEvent,
} from "../../formats/link/eventLink";
import { closeDialog } from "../../session/dialogStore";
import { useEvent } from "../../session/eventStore";
import { notify } from "../../session/noticeStore";
import { useViewStore } from "../../session/viewStore";
import { Button } from "../../ui/kit/Button";
import { Caution } from "../../ui/kit/Caution";
import { Choice } from "../../ui/kit/Choice";
import { Dialog } from "../../ui/kit/Dialog";
import "../../ui/kit/Field.css";

interface EventLink {
  readonly address?: string;
  readonly problem?: string;
}

async function makeLink(linked: LinkedEvent): Promise<EventLink> {
  try {
    return { address: new URL(await writeEventFragment(linked), location.href).href };
  } catch (error) {
    return { problem: error instanceof InputError ? error.message : "This browser cannot make the link." };
  }
}

/** Empty while the link is being made, so that one for an earlier choice is never handed out. */
function useEventLink(event: TimeOEvent, isBestHidden: boolean): EventLink {
  const [made, setMade] = useState<LinkedEvent & EventLink>();
  useEffect(() => {
    let isWanted = true;
    const linked = { event, isBestHidden };
    void makeLink(linked).then((link) => isWanted && setMade({ ...linked, ...link }));
    return () => void (isWanted = false);
  }, [event, isBestHidden]);
  return made?.event === event && made.isBestHidden === isBestHidden ? made : {};
}

const isOnThisComputer = ["localhost", "127.0.0.1", "[::1]"].includes(location.hostname);

export function LinkDialog(): ReactElement {
  const event = useEvent();
  const [isBestHidden, setIsBestHidden] = useState(useViewStore.getState().isBestHidden);
  const { address = "", problem } = useEventLink(event, isBestHidden);
  const field = useRef<HTMLInputElement>(null);

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(address);
      notify({ key: "link", text: "The link is copied.", tone: "news" });
    } catch {
      field.current?.focus();
      notify({
        key: "link",
        text: "The browser did not allow copying. Copy the selected link.",
        tone: "news",
      });
    }
  }

  return (
    <Dialog
      title="Share a link"
      description="The link holds the event, so no server sees it. Whoever opens it gets a copy, without your later changes."
      onClose={closeDialog}
      actions={
        <Button look="primary" icon={Copy} disabled={!address} onClick={() => void copy()}>
          Copy the link
        </Button>
      }
    >
      <Choice
        type="checkbox"
        label="Open with the best route hidden"
        hint="For an exercise: it opens on the Plan tab. The reader can still choose to see the route."
        checked={isBestHidden}
        onChange={(change) => setIsBestHidden(change.target.checked)}
      />
      <label className="field">
        <span className="field-label">Link</span>
        <input ref={field} readOnly value={address} onFocus={(focus) => focus.target.select()} />
      </label>
      {problem && <Caution>{problem}</Caution>}
      {linkLacksMapImage(event) && (
        <Caution>
          The map image is not included. To send the event with its map, use File, Save as a file.
        </Caution>
      )}
      {address.length > linkLengths.safe && (
        <Caution>
          The link has {address.length.toLocaleString("en")} characters. Some mail and chat programs cut links
          longer than {linkLengths.safe.toLocaleString("en")}, so a file is safer.
        </Caution>
      )}
      {isOnThisComputer && (
        <Caution>
          Time-O is running on this computer, so the link opens only where it runs at the same address. Send
          others a file.
        </Caution>
      )}
    </Dialog>
  );
}
