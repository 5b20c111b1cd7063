import type { ControlWorth, CourseCheck } from "../check/courseCheck";

export type CostBand = "free" | "slight" | "clear" | "heavy" | "never";

/** The most that a control of each band costs, in percent of the best score. */
export const bandPercent = { slight: 3, clear: 10 } as const;

export interface ControlCost extends ControlWorth {
  /** The points that a runner gives up by taking the control. Null where no route was found that does. */
  readonly cost: number | null;
  readonly band: CostBand;
}

function bandOf(cost: number | null, bestScore: number): CostBand {
  if (cost === null) return "never";
  if (cost === 0) return "free";
  if (100 * cost <= bandPercent.slight * bestScore) return "slight";
  return 100 * cost <= bandPercent.clear * bestScore ? "clear" : "heavy";
}

/** The dearest control first. */
export function controlCosts({ best, controls }: CourseCheck): ControlCost[] {
  const rank = ({ cost }: ControlCost): number => cost ?? Number.MAX_SAFE_INTEGER;
  return controls
    .map((worth) => {
      const cost = worth.bestWith === null ? null : Math.max(0, best.score - worth.bestWith);
      const isProven = worth.isProven && (cost === null || best.status === "optimal");
      return { ...worth, cost, isProven, band: bandOf(cost, best.score) };
    })
    .sort((one, other) => rank(other) - rank(one));
}
