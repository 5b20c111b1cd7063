import { setTimeout as pause } from "node:timers/promises";
import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { InputError } from "../../src/event/InputError";
import { exposeJobs } from "../../src/jobs/exposeJobs";
import { WorkerLost } from "../../src/jobs/WatchedWorker";
import { WorkerPool } from "../../src/jobs/WorkerPool";

const kinds = {
  legs: { priority: 1, isWarm: true, held: ["heights"] },
  solve: { priority: 2, isWarm: true },
  plan: { priority: 3 },
  check: { priority: 4 },
};

const untilAborted = (signal) =>
  new Promise((resolve) => (signal.aborted ? resolve(undefined) : signal.addEventListener("abort", resolve)));

async function echoOrWait({ say }, { signal }) {
  if (say === "wait") await untilAborted(signal);
  return say;
}

/** A pool of stand-ins for Web Workers: each runs `job` in this thread, behind a real message channel. */
function poolFor(job = echoOrWait, size = 2) {
  const [workers, begun] = [[], []];
  function spawn() {
    const { port1: page, port2: inside } = new MessageChannel();
    const number = workers.length;
    const noting = (kind) => (input, options) => {
      begun.push(`${kind} in ${number}`);
      return job(input, options);
    };
    exposeJobs(Object.fromEntries(Object.keys(kinds).map((kind) => [kind, noting(kind)])), inside);
    vi.spyOn(page, "postMessage");
    const crash = () => page.dispatchEvent(new Event("error"));
    workers.push(Object.assign(page, { terminate: () => inside.close(), crash }));
    return page;
  }
  const pool = new WorkerPool(kinds, spawn, size);
  /** Begins a job that goes on until the function returned is called. */
  function hold(kind) {
    const stop = new AbortController();
    const answer = pool.run(kind, { say: "wait" }, { signal: stop.signal });
    return () => (stop.abort(), answer);
  }
  return { pool, workers, begun, hold };
}

async function beat(times) {
  for (let count = 0; count < times; count++) {
    vi.advanceTimersByTime(1000);
    await pause(2);
  }
}

afterEach(() => vi.useRealTimers());

test("one worker answers job after job", async () => {
  const { pool, workers } = poolFor();
  expect([await pool.run("solve", { say: 1 }), await pool.run("solve", { say: 2 })]).toEqual([1, 2]);
  expect(workers).toHaveLength(1);
});

test("a burst of progress arrives as its latest report, and a cancelled job still answers", async () => {
  const { pool } = poolFor(async (_, { signal, onProgress }) => {
    for (let step = 1; step <= 1000; step++) onProgress(step);
    await untilAborted(signal);
    return "best so far";
  });
  const stop = new AbortController();
  const onProgress = vi.fn(() => stop.abort());
  expect(await pool.run("solve", { say: 0 }, { signal: stop.signal, onProgress })).toBe("best so far");
  expect(onProgress.mock.calls).toEqual([[1000]]);
});

test("a job that was cancelled before it began winds up at once", async () => {
  expect(await poolFor().pool.run("solve", { say: "wait" }, { signal: AbortSignal.abort() })).toBe("wait");
});

test("bad input is still an InputError on the page", async () => {
  const { pool } = poolFor(() => Promise.reject(new InputError("Line 3 is empty.")));
  await expect(pool.run("solve", { say: 0 })).rejects.toStrictEqual(new InputError("Line 3 is empty."));
});

test("a worker that crashes fails its job, and the next job gets a new one", async () => {
  const { pool, workers } = poolFor();
  const answer = pool.run("solve", { say: "wait" });
  workers[0].crash();
  await expect(answer).rejects.toBeInstanceOf(WorkerLost);
  expect(workers).toHaveLength(1);
  expect(await pool.run("solve", { say: "again" })).toBe("again");
});

test("a worker is kept for as long as it answers pings, and given up when it falls silent", async () => {
  vi.useFakeTimers({ toFake: ["setInterval", "clearInterval"] });
  const { pool, workers } = poolFor();
  const onLoss = vi.fn();
  pool.run("solve", { say: "wait" }).catch(onLoss);
  await beat(70);
  expect(onLoss).not.toHaveBeenCalled();
  workers[0].terminate();
  await beat(10);
  expect(onLoss.mock.calls[0][0].message).toBe("The background worker stopped answering.");
});

