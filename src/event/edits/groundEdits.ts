import type { Runner, TimeOEvent } from "../event";
import type { GroundStyle, MapGround } from "../ground";
import { keepLearnedTimes } from "./learnedEdits";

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

/** Those that hold on another kind of ground too. A pace that was learned holds only on the kind that it was fitted to. */
function lastingFigures(event: TimeOEvent): Partial<Runner> {
  const { pace, ...others } = ownFigures(event);
  return pace === undefined || pace === event.learned?.pace ? others : { pace, ...others };
}

/** Figures that the event has of its own stay. The others become those of real runners, and are written down. */
export function setGround(event: TimeOEvent, ground: MapGround): TimeOEvent {
  const real = realRunners[ground.style];
  if (ground.style === event.ground?.style)
    return { ...event, ground, runner: { ...real, ...ownFigures(event) } };
  return keepLearnedTimes(event, { ...event, ground, runner: { ...real, ...lastingFigures(event) } });
}

export function removeGround(event: TimeOEvent): TimeOEvent {
  const figures = event.ground ? lastingFigures(event) : ownFigures(event);
  const runner = Object.keys(figures).length > 0 ? figures : undefined;
  const bare = { ...event, ground: undefined, runner };
  return event.ground ? keepLearnedTimes(event, bare) : bare;
}
