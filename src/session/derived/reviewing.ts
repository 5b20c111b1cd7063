// event and results → review. Only what is loaded on first use imports this, so it follows the event only while wanted.
import { useLayoutEffect } from "react";
import { runnersOn } from "../../event/resultsByCourse";
import { firstReview } from "../../insight/review/firstReview";
import type { Reviewed } from "../../insight/review/reviewResults";
import type { JobOptions } from "../../jobs/job";
import type { ReviewNews } from "../../jobs/jobs";
import { latestJob } from "../../jobs/latestJob";
import { runJob } from "../../jobs/runJob";
import { useEventStore } from "../eventStore";
import { nothingYet, useDerived, type Derived, type ReviewAnswer } from "./derivedStore";
import { hasSameReview } from "./hasSameReview";

export type { ReviewAnswer };

/** Twice a main search's time: the legs are learned first, and there is a search for each pace. */
const firstSeconds = 60;
const longerFactor = 4;
/** Enough to undo a slip without waiting again. With courses, one more for each further course. */
const mostRemembered = 3;

/** A review, for all states of the event that have the same one. */
interface Asked {
  reviewed: Reviewed;
  answer: ReviewAnswer;
  seconds: number;
  state: Omit<Derived<never>, "value">;
}

const job = latestJob();
let users = 0;
let stopFollowing: (() => void) | undefined;
let asked: Asked | undefined;
/** The newest first. */
let remembered: readonly Asked[] = [];

function show(): void {
  useDerived.setState({ review: asked ? { ...asked.state, value: asked.answer } : nothingYet });
}

function begin(own: Asked): void {
  const hear = (state: Asked["state"], news?: ReviewNews): void => {
    const { event, review } = own.answer;
    // What cannot change stays the same object, so that a long ranking is not worked through at each report.
    if (news?.splits) {
      const { factors } = news.splits;
      const isSame = review.splits?.factors.every((factor, runner) => factor === factors[runner]);
      own.answer = {
        event,
        review: { ...review, splits: isSame ? review.splits : news.splits, best: news.best },
      };
    }
    own.state = state;
    show();
  };
  job.start({
    run(options: JobOptions<ReviewNews>) {
      const { reviewed, answer, seconds } = own;
      return runJob(
        "review",
        { ...reviewed, seconds, earlier: answer.review.splits && answer.review },
        options,
      );
    },
    onProgress: (pieces) => hear({ status: "running" }, pieces),
    onDone: (review, wasStopped) => hear({ status: "done", wasStopped }, review),
    onFailure: ({ message }) => hear({ status: "failed", failure: message }),
  });
  hear({ status: "running" });
}

/** Ends the job, and keeps what it has found to go on from. */
function rest(): void {
  job.cancel();
  if (asked?.state.status === "running") asked.state = { status: "waiting" };
}

function askedOfOpenCourse(): Asked | undefined {
  const { event, whole, course } = useEventStore.getState();
  if (!whole.results) return undefined;
  const runners = runnersOn(whole, course);
  const reviewed = { event, whole, runners };
  const own = remembered.find((each) => hasSameReview(each.reviewed, reviewed)) ?? {
    reviewed,
    answer: { event, review: firstReview(event, runners) },
    seconds: firstSeconds,
    state: { status: whole.results.runners.some(({ punches }) => punches) ? "waiting" : "done" },
  };
  if (own.answer.event !== event) own.answer = { event, review: own.answer.review };
  const room = mostRemembered + (whole.courses?.slice(1).length ?? 0);
  remembered = [own, ...remembered.filter((other) => other !== own)].slice(0, room);
  return own;
}

function followEvent(): void {
  const next = askedOfOpenCourse();
  if (next !== asked) rest();
  asked = next;
  // While the legs are being measured, the computer has more pressing work.
  if (asked?.state.status === "waiting" && useDerived.getState().legs.status !== "running") begin(asked);
  else show();
}

/** The review runs until all who want it have called the function returned. What it has found is kept. */
export function wantReview(): () => void {
  if (users++ === 0) {
    // The legs are new with every state of the event.
    stopFollowing = useDerived.subscribe(({ legs }, before) => {
      if (legs !== before.legs) followEvent();
    });
    followEvent();
  }
  return () => {
    if (--users > 0) return;
    stopFollowing?.();
    rest();
    show();
  };
}

/** Ends the review with the answers so far. */
export const stopReview = job.stop;

/** Goes on from the answers so far: for longer if the last search had all its time, and else for as long. */
export function reviewAgain(): void {
  if (!asked || asked.state.status === "running") return;
  if (asked.state.status === "done" && !asked.state.wasStopped) asked.seconds *= longerFactor;
  begin(asked);
}

/** The review of the open event's results, never of an older state. It runs for as long as a component uses it. */
export function useReview(): Derived<ReviewAnswer | undefined> {
  useLayoutEffect(wantReview, []);
  const review = useDerived((state) => state.review);
  return useEventStore(({ event }) => event === review.value?.event) ? review : nothingYet;
}
