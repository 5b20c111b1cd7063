// In a file a punch is ["31", 754] and a point of a track [lat, lng, time], which takes less than half the room.
import { runStatuses, type RunnerResult } from "../../event/results";
import { isJsonObject, objectOf } from "./parseJson";

/** Release 1 kept any field that it did not know, so in version 1 "results" may be a user's own. */
export function areOurResults(json: unknown): boolean {
  const { format, runners } = objectOf(json);
  const isOurs = (runner: unknown): boolean => runStatuses.some((word) => word === objectOf(runner).status);
  return typeof format === "string" && Array.isArray(runners) && runners.some(isOurs);
}

/** Anything but a list of the right length is left for checkEvent to refuse. */
function named(lists: unknown, names: readonly string[]): unknown {
  if (!Array.isArray(lists)) return lists;
  return lists.map((list: unknown) => {
    if (!Array.isArray(list) || list.length > names.length) return list;
    const fields: Record<string, unknown> = {};
    list.forEach((value: unknown, index) => {
      if (value !== null) fields[names[index]] = value;
    });
    return fields;
  });
}

function runnerFromJson(json: unknown): unknown {
  if (!isJsonObject(json)) return json;
  const { punches, track } = json;
  return {
    ...json,
    ...(punches !== undefined && { punches: named(punches, ["code", "time"]) }),
    ...(track !== undefined && { track: named(track, ["lat", "lng", "time"]) }),
  };
}

/** Without judging them. */
export function resultsFromJson(json: unknown): unknown {
  if (!isJsonObject(json) || !Array.isArray(json.runners)) return json;
  return { ...json, runners: json.runners.map(runnerFromJson) };
}

export function runnersToJson(runners: readonly RunnerResult[]): object[] {
  return runners.map(({ punches, track, ...runner }) => ({
    ...runner,
    punches: punches?.map(({ code, time }) => (time === undefined ? [code] : [code, time])),
    track: track?.map(({ lat, lng, time }) => [lat, lng, time]),
  }));
}
