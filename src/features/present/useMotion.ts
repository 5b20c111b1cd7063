import { useEffect, useMemo, useSyncExternalStore } from "react";
import { advance, loadTrack, resetPlayer, usePlayer } from "./playerStore";

const calmQuery = matchMedia("(prefers-reduced-motion: reduce)");
/** Seconds. A hidden tab gets no frames, and must not leap ahead when it is shown again. */
const longestFrame = 0.25;

function subscribe(onChange: () => void): () => void {
  calmQuery.addEventListener("change", onChange);
  return () => calmQuery.removeEventListener("change", onChange);
}

/** Puts a track in the player and moves it while it plays. With reduced motion nothing glides. */
export function useMotion(stops: readonly number[], mayGlide: boolean): void {
  const glides = !useSyncExternalStore(subscribe, () => calmQuery.matches) && mayGlide;
  const track = useMemo(() => ({ stops, glides }), [stops, glides]);
  const isPlaying = usePlayer((state) => state.isPlaying);
  useEffect(() => resetPlayer, []);
  useEffect(() => loadTrack(track), [track]);

  useEffect(() => {
    if (!isPlaying) return;
    let last: number | undefined;
    let frame = requestAnimationFrame(function onFrame(now) {
      advance(Math.min(longestFrame, (now - (last ?? now)) / 1000));
      last = now;
      frame = requestAnimationFrame(onFrame);
    });
    return () => cancelAnimationFrame(frame);
  }, [isPlaying]);
}
