// `npm run bench:maps [FILE...]`: how soon the built page shows a map file, and what ten times the objects cost.
import { expect, type Page } from "@playwright/test";
import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { withBuiltSite } from "./builtSite";

const objectCounts = [5000, 50_000];

function sharedFiles() {
  const folders = ["maps", "osm"].map((name) => resolve(process.env.TIME_O_DATA ?? "../shared", name));
  const paths = folders
    .filter(existsSync)
    .flatMap((folder) => readdirSync(folder).map((name) => join(folder, name)));
  // A course project opens as a course.
  return paths.filter((path) => /\.(ocd|omap|xmap|osm)$/.test(path) && !basename(path).startsWith("courses"));
}

async function timesToOpen(page: Page, path: string) {
  await expect(page.getByRole("status", { name: "Best score" })).toContainText("Proven best", {
    timeout: 30_000,
  });
  await page.getByRole("button", { name: "File" }).click();
  const asked = page.waitForEvent("filechooser");
  await page.getByRole("menuitem", { name: /^Open/ }).first().click();
  const chooser = await asked;
  const began = performance.now();
  const secondsUntil = async (isSo: () => unknown) => {
    await page.waitForFunction(isSo, undefined, { polling: 20, timeout: 120_000 });
    return ((performance.now() - began) / 1000).toFixed(1);
  };
  await chooser.setFiles(path);
  const [shown, read] = await Promise.all([
    secondsUntil(() => document.querySelector(".map-close-up")),
    secondsUntil(() => document.body.textContent?.includes("Read as a")),
  ]);
  return { "sharp on screen, s": shown, "ground read, s": read };
}

function growthOf(kind: string, folder: string) {
  const script = fileURLToPath(new URL("maps/growth.ts", import.meta.url));
  // A process for each, so that each has a peak of its own.
  const run = (...words: string[]) =>
    execFileSync(process.execPath, [...process.execArgv, script, ...words]).toString();
  const [small, large] = objectCounts.map((count) => {
    const path = join(folder, `${kind}-${count}`);
    run(kind, `${count}`, path);
    return JSON.parse(run(path));
  });
  const both = (figure: string, digits: number) =>
    `${small[figure].toFixed(digits)} → ${large[figure].toFixed(digits)} (${(large[figure] / small[figure]).toFixed(1)}×)`;
  return { seconds: both("seconds", 2), "peak, MB": both("megabytes", 0) };
}

const paths = process.argv.length > 2 ? process.argv.slice(2) : sharedFiles();
await withBuiltSite(async (openPage) => {
  const rows = {};
  for (const path of paths) {
    const page = await openPage();
    rows[basename(path)] = await timesToOpen(page, path);
    await page.close();
  }
  console.table(rows);
});

const folder = mkdtempSync(join(tmpdir(), "time-o-maps-"));
try {
  console.log(`Reading, drawing and ground of generated towns of ${objectCounts.join(" and ")} objects`);
  console.table({ ocad: growthOf("ocad", folder), mapper: growthOf("mapper", folder) });
} finally {
  rmSync(folder, { recursive: true });
}
