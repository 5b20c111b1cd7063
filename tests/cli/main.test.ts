import { once } from "node:events";
import { truncateSync } from "node:fs";
import { createServer } from "node:net";
import { expect, onTestFinished, test } from "vitest";
import { twoControlsJson } from "../support/twoControls";
import { runTimeO, scratchFile, scratchFolder } from "./runTimeO";

async function expectRefusal(args, message) {
  const { status, stdout, stderr } = await runTimeO(...args);
  expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
  expect(stderr).toContain(message);
  expect(stderr).not.toMatch(/^\s+at /m);
}

test("the help names the commands", async () => {
  expect(await runTimeO("--help")).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/solve.*legs/s),
  });
});

test.each([
  [["slove", "club.json"], 'unknown command "slove"'],
  [["solve"], "missing required argument 'file'"],
  [["solve", "a.json", "b.json"], "too many arguments"],
  [["solve", "a.json", "--seconds", "soon"], "Give a number of seconds"],
  [["--port", "65536"], "from 0 to 65535"],
  [["legs", "absent.json"], "absent.json: There is no such file."],
])("refuses %j", expectRefusal);

test("refuses a folder", () => expectRefusal(["solve", scratchFolder()], "This is a folder"));

test("names the file, the place and the cause", async () => {
  const file = scratchFile('{\n  "format" 1');
  await expectRefusal(
    ["solve", file],
    `${file}, line 2, column 12: The file is not valid JSON: a colon is missing.`,
  );
});

test("refuses an oversized file", async () => {
  const file = scratchFile("");
  truncateSync(file, 20 * 1024 * 1024 + 1);
  await expectRefusal(["solve", file], "larger than the limit of 20 MB");
});

test("says that a port is in use", async () => {
  const other = createServer().listen(0, "127.0.0.1");
  onTestFinished(() => void other.close());
  await once(other, "listening");
  const { port } = other.address();
  await expectRefusal(["--port", String(port)], `Port ${port} is in use`);
});

test("notes a misspelt field on stderr and carries on", async () => {
  const { status, stdout, stderr } = await runTimeO(
    "legs",
    scratchFile({ ...twoControlsJson, runer: {} }),
    "--json",
  );
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toEqual(twoControlsJson.legs);
  expect(stderr).toMatch(/^note: .*Check the spelling of runer\./);
});

test("never passes control characters from a file to the terminal", async () => {
  const code = "\x1b[2J\x9b\r";
  const control = { code, points: 10, position: { x: 1, y: 1 } };
  const event = { ...twoControlsJson, name: code, controls: [control], legs: {} };
  const runs = [
    await runTimeO("solve", scratchFile(event), "--json"),
    await runTimeO("solve", scratchFile(event)),
    await runTimeO("legs", scratchFile({ ...event, controls: [control, control] })),
  ];
  for (const { stdout, stderr } of runs) {
    expect(stdout + stderr).toContain("\\u001b[2J\\u009b");
    expect((stdout + stderr).replaceAll("\n", "")).not.toMatch(/\p{Cc}/u);
  }
  expect(JSON.parse(runs[0].stdout).visits[1].code).toBe(code);
});
