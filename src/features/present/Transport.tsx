import { Minus, Pause, Play, Plus, StepBack, StepForward } from "lucide-react";
import { useEffect, useMemo, type ReactElement } from "react";
import { useBrowserValue, useListener } from "../../ui/kit/browserHooks";
import { IconButton } from "../../ui/kit/Button";
import {
  advance,
  changeSpeed,
  endOf,
  loadTrack,
  playOrPause,
  resetPlayer,
  scrub,
  seek,
  step,
  usePlayer,
} from "./playerStore";

function actionOf({ key, shiftKey, target }: KeyboardEvent): (() => void) | undefined {
  const move = shiftKey ? scrub : step;
  switch (key) {
    case " ":
      return target instanceof HTMLButtonElement ? undefined : playOrPause;
    // A presenter's clicker sends the page keys.
    case "ArrowRight":
    case "PageDown":
      return () => move(1);
    case "ArrowLeft":
    case "PageUp":
      return () => move(-1);
    case "Home":
      return () => seek(0);
    case "End":
      return () => seek(Infinity);
    case "+":
    case "=":
      return () => changeSpeed(1);
    case "-":
      return () => changeSpeed(-1);
  }
}

function onKeyDown(press: KeyboardEvent): void {
  // A dialog over the presentation needs its keys for typing and choosing.
  if (press.target instanceof Element && press.target.closest(".dialog")) return;
  const action = press.ctrlKey || press.metaKey || press.altKey ? undefined : actionOf(press);
  if (!action) return;
  press.preventDefault();
  action();
}

const calmQuery = matchMedia("(prefers-reduced-motion: reduce)");
/** Seconds. A hidden tab gets no frames, and must not leap ahead when it is shown again. */
const longestFrame = 0.25;

/** Puts a track in the player and moves it while it plays. With reduced motion nothing glides. */
function useMotion(stops: readonly number[], mayGlide: boolean): void {
  const glides = !useBrowserValue(calmQuery, "change", () => calmQuery.matches) && mayGlide;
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

interface TransportProps {
  readonly stops: readonly number[];
  readonly mayGlide?: boolean;
  /** The name of the slider, and its value in words. */
  readonly label: string;
  readonly describe: (position: number) => string;
}

/** Play, step, scrub and speed. The player runs for as long as this is shown. */
export function Transport({ stops, mayGlide = false, label, describe }: TransportProps): ReactElement {
  useMotion(stops, mayGlide);
  useListener(window, "keydown", onKeyDown);
  const position = usePlayer((state) => Math.floor(state.position));
  const end = usePlayer((state) => endOf(state.track));
  const isPlaying = usePlayer((state) => state.isPlaying);
  const speed = usePlayer((state) => state.speed);
  return (
    <div className="present-transport" role="group" aria-label="Player">
      <IconButton label="Step back (←)" icon={StepBack} onClick={() => step(-1)} />
      <IconButton
        look="primary"
        label={isPlaying ? "Pause (Space)" : "Play (Space)"}
        icon={isPlaying ? Pause : Play}
        onClick={playOrPause}
      />
      <IconButton label="Step on (→)" icon={StepForward} onClick={() => step(1)} />
      <input
        type="range"
        aria-label={label}
        aria-valuetext={describe(position)}
        max={end}
        value={position}
        onChange={({ target }) => seek(target.valueAsNumber)}
      />
      <IconButton label="Slower (−)" icon={Minus} onClick={() => changeSpeed(-1)} />
      <span className="present-speed" aria-live="polite">
        <span className="visually-hidden">Speed </span>
        {speed}×
      </span>
      <IconButton label="Faster (+)" icon={Plus} onClick={() => changeSpeed(1)} />
    </div>
  );
}
