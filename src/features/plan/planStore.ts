import { create } from "zustand";
import { personalRace, placesToPunch, stopsAhead } from "../../insight/plan/personalRace";
import { emptyPlan, type Plan, type PlanQuestion } from "../../insight/plan/plan";
import { followRenaming, replaceStops } from "../../insight/plan/planEdits";
import { codesOf } from "../../insight/plan/planInWords";
import { runPlan } from "../../insight/plan/runPlan";
import { isSameRace, type Race } from "../../rules/race";
import type { Replay } from "../../rules/replay";
import { useEventRace } from "../../session/derived/derivedStore";
import { useEventStore, type EventFollower } from "../../session/eventStore";
import { setBestHidden, useViewStore } from "../../session/viewStore";
import { planOn, plansAfterEdit, withPlanOn } from "../courses/coursePlans";
import { keepPlan, planKeyOf, readPlan } from "./planStorage";

/** The plan for the open event. It has a history of its own, as it is no part of the event. */
interface PlanState {
  readonly plan: Plan;
  readonly past: readonly Plan[];
  readonly future: readonly Plan[];
}

export interface ScoredPlan extends PlanQuestion {
  readonly route: Replay;
}

const undoDepth = 200;
const openId = (): string => useEventStore.getState().id;

export const usePlanStore = create<PlanState>(() => ({
  plan: emptyPlan,
  past: [],
  future: [],
}));

export function keepOpenPlan(): void {
  keepPlan(openId(), {
    ...withPlanOn(readPlan(openId()), useEventStore.getState().course, usePlanStore.getState().plan),
    isBestHidden: useViewStore.getState().isBestHidden,
  });
}

function setAndKeep(state: PlanState): void {
  usePlanStore.setState(state);
  keepOpenPlan();
}

/** The one gate for changes to the plan: each is stored at once, and is one undo step. */
export function changePlan(change: (plan: Plan) => Plan): void {
  const { plan, past } = usePlanStore.getState();
  const changed = change(plan);
  if (changed !== plan) setAndKeep({ plan: changed, past: [...past, plan].slice(-undoDepth), future: [] });
}

/** Takes up a route that was suggested for this race. */
export function adoptStops(race: Race, stops: readonly number[]): void {
  changePlan((plan) => replaceStops(plan, codesOf(race, stops)));
}

export function undoPlan(): void {
  const { plan, past, future } = usePlanStore.getState();
  const earlier = past.at(-1);
  if (earlier) setAndKeep({ plan: earlier, past: past.slice(0, -1), future: [...future, plan] });
}

export function redoPlan(): void {
  const { plan, past, future } = usePlanStore.getState();
  const later = future.at(-1);
  if (later) setAndKeep({ plan: later, past: [...past, plan], future: future.slice(0, -1) });
}

let last: { eventRace: Race; plan: Plan; scored: ScoredPlan } | undefined;

/** Worked out once for all the views that ask. My race stays the same object until it really changes. */
export function scorePlan(eventRace: Race, plan: Plan): ScoredPlan {
  if (last?.eventRace === eventRace && last.plan === plan) return last.scored;
  const fresh = personalRace(eventRace, plan);
  const race = last && isSameRace(last.scored.race, fresh) ? last.scored.race : fresh;
  const [stops, mustTake] = [stopsAhead(race, plan), placesToPunch(race, plan.mustTake)];
  last = { eventRace, plan, scored: { race, stops, mustTake, route: runPlan(race, stops).route } };
  return last.scored;
}

export const usePlan = (): Plan => usePlanStore((state) => state.plan);

/** The plan at my pace, from where I am. Undefined while the legs are being measured. */
export function useScoredPlan(): ScoredPlan | undefined {
  const [race, plan] = [useEventRace()?.race, usePlan()];
  return race && scorePlan(race, plan);
}

/** Undefined while the plan has no stops or leg times, or is not legal. */
export function useMyPlan(): ScoredPlan | undefined {
  const [race, plan] = [useEventRace()?.race, usePlan()];
  const scored = race && plan.stops.length > 0 ? scorePlan(race, plan) : undefined;
  return scored && scored.stops.length > 0 && !scored.route.fault ? scored : undefined;
}

function showKeptPlan(): void {
  const kept = readPlan(openId());
  usePlanStore.setState({ plan: planOn(kept, useEventStore.getState().course), past: [], future: [] });
  setBestHidden(kept.isBestHidden);
}

export const planFollowsEvent: EventFollower = ({ id, whole, course, past, future }, before) => {
  if (id !== before.id) {
    // An event that keeps its history under a new key goes on as a copy, and takes its plans along.
    if (past.length + future.length > 0) return keepPlan(id, readPlan(before.id));
    return showKeptPlan();
  }
  const follow = (plan: Plan): Plan => followRenaming(plan, before.whole, whole);
  if (whole.courses ?? before.whole.courses) {
    const kept = readPlan(id);
    const plans = plansAfterEdit(kept, before.whole, whole, follow);
    if (JSON.stringify(plans) !== JSON.stringify(kept)) keepPlan(id, plans);
    if (course !== before.course) return showKeptPlan();
  }
  const state = usePlanStore.getState();
  const plan = follow(state.plan);
  if (plan !== state.plan)
    setAndKeep({ plan, past: state.past.map(follow), future: state.future.map(follow) });
};

/** Another tab has changed the plan. Left as it is, this one would write its older plan over that. */
export function planFollowsOtherTabs({ key }: StorageEvent): void {
  if (key === planKeyOf(openId())) showKeptPlan();
}
