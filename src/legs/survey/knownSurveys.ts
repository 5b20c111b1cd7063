import type { TimeOEvent } from "../../event/event";
import { keyOf, needsSurvey, siteOf, type Site, type Survey } from "./survey";
import { Surveyor } from "./Surveyor";

/** Enough for a few steps of undo. Newest first. */
const mostKept = 6;
let kept: { readonly site: Site; readonly survey: Survey }[] = [];

export function keepSurvey(site: Site, survey: Survey): void {
  kept = [{ site, survey }, ...kept].slice(0, mostKept);
}

function covers({ numbers }: Survey, { positions }: Site): boolean {
  return positions.every((position) => numbers.has(keyOf(position)));
}

/** The survey of this ground that is at hand. Unless `isSurveyed`, it lacks some places. */
export function surveyAtHand(event: TimeOEvent): Survey | undefined {
  const site = siteOf(event);
  const ofGround = kept.filter(
    (known) => known.site.terrain === site.terrain && known.site.heights === site.heights,
  );
  return (ofGround.find(({ survey }) => covers(survey, site)) ?? ofGround.at(0))?.survey;
}

/** Whether the event's leg times can be had without any more surveying. */
export function isSurveyed(event: TimeOEvent): boolean {
  const survey = surveyAtHand(event);
  return !needsSurvey(event) || (survey !== undefined && covers(survey, siteOf(event)));
}

/** The whole survey, made here and now if need be. That can take seconds, so the page has a worker do it. */
export function surveyOf(event: TimeOEvent): Survey | undefined {
  if (isSurveyed(event)) return surveyAtHand(event);
  const site = siteOf(event);
  for (const steps = new Surveyor().survey(site); ;) {
    const step = steps.next();
    if (!step.done) continue;
    keepSurvey(site, step.value);
    return step.value;
  }
}
