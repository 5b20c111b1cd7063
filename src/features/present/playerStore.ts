import { create } from "zustand";

/** What can be played: the seconds of a race, or the steps of a search. */
export interface Track {
  /** The positions that stepping lands on, in order, from 0 to the end. */
  readonly stops: readonly number[];
  /** Whether playing moves evenly between the stops, or jumps from one to the next. */
  readonly glides: boolean;
}

interface PlayerState {
  readonly track: Track;
  readonly position: number;
  readonly isPlaying: boolean;
  readonly speed: number;
}

const speeds: readonly number[] = [0.25, 0.5, 1, 2, 4, 8, 16];
/** At normal speed: for a whole track that glides, and for each stop of one that jumps. */
const secondsFor = { track: 60, stop: 2 };

const atRest: PlayerState = { track: { stops: [0], glides: false }, position: 0, isPlaying: false, speed: 1 };
export const usePlayer = create<PlayerState>(() => atRest);

/** Seconds at normal speed since the last jump. */
let dwelt = 0;

export function endOf({ stops }: Track): number {
  return stops[stops.length - 1];
}

export function resetPlayer(): void {
  usePlayer.setState(atRest);
}

/** Keeps the position, so that a better route found during a replay does not interrupt it. */
export function loadTrack(track: Track): void {
  usePlayer.setState(({ position }) => ({ track, position: Math.min(position, endOf(track)) }));
}

/** Goes to a position, and pauses there. */
export function seek(position: number): void {
  const end = endOf(usePlayer.getState().track);
  usePlayer.setState({ position: Math.max(0, Math.min(end, position)), isPlaying: false });
}

/** Moves by a fiftieth of the track. */
export function scrub(direction: 1 | -1): void {
  const { track, position } = usePlayer.getState();
  seek(Math.round(position) + direction * Math.ceil(endOf(track) / 50));
}

function stopBeside({ track, position }: PlayerState, direction: 1 | -1): number {
  const { stops } = track;
  const stop = direction > 0 ? stops.find((at) => at > position) : stops.findLast((at) => at < position);
  return stop ?? position;
}

export function step(direction: 1 | -1): void {
  seek(stopBeside(usePlayer.getState(), direction));
}

/** At the end it plays from the beginning. */
export function playOrPause(): void {
  dwelt = 0;
  usePlayer.setState(({ track, position, isPlaying }) => ({
    isPlaying: !isPlaying,
    position: position < endOf(track) ? position : 0,
  }));
}

export function changeSpeed(direction: 1 | -1): void {
  usePlayer.setState(({ speed }) => ({ speed: speeds[speeds.indexOf(speed) + direction] ?? speed }));
}

/** Plays on for so many real seconds. */
export function advance(seconds: number): void {
  const state = usePlayer.getState();
  if (!state.isPlaying) return;
  const end = endOf(state.track);
  let { position } = state;
  if (state.track.glides) {
    position = Math.min(end, position + (end * seconds * state.speed) / secondsFor.track);
  } else {
    dwelt += seconds * state.speed;
    if (dwelt < secondsFor.stop) return;
    dwelt = 0;
    position = stopBeside(state, 1);
  }
  usePlayer.setState({ position, isPlaying: position < end });
}
