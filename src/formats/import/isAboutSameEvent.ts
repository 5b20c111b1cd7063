import type { TimeOEvent } from "../../event/event";
import { findControl, positionKindOf } from "../../event/places";
import { distance } from "../../geo/distance";

const unmovedMetres = 30;

/**
 * Whether what was found revises or completes the open event. Most events have a control 31, so where
 * both have positions, shared codes are not enough: most of them must also be where they were.
 */
export function isAboutSameEvent(found: TimeOEvent, open: TimeOEvent): boolean {
  const pairs = found.controls.flatMap(({ code, position }) => {
    const known = findControl(open, code);
    return known ? [[position, known.position]] : [];
  });
  if (pairs.length === 0 || pairs.length < Math.min(found.controls.length, open.controls.length) / 2) {
    return false;
  }
  const [foundKind, openKind] = [positionKindOf(found), positionKindOf(open)];
  if (!foundKind || !openKind) return true;
  if (foundKind !== openKind) return false;
  const moved = pairs.filter(([now, before]) => now && before && distance(now, before) > unmovedMetres);
  return moved.length <= pairs.length / 2;
}
