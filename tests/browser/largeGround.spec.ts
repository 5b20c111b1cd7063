import { random } from "../support/cases";
import { randomTerrain, scatter } from "../support/terrain";
import { expect, test } from "./fixtures";
import { openEventFile } from "./mapActions";
import { chooseFromFileMenu, pickFile, scoreCard, textDownloadedBy } from "./shell";

function eventOver(shapes) {
  const draw = random(1);
  const terrain = randomTerrain(draw, shapes, 2500);
  const [start, ...others] = scatter(draw, 61, 2500);
  return {
    format: "time-o-event",
    version: 1,
    name: "Rough ground",
    rules: { timeLimit: 1800, penaltyPerMinute: 10 },
    start: { code: "S", position: start },
    controls: others.map((position, index) => ({ code: String(31 + index), points: 10, position })),
    terrain,
  };
}

test("a leg table is imported into 60 controls and 500 shapes, even before their legs are measured", async ({
  page,
}) => {
  test.setTimeout(240_000);
  await page.goto("./");
  await openEventFile(page, eventOver(500));
  await pickFile(
    page,
    "from,to,time (h:mm:ss),source\nS,31,0:04:00,typed\n31,S,0:00:01,estimated\n",
    "legs.csv",
  );
  const preview = page.getByRole("dialog", { name: "Import" });
  await expect(preview.or(page.getByRole("alert"))).toContainText("Took 2 leg times", { timeout: 200_000 });
});

test("Legs as CSV waits for the worker's legs, and never measures them on the page", async ({
  page,
  context,
}) => {
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await context.route(/jobs\.worker/, (route) => held.then(() => route.continue()));
  await page.goto("./");
  await expect(scoreCard(page)).toContainText("Working out legs…");
  await chooseFromFileMenu(page, "Export");
  await page.getByRole("radio", { name: "Legs as CSV" }).check();
  const button = page.getByRole("dialog").getByRole("button", { name: "Export" });
  await expect(button).toBeDisabled();
  await expect(page.getByRole("dialog")).toContainText("Ready once the legs are worked out.");
  release();
  expect(await textDownloadedBy(page, () => button.click())).toMatch(/^S,31,0:\d\d:\d\d,estimated/m);
});
