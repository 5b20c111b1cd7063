// race and solution → check
import type { TimeOEvent } from "../../event/event";
import { runnerFieldOf } from "../../event/runnerField";
import type { CourseCheck } from "../../insight/check/courseCheck";
import type { JobOptions } from "../../jobs/job";
import { latestJob } from "../../jobs/latestJob";
import { runJob } from "../../jobs/runJob";
import type { Race } from "../../rules/race";
import { combineSolutions, type Solution } from "../../rules/solution";
import { useEventStore } from "../eventStore";
import { nothingYet, useDerived, type DerivedState } from "./derivedStore";

const firstSeconds = 20;
const longerFactor = 4;
/** How long a main search has the computer to itself. */
const headStartMs = 3000;

/** A check, from when it is wanted until its race or its field changes. */
interface Asked {
  readonly race: Race;
  readonly factors: string;
  readonly seconds: number;
  /** A finished check of the same race. It stays on show until this one has finished too. */
  readonly earlier?: CourseCheck;
  /** The best route known when the check began. */
  best?: Solution;
  check?: CourseCheck | null;
  isFinished?: boolean;
}

const job = latestJob();
let isWanted = false;
let asked: Asked | undefined;
let headStart: ReturnType<typeof setTimeout> | undefined;

const factorsOf = (event: TimeOEvent): string => String(runnerFieldOf(event).map(({ factor }) => factor));

/** Shows a status, and what is known of the open event. While nothing is, the old answer stays. */
function show(state: Omit<DerivedState["check"], "value">): void {
  const { race, check: shown } = useDerived.getState();
  const [input, check] = [race.value, asked?.check];
  const isNew =
    input && check !== undefined && (input.event !== shown.value?.event || check !== shown.value.check);
  useDerived.setState({ check: { ...state, value: isNew ? { ...input, check } : shown.value } });
}

function mainSolution({ race }: Asked): Solution | undefined {
  const result = useDerived.getState().solution.value;
  return (result?.race === race && result.solution) || undefined;
}

function begin(own: Asked): void {
  const { race, seconds, earlier } = own;
  const field = runnerFieldOf(useEventStore.getState().event);
  clearTimeout(headStart);
  job.start({
    run(options: JobOptions<CourseCheck>) {
      const main = mainSolution(own);
      own.best = main && earlier ? combineSolutions(main, earlier.best) : main;
      return runJob("check", { race, seconds, field, best: own.best }, options);
    },
    onProgress(pieces) {
      own.check = earlier ?? pieces;
      show({ status: "running" });
    },
    onDone(check, wasStopped) {
      own.isFinished = !wasStopped;
      own.check = earlier && wasStopped ? earlier : check;
      show({ status: "done", wasStopped });
      followSolution();
    },
    onFailure: ({ message }) => show({ status: "failed", failure: message }),
  });
  show({ status: "running" });
}

/** Outdates the check under way. The next, if there is one, waits for the main search. */
function ask(next: Asked | undefined): void {
  job.cancel();
  clearTimeout(headStart);
  const own = (asked = next && { ...next, check: next.earlier });
  if (own) headStart = setTimeout(() => begin(own), headStartMs);
  show({ status: "waiting" });
}

/** Whether the main search has since found more, or proved what the check could not. */
function isOvertaken(own: Asked): boolean {
  const main = mainSolution(own);
  if (!main || !own.check) return false;
  const isNews = (known: Solution | undefined): boolean =>
    !known || main.score > known.score || (main.status === "optimal" && known.status !== "optimal");
  return isNews(own.best) && isNews(own.check.best);
}

/** Keeps the check in step with the race and the solution, while it is wanted. */
export function followSolution(): void {
  if (!isWanted) return;
  const { race: derivedRace, solution, check } = useDerived.getState();
  if (!derivedRace.value) return ask(undefined);
  const { event, race } = derivedRace.value;
  const factors = factorsOf(event);
  if (asked?.race !== race || asked.factors !== factors) ask({ race, factors, seconds: firstSeconds });
  else if ((check.status === "done" || check.status === "failed") && isOvertaken(asked)) {
    // Its costs are measured from a route that is no longer the best.
    useDerived.setState({ check: nothingYet });
    ask({ race, factors, seconds: asked.seconds });
  } else show(check);
  const result = solution.value;
  const isMainDone =
    result?.race === race && (solution.status !== "running" || result.solution?.status === "optimal");
  if (asked && isMainDone && useDerived.getState().check.status === "waiting") begin(asked);
}

/** The check runs until the function returned is called. A finished one is kept. */
export function wantCheck(): () => void {
  isWanted = true;
  followSolution();
  return () => {
    isWanted = false;
    if (!asked?.isFinished) ask(undefined);
  };
}

/** Ends the check with the answers so far. */
export const stopCheck = job.stop;

/** Checks again: for longer if the last check had all its time, and else for as long. */
export function checkAgain(): void {
  if (!asked) return;
  const { race, factors, seconds, isFinished, check, earlier } = asked;
  if (isFinished) ask({ race, factors, seconds: seconds * longerFactor, earlier: check ?? undefined });
  else ask({ race, factors, seconds, earlier });
  followSolution();
}
