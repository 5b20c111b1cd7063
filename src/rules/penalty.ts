import type { PenaltyTier, Rules, Seconds } from "../event/event";

/** The rates in force one after another, from the time limit on. */
export function ratesOf(rules: Rules): PenaltyTier[] {
  return [{ from: 0, points: rules.penaltyPerMinute, every: 60 }, ...(rules.penaltyTiers ?? [])];
}

/** What finishing at `finishTime` costs. It never falls as time goes on, which the solver relies on. */
export function penaltyAt(rules: Rules, finishTime: Seconds): number {
  const late = finishTime - rules.timeLimit;
  if (late <= 0) return 0;
  const tiers = rules.penaltyTiers ?? [];
  let penalty = Math.ceil(Math.min(late, tiers[0]?.from ?? late) / 60) * rules.penaltyPerMinute;
  for (let index = 0; index < tiers.length && tiers[index].from < late; index++) {
    const { from, points, every } = tiers[index];
    const until = index + 1 < tiers.length ? Math.min(late, tiers[index + 1].from) : late;
    penalty += Math.ceil((until - from) / every) * points;
  }
  return penalty;
}

/** The latest finish, up to `horizon`, that costs no more than `penalty`. */
export function latestFinishCosting(rules: Rules, penalty: number, horizon: Seconds): Seconds {
  let affordable = Math.min(rules.timeLimit, horizon);
  let tooLate = horizon + 1;
  while (tooLate - affordable > 1) {
    const middle = Math.floor((affordable + tooLate) / 2);
    if (penaltyAt(rules, middle) <= penalty) affordable = middle;
    else tooLate = middle;
  }
  return affordable;
}
