import { create } from "zustand";
import type { EventFollower } from "../session/eventStore";

/** Whether the browser has agreed not to clear this site's storage by itself. */
export const useIsStorageKept = create<boolean>(() => false);

let hasAsked = false;

async function learnFrom(question: "persist" | "persisted"): Promise<void> {
  try {
    if (await navigator.storage[question]()) useIsStorageKept.setState(true);
  } catch {
    // A page served over plain HTTP cannot ask, and must take it that storage may be cleared.
  }
}

/** Firefox puts the question to the user, so it waits until there is work to keep, and comes once a visit. */
export function askToKeepStorage(): void {
  if (!hasAsked) void learnFrom("persist");
  hasAsked = true;
}

/** The first event of a visit finds out how things stand, and the first edit asks. */
export const persistenceFollowsEvent: EventFollower = ({ past }, before) => {
  if (before.id === "") void learnFrom("persisted");
  if (past.length > 0) askToKeepStorage();
};
