import { create } from "zustand";

export type StorageProblem = "full" | "blocked";

interface SavingState {
  readonly isSaving: boolean;
  /** Why the last save failed, until one succeeds. */
  readonly problem: StorageProblem | undefined;
  /** Goes up whenever the list of events may have changed. */
  readonly changeCount: number;
}

export const useSavingStore = create<SavingState>(() => ({
  isSaving: false,
  problem: undefined,
  changeCount: 0,
}));

export function noteListChange(): void {
  useSavingStore.setState(({ changeCount }) => ({ changeCount: changeCount + 1 }));
}
