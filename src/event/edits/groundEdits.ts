import type { Runner, TimeOEvent } from "../event";
import type { GroundStyle, MapGround } from "../ground";

/** What the median runner does on real events. The pace is that in white forest. */
const realRunners: Readonly<Record<GroundStyle, Partial<Runner>>> = {
  forest: { pace: 725, punch: 40 },
  sprint: { pace: 690, punch: 10 },
  // The sprint's figures, for paved ground.
  street: { pace: 345, punch: 10 },
};

/** The runner's figures, less those that only came with the ground. */
function ownFigures({ runner = {}, ground }: TimeOEvent): Partial<Runner> {
  const given: Record<string, number | undefined> = ground ? realRunners[ground.style] : {};
  return Object.fromEntries(
    Object.entries(runner).filter(([name, value]) => value !== undefined && value !== given[name]),
  );
}

/** Figures that the event has of its own stay. The others become those of real runners, and are written down. */
export function setGround(event: TimeOEvent, ground: MapGround): TimeOEvent {
  return { ...event, ground, runner: { ...realRunners[ground.style], ...ownFigures(event) } };
}

export function removeGround(event: TimeOEvent): TimeOEvent {
  const runner = ownFigures(event);
  return { ...event, ground: undefined, runner: Object.keys(runner).length > 0 ? runner : undefined };
}
