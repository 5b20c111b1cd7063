import { groupsWithout } from "../courses";
import type { Control, Group, Place, Position, TimeOEvent } from "../event";
import { InputError } from "../InputError";
import { codesOf, findPlace, nextFreeCode } from "../places";
import { markLegsMoved, recodeLegs } from "./legEdits";
import { renamePunches } from "./resultEdits";

const defaultPoints = 10;

function mapPlaces(event: TimeOEvent, change: <Kind extends Place>(place: Kind) => Kind): TimeOEvent {
  return {
    ...event,
    start: change(event.start),
    finish: event.finish && change(event.finish),
    controls: event.controls.map(change),
  };
}

/** Carries the groups and the courses over to new codes. A control that `newCode` leaves undefined is dropped. */
export function recodeScoring(event: TimeOEvent, newCode: (code: string) => string | undefined): TimeOEvent {
  const gone = new Set(codesOf(event.controls).filter((code) => newCode(code) === undefined));
  const recoded = (groups: readonly Group[] | undefined): Group[] | undefined =>
    groupsWithout(gone, groups)?.map((group) => ({
      ...group,
      controls: group.controls.flatMap((code) => newCode(code) ?? []),
    }));
  const groups = recoded(event.groups);
  const courses = event.courses?.map((course) => {
    const controls = [...(course.controls ?? [])].flatMap(([code, own]) => {
      const renamed = newCode(code);
      return renamed === undefined ? [] : [[renamed, own] as const];
    });
    return {
      ...course,
      controls: controls.length > 0 ? new Map(controls) : undefined,
      groups: recoded(course.groups),
    };
  });
  return {
    ...event,
    ...(groups && { groups: groups.length > 0 ? groups : undefined }),
    ...(courses && { courses }),
  };
}

/** Adds a control with the next free code, last in the list. It is worth what the one before it is. */
export function addControl(event: TimeOEvent, position?: Position): TimeOEvent {
  const points = event.controls.at(-1)?.points ?? defaultPoints;
  return { ...event, controls: [...event.controls, { code: nextFreeCode(event), points, position }] };
}

/** Removes controls or the separate finish, with their legs. The start always stays. A group that loses a control loses its bonus. */
export function removePlaces(event: TimeOEvent, codes: readonly string[]): TimeOEvent {
  const gone = new Set(codes.filter((code) => code !== event.start.code));
  if (gone.size === 0) return event;
  const newCode = (code: string): string | undefined => (gone.has(code) ? undefined : code);
  return {
    ...recodeScoring(recodeLegs(event, newCode), newCode),
    finish: event.finish && !gone.has(event.finish.code) ? event.finish : undefined,
    controls: event.controls.filter((control) => !gone.has(control.code)),
  };
}

/** A field given as undefined is cleared. */
export function changeControls(
  event: TimeOEvent,
  codes: readonly string[],
  change: Partial<Omit<Control, "code" | "position">>,
): TimeOEvent {
  const chosen = new Set(codes);
  const controls = event.controls.map((control) =>
    chosen.has(control.code) ? { ...control, ...change } : control,
  );
  return { ...event, controls };
}

/** Changes what the start and the finish have too. */
export function changePlaces(
  event: TimeOEvent,
  codes: readonly string[],
  change: Pick<Place, "height" | "description">,
): TimeOEvent {
  const chosen = new Set(codes);
  return mapPlaces(event, (place) => (chosen.has(place.code) ? { ...place, ...change } : place));
}

/** Unless the place had no position before, its typed legs are marked and its learned ones are dropped. */
export function movePlace(event: TimeOEvent, code: string, position: Position): TimeOEvent {
  const before = findPlace(event, code)?.position;
  if (before && JSON.stringify(before) === JSON.stringify(position)) return event;
  const marked = before ? markLegsMoved(event, code) : event;
  return mapPlaces(marked, (place) => (place.code === code ? { ...place, position } : place));
}

export function renamePlace(event: TimeOEvent, code: string, newCode: string): TimeOEvent {
  if (newCode === code) return event;
  if (newCode.trim() === "") throw new InputError("A code cannot be empty.");
  if (findPlace(event, newCode)) throw new InputError(`The code ${newCode} is already in use.`);
  const renamed = (other: string): string => (other === code ? newCode : other);
  const recoded = recodeScoring(recodeLegs(event, renamed), renamed);
  return mapPlaces(renamePunches(recoded, code, newCode), (place) =>
    place.code === code ? { ...place, code: newCode } : place,
  );
}

/** Gives the event a separate finish, or moves the one it has. */
export function placeFinish(event: TimeOEvent, position?: Position): TimeOEvent {
  if (event.finish) return position ? movePlace(event, event.finish.code, position) : event;
  let code = "F";
  for (let number = 1; findPlace(event, code); number++) code = `F${number}`;
  return { ...event, finish: { code, position } };
}