test("a search comes back to the worker that is warm for it, and other jobs keep out of that one", async () => {
  const { pool, begun } = poolFor();
  for (const kind of ["legs", "solve", "check", "solve", "plan", "legs"]) await pool.run(kind, {});
  expect(begun).toEqual(["legs in 0", "solve in 0", "check in 1", "solve in 0", "plan in 1", "legs in 0"]);
});

test("jobs of one kind share a worker", async () => {
  const { pool, workers, hold } = poolFor();
  const end = hold("plan");
  await pool.run("plan", {});
  await end();
  expect(workers).toHaveLength(1);
});

test("in a full pool an urgent job joins the least urgent one at once", async () => {
  const { pool, begun, hold } = poolFor();
  const ends = [hold("plan"), hold("check")];
  await pool.run("solve", {});
  expect(begun).toContain("solve in 1");
  for (const end of ends) await end();
});

test("jobs wait for more urgent ones, and the most urgent goes first", async () => {
  const { pool, begun, hold } = poolFor(echoOrWait, 1);
  const endSearch = hold("solve");
  const later = [pool.run("check", {}), pool.run("plan", {})];
  await endSearch();
  await Promise.all(later);
  expect(begun).toEqual(["solve in 0", "plan in 0", "check in 0"]);
});

test("a waiting job that is cancelled winds up without waiting", async () => {
  const { hold } = poolFor(echoOrWait, 1);
  const [endSearch, endCheck] = [hold("solve"), hold("check")];
  expect(await endCheck()).toBe("wait");
  await endSearch();
});

test("a job that waited goes on in a new worker when the one before it is lost", async () => {
  const { pool, workers, hold } = poolFor(echoOrWait, 1);
  const endSearch = hold("solve");
  const check = pool.run("check", { say: "checked" });
  await pause(0);
  workers[0].crash();
  await expect(endSearch()).rejects.toBeInstanceOf(WorkerLost);
  expect(await check).toBe("checked");
});

test("a worker that the browser refuses fails the job, and no other", async () => {
  const pool = new WorkerPool(kinds, () => JSON.parse("no worker"), 1);
  for (const kind of ["solve", "check"]) await expect(pool.run(kind, {})).rejects.toBeInstanceOf(SyntaxError);
});

test("a large field is posted to a worker once, and again only when it changes or the worker is new", async () => {
  const { pool, workers } = poolFor(async ({ heights }) => heights?.rows);
  const [hill, dale] = [{ rows: "hill" }, { rows: "dale" }];
  const timesPosted = (worker) => JSON.stringify(worker.postMessage.mock.calls).match(/hill/g).length;
  const seen = [];
  for (const input of [{ heights: hill }, { heights: hill }, {}, { heights: dale }, { heights: hill }]) {
    seen.push(await pool.run("legs", input));
  }
  workers[0].crash();
  seen.push(await pool.run("legs", { heights: hill }));
  expect(seen).toEqual(["hill", "hill", undefined, "dale", "hill", "hill"]);
  expect(workers.map(timesPosted)).toEqual([2, 1]);
});

test("with replies in any order, and workers lost on the way, every job gets its own answer or the loss", async () => {
  const step = fc.tuple(fc.constantFrom(...Object.keys(kinds), "reply", "reply", "crash"), fc.nat());
  const property = fc.asyncProperty(fc.array(step, { minLength: 8, maxLength: 25 }), async (steps) => {
    const replies = [];
    const { pool, workers } = poolFor(
      ({ say }) => new Promise((resolve) => replies.push(() => resolve(say))),
    );
    const [outcomes, crashed] = [[], new Set()];
    for (const [what, pick] of steps) {
      const say = outcomes.length;
      if (what === "reply") replies.splice(pick % replies.length, 1)[0]?.();
      else if (what === "crash" && workers.length > 0) {
        crashed.add(pick % workers.length);
        workers[pick % workers.length].crash();
      } else if (what !== "crash") {
        outcomes.push(undefined);
        void pool
          .run(what, { say })
          .catch(({ name }) => name)
          .then((outcome) => (outcomes[say] = outcome));
      }
      await pause(0);
      expect(workers.length - crashed.size).toBeLessThanOrEqual(2);
    }
    while (outcomes.includes(undefined)) {
      replies.pop()?.();
      await pause(0);
    }
    outcomes.forEach((outcome, say) =>
      expect(crashed.size > 0 ? [say, "WorkerLost"] : [say]).toContain(outcome),
    );
    for (const worker of workers) worker.terminate();
  });
  await fc.assert(property, { seed: 1, numRuns: 60 });
});
