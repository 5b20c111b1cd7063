import { useCallback, useMemo, type ReactElement } from "react";
import { describeStep } from "../../../insight/present/describeStep";
import type { TraceStep } from "../../../insight/present/traceSearch";
import { signed } from "../../../report/words";
import type { Result } from "../../../session/derived/derivedStore";
import { useTimeStyle } from "../../../session/viewStore";
import { usePlayer } from "../playerStore";
import { StageMap } from "../stage/StageMap";
import { Transport } from "../Transport";
import { ProgressChart } from "./ProgressChart";
import { StepDrawing } from "./StepDrawing";

/** The backtracking, a step at a time. */
export function Stepper({ result, steps }: { result: Result; steps: readonly TraceStep[] }): ReactElement {
  const stops = useMemo(() => [...steps.keys()], [steps]);
  const index = usePlayer((state) => Math.min(Math.floor(state.position), steps.length - 1));
  const describe = useCallback((at: number) => `Step ${at + 1} of ${steps.length}`, [steps]);
  const step = steps[index];
  const { headline, reason } = describeStep(steps, index, useTimeStyle());
  return (
    <>
      <StageMap event={result.event} ways={result.legs.ways}>
        {(scene) => <StepDrawing scene={scene} step={step} />}
      </StageMap>
      <div className="present-side" role="group" aria-label="The search" tabIndex={0}>
        <section className="search-step" data-kind={step.kind} aria-label="This step" aria-live="polite">
          <p className="muted">{describe(index)}</p>
          <h3>{headline}</h3>
          <p>{reason}</p>
        </section>
        <dl className="search-facts">
          <dt>Trying</dt>
          <dd className="search-trying">{[step.way[0], ...step.order].join(" → ")}</dd>
          <dt>Best so far</dt>
          <dd className="search-leading">{step.best ? signed(step.best.score) : "None"}</dd>
          <dt>Cuts</dt>
          <dd>{step.cutCount}</dd>
        </dl>
        <div className="present-foot">
          <ProgressChart result={result} />
        </div>
      </div>
      <Transport stops={stops} label="Step of the search" describe={describe} />
    </>
  );
}
