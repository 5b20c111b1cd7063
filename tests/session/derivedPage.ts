import { vi } from "vitest";

/** The page's stores, new and following `event`. Each job that they run is listed in `jobs`, to be answered by hand. */
export async function derivedPage(event) {
  const jobs = [];
  vi.resetModules();
  vi.doMock("../../src/jobs/runJob", () => ({
    runJob: (kind, input, options) =>
      new Promise((resolve, reject) => jobs.push({ kind, input, ...options, resolve, reject })),
  }));
  const events = await import("../../src/session/eventStore");
  const { useDerived } = await import("../../src/session/derived/derivedStore");
  const actions = {
    ...(await import("../../src/session/derived/measuring")),
    ...(await import("../../src/session/derived/searching")),
    ...(await import("../../src/session/derived/checking")),
  };
  (await import("../../src/session/derived/wireDerived")).wireDerived();
  events.showEvent("one", event);
  return {
    ...events,
    ...actions,
    jobs,
    jobsOf: (kind) => jobs.filter((job) => job.kind === kind),
    useDerived,
    derived: useDerived.getState,
    event: () => events.useEventStore.getState().event,
  };
}

/** Lets promises settle, and the fake clock run. */
export const settle = (ms = 0) => vi.advanceTimersByTimeAsync(ms);

export async function answer(job, output) {
  job.resolve(output);
  await settle();
}

export const found = (score, upperBound = score) => ({
  status: score === upperBound ? "optimal" : "best-found",
  score,
  upperBound,
  finishTime: 400,
  visits: ["S", "32", "S"].map((code) => ({ code, outcome: code === "S" ? "pass" : "punch" })),
});

export const fence = {
  kind: "line",
  speed: 0,
  points: [
    { x: 50, y: -50 },
    { x: 50, y: 250 },
  ],
};
