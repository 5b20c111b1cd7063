// Does a running search make dragging a control stutter? Needs the built site (TIME_O_SITE, or dist/site).
import { expect, type Page } from "@playwright/test";
import { centreOf, openEventFile } from "../browser/mapActions";
import { clubEvent } from "../support/cases";
import { withBuiltSite } from "./builtSite";

const rounds = Number(process.env.TIME_O_ROUNDS ?? 12);
const movesPerDrag = 60;
/** A frame is long when it misses a refresh of a 60 Hz screen, and a stall from 50 ms. */
const thresholds = { long: 25, stall: 50 };

/** Takes control 31 round a circle, and returns the time of every frame. The solver's state is checked at both ends. */
async function framesOfDrag(page: Page, state: RegExp): Promise<number[]> {
  const status = page.getByRole("status", { name: "Best score" });
  const { x, y } = await centreOf(page, "31");
  await page.mouse.move(x, y);
  await page.mouse.down();
  await expect(status).toContainText(state);
  const recording = await page.evaluateHandle(() => {
    const record = { times: [] as number[], isOver: false };
    void (async () => {
      while (!record.isOver) record.times.push(await new Promise<number>(requestAnimationFrame));
    })();
    return record;
  });
  for (let move = 1; move <= movesPerDrag; move++) {
    const angle = (move / movesPerDrag) * 2 * Math.PI;
    await page.mouse.move(x + 40 * Math.sin(angle), y + 40 * (1 - Math.cos(angle)));
  }
  const times = await recording.evaluate((record) => ((record.isOver = true), record.times));
  await expect(page.locator("[data-moving]")).toHaveCount(1);
  await expect(status).toContainText(state);
  await page.mouse.up();
  return times.slice(1).map((time, index) => time - times[index]);
}

function summaryOf(frames: number[]) {
  const sorted = frames.toSorted((one, other) => one - other);
  return {
    frames: frames.length,
    long: frames.filter((frame) => frame > thresholds.long).length,
    stalls: frames.filter((frame) => frame > thresholds.stall).length,
    "median ms": Number(sorted[Math.floor(sorted.length / 2)].toFixed(1)),
    "worst ms": Number(sorted.at(-1).toFixed(1)),
  };
}

await withBuiltSite(async (openPage) => {
  const page = await openPage();
  await openEventFile(page, clubEvent({ controls: 100, minutes: 360, windowShare: 0.5, seed: 1 }));

  const frames = { searching: [] as number[], idle: [] as number[] };
  // The two take turns, so that both meet the same machine. Round 0 only warms up.
  for (let round = 0; round <= rounds; round++) {
    // Every leg is typed, so a drop changes no time and starts no search by itself.
    if (round > 0) await page.getByRole("button", { name: "Search longer" }).click();
    const searching = await framesOfDrag(page, /Searching/);
    await expect(page.getByRole("status", { name: "Best score" })).toContainText("so far", {
      timeout: 30_000,
    });
    await page.getByRole("button", { name: "Stop" }).click();
    const idle = await framesOfDrag(page, /Best found/);
    if (round === 0) continue;
    frames.searching.push(...searching);
    frames.idle.push(...idle);
  }

  const [searching, idle] = [summaryOf(frames.searching), summaryOf(frames.idle)];
  console.log(
    `${rounds} drags each way. Long: over ${thresholds.long} ms. Stall: over ${thresholds.stall} ms.`,
  );
  console.table({ searching, idle });
  for (const kind of ["long", "stalls"] as const) {
    const ratio = idle[kind] > 0 ? (searching[kind] / idle[kind]).toFixed(2) : "no ratio";
    console.log(`${kind}, searching to idle: ${searching[kind]} to ${idle[kind]} (${ratio})`);
  }
});
