import type { Page } from "@playwright/test";
import { writeEventText } from "../../src/formats/eventJson";
import { readEventFragment } from "../../src/formats/link/eventLink";
import { park, resultFiles } from "../formats/results/resultFiles";
import { expect, expectAccessible, test } from "./fixtures";
import { drop } from "./importActions";
import {
  alertSaying,
  chooseFromFileMenu,
  expectOpenEvent,
  expectSaved,
  scoreCard,
  textDownloadedBy,
} from "./shell";

const preview = (page: Page) => page.getByRole("dialog", { name: "Results" });
const question = (page: Page) => page.getByRole("dialog", { name: "Include the runners’ names?" });

async function answer(page: Page, choice: string) {
  await question(page).getByRole("radio", { name: choice }).check();
  return textDownloadedBy(page, () => question(page).getByRole("button", { name: "Save" }).click());
}

test("dropped results are previewed and kept, and leave the browser only by choice", async ({ page }) => {
  await page.goto("./");
  await expect(scoreCard(page)).toContainText("points");
  await drop(page, { "list.xml": resultFiles["IOF XML 3.0"], "park.json": writeEventText(park) });
  await expect(preview(page)).toContainText("IOF XML 3.0");
  await expect(preview(page)).toContainText("Read 2 runners, and 5 of 5 punches matched");
  await expectAccessible(page);
  await preview(page).getByRole("button", { name: "Add results" }).click();
  await expectSaved(page);

  await page.reload();
  await expectOpenEvent(page, "Park");
  await drop(page, { "other.csv": "runner,code,seconds\nA,71,9\nA,72,50\nB,71,8\nB,72,70" });
  await expect(alertSaying(page, "results of another event")).toBeVisible();

  const picker = page.waitForEvent("filechooser");
  await chooseFromFileMenu(page, "Results…");
  const buffer = Buffer.from(`${resultFiles["Table of splits"]}Di Eng,31,400\nDi Eng,77,600\n`);
  await (await picker).setFiles({ name: "late.csv", mimeType: "text/csv", buffer });
  await expect(preview(page)).toContainText("codes that the event does not: 77");
  await expect(preview(page)).toContainText("The event will have 3 runners.");
  await preview(page).getByRole("button", { name: "Add results" }).click();

  await chooseFromFileMenu(page, "Share a link");
  await expect(page.getByRole("dialog")).toContainText("The results are not included");
  const link = page.getByRole("textbox", { name: "Link" });
  await expect(link).toHaveValue(/#event=/);
  expect((await readEventFragment(new URL(await link.inputValue()).hash)).event).toEqual(park);
  await page.keyboard.press("Escape");

  await page.keyboard.press("ControlOrMeta+s");
  await expect(question(page)).toBeVisible();
  await expectAccessible(page);
  const nameless = await answer(page, "Without names");
  expect(nameless).toContain("Runner 3");
  expect(nameless).not.toMatch(/Berg|OK Ek/);

  await chooseFromFileMenu(page, "Export");
  await page.getByRole("radio", { name: "Time-O event" }).check();
  await page.getByRole("button", { name: "Export", exact: true }).click();
  expect(await answer(page, "Without results")).toBe(writeEventText(park));

  await chooseFromFileMenu(page, "My events");
  await page.getByRole("button", { name: "Download Park" }).click();
  expect(await answer(page, "With names")).toContain("Åsa Berg");
  await expect(page.getByRole("button", { name: /^Park.*Same as its last file/ })).toBeVisible();
});
