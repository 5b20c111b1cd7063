import { expect, test } from "vitest";
import { twoControlsJson } from "../support/twoControls";
import { runTimeO, scratchFile } from "./runTimeO";

const event = {
  ...twoControlsJson,
  controls: [...twoControlsJson.controls, { code: "33", points: 10, closes: 5, position: { x: 900, y: 0 } }],
};

test("prints the check as JSON", async () => {
  const { stdout, status } = await runTimeO("check", scratchFile(twoControlsJson), "--json");
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({
    best: { status: "optimal", score: 40, upperBound: 40, finishTime: 610 },
    totalPoints: 50,
    clearTime: 610,
    clearTimeProven: true,
    controls: [
      { code: "31", bestWith: 40, proven: true },
      { code: "32", bestWith: 40, proven: true },
    ],
    onTime: { score: 30, proven: true },
    complete: true,
  });
});

test("a control that can never score has no best score, and the course no clearing time", async () => {
  const { clearTime, controls } = JSON.parse((await runTimeO("check", scratchFile(event), "--json")).stdout);
  expect([clearTime, controls[2].bestWith]).toEqual([null, null]);
  expect((await runTimeO("check", scratchFile(event))).stdout).toMatch(/^33 +10 +never$/m);
});

test("exits with 1 where no route is legal", async () => {
  const { status, stdout } = await runTimeO(
    "check",
    scratchFile({ ...twoControlsJson, finish: { code: "F" } }),
  );
  expect([status, stdout]).toEqual([1, ""]);
});
