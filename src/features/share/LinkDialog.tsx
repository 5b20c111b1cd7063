import { Copy } from "lucide-react";
import { useEffect, useMemo, useRef, useState, type ReactElement } from "react";
import type { TimeOEvent } from "../../event/event";
import { InputError } from "../../event/InputError";
import { handedOnNote } from "../../formats/export/handedOnNote";
import {
  linkLacksMapImage,
  linkLengths,
  writeEventFragment,
  type LinkedEvent,
} from "../../formats/link/eventLink";
import { withCarriedWays } from "../../formats/link/withCarriedWays";
import { useDerived, useEventRace } from "../../session/derived/derivedStore";
import { closeDialog } from "../../session/dialogStore";
import { useEvent, useEventStore, useWholeEvent } from "../../session/eventStore";
import { notify } from "../../session/noticeStore";
import { useViewStore } from "../../session/viewStore";
import { Button } from "../../ui/kit/Button";
import { Caution } from "../../ui/kit/Caution";
import { Choice } from "../../ui/kit/Choice";
import { Dialog } from "../../ui/kit/Dialog";
import "../../ui/kit/Field.css";
import { CarriedGround } from "./CarriedGround";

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

/** The open event as a link holds it. With a ground that was read, that has to wait for the legs. */
function useEventToLink(): TimeOEvent | undefined {
  const event = useWholeEvent();
  const [measured, open] = [useEventRace(), useEvent()];
  // The ways are those between all the places of the event, whichever course is open.
  const ways = measured?.event === open ? measured.legs.ways : undefined;
  return useMemo(
    () => (event.ground && !event.ground.ways ? ways && withCarriedWays(event, ways) : event),
    [event, ways],
  );
}

/** Empty while the link is being made, so that one for an earlier choice is never handed out. */
function useEventLink(event: TimeOEvent | undefined, isBestHidden: boolean): EventLink {
  const course = useEventStore((state) => state.course);
  const [made, setMade] = useState<LinkedEvent & EventLink>();
  useEffect(() => {
    if (!event) return;
    let isWanted = true;
    const linked = { event, isBestHidden, course };
    void makeLink(linked).then((link) => isWanted && setMade({ ...linked, ...link }));
    return () => void (isWanted = false);
  }, [event, isBestHidden, course]);
  return made && made.event === event && made.course === course && made.isBestHidden === isBestHidden
    ? made
    : {};
}

const isOnThisComputer = ["localhost", "127.0.0.1", "[::1]"].includes(location.hostname);

export function LinkDialog(): ReactElement {
  const event = useWholeEvent();
  const [isBestHidden, setIsBestHidden] = useState(useViewStore.getState().isBestHidden);
  const course = useEventStore((state) => state.course);
  const toLink = useEventToLink();
  const { address = "", problem } = useEventLink(toLink, isBestHidden);
  const legsFailure = useDerived(({ legs }) => (legs.status === "failed" ? legs.failure : undefined));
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
        <input
          ref={field}
          readOnly
          value={address}
          placeholder={toLink || legsFailure ? undefined : "Ready once the legs are worked out."}
          onFocus={(focus) => focus.target.select()}
        />
      </label>
      {event.courses && <p className="muted">The link holds all the courses, and opens on “{course}”.</p>}
      {problem && <Caution>{problem}</Caution>}
      {!toLink && legsFailure && (
        <Caution>The link needs the leg times, which could not be worked out. {legsFailure}</Caution>
      )}
      {toLink?.ground?.ways && <CarriedGround ways={toLink.ground.ways} />}
      {linkLacksMapImage(event) && (
        <Caution>
          {event.map?.kind ? "The map" : "The map image"} is not included. To send the event with its map, use
          File, Save as a file.
          {event.map?.kind && ` ${handedOnNote(event.map.kind).replace("The file", "That")}`}
        </Caution>
      )}
      {event.results && (
        <Caution>
          The results are not included: nothing about a runner goes into a link.
          {event.learned && " The leg times that were learned from them go along."}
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
