// The paces at which a review searches. They are counted in hundredths, so that each has two decimals.

/** A runner's pace is known only to 2 or 3%, so a finer step would cost searches and say no more. */
const step = 0.02;
/** Nobody is ten times as quick as the leg times, or twenty times as slow. */
const [quickest, slowest] = [10, 2000];

/** From 1 to `end`, without the 1. */
function stepsTowards(end: number): number[] {
  const direction = Math.sign(end - 100);
  const steps: number[] = [];
  for (let at = 100; at !== end; steps.push(at)) {
    at += direction * Math.min(Math.abs(end - at), Math.max(1, Math.round(step * at)));
  }
  return steps;
}

const paces = [...stepsTowards(quickest).reverse(), 100, ...stepsTowards(slowest)].map((each) => each / 100);

/** The factor that stands for all near it, so that runners of like speed share one search. */
export function nearestPace(factor: number): number {
  if (Number.isNaN(factor)) return 1;
  return paces.find((pace, index) => factor < (pace + paces[index + 1]) / 2) ?? slowest / 100;
}

/** The next quicker one of those. The quickest gives itself. */
export const quickerPace = (pace: number): number => paces.findLast((each) => each < pace) ?? paces[0];
