import { create } from "zustand";

/** "newer": a later release has changed the database, and this one must leave it alone. */
export type StorageProblem = "full" | "blocked" | "newer";

export function problemOf(error: unknown): StorageProblem {
  const name = error instanceof DOMException ? error.name : undefined;
  return name === "QuotaExceededError" ? "full" : name === "VersionError" ? "newer" : "blocked";
}

/** To follow "because". */
export const causes: Record<StorageProblem, string> = {
  full: "the browser's storage is full",
  blocked: "the browser's storage is blocked",
  newer: "the browser's storage belongs to a newer version of Time-O",
};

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
