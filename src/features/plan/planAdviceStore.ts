import { create } from "zustand";
import type { Advice, AdviceRequest } from "../../insight/plan/advise";
import { placesToPunch } from "../../insight/plan/personalRace";
import type { JobOptions } from "../../jobs/job";
import { latestJob, type LatestJob } from "../../jobs/latestJob";
import { runJob } from "../../jobs/runJob";
import { punchedCodes } from "../../rules/solution";
import { useDerived } from "../../session/derived/derivedStore";
import { useViewStore } from "../../session/viewStore";
import { scorePlan, usePlanStore, useScoredPlan } from "./planStore";

/** My best route, the best way on from the end of my plan, and the review of my plan. */
export type Topic = "best" | "ending" | "review";

export interface Answer extends Advice {
  readonly request: AdviceRequest;
  readonly isSearching: boolean;
  readonly failure?: string;
}

const firstSeconds = 20;
const longerFactor = 4;

const useAnswers = create<Partial<Record<Topic, Answer>>>(() => ({}));
const topics: readonly Topic[] = ["review", "best", "ending"];
const jobs: Record<Topic, LatestJob> = { review: latestJob(), best: latestJob(), ending: latestJob() };

/** Undefined where the topic is not asked about, as for the best route while that is hidden. */
export function useAnswer(topic: Topic): Answer | undefined {
  const race = useScoredPlan()?.race;
  return useAnswers((answers) => (answers[topic]?.request.race === race ? answers[topic] : undefined));
}

function drop(topic: Topic): void {
  jobs[topic].cancel();
  useAnswers.setState({ [topic]: undefined });
}

function ask(topic: Topic, request: AdviceRequest, known?: Advice): void {
  const show = (news: Partial<Answer>): void =>
    useAnswers.setState((answers) => ({ [topic]: { ...answers[topic], ...news } }));
  useAnswers.setState({ [topic]: { wayOn: known?.wayOn, request, isSearching: true } });
  jobs[topic].start({
    run: (options: JobOptions<Advice>) => runJob("plan", request, options),
    onProgress: show,
    onDone: (advice) => show({ ...advice, isSearching: false }),
    onFailure: ({ message }) => show({ isSearching: false, failure: message }),
  });
}

/** Whether the search broke off, or ran out of time before it was sure. */
export function isUnfinished({ request, wayOn, slower, isSearching }: Answer): boolean {
  if (isSearching) return false;
  if (request.wants === "review") return slower === undefined;
  return wayOn === undefined || (wayOn !== null && wayOn.heldScore < wayOn.upperBound);
}

/** Goes on from the best route so far, for longer. */
export function askLonger(topic: Topic): void {
  const answer = useAnswers.getState()[topic];
  if (!answer) return;
  const { request, wayOn } = answer;
  const firstRoutes = wayOn ? [wayOn.stops] : request.firstRoutes;
  ask(topic, { ...request, firstRoutes, seconds: request.seconds * longerFactor }, answer);
}

const aimsOf = ({ stops, mustTake, margin }: AdviceRequest): string =>
  JSON.stringify([stops, mustTake, margin]);

function keepAsking(topic: Topic, request: AdviceRequest | undefined): void {
  const asked = useAnswers.getState()[topic]?.request;
  if (!request) drop(topic);
  else if (asked?.race !== request.race || aimsOf(asked) !== aimsOf(request)) ask(topic, request);
}

function askAll(): void {
  const { race: eventRace, solution } = useDerived.getState();
  if (!eventRace.value) return topics.forEach(drop);
  const { plan } = usePlanStore.getState();
  const { race, stops, mustTake } = scorePlan(eventRace.value.race, plan);
  const { isBestHidden } = useViewStore.getState();
  const eventsBest = solution.value?.solution;
  const firstRoutes = [stops, placesToPunch(race, eventsBest ? punchedCodes(eventsBest) : [])];
  const question = { race, stops, mustTake, firstRoutes, seconds: firstSeconds };
  const wayOn = { ...question, wants: "way-on", margin: plan.margin } as const;
  const isDrawn = stops.length > 0;
  keepAsking("review", isDrawn ? { ...question, wants: "review", margin: 0 } : undefined);
  keepAsking("best", isBestHidden ? undefined : { ...wayOn, stops: [] });
  keepAsking("ending", isDrawn && !isBestHidden ? wayOn : undefined);
}

/** Keeps the advice in step with the plan and the event, until the function that it returns is called. */
export function followPlan(): () => void {
  askAll();
  const subscriptions = [useDerived, usePlanStore, useViewStore].map((store) => store.subscribe(askAll));
  return () => {
    for (const unsubscribe of subscriptions) unsubscribe();
    for (const topic of topics) if (useAnswers.getState()[topic]?.isSearching) drop(topic);
  };
}
