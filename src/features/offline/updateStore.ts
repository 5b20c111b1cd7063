import { create } from "zustand";
import { notify } from "../../session/noticeStore";
import { saveNow } from "../../storage/autosave";
import { useSavingStore } from "../../storage/savingStore";

/** Whether a newer version of the page is stored, and waits to be asked for. */
export const useHasUpdate = create<boolean>(() => false);

let registration: ServiceWorkerRegistration | undefined;

/** Reloads into the newest version, unless that would lose an edit. */
export async function saveAndReload(): Promise<void> {
  await saveNow();
  if (useSavingStore.getState().problem) {
    const text = "Time-O was not reloaded, because your last edits could not be saved in this browser.";
    return notify({ key: "reload", tone: "problem", text });
  }
  // Another tab may have let the new version in already.
  const waiting = registration?.waiting;
  if (!waiting) return location.reload();
  waiting.addEventListener("statechange", () => waiting.state !== "activating" && location.reload());
  waiting.postMessage("take-over");
}

export function noticeMissingPart(): void {
  notify({
    key: "missing-part",
    tone: "problem",
    text: "A part of Time-O could not be loaded. Check the connection, then reload.",
    actions: [{ label: "Save and reload", run: () => void saveAndReload() }],
  });
}

function watchForUpdates(watched: ServiceWorkerRegistration): void {
  // The very first worker has none before it, and brings the version that is running.
  const look = (): void => void (watched.waiting && watched.active && useHasUpdate.setState(true));
  const follow = (): void => watched.installing?.addEventListener("statechange", look);
  registration = watched;
  look();
  follow();
  watched.addEventListener("updatefound", follow);
  // An installed page may stay open for weeks.
  document.addEventListener("visibilitychange", () => {
    if (!document.hidden) watched.update().catch(() => undefined);
  });
}

/** Stores the whole site for use with no network. Where the browser cannot, the page works as it is. */
export function startOffline(): void {
  window.addEventListener("vite:preloadError", noticeMissingPart);
  if (!import.meta.env.PROD || !("serviceWorker" in navigator)) return;
  navigator.serviceWorker
    .register("serviceWorker.js")
    .then(watchForUpdates)
    .catch(() => undefined);
}
