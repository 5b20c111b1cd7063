import { expect, test, vi } from "vitest";
import { clubEvent } from "../support/cases";

const event = clubEvent({ controls: 30, minutes: 60, windowShare: 0, seed: 1 });

async function solveWith(load) {
  vi.resetModules();
  vi.doMock("highs", () => ({ default: load }));
  const { provenScore } = await import("../support/solveEvent");
  return provenScore(event);
}

test.each([
  ["cannot load", () => Promise.reject(new Error("no WebAssembly"))],
  ["never arrives", () => new Promise(() => {})],
  ["breaks in use", async () => ({ createModel: () => JSON.parse("out of memory") })],
])("proves the best route when the linear-programming module %s", async (_, load) => {
  const attempt = vi.fn(load);
  expect(await solveWith(attempt)).toBe(680);
  expect(attempt).toHaveBeenCalled();
});
