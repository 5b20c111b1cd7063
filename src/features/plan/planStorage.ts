import * as z from "zod";
import { emptyPlan, paceFactors } from "../../insight/plan/plan";
import { dismissNotice, notify } from "../../session/noticeStore";
import { sideKeyOf } from "../../storage/localItems";
import type { CoursePlans } from "../courses/coursePlans";

interface KeptPlan extends CoursePlans {
  readonly isBestHidden: boolean;
}

const codes = z.array(z.string());
const plan = z.object({
  stops: codes,
  paceFactor: z.number().min(paceFactors.least).max(paceFactors.most),
  margin: z.number().min(0).max(100),
  mustTake: codes,
  avoid: codes,
  midRace: z.optional(
    z.object({
      code: z.string(),
      time: z.int().min(0),
      punched: codes,
      worths: z.optional(z.array(z.object({ code: z.string(), points: z.number() }))),
    }),
  ),
});
const keptPlan = z.object({
  plan,
  courses: z.optional(z.array(z.tuple([z.string(), plan]))),
  isBestHidden: z.boolean(),
});

/** By event, the plans that storage refused. They last as long as the page. */
const unstored = new Map<string, KeptPlan>();
const noticeKey = "plan-unsaved";

export const planKeyOf = (eventId: string): string => sideKeyOf("plan", eventId);

export function readPlan(eventId: string): KeptPlan {
  try {
    return (
      unstored.get(eventId) ?? keptPlan.parse(JSON.parse(localStorage.getItem(planKeyOf(eventId)) ?? ""))
    );
  } catch {
    return { plan: emptyPlan, isBestHidden: false };
  }
}

/** Local storage writes at once, so a plan is safe even if the page closes with the next click. */
export function keepPlan(eventId: string, kept: KeptPlan): void {
  try {
    localStorage.setItem(planKeyOf(eventId), JSON.stringify(kept));
    if (unstored.delete(eventId)) dismissNotice(noticeKey);
  } catch {
    const text = "Your plan will be gone when this page closes: the browser's storage is full or blocked.";
    if (!unstored.has(eventId)) notify({ key: noticeKey, tone: "problem", text });
    unstored.set(eventId, kept);
  }
}
