import { setTimeout as pause } from "node:timers/promises";
import { afterEach, expect, test, vi } from "vitest";
import { InputError } from "../../src/event/InputError";
import { JobClient } from "../../src/worker/JobClient";
import { WorkerLost } from "../../src/worker/WatchedWorker";
import { channelWorker, untilAborted } from "../support/channelWorker";

function clientFor(job) {
  const workers = [];
  const client = new JobClient(() => workers[workers.push(channelWorker(job)) - 1]);
  return { client, workers };
}

const echoOrWait = async (input, { signal }) => {
  if (input === "wait") await untilAborted(signal);
  return input;
};

async function beat(times) {
  for (let count = 0; count < times; count++) {
    vi.advanceTimersByTime(1000);
    await pause(2);
  }
}

afterEach(() => vi.useRealTimers());

test("one worker answers job after job", async () => {
  const { client, workers } = clientFor(echoOrWait);
  expect([await client.run(1), await client.run(2)]).toEqual([1, 2]);
  expect(workers).toHaveLength(1);
});

test("a burst of progress arrives as its latest report, and a cancelled job still answers", async () => {
  const { client } = clientFor(async (_, { signal, onProgress }) => {
    for (let step = 1; step <= 1000; step++) onProgress(step);
    await untilAborted(signal);
    return "best so far";
  });
  const stop = new AbortController();
  const onProgress = vi.fn(() => stop.abort());
  expect(await client.run(0, { signal: stop.signal, onProgress })).toBe("best so far");
  expect(onProgress.mock.calls).toEqual([[1000]]);
});

test("a job that was cancelled before it began winds up at once", async () => {
  expect(await clientFor(echoOrWait).client.run("wait", { signal: AbortSignal.abort() })).toBe("wait");
});

test("bad input is still an InputError on the page", async () => {
  const { client } = clientFor(() => Promise.reject(new InputError("Line 3 is empty.")));
  await expect(client.run(0)).rejects.toStrictEqual(new InputError("Line 3 is empty."));
});

test("a worker that crashes fails its job, and the next job gets a new one", async () => {
  const { client, workers } = clientFor(echoOrWait);
  const answer = client.run("wait");
  workers[0].crash();
  await expect(answer).rejects.toBeInstanceOf(WorkerLost);
  expect(workers).toHaveLength(1);
  expect(await client.run("again")).toBe("again");
});

test("a worker is kept for as long as it answers pings, and given up when it falls silent", async () => {
  vi.useFakeTimers({ toFake: ["setInterval", "clearInterval"] });
  const { client, workers } = clientFor(echoOrWait);
  const onLoss = vi.fn();
  client.run("wait").catch(onLoss);
  await beat(70);
  expect(onLoss).not.toHaveBeenCalled();
  workers[0].terminate();
  await beat(10);
  expect(onLoss.mock.calls[0][0].message).toBe("The background worker stopped answering.");
});
