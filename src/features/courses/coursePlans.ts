// A competitor has a plan for each course.
import { asCourse } from "../../event/courses";
import type { TimeOEvent } from "../../event/event";
import { emptyPlan, type Plan } from "../../insight/plan/plan";

export interface CoursePlans {
  /** For the event while it has no courses. */
  readonly plan: Plan;
  /** By name. That of a deleted course stays, for undo. */
  readonly courses?: readonly (readonly [string, Plan])[];
}

export function planOn({ plan, courses }: CoursePlans, course: string | undefined): Plan {
  return course === undefined ? plan : (new Map(courses).get(course) ?? emptyPlan);
}

export function withPlanOn<Plans extends CoursePlans>(
  plans: Plans,
  course: string | undefined,
  plan: Plan,
): Plans {
  if (course === undefined) return { ...plans, plan };
  return { ...plans, courses: [...new Map(plans.courses).set(course, plan)] };
}

/** Undefined stands for the event without courses. */
type Name = string | undefined;

const outline = ({ rules, controls, groups }: TimeOEvent): string =>
  JSON.stringify([rules, controls, groups]);

/** The courses that an edit gives another name, each with the one that it had. */
function renamings(before: TimeOEvent, after: TimeOEvent): { name: Name; former: Name }[] {
  const [old, now] = [before.courses ?? [], after.courses ?? []];
  const courseLike = (whole: TimeOEvent, ordinary: TimeOEvent): Name =>
    whole.courses?.find((course) => outline(asCourse(whole, course)) === outline(ordinary))?.name;
  if (old.length === 0) return [{ name: courseLike(after, before), former: undefined }];
  if (now.length === 0) return [{ name: undefined, former: courseLike(before, after) }];
  if (old.length !== now.length) return [];
  return now.flatMap(({ name }, index) =>
    old.some((course) => course.name === name) ? [] : { name, former: old[index].name },
  );
}

/** Each plan goes through `follow`, and stays with a course that is renamed. */
export function plansAfterEdit<Plans extends CoursePlans>(
  plans: Plans,
  before: TimeOEvent,
  after: TimeOEvent,
  follow: (plan: Plan) => Plan,
): Plans {
  const followed = { ...plans, courses: plans.courses?.map(([name, plan]) => [name, follow(plan)] as const) };
  return renamings(before, after).reduce(
    (all, { name, former }) => withPlanOn(all, name, planOn(followed, former)),
    followed,
  );
}
