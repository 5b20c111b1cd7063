import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";

/** The built command, as the package installs it. */
export const builtCommand = resolve(JSON.parse(readFileSync("package.json", "utf8")).bin["time-o"]);

/** What a release recorded. Paths are relative to its folder. */
export function readRelease(number) {
  const folder = resolve("tests/releases", String(number));
  const text = (path) => readFileSync(join(folder, path), "utf8");
  const json = (path) => JSON.parse(text(path));
  const commands = json("commands.json").map((command) => ({ ...command, line: command.args.join(" ") }));
  const outputOf = (line) => commands.find((command) => command.line === line).json;
  return {
    folder,
    text,
    json,
    commands,
    /** The event that the release read from a file. */
    eventIn: (path) => outputOf(`convert ${path} -o OUT.json`),
    /** The release's leg times for a file, in seconds. */
    legsIn: (path) => outputOf(`legs ${path} --json`),
  };
}
