import { useEffect, useSyncExternalStore } from "react";

function subscribe(onChange: () => void): () => void {
  document.addEventListener("fullscreenchange", onChange);
  return () => document.removeEventListener("fullscreenchange", onChange);
}

/** Where the browser refuses, as some phones do, the presentation still fills the window. */
export function setFullScreen(isWanted: boolean): void {
  if (!document.fullscreenEnabled || isWanted === (document.fullscreenElement !== null)) return;
  (isWanted ? document.documentElement.requestFullscreen() : document.exitFullscreen()).catch(
    () => undefined,
  );
}

/** Takes the whole screen while the component is shown, and answers whether it has it now. */
export function useFullScreen(): boolean {
  useEffect(() => {
    setFullScreen(true);
    return () => setFullScreen(false);
  }, []);
  return useSyncExternalStore(subscribe, () => document.fullscreenElement !== null);
}
