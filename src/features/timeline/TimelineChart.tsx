import { useEffect, useMemo, useRef, useState, type CSSProperties, type ReactElement } from "react";
import type { Seconds, TimeOEvent } from "../../event/event";
import { axisEnd, shareOfAxis } from "../../report/timeAxis";
import { layOutTimeline } from "../../report/timelineLayout";
import type { ScoredRoute } from "../../rules/solution";
import { useEventRace } from "../../session/derived/derivedStore";
import { useEvent } from "../../session/eventStore";
import { useSelectionStore } from "../../session/selectionStore";
import { useIsPlanning, useTimeStyle } from "../../session/viewStore";
import { useSize } from "../../ui/kit/browserHooks";
import { useOutlook, useShownRoute } from "../likely/shownRoute";
import { scorePlan, usePlan } from "../plan/planStore";
import { useIsReviewing, useOpenRunner } from "../results/resultsStore";
import { axisHeight, frameOf, ticksOf, type Axis } from "./frameOf";
import { stackRows } from "./lanes";
import { RouteSteps } from "./RouteSteps";
import { TimeRuler } from "./TimeRuler";
import { WindowRow } from "./WindowRow";

interface TimelineRoute {
  readonly route: ScoredRoute | undefined;
  /** The state of the event that it was scored on. */
  readonly scoredOn: TimeOEvent | undefined;
  readonly isCurrent: boolean;
  /** A runner's punches, and not a route that is still to be run. */
  readonly isRecorded?: boolean;
}

/** The route that the map shows too: my plan while I am planning, and a runner's own among the results. */
function useTimelineRoute(): TimelineRoute {
  const [input, plan] = [useEventRace(), usePlan()];
  const { shown, isCurrent } = useShownRoute();
  const [isPlanning, isReviewing, runner] = [useIsPlanning(), useIsReviewing(), useOpenRunner()];
  // What has been run has no likely finish.
  if (isReviewing) return { route: runner?.run, scoredOn: undefined, isCurrent: true, isRecorded: true };
  if (!isPlanning) return { route: shown?.route, scoredOn: shown?.event, isCurrent };
  const scored = input && scorePlan(input.race, plan);
  return { route: scored?.stops.length ? scored.route : undefined, scoredOn: input?.event, isCurrent: true };
}

/** What lies behind the rows: the ticks' lines, and the time that is late or past the cutoff. */
function TimeGrid({
  axis,
  cutoff,
}: {
  readonly axis: Axis;
  readonly cutoff: Seconds | undefined;
}): ReactElement {
  return (
    <div className="timeline-plot timeline-grid">
      <div className="timeline-late" style={{ left: axis.xOf(axis.timeLimit) }} />
      {cutoff !== undefined && cutoff <= axis.end && (
        <div className="timeline-cutoff" style={{ left: axis.xOf(cutoff) }} />
      )}
      {ticksOf(axis)
        .filter((tick) => tick !== axis.timeLimit && tick !== cutoff)
        .map((tick) => (
          <div key={tick} className="timeline-grid-line" style={{ left: axis.xOf(tick) }} />
        ))}
    </div>
  );
}

export function TimelineChart(): ReactElement {
  const event = useEvent();
  const { route, scoredOn, isCurrent, isRecorded } = useTimelineRoute();
  const outlook = useOutlook(scoredOn, route);
  const style = useTimeStyle();
  const selected = useSelectionStore((state) => state.codes);
  const scroller = useRef<HTMLDivElement>(null);
  const size = useSize(scroller);
  const [wantsAll, setWantsAll] = useState<boolean>();
  // From a press on a window until the pointer leaves, new routes move neither rows nor axis.
  const [held, setHeld] = useState<{ keys: string[]; end: Seconds }>();

  const { timeLimit, cutoff } = event.rules;
  const { rows, stops } = useMemo(
    () => layOutTimeline(event, route?.visits, held?.keys),
    [event, route, held],
  );
  const stack = useMemo(() => stackRows({ rows, stops }, timeLimit), [rows, stops, timeLimit]);
  const end = held?.end ?? axisEnd(event, Math.max(route?.finishTime ?? 0, outlook?.likelyFinish.to ?? 0));
  const frame = frameOf(size, { rows: stack.laneCount, hasCutoff: cutoff !== undefined }, wantsAll);
  const { plotLength: length, rowHeight } = frame;
  const axis = useMemo(
    (): Axis => ({ end, length, timeLimit, style, xOf: (moment) => shareOfAxis(moment, end) * length }),
    [end, length, timeLimit, style],
  );

  const pickedRow = rows.findIndex((row) => row.code === selected.at(-1));
  const pickedLane = stack.firstLanes[pickedRow] as number | undefined;
  const isHeld = held !== undefined;
  useEffect(() => {
    const view = scroller.current;
    if (!view || pickedLane === undefined || isHeld) return;
    const top = pickedLane * rowHeight;
    view.scrollTop = Math.min(
      top,
      Math.max(view.scrollTop, top + rowHeight + axisHeight - view.clientHeight),
    );
  }, [pickedLane, rowHeight, isHeld]);

  // Only one row is in the tab order; the arrow keys lead to the others.
  const tabRow = pickedRow >= 0 ? pickedRow : rows.findIndex((row) => row.control);
  const measures = { "--gutter": `${frame.gutter}px`, "--row-height": `${rowHeight}px` } as CSSProperties;
  return (
    <div
      ref={scroller}
      className="timeline-chart"
      data-recorded={isRecorded}
      data-density={frame.density}
      style={measures}
      onPointerDownCapture={({ target }) => {
        if ((target as Element).matches("[role=slider], .timeline-grip"))
          setHeld({ keys: rows.map((row) => row.key), end });
      }}
      onPointerLeave={() => setHeld(undefined)}
    >
      <TimeRuler axis={axis} cutoff={cutoff} showsAll={frame.showsAll} onShowAll={setWantsAll} />
      <div className="timeline-body">
        <TimeGrid axis={axis} cutoff={cutoff} />
        {rows.map(({ key, code, control, isOnRoute }, index) => (
          <WindowRow
            key={key}
            code={code}
            control={control}
            name={
              control
                ? `Control ${code}${control.compulsory ? ", compulsory" : ""}`
                : `${key === "start" ? "Start" : "Finish"} ${code}`
            }
            isLeftOut={!isOnRoute && stops.length > 0}
            atRisk={outlook?.windowsAtRisk.includes(code) ? stack.windowsUsed.get(code) : undefined}
            isSelected={selected.includes(code)}
            isTabStop={index === tabRow}
            axis={axis}
          />
        ))}
        <RouteSteps
          stops={stack.stops}
          likelyFinish={outlook?.likelyFinish}
          axis={axis}
          frame={frame}
          isCurrent={isCurrent}
        />
      </div>
    </div>
  );
}
