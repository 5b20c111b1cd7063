import { create } from "zustand";

interface ResultsState {
  /** The runner whose comparison is open, by their number in the results. */
  readonly runner: number | undefined;
}

export const useResultsStore = create<ResultsState>(() => ({ runner: undefined }));
