import { CpModel, LinearExpr } from "or-tools-wasm/cp-sat";

function latestFinishOf({ rules, prizes }) {
  const { timeLimit, penaltyPerMinute, penaltyTiers, cutoff = Infinity } = rules;
  const allPoints = prizes.reduce((sum, prize) => sum + (prize?.points ?? 0), 0);
  const lateMinutes = penaltyPerMinute > 0 ? Math.ceil(allPoints / penaltyPerMinute) : Infinity;
  const latest = Math.min(cutoff, timeLimit + 60 * lateMinutes);
  if (penaltyTiers || latest === Infinity)
    throw new Error("The model knows neither tiers nor endless free lateness.");
  return latest;
}

/**
 * A circuit with optional controls, a punch time for each, a row for the total length, and whole late
 * minutes. Stop 0 is both ends of the route. It has no loop of its own, or the circuit could leave it out,
 * so the model holds only routes that punch something.
 */
export function cpSatModel(race, ways) {
  const latestFinish = latestFinishOf(race);
  const { timeLimit, penaltyPerMinute, cutoff } = race.rules;
  const model = new CpModel();

  // Like our solver, the peer gets windows shrunk by the way out and home, and no leg that they rule out.
  const controls = race.prizes
    .flatMap((prize, place) => (prize ? [{ ...prize, place }] : []))
    .map(({ place, points, opens, closes }) => ({
      place,
      points,
      earliest: Math.max(opens, ways[0][place]),
      latest: Math.min(closes, latestFinish - ways[place][race.finish]),
    }))
    .filter(({ earliest, latest }) => earliest <= latest)
    .map((control, index) => ({
      ...control,
      stop: index + 1,
      isPunched: model.newBoolVar(),
      time: model.newIntVar(control.earliest, control.latest),
    }));
  const finish = {
    stop: 0,
    place: race.finish,
    latest: latestFinish,
    time: model.newIntVar(0, latestFinish),
  };
  const start = { stop: 0, place: 0, earliest: 0 };

  const sum = (terms) =>
    LinearExpr.weightedSum(
      terms.map(([variable]) => variable),
      terms.map(([, weight]) => weight),
    );
  const atLeast = (least, terms) => model.add(sum(terms).ge(least));

  // Without windows the length row says all there is to say of time, and the peer is faster without the rest.
  const hasWindows = race.prizes.some((prize) => prize && (prize.opens > 0 || prize.closes < Infinity));
  const legs = [];
  for (const from of [start, ...controls]) {
    for (const to of [...controls, finish]) {
      const seconds = ways[from.place][to.place];
      if (from.stop === to.stop || from.earliest + seconds > to.latest) continue;
      const isRun = model.newBoolVar();
      legs.push({ from: from.stop, to: to.stop, place: to.place, seconds, isRun });
      if (hasWindows && from !== start)
        atLeast(seconds, [
          [to.time, 1],
          [from.time, -1],
        ]).onlyEnforceIf(isRun);
    }
  }
  if (controls.length === 0) return { model, legs };
  model.addCircuit([
    ...legs.map(({ from, to, isRun }) => [from, to, isRun]),
    ...controls.map(({ stop, isPunched }) => [stop, stop, isPunched.not()]),
  ]);
  const lateMinutes = model.newIntVar(0, Math.max(0, Math.ceil((latestFinish - timeLimit) / 60)));
  const lessLength = legs.map(({ isRun, seconds }) => [isRun, -seconds]);
  atLeast(-timeLimit, [[lateMinutes, 60], ...lessLength]);
  if (cutoff !== undefined && cutoff !== timeLimit) atLeast(-latestFinish, lessLength);
  if (hasWindows)
    atLeast(-timeLimit, [
      [lateMinutes, 60],
      [finish.time, -1],
    ]);
  model.maximize(
    sum([...controls.map(({ isPunched, points }) => [isPunched, points]), [lateMinutes, -penaltyPerMinute]]),
  );

  return { model, legs, allPoints: controls.reduce((total, { points }) => total + points, 0) };
}
