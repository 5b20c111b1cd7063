import { recodeLegs } from "../../event/edits/legEdits";
import { recodeScoring } from "../../event/edits/placeEdits";
import type { Place, TimeOEvent } from "../../event/event";
import { InputError } from "../../event/InputError";
import { codesOf, placesOf } from "../../event/places";
import type { EventResults } from "../../event/results";
import { withoutGaps } from "./contents";

/** From code to new code. */
export type Renames = ReadonlyMap<string, string>;

function refuseClash(codes: readonly string[], renames: Renames): void {
  const owners = new Map(codes.filter((code) => !renames.has(code)).map((code) => [code, code]));
  for (const [code, newCode] of renames) {
    const owner = owners.get(newCode);
    if (owner === newCode)
      throw new InputError(
        `${code} cannot become ${newCode}, which is in use. Give ${newCode} a new code too.`,
      );
    if (owner !== undefined) throw new InputError(`${owner} and ${code} cannot both become ${newCode}.`);
    owners.set(newCode, code);
  }
}

function recodedResults(results: EventResults, newCode: (code: string) => string): EventResults {
  const runners = results.runners.map((runner) =>
    withoutGaps({
      ...runner,
      punches: runner.punches?.map((punch) => ({ ...punch, code: newCode(punch.code) })),
    }),
  );
  return { ...results, runners };
}

/** All at once, so that two places can swap codes. Legs, groups, courses and results follow. */
export function renamePlaces(event: TimeOEvent, renames: Renames): TimeOEvent {
  if (renames.size === 0) return event;
  refuseClash(codesOf(placesOf(event)), renames);
  const newCode = (code: string): string => renames.get(code) ?? code;
  const renamed = <Kind extends Place>(place: Kind): Kind => ({ ...place, code: newCode(place.code) });
  return withoutGaps({
    ...recodeScoring(recodeLegs(event, newCode), newCode),
    start: renamed(event.start),
    finish: event.finish && renamed(event.finish),
    controls: event.controls.map(renamed),
    results: event.results && recodedResults(event.results, newCode),
  });
}
