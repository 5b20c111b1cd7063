import { expect, test } from "vitest";
import { punchedOn, smallInstance, smallInstances } from "../fixtures/smallInstances";
import { solveEvent } from "../support/solveEvent";

test.each(smallInstances)(
  "proves $name, in a published layout, at $score",
  async ({ name, score, punched }) => {
    const solution = await solveEvent(await smallInstance(name));
    expect(solution).toMatchObject({ status: "optimal", score });
    expect(punchedOn(solution)).toEqual(punched);
  },
);
