import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { heightTiff, ridge } from "../support/heightTiff";
import { twoControlsJson } from "../support/twoControls";
import { runTimeO, scratchFile, scratchFolder } from "./runTimeO";

const club = {
  ...twoControlsJson,
  start: { code: "S", position: { x: 200, y: 500 } },
  controls: [400, 5000].map((x, index) => ({ code: `3${index + 1}`, points: 10, position: { x, y: 500 } })),
  legs: {},
};

test("--heights counts the climb, and a converted event gives the same times without the file", async () => {
  const [event, folder] = [scratchFile(club), scratchFolder()];
  const [hill, kept] = [join(folder, "hill.tif"), join(folder, "kept.json")];
  writeFileSync(hill, heightTiff({ heightAt: ridge }));
  const direct = await runTimeO("legs", event, "--heights", hill, "--json");
  // 200 m and 20 m up: 0.48 × (200 + 8 × 20) + 10.
  expect(JSON.parse(direct.stdout)).toMatchObject({ S: { 31: 183 }, 31: { S: 96 } });
  await runTimeO("convert", event, "--heights", hill, "-o", kept);
  expect(JSON.parse(readFileSync(kept, "utf8")).heights.source).toBe("hill.tif");
  const later = await runTimeO("legs", kept, "--json");
  expect(later.stdout).toBe(direct.stdout);
  for (const { stderr } of [direct, later]) expect(stderr).toContain("The heights do not cover 32,");
}, 60_000);

test.each([
  ["solve", "nowhere.tif", "There is no such file."],
  ["check", "", "This is a folder, not a file."],
])(
  "%s names a height file that cannot be read",
  async (command, name, cause) => {
    const path = join(scratchFolder(), name);
    const { status, stderr } = await runTimeO(command, scratchFile(club), "--heights", path);
    expect([status, stderr]).toEqual([2, `error: ${path}: ${cause}\n`]);
  },
  30_000,
);
