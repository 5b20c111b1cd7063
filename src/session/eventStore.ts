import { create } from "zustand";
import { checkEvent } from "../event/checkEvent";
import { emptyEvent, type TimeOEvent } from "../event/event";

/** An event as it stood, and the name of the edit between it and its neighbour in the history. */
interface Step {
  readonly label: string;
  readonly event: TimeOEvent;
}

interface EventState {
  /** The key of the open event in "my events". It changes only when another event is opened. */
  readonly id: string;
  readonly event: TimeOEvent;
  readonly past: readonly Step[];
  readonly future: readonly Step[];
}

const undoDepth = 500;

export const useEventStore = create<EventState>(() => ({
  id: "",
  event: emptyEvent("New event"),
  past: [],
  future: [],
}));

export function useEvent(): TimeOEvent {
  return useEventStore((state) => state.event);
}

/**
 * The one gate for edits: each call is one undo step. An edit that would break the event throws an
 * InputError and changes nothing, so whatever is saved can be read again. An edit that completes the last
 * one names the event which that left as `follows`, and shares its step unless another has come in between.
 */
export function edit(label: string, change: (event: TimeOEvent) => TimeOEvent, follows?: TimeOEvent): void {
  const { event, past } = useEventStore.getState();
  const changed = change(event);
  if (changed === event) return;
  checkEvent(changed, event);
  const steps = follows === event ? past : [...past, { label, event }].slice(-undoDepth);
  useEventStore.setState({ event: changed, past: steps, future: [] });
}

function travel(from: "past" | "future", to: "past" | "future"): void {
  const state = useEventStore.getState();
  const step = state[from].at(-1);
  if (!step) return;
  const back = { label: step.label, event: state.event };
  useEventStore.setState({ event: step.event, [from]: state[from].slice(0, -1), [to]: [...state[to], back] });
}

export const undo = (): void => travel("past", "future");
export const redo = (): void => travel("future", "past");

/** Shows another event, with a history of its own. */
export function showEvent(id: string, event: TimeOEvent): void {
  useEventStore.setState({ id, event, past: [], future: [] });
}

/** Goes on with the open event under another key and name, and keeps its history. */
export function continueAsCopy(id: string, event: TimeOEvent): void {
  const { past, future } = useEventStore.getState();
  const renamed = (step: Step): Step => ({ ...step, event: { ...step.event, name: event.name } });
  useEventStore.setState({ id, event, past: past.map(renamed), future: future.map(renamed) });
}

/** Hears of every change to the store, with the state before it. */
export type EventFollower = (now: EventState, before: EventState) => void;
