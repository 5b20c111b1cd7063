import { once } from "node:events";
import { createServer } from "node:net";
import { expect, onTestFinished, test } from "vitest";
import { expectCommandKept, runBuilt } from "./expectCommandKept";
import { readRelease } from "./release";

const release = readRelease(1);

for (const command of release.commands) {
  test(`time-o ${command.line} does what it did in release 1`, () => expectCommandKept(release, command));
}

test("time-o --port exits with 2 where the port is in use, as in release 1", async () => {
  const holder = createServer().listen(0, "127.0.0.1");
  onTestFinished(() => void holder.close());
  await once(holder, "listening");
  const { status } = await runBuilt(release, ["--port", String(holder.address().port)]);
  expect(status).toBe(2);
});
