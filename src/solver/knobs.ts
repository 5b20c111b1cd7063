export const K: Record<string, number> = {
  first: 4, grow: 1.5, most: 300, fresh: 2, time: 0.3, hot: 1, cold: 0.1, noise: 1.5, reorder: 0.05, runs: 2, len: 6, longP: 0.1, near: 0.7, force: 0.5, force2: 0,
  dfs: 0.25, ann: 0.3, rel: 1, bold: 0.5, init: 0.5, reopen: 0.2, blend: 0.3, up: 1.15, down: 0.7, patience: 3, fine: 64, coarse: 16, steps: 20, stepsGrow: 10, likely: 10, ng: 3, goal: 0.8, loop: 0, routes: 5, growFrom: 0, longest: 12, allow: 1, sweeps: 8,
  ...(JSON.parse(globalThis.process?.env.K ?? "{}") as Record<string, number>),
};
