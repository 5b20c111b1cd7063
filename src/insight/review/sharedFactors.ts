// In a large field, runners of like speed are held to one pace, since nearly every pace needs a proof of its own.
import { nearestPace } from "./paceGrid";
import type { BestAtPaces, RankedRunner, Splits } from "./review";

/** A field with no more paces than this shares none. */
const mostPaces = 20;
/** How far apart the paces that share one may be, the narrower first. Half of the widest is what a pace is sure to. */
const spans = [0.035, 0.055];

/** `paces` are sorted. Each maps to the one in the middle of its group. */
function groupedWithin(paces: readonly number[], span: number): Map<number, number> {
  const shared = new Map<number, number>();
  for (const first of paces) {
    if (shared.has(first)) continue;
    const group = paces.filter((pace) => pace >= first && pace <= first * (1 + span));
    for (const pace of group) shared.set(pace, nearestPace(Math.sqrt(first * group[group.length - 1])));
  }
  return shared;
}

/** By runner, as their own factors are. */
export function sharedFactors(own: Splits["ownFactors"]): Splits["factors"] {
  const paces = [...new Set(own)].filter((pace) => pace !== undefined).sort((one, other) => one - other);
  const choices = [0, ...spans].map((span) => groupedWithin(paces, span));
  const shared = choices.find((each) => new Set(each.values()).size <= mostPaces) ?? choices[spans.length];
  return own.map((pace) => pace && shared.get(pace));
}

/** One who scored more than the best at a shared pace gets their own back. Undefined where nobody did. */
export function withoutOutrunPaces(
  { factors, ownFactors }: Splits,
  ranking: readonly RankedRunner[],
  best: BestAtPaces,
): Splits["factors"] | undefined {
  const mended = [...factors];
  for (const { runner, run } of ranking) {
    const [shared = 0, own = Infinity] = [factors[runner], ownFactors[runner]];
    if (!run || run.fault || own >= shared || !best.has(shared)) continue;
    if (run.score > (best.get(shared)?.score ?? -Infinity)) mended[runner] = own;
  }
  return mended.some((factor, runner) => factor !== factors[runner]) ? mended : undefined;
}
