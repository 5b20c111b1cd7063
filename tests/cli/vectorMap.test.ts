import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { clubProject } from "../formats/ocad/ocadSamples";
import { blockCourse, blockMap, blockMetres, parkControls, parkStreets } from "../support/blockMap";
import { runTimeO, scratchFolder } from "./runTimeO";

/** The path of each file. */
function saved(files: Record<string, string | Uint8Array>): string[] {
  const folder = scratchFolder();
  return Object.entries(files).map(
    ([name, content]) => (writeFileSync(join(folder, name), content), join(folder, name)),
  );
}

async function legs(...args: string[]) {
  const { status, stdout, stderr } = await runTimeO("legs", ...args, "--details", "--json");
  expect(status, stderr).toBe(0);
  const all = JSON.parse(stdout);
  return { all, first: all.find(({ to }) => to === "31"), stderr };
}

async function refusal(...args: string[]) {
  const { status, stdout, stderr } = await runTimeO("legs", ...args);
  expect([status, stdout]).toEqual([2, ""]);
  return stderr;
}

describe("--map with a vector map", { timeout: 60_000 }, () => {
  it("lays a course without a scale on its map, and writes an event that needs neither file", async () => {
    const [course, map, output] = saved({
      "a.ppen": blockCourse({ scale: 0 }),
      Block: blockMap(),
      "out.json": "",
    });
    const { all, first, stderr } = await legs(course, "--map", map);
    expect(stderr).toContain(`note: ${map}: OpenOrienteering Mapper, 1:4,000, 2 objects.`);
    expect(stderr).not.toContain("warning:");
    expect(Math.abs(first.metres / blockMetres.round - 1)).toBeLessThan(0.03);

    await runTimeO("convert", course, "--map", map, "-o", output);
    expect(Object.values(JSON.parse(readFileSync(output, "utf8")).mapFiles)).toEqual([btoa(blockMap())]);
    expect((await legs(output)).all).toEqual(all);
  });

  it("names the symbols that are in doubt", async () => {
    const symbols = [
      { code: "529", colour: "paving" },
      { code: "526.1", colour: "olive" },
    ] as const;
    const [course, map] = saved({ "a.ppen": blockCourse(), "Block.omap": blockMap({ symbols }) });
    expect((await legs(course, "--map", map)).stderr).toContain(
      '"526.1" is read as out of bounds. It does not look as its number says',
    );
  });

  it("crosses a park unless it is told to keep to the streets", async () => {
    const [controls, map] = saved({ "park.csv": parkControls, "park.osm": parkStreets });
    expect((await legs(controls, "--map", map)).first.metres).toBeCloseTo(316, -1);
    expect((await legs(controls, "--map", map, "--streets-only")).first.metres).toBeCloseTo(446, -1);
    expect(await refusal(controls, "--streets-only")).toContain("needs a street map");
  });

  it("leaves legs straight on a course project", async () => {
    const [project] = saved({ "night.ocd": clubProject() });
    const { first, stderr } = await legs(project, "--map", project);
    expect(first).toMatchObject({ source: "straight", metres: 500 });
    expect(stderr).toContain("Legs do not follow the map.");
  });

  it("says what to do with a map that does not settle, or is given as the event", async () => {
    const [controls, far, map] = saved({
      "park.csv": parkControls,
      "far.ppen": blockCourse({ shift: 500 }),
      "Square.omap": blockMap({ grid: undefined }),
    });
    expect(await refusal(controls, "--map", map)).toContain("by matching points to controls");
    expect(await refusal(far, "--map", map)).toContain("It was set on Block.omap.");
    expect(await refusal(map)).toContain("the map with --map");
    expect(await refusal(far, "--map", map, "--seconds", "0")).toContain("not read within --seconds 0");
  });
});
