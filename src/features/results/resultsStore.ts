import { create } from "zustand";
import type { RunnerResult } from "../../event/results";
import { runnersOn } from "../../event/resultsByCourse";
import type { RankedRunner } from "../../insight/review/review";
import { useDerived } from "../../session/derived/derivedStore";
import { useEventStore, type EventFollower } from "../../session/eventStore";
import { selectPlaces } from "../../session/selectionStore";
import { useViewStore } from "../../session/viewStore";

export type ResultsView = "ranking" | "course" | "legs";

/** Which lines of the ranking are shown. */
export interface RankingFilter {
  readonly search: string;
  /** Undefined for all classes. */
  readonly className: string | undefined;
  readonly onlyDiffering: boolean;
}

interface ResultsState {
  /** The runner whose comparison is open, by their number among those of the open course. */
  readonly runner: number | undefined;
  /** What the tab shows while no runner is open. */
  readonly view: ResultsView;
  readonly filter: RankingFilter;
}

export const noFilter: RankingFilter = { search: "", className: undefined, onlyDiffering: false };
const atFirst: ResultsState = { runner: undefined, view: "ranking", filter: noFilter };

export const useResultsStore = create<ResultsState>(() => atFirst);

/** A runner's number means nothing among other results. Where there is only one runner, there is no choice to make. */
export const resultsFollowEvent: EventFollower = ({ id, whole, course }, before) => {
  const runners = runnersOn(whole, course);
  if (id === before.id && runners === runnersOn(before.whole, before.course)) return;
  // Whoever compares the courses stays in the same view.
  const isSameResults = id === before.id && whole.results?.runners === before.whole.results?.runners;
  const { view } = isSameResults ? useResultsStore.getState() : atFirst;
  const isAlone = runners.length === 1 && whole.results?.runners.length === 1;
  useResultsStore.setState(isAlone ? { ...atFirst, runner: 0 } : { ...atFirst, view });
};

/** Those of the open course. A runner's number is their place in this list. */
export function useRunners(): readonly RunnerResult[] {
  return useEventStore(({ whole, course }) => runnersOn(whole, course));
}

/** Undefined goes back to the ranking. */
export function openRunner(runner: number | undefined): void {
  selectPlaces([]);
  useResultsStore.setState({ runner, view: "ranking" });
}

export function changeFilter(change: Partial<RankingFilter>): void {
  useResultsStore.setState(({ filter }) => ({ filter: { ...filter, ...change } }));
}

/** Whether the map and the timeline show results in place of the best route. */
export function isReviewing(): boolean {
  const { tab, isBestHidden } = useViewStore.getState();
  return tab === "results" && !isBestHidden && useEventStore.getState().event.results !== undefined;
}

export function useIsReviewing(): boolean {
  // Either store may change the answer.
  useEventStore(isReviewing);
  return useViewStore(isReviewing);
}

/** The runner whom the Results tab shows, if it is on show itself. It starts no review. */
export function useOpenRunner(): RankedRunner | undefined {
  const isShown = useIsReviewing();
  const open = useResultsStore(({ runner }) => (isShown ? runner : undefined));
  const answer = useDerived(({ review }) => (open === undefined ? undefined : review.value));
  const isCurrent = useEventStore(({ event }) => event === answer?.event);
  return isCurrent ? answer?.review.ranking.find(({ runner }) => runner === open) : undefined;
}
