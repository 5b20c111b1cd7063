import { useCallback, useMemo, type ReactElement } from "react";
import { caseInWords, describeStep } from "../../../insight/present/describeStep";
import type { TraceStep } from "../../../insight/present/traceSearch";
import { signed } from "../../../report/words";
import type { Visit } from "../../../rules/solution";
import type { Result } from "../../../session/derived/derivedStore";
import { useTimeStyle } from "../../../session/viewStore";
import { CourseDrawing } from "../../map/course/CourseDrawing";
import { RouteLines } from "../../map/course/RouteLines";
import { usePlayer } from "../playerStore";
import { StageMap, type Scene } from "../stage/StageMap";
import { Transport } from "../Transport";
import { ProgressChart } from "./ProgressChart";

const noVisits: readonly Visit[] = [];

/** The route so far over the best so far, with the leg that is cut or undone. */
function StepDrawing({ scene, step }: { scene: Scene; step: TraceStep }): ReactElement {
  const { kind, way, order, inReach, best } = step;
  const here = way[way.length - 1];
  const isDropped = kind === "cut-on-the-way" || kind === "step-back";
  const isDeadEnd = kind === "cut-bound" || kind === "cut-seen-before" || kind === "cut-must-take";
  const isIdle = (code: string): boolean =>
    scene.event.controls.some((control) => control.code === code) && ![...order, ...inReach].includes(code);
  return (
    <CourseDrawing
      {...scene}
      timeStyle={useTimeStyle()}
      visits={noVisits}
      highlighted={new Set(kind === "cut-on-the-way" ? [here, step.onTheWay] : [here])}
      placeAttributes={(code) => ({
        className: "course-place",
        "data-idle": isIdle(code) || undefined,
        "data-chosen": order.includes(code) || undefined,
      })}
      beneath={(symbols) => (
        <>
          {best && (
            <RouteLines
              className={kind === "done" ? "search-proven" : "search-best"}
              codes={best.way}
              symbols={symbols}
              width={kind === "done" ? 4 : 6}
            />
          )}
          <RouteLines
            className={isDeadEnd ? "search-cut" : "course-route"}
            codes={way}
            symbols={symbols}
            width={3.5}
          />
          {isDropped && (
            <RouteLines
              className={kind === "step-back" ? "search-undone" : "search-cut"}
              codes={[here, step.control]}
              symbols={symbols}
              width={3.5}
            />
          )}
        </>
      )}
    />
  );
}

/** The backtracking, a step at a time. */
export function Stepper({ result, steps }: { result: Result; steps: readonly TraceStep[] }): ReactElement {
  const stops = useMemo(() => [...steps.keys()], [steps]);
  const index = usePlayer((state) => Math.min(Math.floor(state.position), steps.length - 1));
  const describe = useCallback((at: number) => `Step ${at + 1} of ${steps.length}`, [steps]);
  const step = steps[index];
  const settled = caseInWords(result.race);
  const { headline, reason } = describeStep(steps, index, useTimeStyle(), settled !== "");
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
        {settled && <p className="muted race-hint">{settled}</p>}
        <div className="present-foot">
          <ProgressChart result={result} />
        </div>
      </div>
      <Transport stops={stops} label="Step of the search" describe={describe} />
    </>
  );
}
