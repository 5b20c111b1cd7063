import type { LatLng, Seconds, TimeOEvent } from "./event";

export interface Punch {
  /** As the file has it, so it may be one that the event does not know. */
  readonly code: string;
  /** From the runner's own start. Left out where the file names the control, but has no time for it. */
  readonly time?: Seconds;
}

/** What the organisers made of a run, as far as their file says. */
export interface OfficialResult {
  readonly score?: number;
  readonly points?: number;
  /** Never negative. */
  readonly penalty?: number;
  readonly place?: number;
}

export interface TrackFix extends LatLng {
  /** From the runner's own start. */
  readonly time: Seconds;
}

export const runStatuses = ["finished", "unfinished", "disqualified"] as const;

/** What a file says that a runner entered. */
export interface Entry {
  readonly class?: string;
  readonly course?: string;
}

/** The user's word on which of the event's courses a class ran. */
export interface ClassMatch extends Entry {
  /** The course's name. Left out for none. */
  readonly ran?: string;
}

/** One runner, or one team. Nothing else that a file may hold about a person is kept. */
export interface RunnerResult extends Entry {
  readonly name: string;
  readonly club?: string;
  readonly status: (typeof runStatuses)[number];
  /** In the order of time, with repeats, but without start and finish. Left out where the file has totals only. */
  readonly punches?: readonly Punch[];
  readonly finishTime?: Seconds;
  readonly official?: OfficialResult;
  /** Where they really ran, if that came as a GPS track. In the order of time. */
  readonly track?: readonly TrackFix[];
}

/** The results of an event that has been run. They change no leg time and no route of its own. */
export interface EventResults {
  /** Such as "IOF XML 3.0". */
  readonly format: string;
  /** Nobody ran them: they are a sample's. Whatever shows them says so. */
  readonly madeUp?: boolean;
  readonly matches?: readonly ClassMatch[];
  readonly runners: readonly RunnerResult[];
}

/** Those of real people, which a file holds only by the user's choice. */
export const realResultsOf = ({ results }: TimeOEvent): EventResults | undefined =>
  results?.madeUp ? undefined : results;
