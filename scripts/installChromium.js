// Sees to a browser for the tests: one that is found, else Playwright's, else Debian's package.
import { spawnSync } from "node:child_process";
import { findChromium } from "./findChromium.js";

const apt = `${process.getuid?.() === 0 ? "" : "sudo "}env DEBIAN_FRONTEND=noninteractive apt-get`;
const installers = ["npx playwright install --no-shell chromium"];
if (process.platform === "linux") {
  installers.push(`${apt} update; ${apt} install --yes --no-install-recommends chromium fonts-liberation`);
}

for (const installer of installers) {
  if (findChromium()) break;
  console.log(`No Chromium was found. Trying: ${installer}`);
  spawnSync(installer, { shell: true, stdio: "inherit" });
}

if (!findChromium()) {
  console.error(
    "No Chromium could be installed. Install Chromium or Chrome, or name one in TIME_O_CHROMIUM.",
  );
  process.exitCode = 1;
}
