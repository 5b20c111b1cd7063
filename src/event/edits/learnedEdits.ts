import { runnerOf, type Runner, type TimeOEvent } from "../event";
import type { MapGround } from "../ground";
import type { LearnedLegs } from "../learned";

/** Learned legs, with the figures that were fitted along with them. */
interface Fitted {
  readonly learned: LearnedLegs;
  readonly runner: Runner;
  readonly speeds?: Partial<MapGround["speeds"]>;
}

/** In place of any that the event had. Ways that came by a link hold only at their own speeds, so those stay. */
export function setLearned(event: TimeOEvent, { learned, runner, speeds }: Fitted): TimeOEvent {
  const { ground } = event;
  const changed = { ...event, learned, runner: { ...event.runner, ...runner } };
  if (!ground || ground.ways || !speeds) return changed;
  return { ...changed, ground: { ...ground, speeds: { ...ground.speeds, ...speeds } } };
}

/** The runner's figures and the ground's speeds stay as they were fitted. */
export function removeLearned(event: TimeOEvent): TimeOEvent {
  return event.learned ? { ...event, learned: undefined } : event;
}

/** No longer all that its results teach, so that they are offered again. */
const inPart = (learned: LearnedLegs): LearnedLegs => ({ ...learned, fingerprint: undefined });

/** Carries what was learned over to new codes. What `newCode` leaves undefined is dropped. */
export function recodeLearned(event: TimeOEvent, newCode: (code: string) => string | undefined): TimeOEvent {
  const { learned } = event;
  if (!learned) return event;
  const legs = learned.legs.flatMap((leg) => {
    const [from, to] = [newCode(leg.from), newCode(leg.to)];
    if (from === undefined || to === undefined) return [];
    return from === leg.from && to === leg.to ? leg : { ...leg, from, to };
  });
  const places = learned.places.flatMap((place) => {
    const code = newCode(place.code);
    return code === undefined ? [] : { ...place, code };
  });
  return {
    ...event,
    learned: { ...(legs.length < learned.legs.length ? inPart(learned) : learned), legs, places },
  };
}

/**
 * For an edit that changes what the pace means. The learned times stay as they were `before` it, and the
 * factors on the estimates go, as they were fitted to other estimates.
 */
export function keepLearnedTimes(before: TimeOEvent, after: TimeOEvent): TimeOEvent {
  const { learned } = before;
  if (!learned) return after;
  const [old, now] = [runnerOf(before).pace, runnerOf(after).pace];
  const pace = old === now ? learned.pace : now * (learned.pace / old);
  return { ...after, learned: { ...inPart(learned), pace, places: [], caution: 1 } };
}
