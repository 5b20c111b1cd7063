// The rules that version 2 adds, written independently of the product, for typed legs.
import { finishCode, penaltyAt } from "./referee";

const windowsOf = (control) =>
  (control.windows ?? [control]).map(({ opens = 0, closes = Infinity, points = control.points }) => ({
    opens,
    closes,
    points,
  }));

/** `worth` maps each punched code to its points. Null where the route is not legal. */
function totalsOf({ controls, groups = [], rules }, worth, finishTime) {
  if (finishTime > (rules.cutoff ?? Infinity)) return null;
  if (controls.some((control) => control.compulsory && !worth.has(control.code))) return null;
  const sum = (values) => values.reduce((a, b) => a + b, 0);
  let counted = sum([...worth.values()]);
  let bonus = 0;
  for (const group of groups) {
    const punched = group.controls.filter((code) => worth.has(code)).map((code) => worth.get(code));
    if (punched.length === group.controls.length) bonus += group.bonus ?? 0;
    counted -= sum(punched.sort((a, b) => b - a).slice(group.countBest ?? Infinity));
  }
  if (worth.size === controls.length) {
    bonus += (rules.earlyBonusPerMinute ?? 0) * Math.floor(Math.max(0, rules.timeLimit - finishTime) / 60);
  }
  const points = counted + bonus;
  const penalty = Math.min(penaltyAt(rules, finishTime), rules.neverNegative ? points : Infinity);
  return { finishTime, points, bonus, penalty, score: points - penalty };
}

/** Lists what is wrong with a solution as `time-o solve --json` prints it. Empty means legal. */
export function faultsOf(event, solution) {
  const { visits } = solution;
  const faults = [];
  if (visits[0].code !== event.start.code || visits[0].arrive !== 0)
    faults.push("does not begin at the start at 0");
  if (visits.at(-1).code !== finishCode(event)) faults.push("does not end at the finish");
  if (event.finish && visits.slice(0, -1).some((visit) => visit.code === event.finish.code))
    faults.push("passes the finish");

  const worth = new Map();
  visits.forEach((visit, index) => {
    if (visit.depart < visit.arrive) faults.push(`leaves ${visit.code} before arriving`);
    const previous = visits[index - 1];
    if (previous) {
      const leg =
        visits.length === 2 && previous.code === visit.code ? 0 : event.legs[previous.code]?.[visit.code];
      if (leg == null || visit.arrive !== previous.depart + leg)
        faults.push(`wrong arrival at ${visit.code}`);
    }
    const control = event.controls.find(({ code }) => code === visit.code);
    for (const { opens, closes, points } of control ? windowsOf(control) : []) {
      if (visit.depart >= opens && visit.arrive <= closes)
        worth.set(visit.code, Math.max(points, worth.get(visit.code) ?? 0));
    }
  });

  const totals = totalsOf(event, worth, visits.at(-1).arrive);
  if (!totals) return [...faults, "misses the cutoff or a compulsory control"];
  for (const [key, value] of Object.entries(totals)) {
    if ((solution[key] ?? 0) !== value) faults.push(`${key} is ${value}, not ${solution[key]}`);
  }
  if (visits.reduce((sum, visit) => sum + visit.points, totals.bonus) !== totals.points)
    faults.push("the visits do not add up");
  if (!(solution.upperBound >= solution.score)) faults.push("upperBound is below the score");
  if ((solution.status === "optimal") !== (solution.upperBound === solution.score))
    faults.push("status and upperBound disagree");
  return faults;
}

/**
 * The best score, or null where no route is legal. A state is the window taken at each control, as digits of one
 * number, and holds the earliest time at each place. Earlier never hurts under these rules. Up to about 9 controls.
 * `inHand` has the code and points of punches made before the start.
 */
export function bestScore(event, inHand = []) {
  const { controls } = event;
  const windows = controls.map(windowsOf);
  const codes = [...controls, event.start, ...(event.finish ? [event.finish] : [])].map(
    (place) => place.code,
  );
  const finish = codes.indexOf(finishCode(event));
  const legs = codes.map((from) => codes.map((to) => event.legs[from]?.[to] ?? Infinity));
  const digit = windows.reduce((steps, list) => [...steps, steps.at(-1) * (list.length + 1)], [1]);
  const earliest = Array.from({ length: digit.at(-1) }, () => codes.map(() => Infinity));
  earliest[0][controls.length] = 0;

  let best = null;
  earliest.forEach((times, state) => {
    if (times.every((time) => time === Infinity)) return;
    for (let round = 0; round < codes.length; round++) {
      codes.forEach((_, from) => {
        if (event.finish && from === finish) return;
        legs[from].forEach((leg, to) => (times[to] = Math.min(times[to], times[from] + leg)));
      });
    }
    const worth = new Map(inHand.map(({ code, points }) => [code, points]));
    windows.forEach((list, at) => {
      const taken = Math.floor(state / digit[at]) % (list.length + 1);
      if (taken)
        return void worth.set(codes[at], Math.max(list[taken - 1].points, worth.get(codes[at]) ?? 0));
      list.forEach(({ opens, closes }, choice) => {
        const time = Math.max(times[at], opens);
        const next = earliest[state + (choice + 1) * digit[at]];
        if (time <= closes) next[at] = Math.min(next[at], time);
      });
    });
    const totals = times[finish] < Infinity && totalsOf(event, worth, times[finish]);
    if (totals) best = Math.max(best ?? -Infinity, totals.score);
  });
  return best;
}
