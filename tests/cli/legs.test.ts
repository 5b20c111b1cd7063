import { once } from "node:events";
import { expect, test } from "vitest";
import { clubEvent } from "../support/cases";
import { twoControlsJson } from "../support/twoControls";
import { runTimeO, scratchFile, startTimeO } from "./runTimeO";

const event = {
  ...twoControlsJson,
  controls: [
    { code: "森", points: 10, position: { x: 300, y: 400 } },
    { code: "__proto__", points: 10 },
  ],
  legs: { S: { ["__proto__"]: 75 }, ["__proto__"]: { S: null } },
};

test("prints typed, closed and estimated legs in the shape of the event file", async () => {
  const { stdout } = await runTimeO("legs", scratchFile(event), "--json");
  // 500 m take 240 s, and a punch 10 more.
  expect(stdout).toBe(`{
  "S": { "森": 250, "__proto__": 75 },
  "森": { "S": 240 },
  "__proto__": { "S": null }
}
`);
});

test("lists the legs in columns that allow for wide letters", async () => {
  const { stdout } = await runTimeO("legs", scratchFile(event));
  expect(stdout).toBe(`From       To         Time  Kind
S          森         4:10  estimated
S          __proto__  1:15  typed
森         S          4:00  estimated
__proto__  S                closed
`);
});

test("ends quietly when the reader of its output leaves", async () => {
  const large = clubEvent({ controls: 200, minutes: 600, windowShare: 0, seed: 1 });
  const { child, result } = startTimeO(["legs", scratchFile(large)]);
  await once(child.stdout, "data");
  child.stdout.destroy();
  expect(await result).toMatchObject({ status: 0, stderr: "" });
});
