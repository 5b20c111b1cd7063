import type { TimeOEvent } from "../event/event";
import { withReport, type Progress } from "../insight/present/progress";
import { isSurveyed } from "../legs/survey/knownSurveys";
import { combineSolutions } from "../route/combineSolutions";
import { isSameRace } from "../route/isSameRace";
import { raceOf, type Race } from "../route/race";
import type { Solution } from "../route/solution";
import { solverClient } from "../worker/solverClient";
import { useEventStore } from "./eventStore";
import { legTableOf } from "./legTableOf";
import { notify } from "./noticeStore";
import { useResultStore, type Result } from "./resultStore";

const firstSeconds = 30;
// A proof begins anew each time, so a search gets further than the last only if it is longer.
const longerFactor = 4;

interface Search {
  /** The latest state of the event that has this race. */
  event: TimeOEvent;
  readonly race: Race;
  readonly seconds: number;
  readonly stop: AbortController;
  /** Stopped for now, and to be taken up again. */
  isResting?: boolean;
}

let current: Search | undefined;
let lastEnded: Promise<void> = Promise.resolve();
/** The best answer for each state in the undo history, so that undo brings back its route too. */
const answers = new WeakMap<TimeOEvent, Result>();

function showResult(result: Result): void {
  answers.set(result.event, result);
  useResultStore.setState({ result });
}

/** `searched` is the seconds that all searches of this race have taken so far. */
function showAnswer(
  event: TimeOEvent,
  found: Solution | null,
  searched: number,
  before: Progress = [],
): void {
  const known = answers.get(event)?.solution;
  const solution = known && found ? combineSolutions(known, found) : found;
  showResult({ event, solution, progress: solution ? withReport(before, searched, solution) : [] });
}

async function askSolver(search: Search): Promise<void> {
  const { race, seconds, stop } = search;
  const visits = useResultStore.getState().result?.solution?.visits;
  const lastRoute = visits?.filter((visit) => visit.points > 0).map((visit) => visit.code);
  const began = performance.now() / 1000 - (answers.get(search.event)?.progress.at(-1)?.seconds ?? 0);
  const show = (solution: Solution | null): void => {
    if (search !== current) return;
    showAnswer(search.event, solution, performance.now() / 1000 - began, answers.get(search.event)?.progress);
  };
  show(await solverClient.run({ race, seconds, lastRoute }, { signal: stop.signal, onProgress: show }));
}

/** A search that breaks off is started again once. After that it is up to the user. */
async function runSearch(search: Search, mayRestart = true): Promise<void> {
  if (search !== current) return;
  try {
    await askSolver(search);
    if (search === current && !search.isResting) useResultStore.setState({ isSearching: false });
  } catch (error) {
    if (mayRestart) {
      notify({ text: "The search broke off and was restarted.", tone: "news" });
      return runSearch(search, false);
    }
    const failure = error instanceof Error ? error.message : String(error);
    if (search === current) useResultStore.setState({ isSearching: false, failure });
  }
}

function startSearch(event: TimeOEvent, race: Race, seconds: number): void {
  current?.stop.abort();
  const search = { event, race, seconds, stop: new AbortController() };
  const known = answers.get(event);
  const isSettled = known?.solution === null || known?.solution.status === "optimal";
  current = search;
  if (known) showResult(known);
  useResultStore.setState({ isSearching: !isSettled, failure: undefined });
  // One search at a time: of the edits made while the last one winds up, only the latest is searched.
  if (!isSettled) lastEnded = lastEnded.then(() => runSearch(search));
}

function followEvent(event: TimeOEvent): void {
  if (!isSurveyed(event)) {
    // The event comes round again when its legs are known.
    current?.stop.abort();
    current = undefined;
    return useResultStore.setState({ isSearching: true, failure: undefined });
  }
  const race = raceOf(event, legTableOf(event));
  if (!current || !isSameRace(current.race, race)) return startSearch(event, race, firstSeconds);
  const known = answers.get(current.event);
  current.event = event;
  // An answer that this state has from before an undo is kept, and combined with the other.
  if (known) showAnswer(event, known.solution, known.progress.at(-1)?.seconds ?? 0, known.progress);
}

/** From now on the result follows the open event. */
export function startSearching(): void {
  followEvent(useEventStore.getState().event);
  useEventStore.subscribe(({ id, event }, before) => {
    if (id !== before.id) useResultStore.setState({ result: undefined });
    if (id !== before.id || event !== before.event) followEvent(event);
  });
}

/** Ends the search with the best route so far. */
export function stopSearch(): void {
  current?.stop.abort();
}

/** Frees the solver's core until `resumeSearch`. The search still counts as under way. */
export function restSearch(): void {
  if (!current || current.stop.signal.aborted || !useResultStore.getState().isSearching) return;
  current.isResting = true;
  current.stop.abort();
}

export function resumeSearch(): void {
  if (current?.isResting) retrySearch();
}

/** Goes on from the best route so far. Neither the route nor the bound gets worse. */
export function searchLonger(): void {
  if (current) startSearch(current.event, current.race, current.seconds * longerFactor);
}

/** Starts the search again after it broke off. */
export function retrySearch(): void {
  if (current) startSearch(current.event, current.race, current.seconds);
}
