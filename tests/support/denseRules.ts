import { clubEvent, random } from "./cases";

/**
 * A small event on which the rules of version 2 meet on the same controls: up to three windows that overlap, groups
 * that share controls, and a cap on most of them. `withMoreRules` seldom gets that far.
 */
export function denseEvent(seed, count = 5) {
  const rng = random(seed + 991);
  const minutes = [8, 14, 30][seed % 3];
  const event = clubEvent({ controls: count, minutes: 12, windowShare: 0, seed });
  const window = () => {
    const opens = rng.int(0, 720);
    const ends = [{ opens }, { closes: opens }, { opens, closes: opens + rng.int(0, 300) }, {}][
      rng.int(0, 3)
    ];
    return { ...ends, points: 10 * rng.int(0, 6) };
  };
  const controls = event.controls.map((control) => ({
    ...control,
    ...(rng.next() < 2.5 / count ? { windows: Array.from({ length: rng.int(2, 3) }, window) } : {}),
    ...(rng.next() < 0.5 / count ? { compulsory: true } : {}),
  }));
  const some = (share) =>
    controls.filter((_, index) => index === 0 || rng.next() < share).map(({ code }) => code);
  const groups = [
    { name: "A", controls: some(0.3), bonus: rng.int(1, 60) },
    { name: "B", controls: some(0.5), bonus: 10 * rng.int(0, 6) },
    { name: "C", controls: some(0.9), countBest: rng.int(1, count - 1), bonus: 10 * rng.int(0, 1) },
  ].filter(() => rng.next() < 0.7);
  const rules = {
    ...event.rules,
    timeLimit: 60 * minutes + rng.int(0, 59),
    earlyBonusPerMinute: rng.int(0, 3),
    neverNegative: rng.next() < 0.3,
  };
  return { ...event, version: 2, name: `dense-${count}-${seed}`, rules, controls, groups };
}
