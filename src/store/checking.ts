import type { TimeOEvent } from "../event/event";
import { fieldOf } from "../event/field";
import type { CourseCheck } from "../insight/check/courseCheck";
import { isSurveyed } from "../legs/survey/knownSurveys";
import { combineSolutions } from "../route/combineSolutions";
import { isSameRace } from "../route/isSameRace";
import { raceOf, type Race } from "../route/race";
import type { Solution } from "../route/solution";
import { checkClient } from "../worker/checkClient";
import { useCheckStore } from "./checkStore";
import { useEventStore } from "./eventStore";
import { legTableOf } from "./legTableOf";
import { useResultStore } from "./resultStore";

const firstSeconds = 20;
const longerFactor = 4;
/** How long a main search has the computer to itself. */
const headStartMs = 3000;

interface Run {
  /** The latest state of the event that has this race and this field. */
  event: TimeOEvent;
  readonly race: Race;
  readonly seconds: number;
  readonly stop: AbortController;
  /** A finished check of the same race. It stays on show until this one has finished too. */
  readonly earlier: CourseCheck | undefined;
  /** The best route known when the check began. */
  best?: Solution;
  check?: CourseCheck | null;
  isFinished?: boolean;
}

let current: Run | undefined;
let headStart: ReturnType<typeof setTimeout> | undefined;
let lastEnded: Promise<void> = Promise.resolve();

const factorsOf = (event: TimeOEvent): string => String(fieldOf(event).map(({ factor }) => factor));

function mainSolution({ event }: Run): Solution | undefined {
  const { result } = useResultStore.getState();
  return (result?.event === event && result.solution) || undefined;
}

function show(run: Run, check: CourseCheck | null): void {
  run.check = check;
  if (run === current) useCheckStore.setState({ answer: { event: run.event, check } });
}

async function ask(run: Run): Promise<void> {
  const { race, seconds, earlier } = run;
  const { signal } = run.stop;
  let failure: string | undefined;
  try {
    if (!signal.aborted) {
      const main = mainSolution(run);
      run.best = main && earlier ? combineSolutions(main, earlier.best) : main;
      const request = { race, seconds, field: fieldOf(run.event), best: run.best };
      const onProgress = (pieces: CourseCheck): void => show(run, earlier ?? pieces);
      const check = await checkClient.run(request, { signal, onProgress });
      run.isFinished = !signal.aborted;
      show(run, earlier && !run.isFinished ? earlier : check);
    }
  } catch (error) {
    failure = error instanceof Error ? error.message : String(error);
  }
  if (run !== current || useCheckStore.getState().phase === "off") return;
  useCheckStore.setState({ phase: "ended", wasStopped: signal.aborted, failure });
  follow();
}

function begin(run: Run): void {
  clearTimeout(headStart);
  useCheckStore.setState({ phase: "checking" });
  // One check at a time: the last one winds up first.
  lastEnded = lastEnded.then(() => ask(run));
}

function prepare(run: Omit<Run, "stop">): void {
  current?.stop.abort();
  clearTimeout(headStart);
  const next = { ...run, check: run.earlier, stop: new AbortController() };
  current = next;
  useCheckStore.setState({ phase: "waiting", failure: undefined });
  headStart = setTimeout(() => begin(next), headStartMs);
}

/** Whether the main search has since found more, or proved what the check could not. */
function isOvertaken(run: Run): boolean {
  const main = mainSolution(run);
  if (!main || !run.check) return false;
  const isNews = (known: Solution | undefined): boolean =>
    !known || main.score > known.score || (main.status === "optimal" && known.status !== "optimal");
  return isNews(run.best) && isNews(run.check.best);
}

function followEvent(event: TimeOEvent): void {
  const race = raceOf(event, legTableOf(event));
  if (!current || !isSameRace(current.race, race) || factorsOf(current.event) !== factorsOf(event)) {
    return prepare({ event, race, seconds: firstSeconds, earlier: undefined });
  }
  current.event = event;
  if (current.check !== undefined) show(current, current.check);
}

/** The event comes round again when its legs are known. */
function awaitLegs(): void {
  current?.stop.abort();
  current = undefined;
  clearTimeout(headStart);
  useCheckStore.setState({ phase: "waiting", failure: undefined });
}

function follow(): void {
  const { event } = useEventStore.getState();
  if (!isSurveyed(event)) return awaitLegs();
  if (current?.event !== event) followEvent(event);
  if (!current) return;
  if (useCheckStore.getState().phase === "ended" && isOvertaken(current)) {
    // Its costs are measured from a route that is no longer the best.
    useCheckStore.setState({ answer: undefined });
    prepare({ event, race: current.race, seconds: current.seconds, earlier: undefined });
  }
  const { result, isSearching } = useResultStore.getState();
  const isMainDone = result?.event === event && (!isSearching || result.solution?.status === "optimal");
  if (isMainDone && useCheckStore.getState().phase === "waiting") begin(current);
}

/** The check follows the open event until the function returned is called. A finished one is kept. */
export function startChecking(): () => void {
  if (current?.isFinished) {
    useCheckStore.setState({ phase: "ended" });
    show(current, current.check ?? null);
  } else current = undefined;
  const subscriptions = [useEventStore.subscribe(follow), useResultStore.subscribe(follow)];
  follow();
  return () => {
    for (const unsubscribe of subscriptions) unsubscribe();
    clearTimeout(headStart);
    current?.stop.abort();
    useCheckStore.setState({ phase: "off" });
  };
}

/** Ends the check with the answers so far. */
export function stopCheck(): void {
  current?.stop.abort();
}

/** Checks again: for longer if the last check had all its time, and else for as long. */
export function checkAgain(): void {
  if (!current) return;
  const { event, race, seconds, isFinished, check, earlier } = current;
  if (isFinished) prepare({ event, race, seconds: seconds * longerFactor, earlier: check ?? undefined });
  else prepare({ event, race, seconds, earlier });
  follow();
}
