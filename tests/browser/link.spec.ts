import { readFileSync } from "node:fs";
import { twoControlsJson } from "../support/twoControls";
import { expect, expectAccessible, test } from "./fixtures";
import { openEventFile } from "./mapActions";
import {
  alertSaying,
  chooseFromFileMenu,
  expectOpenEvent,
  expectSaved,
  scoreCard,
  textDownloadedBy,
} from "./shell";

const kept = readFileSync("tests/fixtures/link-v1.txt", "utf8").trim();
const keptName = "Nattløp 夜";

test("an exercise opens as one copy on the Plan tab, and never shows the best route", async ({ page }) => {
  await page.addInitScript(() => {
    new MutationObserver(() => {
      const card = document.querySelector('[aria-label="Best score"]');
      if (card && !card.textContent.includes("hidden")) throw new Error(`Shown: ${card.textContent}`);
    }).observe(document, { childList: true, subtree: true, characterData: true });
  });
  await page.goto(`./${kept}`);
  await expectOpenEvent(page, keptName);
  await expect(page.getByRole("tab", { name: "Plan" })).toHaveAttribute("aria-selected", "true");
  await expectSaved(page);
  await page.reload();
  await expect(scoreCard(page)).toContainText("hidden");
  await page.getByRole("tab", { name: "Legs" }).click();
  await expect(page.getByRole("grid", { name: "Legs" })).toContainText("3:00");
  await chooseFromFileMenu(page, "My events");
  await expect(page.getByRole("listitem").filter({ hasText: keptName })).toHaveCount(1);
});

test("an open page follows a link, and stays as it is for one that is cut or damaged", async ({ page }) => {
  await page.goto("./");
  await expectOpenEvent(page, "Club night");
  await page.goto(`./${kept.slice(0, 200)}`);
  await expect(alertSaying(page, "cut short")).toBeVisible();
  await page.goto(`./${kept.slice(0, 200)}${kept.slice(204)}`);
  await expect(alertSaying(page, "damaged")).toBeVisible();
  await expectOpenEvent(page, "Club night");
  await page.goto(`./${kept.replace(/plan$/, "show")}`);
  await expectOpenEvent(page, keptName);
  await expect(scoreCard(page)).toContainText("40 points Proven best");
});

test("the dialog copies the link with the setter's choice, and warns of a long one", async ({
  page,
  context,
}) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.goto("./");
  const name = "Long";
  const description = Array.from({ length: 600 }, (_, index) => Math.sin(index)).join("");
  await openEventFile(page, {
    ...twoControlsJson,
    name,
    start: { ...twoControlsJson.start, description },
  } as { name: string });
  await chooseFromFileMenu(page, "Share a link");
  await expect(alertSaying(page, "a file is safer")).toBeVisible();
  await page.getByRole("checkbox", { name: "best route hidden" }).check();
  await page.getByRole("button", { name: "Copy the link" }).click();
  await expect(page.getByText("The link is copied")).toBeVisible();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toMatch(/\/time-o\/#event=1\..+\.plan$/);
  await expectAccessible(page);
});

test("an event in metres is exported as IOF XML, and says why not as GPX", async ({ page }) => {
  await page.goto("./");
  await openEventFile(page, { ...twoControlsJson, name: "Metres" });
  await chooseFromFileMenu(page, "Export");
  await expect(page.getByRole("radio", { name: /GPX.*in metres/ })).toBeDisabled();
  await expectAccessible(page);
  const save = () => page.getByRole("button", { name: "Export" }).click();
  expect(await textDownloadedBy(page, save)).toContain("<CourseData");
  await chooseFromFileMenu(page, "Export");
  await page.getByRole("radio", { name: "Route as CSV" }).check();
  expect(await textDownloadedBy(page, save)).toMatch(/31[^]*32/);
});
