// Events for tests and benchmarks: generated from seeds.

export const header = (name) => ({ format: "time-o-event", version: 1, name });
export const distance = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);

export function legTable(places, seconds) {
  const row = (from) =>
    places
      .filter((to) => to !== from)
      .map((to) => [to.code, seconds(from, to)])
      .filter(([, leg]) => leg !== undefined);
  return Object.fromEntries(places.map((from) => [from.code, Object.fromEntries(row(from))]));
}

export function random(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  const next = () => {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    return (Math.imul(state ^ (state >>> 15), 0x2c1b3c6d) >>> 0) / 2 ** 32;
  };
  return { next, int: (low, high) => low + Math.floor(next() * (high - low + 1)) };
}

/** A club-like event on hilly ground: uphill is slower, some direct legs are bad, about two thirds can be reached. */
export function clubEvent({ controls: count, minutes, windowShare, seed }) {
  const rng = random(seed);
  const limit = minutes * 60;
  const side = (limit * 1.55) / Math.sqrt(count) / 0.5;
  const hills = Array.from({ length: 6 }, () => ({
    x: rng.next() * side,
    y: rng.next() * side,
    top: side * (0.01 + 0.03 * rng.next()),
  }));
  const height = (p) =>
    hills.reduce((sum, hill) => sum + hill.top * Math.exp(-((distance(p, hill) / (side / 5)) ** 2)), 0);
  const places = [];
  while (places.length <= count) {
    const p = { x: rng.int(0, Math.floor(side)), y: rng.int(0, Math.floor(side)) };
    if (places.every((other) => distance(p, other) > (0.45 * side) / Math.sqrt(count))) {
      places.push({ ...p, code: places.length ? String(30 + places.length) : "S" });
    }
  }
  const window = () => {
    const width = Math.round((minutes / 6) * rng.int(1, 3));
    const opens = rng.int(0, minutes - width);
    return { opens: opens * 60, closes: (opens + width) * 60 };
  };
  const leg = (a, b) => {
    const rise = height(b) - height(a);
    const ground = 0.9 + 0.25 * rng.next() + (rng.next() < 0.05 ? 0.8 : 0);
    return 10 + Math.round(0.42 * (distance(a, b) * ground + 8 * Math.max(0, rise) + Math.max(0, -rise)));
  };
  return {
    ...header(`club-${count}-${minutes}min-w${Math.round(windowShare * 100)}-s${seed}`),
    rules: { timeLimit: limit, penaltyPerMinute: [5, 10, 20][seed % 3] },
    start: { code: "S", position: { x: places[0].x, y: places[0].y } },
    controls: places.slice(1).map(({ code, x, y }) => ({
      code,
      points: 10 * rng.int(1, 5),
      ...(rng.next() < windowShare ? window() : {}),
      position: { x, y },
    })),
    legs: legTable(places, leg),
  };
}

/** The club suite: 20 to 100 controls, with windows on all, half or none of them. */
export function clubSuite(seeds = [1, 2, 3]) {
  const sizes = [
    [20, 45],
    [30, 60],
    [40, 90],
    [60, 180],
    [100, 360],
  ];
  return sizes.flatMap(([controls, minutes]) =>
    [1, 0.5, 0].flatMap((windowShare) =>
      seeds.map((seed) => clubEvent({ controls, minutes, windowShare, seed })),
    ),
  );
}

/** A tiny awkward event: missing legs, detours that beat direct legs, instant windows, odd penalties, ties. */
export function awkwardEvent(seed) {
  const rng = random(seed);
  const tick = [1, 30, 60][rng.int(0, 2)];
  const time = (low, high) => tick * rng.int(Math.ceil(low / tick), Math.floor(high / tick));
  const controls = Array.from({ length: rng.int(0, 9) }, (_, i) => {
    const opens = time(0, 1200);
    const windows = [
      {},
      { opens },
      { closes: opens },
      { opens, closes: opens },
      { opens, closes: opens + time(0, 600) },
    ];
    return { code: String(31 + i), points: rng.int(0, 6) * 5, ...windows[rng.int(0, 4)] };
  });
  const finish = rng.next() < 0.25 ? { finish: { code: "F" } } : {};
  const places = [{ code: "S" }, ...Object.values(finish), ...controls];
  const timeLimit = time(60, 1200);
  const missing = [0, 0.2, 0.6][rng.int(0, 2)];
  const rate = () => [0, 1, 3, 10, 100][rng.int(0, 4)];
  const tier = (from) => ({ from, points: rate(), every: [30, 60, 240][rng.int(0, 2)] });
  const rules = { timeLimit, penaltyPerMinute: rate() };
  if (rng.next() < 0.3) rules.cutoff = timeLimit + time(0, 300);
  if (rng.next() < 0.25) rules.penaltyTiers = [tier(60 * rng.int(0, 2)), tier(300)];
  return {
    ...header(`awkward-${seed}`),
    rules,
    start: { code: "S" },
    ...finish,
    controls,
    legs: legTable(places, () => (rng.next() < missing ? undefined : time(1, rng.next() < 0.3 ? 1200 : 240))),
  };
}

/** The event with a seeded mix of the rules of version 2. Each is used with this chance. */
export function withMoreRules(event, seed, chance = 0.4) {
  const rng = random(seed + 77);
  const used = () => rng.next() < chance;
  const { timeLimit } = event.rules;
  const [repeating, demanding] = [used(), used()];
  const window = (points) => {
    const opens = rng.int(0, timeLimit);
    return {
      opens,
      closes: opens + rng.int(0, Math.ceil(timeLimit / 3)),
      ...(rng.next() < 0.5 ? { points: points + 5 * rng.int(0, 3) } : {}),
    };
  };
  const controls = event.controls.map((control) => {
    const plain = Object.fromEntries(
      Object.entries(control).filter(([key]) => key !== "opens" && key !== "closes"),
    );
    const windows = repeating && rng.next() < 0.3 ? [window(control.points), window(0)] : undefined;
    const compulsory = demanding && rng.next() < 1.5 / event.controls.length;
    return { ...(windows ? { ...plain, windows } : control), ...(compulsory ? { compulsory } : {}) };
  });
  const some = (size) => [
    ...new Set(Array.from({ length: size }, () => controls[rng.int(0, controls.length - 1)].code)),
  ];
  const groups = [];
  if (controls.length && used())
    groups.push(...["A", "B"].map((name) => ({ name, controls: some(3), bonus: 5 * rng.int(1, 10) })));
  if (controls.length && used()) groups.push({ name: "C", controls: some(5), countBest: rng.int(1, 2) });
  const rules = {
    ...event.rules,
    ...(used() ? { earlyBonusPerMinute: rng.int(1, 9) } : {}),
    ...(used() ? { neverNegative: true } : {}),
  };
  return { ...event, version: 2, name: `${event.name}-v2`, rules, controls, groups };
}

/** An awkward event with a few, most or all of the rules of version 2. */
export const mixedEvent = (seed) => withMoreRules(awkwardEvent(seed), seed, [0.4, 0.7, 1][seed % 3]);
