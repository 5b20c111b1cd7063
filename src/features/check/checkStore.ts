import { create } from "zustand";
import type { TimeOEvent } from "../../event/event";
import type { CourseCheck } from "../../insight/check/courseCheck";
import { wantCheck } from "../../session/derived/checking";
import type { EventFollower } from "../../session/eventStore";

export type CheckQuestion = "clearing" | "worth" | "choice" | "field" | "windows" | "rules";

export interface CheckChoices {
  /** The question that is unfolded, which the map illustrates. */
  readonly question: CheckQuestion | undefined;
  /** Indexes of the alternative and of the runner whose route the map draws. */
  readonly alternative: number;
  readonly runner: number;
}

interface CheckState extends CheckChoices {
  /** Whether the Check tab is on show. */
  readonly isShown: boolean;
}

const firstChoices = { alternative: 1, runner: 0 };

export const useCheckStore = create<CheckState>(() => ({
  question: undefined,
  isShown: false,
  ...firstChoices,
}));

export const checkFollowsEvent: EventFollower = ({ id, course }, before) => {
  if (id !== before.id || course !== before.course) useCheckStore.setState(firstChoices);
};

/** The check runs, and the map illustrates it, until the function returned is called. */
export function showCheck(): () => void {
  const endCheck = wantCheck();
  useCheckStore.setState({ isShown: true });
  return () => {
    endCheck();
    useCheckStore.setState({ isShown: false });
  };
}

export function chooseInCheck(choice: Partial<CheckChoices>): void {
  useCheckStore.setState(choice);
}

/** A check with the state of the event that it belongs to. */
export interface CheckProps {
  readonly event: TimeOEvent;
  readonly check: CourseCheck;
}
