import { Minus, Pause, Play, Plus, StepBack, StepForward } from "lucide-react";
import type { ReactElement } from "react";
import { changeSpeed, endOf, playOrPause, seek, step, usePlayer } from "./playerStore";
import { IconButton } from "../../ui/kit/Button";
import { useMotion } from "./useMotion";
import { usePlayerKeys } from "./usePlayerKeys";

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
  usePlayerKeys();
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
