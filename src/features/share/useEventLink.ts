import { useEffect, useState } from "react";
import type { TimeOEvent } from "../../event/event";
import { InputError } from "../../event/InputError";
import { writeEventFragment, type LinkedEvent } from "../../formats/link/eventLink";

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
export function useEventLink(event: TimeOEvent, isBestHidden: boolean): EventLink {
  const [made, setMade] = useState<LinkedEvent & EventLink>();
  useEffect(() => {
    let isWanted = true;
    const linked = { event, isBestHidden };
    void makeLink(linked).then((link) => isWanted && setMade({ ...linked, ...link }));
    return () => void (isWanted = false);
  }, [event, isBestHidden]);
  return made?.event === event && made.isBestHidden === isBestHidden ? made : {};
}
