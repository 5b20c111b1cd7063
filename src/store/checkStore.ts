import { create } from "zustand";
import type { TimeOEvent } from "../event/event";
import type { CourseCheck } from "../insight/check/courseCheck";
import { useEventStore } from "./eventStore";

/** A check, or the pieces of it so far, with the state of the event that it belongs to. */
export interface CheckAnswer {
  readonly event: TimeOEvent;
  /** Null where no legal route exists. */
  readonly check: CourseCheck | null;
}

export type CheckQuestion = "clearing" | "worth" | "choice" | "field" | "windows";

interface CheckState {
  /** "off" while the check is not on show, and "waiting" while the main search goes first. */
  readonly phase: "off" | "waiting" | "checking" | "ended";
  /** After an edit it is the old answer, until the first piece of the new one. */
  readonly answer: CheckAnswer | undefined;
  readonly wasStopped: boolean;
  /** Why the last check broke off, if it did. */
  readonly failure: string | undefined;
  /** The question that is unfolded, which the map illustrates. */
  readonly question: CheckQuestion | undefined;
  /** Indexes of the alternative and of the runner whose route the map draws. */
  readonly alternative: number;
  readonly runner: number;
}

const firstChoices = { alternative: 1, runner: 0 };

export const useCheckStore = create<CheckState>(() => ({
  phase: "off",
  answer: undefined,
  wasStopped: false,
  failure: undefined,
  question: undefined,
  ...firstChoices,
}));

useEventStore.subscribe(({ id }, before) => {
  if (id !== before.id) useCheckStore.setState({ answer: undefined, ...firstChoices });
});

export function useCheckAnswer(): { answer: CheckAnswer | undefined; isCurrent: boolean } {
  const answer = useCheckStore((state) => state.answer);
  const isCurrent = useEventStore((state) => state.event === answer?.event);
  return { answer, isCurrent };
}

export function unfoldQuestion(question: CheckQuestion | undefined): void {
  useCheckStore.setState({ question });
}

export function showAlternative(alternative: number): void {
  useCheckStore.setState({ alternative });
}

export function showRunner(runner: number): void {
  useCheckStore.setState({ runner });
}
