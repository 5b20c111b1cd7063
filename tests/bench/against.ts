// `npm run bench:against -- FOLDER`: this build beside another built checkout, on the command line and the page.
import { chromium } from "@playwright/test";
import { execFile } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import sirv from "sirv";
import { findChromium } from "../../scripts/findChromium.js";

import { clubEvent, random } from "../support/cases";
import { randomTerrain, scatter } from "../support/terrain";
import { geometricMean } from "./report/figures";

const builds = [".", process.argv[2]];
if (!builds[1]) throw new Error("Name the folder of another built checkout.");
const seeds = [1, 2, 3, 4, 5, 6];
const scratch = mkdtempSync(join(tmpdir(), "time-o-bench-"));

async function timed(work) {
  const began = performance.now();
  await work();
  return performance.now() - began;
}

/** The builds take turns to go first, so that both meet the same machine. */
async function compare(title, measure) {
  const times = [[], []];
  for (const seed of seeds) {
    for (const build of seed % 2 === 0 ? [0, 1, 1, 0] : [1, 0, 0, 1])
      times[build].push(await measure(build, seed));
  }
  const [ours, theirs] = times.map(geometricMean);
  console.log(
    `${title}: ${ours.toFixed(0)} ms against ${theirs.toFixed(0)} ms, ${(ours / theirs).toFixed(2)} of the time`,
  );
}

const command = (name, eventOf) => (build, seed) => {
  const file = join(scratch, "event.json");
  writeFileSync(file, JSON.stringify(eventOf(seed)));
  const program = join(builds[build], "dist/cli/time-o.js");
  return timed(() => promisify(execFile)(process.execPath, [program, name, file, "--json"]));
};

const club = (controls, windowShare) => (seed) => clubEvent({ controls, minutes: 60, windowShare, seed });

function overTerrain(seed) {
  const draw = random(seed);
  const [start, ...controls] = scatter(draw, 61, 2500).map((position, index) => ({
    code: String(30 + index),
    position,
  }));
  const event = {
    ...club(1, 0)(seed),
    legs: {},
    start,
    finish: undefined,
    terrain: randomTerrain(draw, 50, 2500),
  };
  return { ...event, controls: controls.map((control) => ({ ...control, points: 10 })) };
}

await compare("solve, 40 controls with windows", command("solve", club(40, 0.5)));
await compare("solve, 40 controls without", command("solve", club(40, 0)));
await compare("check, 20 controls with windows", command("check", club(20, 0.5)));
await compare("legs, 60 controls and 50 shapes", command("legs", overTerrain));
rmSync(scratch, { recursive: true });

const servers = builds.map((folder) => createServer(sirv(join(folder, "dist/site"))).listen(0, "127.0.0.1"));
await Promise.all(servers.map((server) => once(server, "listening")));
const browser = await chromium.launch({ executablePath: findChromium() });

/** Looks every frame, as Playwright's own waiting slows down with time. */
const untilSaid = (page, words) =>
  page.waitForFunction((words) => document.querySelector(".score-card")?.textContent.includes(words), words);

const onNewPage = (measure) => async (build) => {
  const page = await browser.newPage({ serviceWorkers: "block" });
  const opening = await timed(async () => {
    await page.goto(`http://127.0.0.1:${servers[build].address().port}/`);
    await untilSaid(page, "Proven best");
  });
  return Promise.resolve(measure(page, opening)).finally(() => page.close());
};

await compare(
  "page, first visit to a proof",
  onNewPage((_, opening) => opening),
);
await compare(
  "page, a moved control to a proof",
  onNewPage(async (page) => {
    await page.locator('[data-place="31"]').focus();
    await page.keyboard.down("Shift");
    await page.keyboard.down("ArrowRight");
    return timed(async () => {
      await page.keyboard.up("ArrowRight");
      await untilSaid(page, "Proven best");
    });
  }),
);

await browser.close();
for (const server of servers) server.close();
