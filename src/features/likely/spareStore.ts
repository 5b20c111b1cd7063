import { create } from "zustand";
import { basisOf } from "../../insight/likely/legErrors";
import type { SpareQuestion, SpareRoute } from "../../insight/likely/spareRoute";
import type { JobOptions } from "../../jobs/job";
import { latestJob } from "../../jobs/latestJob";
import { runJob } from "../../jobs/runJob";
import { useDerived, type DerivedState, type EventRace } from "../../session/derived/derivedStore";
import type { EventFollower } from "../../session/eventStore";

/** The search for the route with time to spare, with the state of the event that it is for. */
export interface SpareAnswer extends EventRace {
  readonly bases: SpareQuestion["bases"];
  readonly seconds: number;
  /** Undefined until one is found, and null where there is none. */
  readonly route?: SpareRoute | null;
  readonly isSearching: boolean;
  readonly failure?: string;
}

interface SpareState {
  /** While there is one, the page shows its route in place of the best. */
  readonly answer?: SpareAnswer;
  /** The last route found, which is shown dimmed until the search after an edit has one. */
  readonly last?: EventRace & { readonly route: SpareRoute };
}

const firstSeconds = 30;
const longerFactor = 4;

export const useSpareStore = create<SpareState>(() => ({}));

const job = latestJob();

function show(news: Partial<SpareAnswer>): void {
  useSpareStore.setState(({ answer: before, last }) => {
    const answer = before && { ...before, ...news };
    return { answer, last: answer?.route ? { ...answer, route: answer.route } : last };
  });
}

function basesOf({ event, legs: { codes, seconds } }: EventRace): SpareQuestion["bases"] {
  return codes.flatMap((from, row) =>
    codes.map((to, column) =>
      seconds[row * codes.length + column] < Infinity ? basisOf(event, from, to) : undefined,
    ),
  );
}

function search(input: EventRace & Pick<SpareAnswer, "bases" | "route">, seconds: number): void {
  const { race, bases, route: known } = input;
  // A longer search begins anew, and its first routes are worse than the one that is known.
  const isNews = (route: SpareAnswer["route"]): boolean => !known || (!!route && route.score >= known.score);
  useSpareStore.setState({ answer: { ...input, seconds, isSearching: true, failure: undefined } });
  job.start({
    run: (options: JobOptions<SpareRoute>) => runJob("spare", { race, bases, seconds }, options),
    onProgress: (route) => isNews(route) && show({ route }),
    onDone: (route) => show({ ...((route?.isProven || isNews(route)) && { route }), isSearching: false }),
    onFailure: ({ message }) => show({ isSearching: false, failure: message }),
  });
}

export function leaveTimeToSpare(): void {
  const input = useDerived.getState().race.value;
  if (input) search({ ...input, bases: basesOf(input) }, firstSeconds);
}

export function backToBest(): void {
  job.cancel();
  useSpareStore.setState({ answer: undefined, last: undefined });
}

export const stopSpareSearch = (): void => job.stop();

export function searchSpareLonger(): void {
  const { answer } = useSpareStore.getState();
  if (answer) search(answer, answer.seconds * (answer.failure === undefined ? longerFactor : 1));
}

/** An edit that changes neither the race nor what its legs rest on keeps the search and its answer. */
export function spareFollowsRace({ race }: DerivedState, before: DerivedState): void {
  const { answer } = useSpareStore.getState();
  const input = race.value;
  if (!answer || !input || input === before.race.value) return;
  const bases = basesOf(input);
  if (!bases.some(Boolean) || input.event.controls.length === 0) backToBest();
  else if (input.race === answer.race && bases.every((basis, leg) => basis === answer.bases[leg]))
    show(input);
  else search({ ...input, bases }, firstSeconds);
}

export const spareFollowsEvent: EventFollower = ({ id, course }, before) => {
  if (id !== before.id || course !== before.course) backToBest();
};
