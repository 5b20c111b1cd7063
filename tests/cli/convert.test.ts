import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { iof3, kml } from "../formats/import/courseFiles";
import { twoControlsJson } from "../support/twoControls";
import { runTimeO, scratchFile, scratchFolder } from "./runTimeO";

async function convert(ending, ...args) {
  const output = join(scratchFolder(), `out${ending}`);
  const { status, stdout, stderr } = await runTimeO("convert", ...args, "-o", output);
  expect({ status, stdout }, stderr).toEqual({ status: 0, stdout: "" });
  return { text: readFileSync(output, "utf8"), stderr };
}

test("merges files, follows the options and notes the defaults on stderr", async () => {
  const files = [scratchFile("code,points\n31,40\n"), scratchFile(iof3())];
  const { text, stderr } = await convert(".JSON", ...files, "--limit", "45", "--points", "code");
  expect(JSON.parse(text)).toMatchObject({
    rules: { timeLimit: 2700, penaltyPerMinute: 10 },
    controls: [{ points: 40 }, { points: 30 }],
  });
  expect(stderr).toMatch(/No penalty was given.*use --penalty/s);
});

test("solves for a format that holds the route, unless told not to", async () => {
  expect((await convert(".gpx", scratchFile(kml()))).text).toContain("<rte>");
  expect((await convert(".gpx", scratchFile(kml()), "--no-route")).text).not.toContain("<rte>");
  const { text } = await convert(".csv", scratchFile(twoControlsJson), "--format", "route-csv");
  expect(text).toMatch(/31.*\n.*32/s);
});

test("says what MapRun will refuse or miss in a KML file", async () => {
  const { stderr } = await convert(
    ".kml",
    scratchFile("code,lat,lng,points,closes\nS,60,10,,\nOak,60.003,10,20,25:00"),
  );
  expect(stderr).toMatch(/needs a number as the name.*: Oak\..*lose their windows in MapRun: Oak\./s);
});

test("warns of damaged bytes", async () => {
  const path = scratchFile("");
  writeFileSync(
    path,
    Buffer.concat([Buffer.from("code,clue\n31,Søndre Åsgård på høyden "), Buffer.of(0xff)]),
  );
  expect((await convert(".json", path)).stderr).toMatch(/^warning: .*damaged/m);
});

test("leaves the output as it was when the event cannot take the format", async () => {
  const folder = scratchFolder();
  const output = join(folder, "watch.gpx");
  writeFileSync(output, "old");
  const { status, stderr } = await runTimeO("convert", scratchFile(twoControlsJson), "-o", output);
  expect([status, readFileSync(output, "utf8"), readdirSync(folder)]).toEqual([2, "old", ["watch.gpx"]]);
  expect(stderr).toContain("this event is in metres");
});

test.each([
  ["out.doc", "The ending names no format"],
  ["absent/out.json", "There is no such folder"],
])("refuses to write %s", async (name, message) => {
  const result = await runTimeO("convert", scratchFile(twoControlsJson), "-o", join(scratchFolder(), name));
  expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});

test("a doubt is an error that names the option, and the option settles it", async () => {
  const file = scratchFile("S,10.5,59.9\n31,10.51,59.91\n");
  expect(await runTimeO("solve", file)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("--columns code,lng,lat"),
  });
  const { text } = await convert(".json", file, "--columns", "code,lng,lat");
  expect(JSON.parse(text).start.position).toEqual({ lat: 59.9, lng: 10.5 });
});

test("solve reads a course file, and asks for a start that it lacks", async () => {
  const file = scratchFile(
    kml([
      ["31", 10, 60],
      ["32", 10, 60.001],
    ]),
  );
  expect(await runTimeO("solve", file)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("--start"),
  });
  const { stdout } = await runTimeO("solve", file, "--start", "31", "--points", "7", "--json");
  expect(JSON.parse(stdout)).toMatchObject({ status: "optimal", score: 7 });
});
