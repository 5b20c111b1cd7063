// Runners that nobody ran, from a seed, for events whose legs are all typed.
import { random } from "./cases";
import { finishCode } from "./referee";

/** As logarithms. Of 150 runners the quickest then has about 0.6 and the slowest about 1.9, as in real fields. */
const spread = { quicker: 0.2, slower: 0.25, ofLeg: 0.1 };
const mistakes = { share: 0.05, most: 1.5 };

const normal = (rng) => Math.sqrt(-2 * Math.log(1 - rng.next())) * Math.cos(2 * Math.PI * rng.next());

/** Each takes a control that pays well for its time, for as long as they expect to be home by the limit. */
function madeUpRunner(event, rng, name) {
  const deviation = normal(rng);
  const factor = Math.exp(deviation * (deviation < 0 ? spread.quicker : spread.slower));
  const finish = finishCode(event);
  const expected = (from, to) => (from === to ? 0 : factor * event.legs[from][to]);
  const taken = (from, to) => {
    const lost = rng.next() < mistakes.share ? mistakes.most * rng.next() : 0;
    return Math.round(expected(from, to) * (Math.exp(spread.ofLeg * normal(rng)) + lost));
  };
  const punches = [];
  for (let [at, time] = [event.start.code, 0]; ;) {
    const [next] = event.controls
      .filter(({ code }) => !punches.some((punch) => punch.code === code))
      .flatMap(({ code, points, opens = 0, closes = Infinity }) => {
        const punch = Math.max(opens, time + expected(at, code));
        const fits = punch <= closes && punch + expected(code, finish) <= event.rules.timeLimit;
        return fits ? { code, opens, appeal: (points * (0.5 + rng.next())) / (punch - time) ** 2 } : [];
      })
      .sort((one, other) => other.appeal - one.appeal);
    if (!next) return { name, status: "finished", punches, finishTime: time + taken(at, finish) };
    [at, time] = [next.code, Math.max(next.opens, time + taken(at, next.code))];
    punches.push({ code: at, time });
  }
}

/** `event` is JSON. A larger field with the same seed begins with the smaller one. */
export function madeUpRunners(event, count, seed) {
  const rng = random(seed);
  return Array.from({ length: count }, (_, index) => madeUpRunner(event, rng, `Made-up ${index + 1}`));
}
