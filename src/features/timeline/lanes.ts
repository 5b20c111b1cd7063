import type { Control, Seconds } from "../../event/event";
import { windowAt } from "../../report/routeRows";
import type { TimelineLayout, TimelineStop } from "../../report/timelineLayout";
import { windowsOf } from "../../rules/windows";

/** Of the time limit. Windows that are closer than this would have their handles on top of each other. */
const leastGap = 1 / 25;

/** For each of a control's windows, its lane within the row. Windows share one where they keep clear of each other. */
export function lanesOf(control: Control, timeLimit: Seconds): number[] {
  const windows = windowsOf(control);
  const gap = timeLimit * leastGap;
  const lanes: number[] = [];
  for (const { opens, closes } of windows) {
    const taken = lanes.filter(
      (_, at) => opens < windows[at].closes + gap && windows[at].opens < closes + gap,
    );
    let lane = 0;
    while (taken.includes(lane)) lane++;
    lanes.push(lane);
  }
  return lanes;
}

function indexOfWindowAt(control: Control, stop: TimelineStop): number {
  const used = windowAt(control, stop);
  return windowsOf(control).findIndex(
    ({ opens, closes, points }) => opens === used.opens && closes === used.closes && points === used.points,
  );
}

/** The timeline in lanes of one height, of which a row has one or more. */
interface Stack {
  readonly laneCount: number;
  /** By row. */
  readonly firstLanes: readonly number[];
  /** With the lane of the window that is used in place of the row. */
  readonly stops: readonly TimelineStop[];
  /** By code, the window in which a control is last punched. */
  readonly windowsUsed: ReadonlyMap<string, number>;
}

export function stackRows({ rows, stops }: TimelineLayout, timeLimit: Seconds): Stack {
  const lanes = rows.map(({ control }) => (control ? lanesOf(control, timeLimit) : [0]));
  const firstLanes: number[] = [];
  let laneCount = 0;
  for (const own of lanes) {
    firstLanes.push(laneCount);
    laneCount += Math.max(...own) + 1;
  }
  const windowsUsed = new Map<string, number>();
  const stacked = stops.map((stop) => {
    const { control } = rows[stop.row];
    const window = control ? indexOfWindowAt(control, stop) : 0;
    if (stop.kind === "punch") windowsUsed.set(stop.code, window);
    return { ...stop, row: firstLanes[stop.row] + lanes[stop.row][window] };
  });
  return { laneCount, firstLanes, stops: stacked, windowsUsed };
}
