// The paces at which a review searches. They are counted in hundredths, so that each has two decimals.

/** A runner's pace is known only to 2 or 3%, so a finer step would cost searches and say no more. */
const longestStep = 0.025;
/** Nobody is ten times as quick as the leg times, or twenty times as slow. */
const [quickest, slowest] = [10, 2000];

/** Round figures such as 1.25 and 2 are paces, so that a factor which is exactly so is reported so. */
function allPaces(): number[] {
  const found: number[] = [];
  for (let round = quickest; round < slowest;) {
    const span = round < 400 ? 5 : round < 1000 ? 10 : 25;
    const parts = Math.min(span, Math.ceil(span / (longestStep * round)));
    for (let part = 0; part < parts; part++) found.push(round + Math.round((span * part) / parts));
    round += span;
  }
  return [...found, slowest].map((each) => each / 100);
}

const paces = allPaces();

/** The factor that stands for all near it, so that runners of like speed share one search. */
export function nearestPace(factor: number): number {
  if (Number.isNaN(factor)) return 1;
  return paces.find((pace, index) => factor < (pace + paces[index + 1]) / 2) ?? slowest / 100;
}

/** The next quicker one of those. The quickest gives itself. */
export const quickerPace = (pace: number): number => paces.findLast((each) => each < pace) ?? paces[0];
