import { expect, test } from "vitest";
import { punchedOn, smallInstance, smallInstances } from "../fixtures/smallInstances";
import { faultsOf } from "../support/referee";
import { runTimeO, scratchFile } from "./runTimeO";

test.each(smallInstances)(
  "proves $name, in a published layout, at $score",
  async ({ name, score, punched }) => {
    const event = await smallInstance(name);
    const { status, stdout, stderr } = await runTimeO("solve", scratchFile(event), "--json");
    expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
    const solution = JSON.parse(stdout);
    expect(solution).toMatchObject({ status: "optimal", score });
    expect(punchedOn(solution)).toEqual(punched);
    expect(faultsOf(event, solution)).toEqual([]);
  },
);
