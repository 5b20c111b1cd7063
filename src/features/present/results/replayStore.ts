import { create } from "zustand";
import type { RunnerResult } from "../../../event/results";
import type { LineUp } from "../../../insight/present/lineUp";

interface ReplayState {
  /** The presentation that opens next begins with the results. */
  readonly isAskedFor: boolean;
  /** It outlasts the presentation, so that it can be made before the room fills. It holds only for these runners. */
  readonly chosen?: { readonly among: readonly RunnerResult[]; readonly lineUp: LineUp };
}

export const useReplayStore = create<ReplayState>(() => ({ isAskedFor: false }));
