import type { Seconds, TimeOEvent } from "../../event/event";
import { placesOf } from "../../event/places";
import type { OfficialResult, Punch, RunnerResult } from "../../event/results";
import { codeMatcher } from "../import/codeMatcher";
import { withoutGaps } from "../import/contents";
import type { FoundRunner } from "./found";
import { withoutPrivate } from "./values";

/** What a file's code means in an event. */
type Meaning = (code: string) => { readonly code: string; readonly end?: "start" | "finish" };

export function meaningIn(event: TimeOEvent): Meaning {
  const match = codeMatcher(placesOf(event), new Set());
  const known = new Map<string, ReturnType<Meaning>>();
  const meaningOf: Meaning = (code) => {
    // A script may write whole numbers as 31.0.
    const place = match(code) ?? match(code.replace(/\.0+$/, ""));
    if (place === event.start || (!place && /^(s|sta|start)\d?$/i.test(code))) return { code, end: "start" };
    if (place ? place === event.finish : /^(f|fin|finish)\d?$/i.test(code)) return { code, end: "finish" };
    return { code: place?.code ?? (withoutPrivate(code).slice(0, 20) || "?") };
  };
  return (code) => {
    const meaning = known.get(code) ?? meaningOf(code);
    known.set(code, meaning);
    return meaning;
  };
}

/** A punch without a time stays behind the one that it followed in the file. */
function inOrderOfTime(punches: readonly Punch[]): Punch[] {
  let latest = -Infinity;
  return punches
    .map((punch) => ({ punch, time: (latest = punch.time ?? latest) }))
    .sort((one, other) => one.time - other.time || 0)
    .map(({ punch }) => punch);
}

function officialOf({ score, points, penalty, place }: OfficialResult = {}): OfficialResult | undefined {
  const official = withoutGaps({
    score,
    points,
    penalty: penalty && Math.abs(penalty),
    place: place || undefined,
  });
  return Object.keys(official).length > 0 ? official : undefined;
}

interface Run {
  readonly punches?: Punch[];
  readonly finishTime?: Seconds;
}

function runOf(found: FoundRunner, event: TimeOEvent, meaning: Meaning): Run {
  const stated = found.finishTime !== undefined && found.finishTime > 0 ? found.finishTime : undefined;
  if (!found.punches) return { finishTime: stated };
  const all = inOrderOfTime(found.punches);
  const endOf = (punch: Punch | undefined): string | undefined => punch && meaning(punch.code).end;
  // A table may count from a mass start or from midnight. A file that states the finish counts from the runner's start.
  const zero = stated === undefined && endOf(all[0]) === "start" ? (all[0].time ?? 0) : 0;
  const sinceStart = (time: Seconds | undefined): Seconds | undefined =>
    time !== undefined && time > zero ? time - zero : undefined;
  const last = all.findLast(({ time }) => time !== undefined);
  const isBack = !event.finish && endOf(last) === "start";
  const finish = isBack ? last : all.findLast((punch) => endOf(punch) === "finish");
  const punches = all
    .filter((punch) => !endOf(punch))
    .map(({ code, time }) => {
      const since = sinceStart(time);
      return since === undefined ? { code: meaning(code).code } : { code: meaning(code).code, time: since };
    });
  return { punches, finishTime: stated ?? sinceStart(finish?.time) };
}

/** The one way out of a file: only what is named here is kept. Undefined for one who did not start. */
export function settleRunner(
  found: FoundRunner,
  event: TimeOEvent,
  meaning: Meaning,
): RunnerResult | undefined {
  const { punches, finishTime } = runOf(found, event, meaning);
  const official = officialOf(found.official);
  // A file may list the controls of the course even for those who stayed at home.
  const hasRun = finishTime !== undefined || punches?.some(({ time }) => time !== undefined);
  const isRanked = official?.place !== undefined || Boolean(official?.score);
  const stated = found.status === "absent" ? undefined : found.status;
  if (!hasRun && (found.status === "absent" || !(stated || isRanked || punches?.length))) return undefined;
  return withoutGaps({
    name: withoutPrivate(found.name) || "Unnamed",
    club: withoutPrivate(found.club) || undefined,
    class: withoutPrivate(found.class) || undefined,
    course: withoutPrivate(found.course) || undefined,
    status: stated ?? (finishTime !== undefined || isRanked ? "finished" : "unfinished"),
    punches,
    finishTime,
    official,
    track: found.track,
  });
}
