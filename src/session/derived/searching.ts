// race → solution
import type { TimeOEvent } from "../../event/event";
import { InputError } from "../../event/InputError";
import { withReport, type Progress } from "../../insight/present/progress";
import type { JobOptions } from "../../jobs/job";
import { latestJob } from "../../jobs/latestJob";
import { runJob } from "../../jobs/runJob";
import type { Race } from "../../rules/race";
import { combineSolutions, punchedCodes, type Solution } from "../../rules/solution";
import { notify } from "../noticeStore";
import { useDerived, type DerivedState, type EventRace, type Result } from "./derivedStore";

const firstSeconds = 30;
// A proof begins anew each time, so a search gets further than the last only if it is longer.
const longerFactor = 4;

type Answer = Pick<Result, "solution" | "progress">;

interface Asked {
  readonly race: Race;
  readonly seconds: number;
  /** A search that rests is stopped for now, and is to be taken up again. */
  state: "searching" | "resting" | "stopped";
}

const job = latestJob();
let asked: Asked | undefined;
/**
 * The best answer for each state in the undo history, so that undo brings back its route too, and for each race, so
 * that a course keeps its route while another is edited.
 */
const answers = new WeakMap<TimeOEvent | Race, Answer>();

const answerTo = ({ event, race }: EventRace): Answer | undefined => answers.get(event) ?? answers.get(race);

function show(change: Partial<DerivedState["solution"]>): void {
  useDerived.setState(({ solution }) => ({ solution: { ...solution, ...change } }));
}

/** Joins an answer to the one that this state of the event has. `searched` counts all searches of the race. */
function withAnswer(input: EventRace, found: Solution | null, searched: number, before: Progress): Result {
  const known = answerTo(input)?.solution;
  const solution = known && found ? combineSolutions(known, found) : found;
  const answer = { solution, progress: solution ? withReport(before, searched, solution) : [] };
  answers.set(input.event, answer).set(input.race, answer);
  return { ...input, ...answer };
}

const secondsIn = (answer: Answer | undefined): number => answer?.progress.at(-1)?.seconds ?? 0;

function search(seconds: number): void {
  const input = useDerived.getState().race.value;
  if (!input) return;
  const { race } = input;
  const own: Asked = (asked = { race, seconds, state: "searching" });
  const known = answerTo(input);
  const value = known ? { ...input, ...known } : useDerived.getState().solution.value;
  if (known) answers.set(input.event, known);
  job.cancel();
  if (known && known.solution?.status !== "best-found")
    return show({ status: "done", value, failure: undefined });

  let began = 0;
  const resultOf = (found: Solution | null): Result => {
    // An edit that leaves the race alone brings a new state of the event, and the answer is for that one.
    const latest = useDerived.getState().race.value ?? input;
    return withAnswer(latest, found, performance.now() / 1000 - began, answerTo(latest)?.progress ?? []);
  };
  job.start({
    run(options: JobOptions<Solution>) {
      const shown = known ? { race, ...(answerTo(input) ?? known) } : useDerived.getState().solution.value;
      const lastRoute = shown?.solution ? punchedCodes(shown.solution) : undefined;
      began = performance.now() / 1000 - secondsIn(shown?.race === race ? shown : undefined);
      return runJob("solve", { race, seconds, lastRoute }, options);
    },
    onProgress: (found) => show({ value: resultOf(found) }),
    onDone: (found) => show({ status: own.state === "resting" ? "running" : "done", value: resultOf(found) }),
    onRestart: () => notify({ text: "The search broke off and was restarted.", tone: "news" }),
    onFailure: (error) =>
      show({ status: "failed", failure: error.message, isUndecided: error instanceof InputError }),
  });
  show({ status: "running", value, failure: undefined });
}

/** Keeps the solution in step with the race. An edit that leaves the race alone keeps its search and its answer. */
export function followRace(): void {
  const { race, solution } = useDerived.getState();
  const [input, shown] = [race.value, solution.value];
  if (!input) {
    job.cancel();
    asked = undefined;
    show({ status: "waiting", failure: undefined });
  } else if (input.race !== asked?.race) search(firstSeconds);
  else if (shown?.race === input.race) {
    show({ value: withAnswer(input, shown.solution, secondsIn(shown), shown.progress) });
  }
}

function stopAs(state: "resting" | "stopped"): void {
  if (asked?.state !== "searching" || useDerived.getState().solution.status !== "running") return;
  asked.state = state;
  job.stop();
}

/** Ends the search with the best route so far. */
export const stopSearch = (): void => stopAs("stopped");

/** Frees the solver's core until `resumeSearch`. The search still counts as under way. */
export const restSearch = (): void => stopAs("resting");

export function resumeSearch(): void {
  if (asked?.state === "resting") retrySearch();
}

/** Goes on from the best route so far. Neither the route nor the bound gets worse. */
export function searchLonger(): void {
  if (asked) search(asked.seconds * longerFactor);
}

/** Starts the search again after it broke off. */
export function retrySearch(): void {
  if (asked) search(asked.seconds);
}
