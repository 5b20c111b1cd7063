import { create } from "zustand";
import { isSurveyed, keepSurvey } from "../legs/survey/knownSurveys";
import { siteOf, type Site, type Survey } from "../legs/survey/survey";
import { JobClient } from "../worker/JobClient";
import { useEventStore } from "./eventStore";

interface SurveyState {
  /** From 0 to 1 while the open event's legs are being worked out. */
  readonly share: number | undefined;
  readonly failure: string | undefined;
}

export const useSurveyStore = create<SurveyState>(() => ({ share: undefined, failure: undefined }));

const client = new JobClient<Site, number, Survey | undefined>(
  () =>
    new Worker(new URL("../worker/survey.worker.ts", import.meta.url), { type: "module", name: "survey" }),
);
let stop = new AbortController();
let lastEnded: Promise<void> = Promise.resolve();

async function runSurvey(signal: AbortSignal): Promise<void> {
  if (signal.aborted) return;
  const site = siteOf(useEventStore.getState().event);
  const onProgress = (share: number): void => void (signal.aborted || useSurveyStore.setState({ share }));
  try {
    const survey = await client.run(site, { signal, onProgress });
    if (survey) keepSurvey(site, survey);
    // The same event anew, with no undo step, so that whatever depends on its legs is worked out again.
    if (!signal.aborted) useEventStore.setState(({ event }) => ({ event: { ...event } }));
  } catch (error) {
    const failure = error instanceof Error ? error.message : String(error);
    if (!signal.aborted) useSurveyStore.setState({ share: undefined, failure });
  }
}

/** Surveys the open event if it needs it, one survey at a time. It also serves to try again after a failure. */
export function surveyOpenEvent(): void {
  stop.abort();
  const isDone = isSurveyed(useEventStore.getState().event);
  useSurveyStore.setState({ share: isDone ? undefined : 0, failure: undefined });
  if (isDone) return;
  const { signal } = (stop = new AbortController());
  lastEnded = lastEnded.then(() => runSurvey(signal));
}

/** From now on the survey follows the open event. */
export function startSurveying(): void {
  surveyOpenEvent();
  useEventStore.subscribe(({ event }, before) => event !== before.event && surveyOpenEvent());
}
