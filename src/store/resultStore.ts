import { create } from "zustand";
import type { TimeOEvent } from "../event/event";
import type { Progress } from "../insight/present/progress";
import type { Solution } from "../route/solution";
import { useEventStore } from "./eventStore";

/** An answer of the solver, with the state of the event that it belongs to. */
export interface Result {
  readonly event: TimeOEvent;
  /** Null where no legal route exists. */
  readonly solution: Solution | null;
  /** How the score and the bound got there. */
  readonly progress: Progress;
}

export interface ResultState {
  /** Undefined until the first answer for the open event. After an edit it is the old answer for a moment. */
  readonly result: Result | undefined;
  readonly isSearching: boolean;
  /** Why the last search broke off, if it did. */
  readonly failure: string | undefined;
}

export const useResultStore = create<ResultState>(() => ({
  result: undefined,
  isSearching: false,
  failure: undefined,
}));

/** The latest answer. One that is not current belongs to an older state of the event, and is shown dimmed. */
export function useResult(): { result: Result | undefined; isCurrent: boolean } {
  const result = useResultStore((state) => state.result);
  const isCurrent = useEventStore((state) => state.event === result?.event);
  return { result, isCurrent };
}
