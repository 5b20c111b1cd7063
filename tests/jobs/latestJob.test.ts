import fc from "fast-check";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { InputError } from "../../src/event/InputError";
import { latestJob } from "../../src/jobs/latestJob";

const settle = (ms = 0) => vi.advanceTimersByTimeAsync(ms);

/** A latest job whose runs are answered by hand, and whose news is noted in `heard`. */
function watched() {
  const [job, runs, heard] = [latestJob(), [], []];
  const start = (name) =>
    job.start({
      run: (options) => new Promise((resolve, reject) => runs.push({ name, ...options, resolve, reject })),
      onProgress: (progress) => heard.push(`${name} at ${progress}`),
      onDone: (output, wasStopped) => heard.push(`${name} ${wasStopped ? "stopped with" : "gave"} ${output}`),
      onFailure: ({ message }) => heard.push(`${name} failed: ${message}`),
      onRestart: () => heard.push(`${name} restarted`),
    });
  return { ...job, start, runs, heard };
}

async function begun() {
  const job = watched();
  job.start("A");
  await settle();
  return job;
}

beforeEach(() => vi.useFakeTimers());
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

test("of the requests made while one winds up, only the last is run and heard", async () => {
  const { start, runs, heard } = await begun();
  start("B");
  start("C");
  await settle();
  expect(runs).toMatchObject([{ name: "A", signal: { aborted: true } }]);
  runs[0].onProgress(1);
  runs[0].resolve(2);
  await settle();
  runs[1].resolve(3);
  await settle();
  expect(heard).toEqual(["C gave 3"]);
});

test("a stopped request is heard out, and a cancelled one is not", async () => {
  for (const [how, expected] of [
    ["stop", ["A stopped with 7"]],
    ["cancel", []],
  ]) {
    const job = await begun();
    job[how]();
    expect(job.runs[0].signal.aborted).toBe(true);
    job.runs[0].resolve(7);
    await settle();
    expect(job.heard).toEqual(expected);
  }
});

test("a request that breaks off is restarted once, and the reports of its first run are ignored", async () => {
  const { runs, heard } = await begun();
  for (const attempt of [0, 1]) {
    runs[attempt].reject(new Error("lost"));
    await settle();
    runs[0].onProgress(1);
  }
  expect(heard).toEqual(["A restarted", "A failed: lost"]);
});

test("neither bad input nor a stopped request is tried again", async () => {
  const [bad, stopped] = [await begun(), await begun()];
  bad.runs[0].reject(new InputError("Line 3"));
  stopped.stop();
  stopped.runs[0].reject(new Error("lost"));
  await settle();
  expect([bad.heard, stopped.heard]).toEqual([["A failed: Line 3"], ["A failed: lost"]]);
});

test("it is settled only when a request made meanwhile has been heard too", async () => {
  const { start, settled, runs, heard } = await begun();
  void settled().then(() => heard.push("settled"));
  start("B");
  for (const run of [0, 1]) {
    runs[run].resolve(run);
    await settle();
  }
  expect(heard).toEqual(["B gave 1", "settled"]);
});

test("a fault in a listener is reported, and the next request still runs", async () => {
  const [job, fault, onDone] = [latestJob(), new TypeError("A slip"), vi.fn()];
  vi.stubGlobal("reportError", vi.fn());
  job.start({
    run: async () => 1,
    onDone() {
      throw fault;
    },
  });
  await settle();
  job.start({ run: async () => 2, onDone });
  await settle();
  expect([reportError.mock.calls, onDone.mock.calls]).toEqual([[[fault]], [[2, false]]]);
});

test("however requests and replies are timed, one runs at a time, and the latest alone is heard, to one end", async () => {
  const ms = fc.nat(50);
  const attempt = fc.record({ reportAfter: ms, endAfter: ms, fails: fc.boolean() });
  const request = fc.record({ after: ms, attempts: fc.tuple(attempt, attempt), stopAfter: fc.option(ms) });
  const property = fc.asyncProperty(fc.array(request, { minLength: 1 }), async (requests) => {
    const job = latestJob();
    const [ends, stale] = [requests.map(() => 0), []];
    let [latest, running, mostRunning] = [0, 0, 0];
    for (const [index, { after, attempts, stopAfter }] of requests.entries()) {
      await settle(after);
      latest = index;
      const left = [...attempts];
      const hear = (isEnd) => () => {
        if (index !== latest || ends[index] > 0) stale.push(index);
        ends[index] += Number(isEnd);
      };
      async function run({ onProgress }) {
        const { reportAfter, endAfter, fails } = left.shift();
        mostRunning = Math.max(mostRunning, ++running);
        setTimeout(onProgress, reportAfter);
        await new Promise((resolve) => setTimeout(resolve, endAfter));
        running--;
        if (fails) throw new Error("lost");
      }
      job.start({ run, onProgress: hear(false), onDone: hear(true), onFailure: hear(true) });
      if (stopAfter !== null) setTimeout(job.stop, stopAfter);
    }
    await vi.runAllTimersAsync();
    expect({ stale, mostRunning, lastEnds: ends.at(-1) }).toEqual({ stale: [], mostRunning: 1, lastEnds: 1 });
  });
  await fc.assert(property, { seed: 1, numRuns: 300 });
});
