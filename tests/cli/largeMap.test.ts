import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import withMap from "../fixtures/event-with-map-v1.json";
import { runTimeO, scratchFile } from "./runTimeO";

test("converts an event whose map takes it past 20 MB", { timeout: 60_000 }, async () => {
  const [sheet] = withMap.map.sheets;
  const picture = Buffer.concat([
    Buffer.from(withMap.pictures[sheet.image], "base64"),
    Buffer.alloc(2 ** 24),
  ]);
  const image = `sha256:${createHash("sha256").update(picture).digest("hex")}`;
  const pictures = { [image]: picture.toString("base64") };
  const path = scratchFile({ ...withMap, map: { name: "Large", sheets: [{ ...sheet, image }] }, pictures });
  expect(await runTimeO("convert", path, "-o", `${path}.json`)).toMatchObject({ status: 0 });
  expect(JSON.parse(readFileSync(`${path}.json`, "utf8")).pictures[image] === pictures[image]).toBe(true);
});

test("says that the map of a second event is left out", { timeout: 60_000 }, async () => {
  const path = scratchFile({ ...withMap, map: undefined });
  const { stderr } = await runTimeO("convert", path, scratchFile(withMap), "-o", `${path}.json`);
  expect(stderr).toContain("Its map, terrain and heights are left out");
});
