import { useEffect, useMemo, useState } from "react";
import { runnerFieldOf } from "../../event/runnerField";
import { courseRacesOf, type CourseAnswer, type CourseRace } from "../../insight/overview/courseAnswer";
import type { JobOptions } from "../../jobs/job";
import { latestJob } from "../../jobs/latestJob";
import { runJob } from "../../jobs/runJob";
import { buildLegTable } from "../../legs/legTable";
import { useDerived, useEventRace, type Derived } from "../../session/derived/derivedStore";
import { useEventStore } from "../../session/eventStore";
import { useViewStore } from "../../session/viewStore";

type Answers = readonly CourseAnswer[];

/** As long as the Check tab takes for one. */
const secondsEach = 20;
const longerFactor = 4;

const job = latestJob();

export interface Overview extends Derived<Answers> {
  /** Undefined until the legs are measured. */
  readonly races: readonly CourseRace[] | undefined;
  readonly stop: () => void;
  /** Goes on from the answers so far: for longer if the last check had all its time. */
  readonly again: () => void;
}

/** So that the table never says less of the open course than the score card does. */
function knownOf(races: readonly CourseRace[]): Answers {
  const result = useDerived.getState().solution.value;
  return races.map(({ event }) => (event === result?.event ? { best: result.solution } : {}));
}

function useCourseRaces(): readonly CourseRace[] | undefined {
  const { whole, event } = useEventStore();
  const open = useEventRace();
  const ways = open?.event === event ? open.legs.ways : undefined;
  return useMemo(() => ways && courseRacesOf(whole, buildLegTable(whole, ways)), [whole, ways]);
}

/** Checks every course for as long as a component uses it, unless the best route is hidden. */
export function useCourseAnswers(): Overview {
  const races = useCourseRaces();
  const isBestHidden = useViewStore((state) => state.isBestHidden);
  const [heard, setHeard] = useState<Derived<Answers> & { races: unknown }>();
  const [repeat, setRepeat] = useState<{ races: unknown; known: Answers; seconds: number }>();
  const asked = repeat?.races === races ? repeat : undefined;

  useEffect(() => {
    if (!races || isBestHidden) return;
    const { known = knownOf(races), seconds = secondsEach } = asked ?? {};
    const question = { races: races.map(({ race }) => race), field: runnerFieldOf(races[0].event), known };
    let value = known;
    job.start({
      run: (options: JobOptions<Answers>) =>
        runJob("checkCourses", { ...question, seconds: seconds * races.length }, options),
      onProgress: (answers) => setHeard({ races, status: "running", value: (value = answers) }),
      onDone: (answers, wasStopped) => setHeard({ races, status: "done", value: answers, wasStopped }),
      onFailure: ({ message }) => setHeard({ races, status: "failed", value, failure: message }),
    });
    return job.cancel;
  }, [races, isBestHidden, asked]);

  const state: Derived<Answers> =
    heard && heard.races === races ? heard : { status: races ? "running" : "waiting", value: [] };
  function again(): void {
    const hadAllItsTime = state.status === "done" && !state.wasStopped;
    const seconds = (asked?.seconds ?? secondsEach) * (hadAllItsTime ? longerFactor : 1);
    setRepeat({ races, known: state.value, seconds });
    setHeard({ races, status: "running", value: state.value });
  }
  return { ...state, races, stop: job.stop, again };
}
