import { create } from "zustand";
import { checkEvent } from "../event/checkEvent";
import { courseEvent, courseNamed } from "../event/courses";
import { editCourse } from "../event/edits/editCourse";
import type { EditScope } from "../event/edits/scopedChanges";
import { emptyEvent, type TimeOEvent } from "../event/event";

interface Shown {
  /** With all its courses: what is saved, linked and exported as an event file. */
  readonly whole: TimeOEvent;
  /** The name of the open course. Undefined for an event without courses. */
  readonly course: string | undefined;
  /** The open course as an ordinary event. Without courses it is `whole` itself. */
  readonly event: TimeOEvent;
}

/** An event as it stood, and the edit between it and its neighbour in the history. */
interface Step {
  readonly label: string;
  readonly whole: TimeOEvent;
  /** The course that was open on this side of the edit, and on the other. */
  readonly course: string | undefined;
  readonly otherCourse: string | undefined;
}

interface EventState extends Shown {
  /** The key of the open event in "my events". It changes only when another event is opened. */
  readonly id: string;
  /** Which courses an edit of rules, points, windows or groups changes. */
  readonly scope: EditScope;
  readonly past: readonly Step[];
  readonly future: readonly Step[];
}

type Change = (event: TimeOEvent) => TimeOEvent;

const undoDepth = 500;

function shown(whole: TimeOEvent, course?: string): Shown {
  return { whole, course: courseNamed(whole, course)?.name, event: courseEvent(whole, course) };
}

export const useEventStore = create<EventState>(() => ({
  id: "",
  ...shown(emptyEvent("New event")),
  scope: "course",
  past: [],
  future: [],
}));

export function useEvent(): TimeOEvent {
  return useEventStore((state) => state.event);
}

export function useWholeEvent(): TimeOEvent {
  return useEventStore((state) => state.whole);
}

function commit(label: string, changed: Shown, follows?: TimeOEvent): void {
  const { whole, course, past } = useEventStore.getState();
  if (changed.whole === whole) return;
  checkEvent(changed.whole, whole);
  const step = { label, whole, course, otherCourse: changed.course };
  const steps = follows === whole ? past : [...past, step].slice(-undoDepth);
  useEventStore.setState({ ...changed, past: steps, future: [] });
}

/**
 * The gate for edits: each call is one undo step. An edit that would break the event throws an
 * InputError and changes nothing, so whatever is saved can be read again. An edit that completes the last
 * one names the whole event which that left as `follows`, and shares its step unless another has come in between.
 * `change` must build on the event that it is given: see `editCourse`.
 */
export function edit(label: string, change: Change, follows?: TimeOEvent): void {
  const { whole, course, scope } = useEventStore.getState();
  const edited = editCourse(whole, course, scope, change);
  const where = scope === "all" ? "all courses" : course;
  commit(edited.isScoped ? `${label} (${where})` : label, shown(edited.whole, course), follows);
}

/** As `edit`, for a change to the event with all its courses. It may name the course to show afterwards. */
export function editWhole(label: string, change: Change, show?: string): void {
  const { whole, course } = useEventStore.getState();
  commit(label, shown(change(whole), show ?? course));
}

/** It is no edit, and no undo step. */
export function openCourse(name: string): void {
  useEventStore.setState(({ whole }) => shown(whole, name));
}

export function setEditScope(scope: EditScope): void {
  useEventStore.setState({ scope });
}

function travel(from: "past" | "future", to: "past" | "future"): void {
  const state = useEventStore.getState();
  const step = state[from].at(-1);
  if (!step) return;
  const back = { label: step.label, whole: state.whole, course: step.otherCourse, otherCourse: step.course };
  useEventStore.setState({
    ...shown(step.whole, step.course),
    [from]: state[from].slice(0, -1),
    [to]: [...state[to], back],
  });
}

export const undo = (): void => travel("past", "future");
export const redo = (): void => travel("future", "past");

/** Shows another event, with a history of its own. */
export function showEvent(id: string, whole: TimeOEvent, course?: string): void {
  useEventStore.setState({ id, ...shown(whole, course), scope: "course", past: [], future: [] });
}

/** Goes on with the open event under another key and name, and keeps its history. */
export function continueAsCopy(id: string, whole: TimeOEvent): void {
  const { course, past, future } = useEventStore.getState();
  const renamed = (step: Step): Step => ({ ...step, whole: { ...step.whole, name: whole.name } });
  useEventStore.setState({
    id,
    ...shown(whole, course),
    past: past.map(renamed),
    future: future.map(renamed),
  });
}

/** Hears of every change to the store, with the state before it. */
export type EventFollower = (now: EventState, before: EventState) => void;

/** Whether a change to the store is a new edit, and not undo, redo, or a turn to another course or event. */
export const isNewEdit = ({ whole, past }: EventState, before: EventState): boolean =>
  past !== before.past && past.at(-1)?.whole === before.whole && before.future.at(-1)?.whole !== whole;
