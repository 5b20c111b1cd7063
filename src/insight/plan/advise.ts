import type { SolverOptions } from "../../solver/solver";
import { runCooperatively } from "../../work/runCooperatively";
import type { Work } from "../../work/work";
import { bestChange, type ScoredChange } from "./bestChange";
import { bestWayOn, type Suggestion, type WayOnQuestion } from "./bestWayOn";
import { ifSlower, type SlowerRun } from "./ifSlower";
import { slowdowns } from "./plan";

export interface AdviceRequest extends WayOnQuestion {
  readonly wants: "way-on" | "review";
  readonly seconds: number;
}

/** A part is undefined until it is worked out, and null where it is certain that there is none. */
export interface Advice {
  readonly wayOn?: Suggestion | null;
  readonly change?: ScoredChange | null;
  readonly slower?: readonly SlowerRun[];
}

export interface AdviceOptions extends SolverOptions {
  readonly signal?: AbortSignal;
  readonly onProgress?: (advice: Advice) => void;
}

/** Answers piece by piece. When it is stopped or out of time, it gives what it has. */
export async function advise(request: AdviceRequest, options: AdviceOptions = {}): Promise<Advice> {
  const { signal, onProgress } = options;
  let advice: Advice = {};
  const add = (part: Advice): void => {
    advice = { ...advice, ...part };
    onProgress?.(advice);
  };
  function* wayOn(): Work {
    add({ wayOn: yield* bestWayOn(request, options, (soFar) => add({ wayOn: soFar })) });
  }
  function* review(): Work {
    add({ change: yield* bestChange(request) });
    const slower: SlowerRun[] = [];
    for (const percent of slowdowns) slower.push(yield* ifSlower(request, percent));
    add({ slower });
  }
  const work = request.wants === "way-on" ? wayOn() : review();
  await runCooperatively(work, { seconds: request.seconds, signal });
  return advice;
}
