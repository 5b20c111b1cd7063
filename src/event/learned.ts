import type { Seconds } from "./event";

/** A leg that somebody ran, in one direction or the other. */
export interface LearnedLeg {
  readonly from: string;
  readonly to: string;
  /** The median runner's, with the time at the control that it ends on. */
  readonly seconds: Seconds;
  /** How many ran it in this direction. 0 where it rests on the way back. */
  readonly runners: number;
}

/** What results showed of a place: the factors on the estimates of its legs that nobody ran. */
export interface LearnedPlace {
  readonly code: string;
  readonly leaving: number;
  readonly arriving: number;
}

/** The median error of leg times for runners who were left out of the learning, as a share. */
export interface Trial {
  readonly runners: number;
  readonly legs: number;
  readonly before: number;
  readonly after: number;
}

/** Leg times learned from results. The figures that were fitted with them are in the event's runner and ground. */
export interface LearnedLegs {
  /** How many runners they rest on. */
  readonly runners: number;
  /** They rest on a sample's results, which nobody ran. */
  readonly madeUp?: boolean;
  /** Of the times that they rest on. It goes when an edit drops some of what those taught. */
  readonly fingerprint?: string;
  /** Left out where there were too few runners to leave some out. */
  readonly trial?: Trial;
  /** The pace of the median runner. With another pace in the event, the times grow and shrink with it. */
  readonly pace: number;
  readonly legs: readonly LearnedLeg[];
  readonly places: readonly LearnedPlace[];
  /** On the estimate of every leg that nobody ran, as runners keep off those that are worse than they look. */
  readonly caution: number;
}
