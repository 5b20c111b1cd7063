import { expect, test } from "vitest";
import { ProofCosts } from "../../../src/insight/review/ProofCosts";

test("the relaxed bound is tried alone after four proofs, and for as long as it is the cheaper", () => {
  const costs = new ProofCosts();
  const allowanceAfter = (cost, wasTrial) => (costs.note(cost, wasTrial), costs.trialAllowance);
  expect([80, 120, 90, 110].map((cost) => allowanceAfter(cost, false))).toEqual([0, 0, 0, 200]);
  expect([30, 150, 300].map((cost) => allowanceAfter(cost, true))).toEqual([200, 200, 0]);
});
