import type { Runner, Seconds } from "../event/event";

/** What a runner covers on a leg. */
export interface LegEffort {
  readonly metres: number;
  readonly ascent: number;
  readonly endsAtControl: boolean;
}

export function estimateLeg(runner: Runner, { metres, ascent, endsAtControl }: LegEffort): Seconds {
  const running = (runner.pace * (metres + runner.climb * ascent)) / 1000;
  return Math.max(1, Math.round(running + (endsAtControl ? runner.punch : 0)));
}
