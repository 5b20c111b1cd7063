import type { FoundCourse } from "./contents";
import type { Mark } from "./sortMarks";

/** One place on a course, as the course lists it. */
export interface Stop {
  readonly code: string;
  readonly kind?: Mark["kind"];
  readonly points?: number;
}

/** A control that a course visits twice, as in a butterfly, is one control. */
export function courseFrom(name: string, isScore: boolean, stops: readonly Stop[]): FoundCourse {
  const points = new Map<string, number | undefined>();
  for (const stop of stops) {
    if (stop.kind === "control") points.set(stop.code, points.get(stop.code) ?? stop.points);
  }
  return {
    name,
    isScore,
    start: stops.find((stop) => stop.kind === "start")?.code,
    finish: stops.filter((stop) => stop.kind === "finish").at(-1)?.code,
    controls: [...points].map(([code, worth]) => ({ code, points: worth })),
  };
}
