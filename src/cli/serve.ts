import { InvalidArgumentError, type Command } from "commander";
import { once } from "node:events";
import { existsSync } from "node:fs";
import type { AddressInfo } from "node:net";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { InputError } from "../event/InputError";
import { createSiteServer } from "./siteServer";
import { printLines, printMessage } from "./terminal/print";

/** A browser keeps "my events" by address, so a busy port is an error: on another they would seem lost. */
const defaultPort = 4631;
const loopback = "127.0.0.1";

/** The same folder whether this runs from src/cli or from dist/cli. */
const siteFolder = join(dirname(fileURLToPath(import.meta.url)), "../../dist/site");

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65_535) return Number(text);
  throw new InvalidArgumentError("Give a whole number from 0 to 65535.");
}

async function serve(port: number): Promise<void> {
  const server = createSiteServer(siteFolder);
  const address = (at: number): string => `http://${loopback}:${at}/`;
  try {
    await once(server.listen(port, loopback), "listening");
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    const cause =
      code === "EADDRINUSE"
        ? `is in use: Time-O may be running already at ${address(port)}`
        : `cannot be opened (${code})`;
    throw new InputError(`Port ${port} ${cause}. Choose another with --port.`);
  }
  if (!existsSync(join(siteFolder, "index.html"))) {
    server.close();
    throw new Error('the page is not built. Run "npm run build".');
  }
  // A connection that cannot be accepted, as when too many files are open, need not end the others.
  server.on("error", ({ message }) => printMessage(`note: A connection was dropped: ${message}`));
  process.on("SIGINT", () => process.exit());
  printLines([`Time-O is at ${address((server.address() as AddressInfo).port)}`, "Press Ctrl-C to stop."]);
}

/** Add it after the commands, which would otherwise inherit its leniency about arguments. */
export function addServeAction(program: Command): void {
  program
    .option(
      "--port <n>",
      "with no command, serve the page on this port; 0 takes a free one",
      parsePort,
      defaultPort,
    )
    .allowExcessArguments()
    .action(({ port }: { port: number }) => {
      if (program.args.length > 0) program.error(`error: unknown command ${JSON.stringify(program.args[0])}`);
      return serve(port);
    });
}
