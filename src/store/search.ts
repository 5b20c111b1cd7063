import type { TimeOEvent } from "../event/event";
import { combineSolutions } from "../route/combineSolutions";
import { isSameRace } from "../route/isSameRace";
import { raceOf, type Race } from "../route/race";
import type { Solution } from "../route/solution";
import { solverClient } from "../worker/solverClient";
import { useEventStore } from "./eventStore";
import { legTableOf } from "./legTableOf";
import { notify } from "./noticeStore";
import { useResultStore } from "./resultStore";

const firstSeconds = 30;
// A proof begins anew each time, so a search gets further than the last only if it is longer.
const longerFactor = 4;

interface Search {
  /** The latest state of the event that has this race. */
  event: TimeOEvent;
  readonly race: Race;
  readonly seconds: number;
  readonly stop: AbortController;
}

let current: Search | undefined;
let lastEnded: Promise<void> = Promise.resolve();
/** The best answer for each state in the undo history, so that undo brings back its route too. */
const answers = new WeakMap<TimeOEvent, Solution | null>();

function showAnswer(event: TimeOEvent, found: Solution | null): void {
  const known = answers.get(event);
  const solution = known && found ? combineSolutions(known, found) : found;
  answers.set(event, solution);
  useResultStore.setState({ result: { event, solution } });
}

async function askSolver(search: Search): Promise<void> {
  const { race, seconds, stop } = search;
  const visits = useResultStore.getState().result?.solution?.visits;
  const lastRoute = visits?.filter((visit) => visit.points > 0).map((visit) => visit.code);
  const show = (solution: Solution | null): void => {
    if (search === current) showAnswer(search.event, solution);
  };
  show(await solverClient.run({ race, seconds, lastRoute }, { signal: stop.signal, onProgress: show }));
}

/** A search that breaks off is started again once. After that it is up to the user. */
async function runSearch(search: Search, mayRestart = true): Promise<void> {
  if (search !== current) return;
  try {
    await askSolver(search);
    if (search === current) useResultStore.setState({ isSearching: false });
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
  const isSettled = known === null || known?.status === "optimal";
  current = search;
  if (known !== undefined) showAnswer(event, known);
  useResultStore.setState({ isSearching: !isSettled, failure: undefined });
  // One search at a time: of the edits made while the last one winds up, only the latest is searched.
  if (!isSettled) lastEnded = lastEnded.then(() => runSearch(search));
}

function followEvent(event: TimeOEvent): void {
  const race = raceOf(event, legTableOf(event));
  if (!current || !isSameRace(current.race, race)) return startSearch(event, race, firstSeconds);
  const known = answers.get(current.event);
  current.event = event;
  if (known !== undefined) showAnswer(event, known);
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

/** Goes on from the best route so far. Neither the route nor the bound gets worse. */
export function searchLonger(): void {
  if (current) startSearch(current.event, current.race, current.seconds * longerFactor);
}

/** Starts the search again after it broke off. */
export function retrySearch(): void {
  if (current) startSearch(current.event, current.race, current.seconds);
}
