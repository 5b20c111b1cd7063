import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onTestFinished } from "vitest";

/** A folder that is removed when the test ends. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "time-o-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Saves text as it is, and anything else as JSON. Returns the path. */
export function scratchFile(content) {
  const path = join(scratchFolder(), "club.json");
  writeFileSync(path, typeof content === "string" ? content : JSON.stringify(content));
  return path;
}

/** Starts a program that is stopped, at the latest, when the test ends. */
export function start(command, args, options = {}) {
  const child = spawn(command, args, { stdio: ["ignore", "pipe", "pipe"], ...options });
  onTestFinished(() => void child.kill());
  const output = { stdout: "", stderr: "" };
  child.stdout.setEncoding("utf8").on("data", (text) => (output.stdout += text));
  child.stderr.setEncoding("utf8").on("data", (text) => (output.stderr += text));
  const result = once(child, "close").then(([status]) => ({ status, ...output }));
  return { child, output, result };
}

/** Runs the command from its source, so that no build is needed. */
export const startTimeO = (args, nodeOptions = []) =>
  start(process.execPath, ["--import", "tsx", ...nodeOptions, "src/cli/main.ts", ...args]);

export const runTimeO = (...args) => startTimeO(args).result;
