import { chromium } from "@playwright/test";
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

const commands = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];
const applications = [
  "/Applications/Chromium.app/Contents/MacOS/Chromium",
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
];

/** On Linux the file may be there and not start: it lacks its libraries, or only advertises a snap. */
function isUsable(path) {
  return existsSync(path) && (process.platform !== "linux" || spawnSync(path, ["--version"]).status === 0);
}

/** The browser that TIME_O_CHROMIUM names, else an installed Chromium or Chrome, else Playwright's, if any. */
export function findChromium() {
  if (process.env.TIME_O_CHROMIUM) return process.env.TIME_O_CHROMIUM;
  const folders = (process.env.PATH ?? "").split(delimiter);
  const onPath = commands.flatMap((command) => folders.map((folder) => join(folder, command)));
  return [...onPath, ...applications, chromium.executablePath()].find(isUsable);
}
