import { describe, expect, test, vi } from "vitest";
import { clubEvent } from "../support/cases";
import { hasPublishedInstances, publishedEvent } from "../support/publishedInstances";
import { bestScore, faultsOf } from "../support/referee";
import { twoControlsJson } from "../support/twoControls";
import { runTimeO, scratchFile, startTimeO } from "./runTimeO";

const tooLargeToProve = clubEvent({ controls: 300, minutes: 600, windowShare: 0.5, seed: 1 });

async function solved(event, ...options) {
  const { status, stdout, stderr } = await runTimeO("solve", scratchFile(event), "--json", ...options);
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  const solution = JSON.parse(stdout);
  expect(faultsOf(event, solution)).toEqual([]);
  return solution;
}

test("prints the best route as a table", async () => {
  const { stdout } = await runTimeO("solve", scratchFile(twoControlsJson));
  expect(stdout).toBe(`Club night

Control   Leg  Arrive  Wait  Window     Points  Total
S                0:00                               0
31       3:00    3:00  1:00  4:00-5:00      20     20
32       2:50    6:50                       30     50
S        3:20   10:10                              50

Score 40 (50 - 10 late), finishing at 10:10 of 10:00.
Proven best for these leg times.
`);
});

test("prints the solution as JSON, and nothing else", async () => {
  expect(await solved(twoControlsJson)).toEqual({
    status: "optimal",
    score: 40,
    points: 50,
    bonus: 0,
    penalty: 10,
    finishTime: 610,
    upperBound: 40,
    visits: [
      { code: "S", arrive: 0, depart: 0, points: 0 },
      { code: "31", arrive: 180, depart: 240, points: 20 },
      { code: "32", arrive: 410, depart: 410, points: 30 },
      { code: "S", arrive: 610, depart: 610, points: 0 },
    ],
  });
});

test("proves the score that brute force finds", async () => {
  const event = clubEvent({ controls: 12, minutes: 30, windowShare: 0.5, seed: 1 });
  expect(await solved(event)).toMatchObject({ status: "optimal", score: bestScore(event) });
});

describe.skipIf(!hasPublishedInstances)("published instances (skipped without TIME_O_DATA)", () => {
  test.each(Object.entries({ c101: 320, r101: 198, rc101: 219, pr01: 308, "tsi2-45": 450 }))(
    "proves %s at %i",
    async (name, score) => {
      expect(await solved(publishedEvent(name), "--seconds", "100")).toMatchObject({
        status: "optimal",
        score,
      });
    },
  );
});

test("exits with 1 where there is no legal route", async () => {
  const rules = { timeLimit: 60, penaltyPerMinute: 1, cutoff: 60 };
  const file = scratchFile({ ...twoControlsJson, rules, finish: { code: "F", position: { x: 0, y: 900 } } });
  expect(await runTimeO("solve", file, "--json")).toEqual({
    status: 1,
    stdout: "",
    stderr: expect.stringContaining(
      `${file}: There is no legal route: the finish cannot be reached by the cutoff at 1:00.\n`,
    ),
  });
});

test("gives a legal route, and claims no proof, when the time is up", async () => {
  expect((await solved(tooLargeToProve, "--seconds", "0")).status).toBe("best-found");
});

test("shows progress on a terminal, and prints the best so far on Ctrl-C", async () => {
  const asTerminal = 'data:text/javascript,process.stderr.isTTY = true; process.env.TERM = "xterm"';
  const args = ["solve", scratchFile(tooLargeToProve), "--json", "--seconds", "3600"];
  const { child, output, result } = startTimeO(args, ["--import", asTerminal]);
  await vi.waitFor(() => expect(output.stderr).toMatch(/Searching: [1-9]\d* so far, at most \d+/), 100_000);
  child.kill("SIGINT");
  const { status, stdout } = await result;
  expect(status).toBe(0);
  const solution = JSON.parse(stdout);
  expect(solution.status).toBe("best-found");
  expect(solution.score).toBeGreaterThan(0);
  expect(faultsOf(tooLargeToProve, solution)).toEqual([]);
});
