import fc from "fast-check";
import { expect, test } from "vitest";
import { reasonOf } from "../../src/event/InputError";
import { damaged } from "./damage";
import { targets } from "./targets";

// For a longer hunt: FUZZ_SEED=7 FUZZ_TIMES=100 npx vitest run tests/fuzz --testTimeout 0
const seed = Number(process.env.FUZZ_SEED ?? 1);
const times = Number(process.env.FUZZ_TIMES ?? 1);

test.each(Object.entries(targets))("damaged %s give a result or a named error", async (_name, target) => {
  const givesResultOrReason = fc.asyncProperty(damaged(target.seeds), async (letters) => {
    try {
      await target.read(letters);
    } catch (error) {
      // A library's own failure, passed on as the cause, tells the user nothing.
      expect(reasonOf(error)).not.toMatch(/^$|Cannot read properties|is not a function|\[object Object\]/);
    }
  });
  await fc.assert(givesResultOrReason, { seed, numRuns: target.rounds * times });
});
