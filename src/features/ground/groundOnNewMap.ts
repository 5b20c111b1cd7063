// A ground was read from certain pictures in a certain place. It goes where they go, and not under others.
import { removeGround } from "../../event/edits/groundEdits";
import type { EventMap, TimeOEvent } from "../../event/event";
import { shapeFault } from "../../event/gridShape";
import { distance } from "../../geo/distance";
import { flattenAround, tidied } from "../../geo/flatten";
import { moveCorners, type Corners } from "../../geo/placing/corners";
import { sharesOf } from "../../geo/sharesOf";

/** A map that grows or shrinks by more than this share may be read otherwise, as widths are judged in metres. */
const slightRescaling = 0.05;

const haveSamePictures = (one: EventMap, other: EventMap): boolean =>
  one.sheets.length === other.sheets.length &&
  one.sheets.every(({ image }, index) => image === other.sheets[index].image);

/** Corners that keep their place on a sheet as it moves. */
function carried(corners: Corners, from: Corners, to: Corners): Corners {
  const [old, now] = [flattenAround(from[0]), flattenAround(to[0])];
  const [across, down] = [now.toMetres(to[1]), now.toMetres(to[3])];
  const oldSheet = moveCorners(from, old.toMetres);
  return moveCorners(corners, (corner) => {
    const { x, y } = sharesOf(old.toMetres(corner), oldSheet);
    return tidied(now.toPosition({ x: x * across.x + y * down.x, y: x * across.y + y * down.y }));
  });
}

/** The event with another map, or with its own in another place. */
export function withMap(event: TimeOEvent, map: EventMap): TimeOEvent {
  const { ground, map: old } = event;
  if (!ground || ground.ways) return { ...event, map };
  if (!old || !haveSamePictures(old, map)) return { ...removeGround(event), map };
  const moved = <Part extends { corners: Corners }>(part: Part): Part => ({
    ...part,
    corners: carried(part.corners, old.sheets[0].corners, map.sheets[0].corners),
  });
  if (ground.streets) return { ...event, map, ground: { ...ground, streets: moved(ground.streets) } };
  const grid = ground.grid && moved(ground.grid);
  // A map that is stretched pulls the cells out of square.
  return grid && shapeFault(grid)
    ? { ...removeGround(event), map }
    : { ...event, map, ground: { ...ground, grid } };
}

interface GroundNews {
  readonly text: string;
  /** The ground is gone or out of scale, which must not pass unseen. */
  readonly isProblem: boolean;
}

/** What placing a map or tying the event did to its ground. Undefined where there was none to move or lose. */
export function groundNews(before: TimeOEvent, after: TimeOEvent): GroundNews | undefined {
  if (before.ground && !after.ground) {
    const text = "The ground that was read before does not fit it, and is removed with your corrections.";
    return { text, isProblem: true };
  }
  const [old, now] = [before, after].map(({ ground }) => ground?.grid ?? ground?.streets);
  if (!old || !now) return undefined;
  const isProblem = [1, 2, 3].some((corner) => {
    const [from, to] = [old, now].map(({ corners }) => distance(corners[0], corners[corner]));
    return Math.abs(to / from - 1) > slightRescaling;
  });
  const advice = isProblem ? " Its scale has changed, so read the map again: your corrections stay." : "";
  return { text: `The ground that was read moved with it.${advice}`, isProblem };
}
