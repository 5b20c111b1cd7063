import { useMemo } from "react";
import { compareRunner } from "../../../insight/review/compareRunner";
import type { Comparison, RankedRunner } from "../../../insight/review/review";
import type { ReviewAnswer } from "../../../session/derived/derivedStore";

export interface RunnerProps extends ReviewAnswer {
  readonly ranked: RankedRunner;
}

export function useComparison({ event, review, ranked }: RunnerProps): Comparison | undefined {
  return useMemo(() => compareRunner(event, review, ranked), [event, review, ranked]);
}
