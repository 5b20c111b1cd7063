// The process in which measurements are made, apart from the referee and with a peak memory of its own.
import { existsSync, readFileSync } from "node:fs";
import { textbookScore } from "../../support/textbook";

function peakMegabytes() {
  // On Linux `maxRSS` begins at the size of the parent.
  const status = existsSync("/proc/self/status") ? readFileSync("/proc/self/status", "utf8") : "";
  return Number(/VmHWM:\s*(\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS) / 1024;
}

/** Loads a solver and has it solve other events for a while, the same way for both. No clock runs yet. */
async function warmedUp(loading, { warmUps, warmUpSeconds }) {
  const solver = await loading;
  // These run to their proofs. WebAssembly is compiled as it is first called, which takes CP-SAT seconds.
  for (const race of warmUps.small) await solver.timeSolve(race, { seconds: 20 });
  for (const until = performance.now() + 1000 * warmUpSeconds; performance.now() < until;) {
    for (const race of warmUps.larger) await solver.timeSolve(race, { seconds: 0.3 });
  }
  return solver;
}

const solvers = {};
const ours = (input) => (solvers.ours ??= warmedUp(import("./ours"), input));
const peer = (input) => (solvers.peer ??= warmedUp(import("./cpSat"), input));

const tasks = {
  ours: async (input) => (await ours(input)).timeSolve(input.race, { seconds: input.seconds }),
  peer: async (input) => (await peer(input)).timeSolve(input.race, { seconds: input.seconds }),
  edits: async (input) => (await ours(input)).timeEdits(input),
  check: async (input) => (await ours(input)).timeCheck(input),
  stops: async (input) => (await ours(input)).timeStops(input),
  watched: async (input) => (await ours(input)).timeWatched(input),
  textbook({ event, seconds }) {
    const began = performance.now();
    return { score: textbookScore(event, seconds), seconds: (performance.now() - began) / 1000 };
  },
};

const restingMegabytes = peakMegabytes();
process.on("message", async ({ task, input }) => {
  const answer = await tasks[task](input);
  process.send({ ...answer, restingMegabytes, peakMegabytes: peakMegabytes() });
});
// The peer's threads would keep the process alive.
process.on("disconnect", () => process.exit());
