import { once } from "node:events";
import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { connect } from "node:net";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { createSiteServer } from "../../src/cli/siteServer";
import { scratchFolder } from "./runTimeO";

// The server runs in this process, where an uncaught error fails the run.
async function startSite() {
  const folder = scratchFolder();
  fs.mkdirSync(join(folder, "site"));
  fs.writeFileSync(join(folder, "outside.txt"), "Not for the page");
  fs.writeFileSync(join(folder, "site/index.html"), "The whole of the page");
  fs.writeFileSync(join(folder, "site/large.bin"), "");
  fs.truncateSync(join(folder, "site/large.bin"), 2 ** 26);
  const server = createSiteServer(join(folder, "site")).listen(0, "127.0.0.1");
  onTestFinished(() => void server.close());
  await once(server, "listening");
  const open = () => connect(server.address().port, "127.0.0.1").on("error", () => undefined);
  async function ask(line, header = "Accept: */*") {
    const socket = open();
    let answer = "";
    socket.on("data", (data) => (answer += data));
    socket.write(`${line} HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n${header}\r\n\r\n`);
    await new Promise((resolve) => socket.on("close", resolve));
    return answer;
  }
  return { open, ask };
}

function spyOnFiles(method) {
  const spy = vi.spyOn(fs, method);
  syncBuiltinESMExports();
  onTestFinished(() => {
    spy.mockRestore();
    syncBuiltinESMExports();
  });
  return spy;
}

const wholePage = /^HTTP\/1.1 200 [^]*\r\nThe whole of the page$/;

test.each(["10-5", "0-0", "-5", "5--1", "999-", "0-1,3-4", "a-b", "", `0-${"9".repeat(30)}`])(
  "the range %j gets the whole file",
  async (range) => {
    const { ask } = await startSite();
    expect(await ask("GET /", `Range: bytes=${range}`)).toMatch(wholePage);
  },
);

test.each([
  ...["/%", "/%E0%A4%A", "/%00", "/index.html%00", "/index.html/x", `/${"a".repeat(5000)}`].map((path) => [
    `GET ${path}`,
    "404",
  ]),
  ...["/../outside.txt", "/%2e%2e/outside.txt", "/..%5coutside.txt"].map((path) => [`GET ${path}`, "404"]),
  ...["POST /", "DELETE /", "TRACE /", "OPTIONS *"].map((line) => [line, "405"]),
  ...["GET /\0", "BREW /", "GET"].map((line) => [line, "400"]),
  [`GET /${"a".repeat(20_000)}`, "431"],
])("an odd request is refused, and the next is served (%#)", async (line, status) => {
  const { ask } = await startSite();
  expect((await ask(line)).split(" ")[1]).toBe(status);
  expect(await ask("GET /")).toMatch(wholePage);
});

test("dropped downloads close their files, also those that wait their turn", async () => {
  const { open, ask } = await startSite();
  const reads = spyOnFiles("createReadStream");
  const socket = open();
  socket.write("GET /large.bin HTTP/1.1\r\nHost: localhost\r\n\r\n".repeat(3));
  await once(socket, "data");
  socket.destroy();
  const files = reads.mock.results.map(({ value }) => value);
  expect(files).toHaveLength(3);
  await Promise.all(files.map((file) => file.closed || once(file, "close")));
  expect(await ask("GET /")).toMatch(wholePage);
});

test("a file that goes while it is served, as in a new build, ends only that answer", async () => {
  const { ask } = await startSite();
  const { createReadStream } = fs;
  spyOnFiles("createReadStream").mockImplementationOnce((path) => createReadStream(`${path}.gone`));
  expect(await ask("GET /")).toBe("");
  spyOnFiles("statSync").mockImplementationOnce(() => {
    throw new Error("Gone");
  });
  expect(await ask("GET /")).toMatch(/^HTTP\/1.1 500/);
  expect(await ask("GET /")).toMatch(wholePage);
});
