import type { Browser, Page } from "@playwright/test";
import { expect, expectAccessible } from "./fixtures";
import { chooseFromFileMenu, savedEvent, scoreCard } from "./shell";

export const preview = (page: Page) => page.getByRole("dialog", { name: "Import" });
export const importButton = (page: Page) =>
  preview(page).getByRole("button", { name: "Import", exact: true });

export async function drop(page: Page, files: Record<string, string>) {
  const dataTransfer = await page.evaluateHandle((files) => {
    const transfer = new DataTransfer();
    for (const [name, text] of Object.entries(files)) transfer.items.add(new File([text], name));
    return transfer;
  }, files);
  await page.getByRole("main").dispatchEvent("drop", { dataTransfer });
}

export async function paste(page: Page, text: string) {
  await page.evaluate((text) => navigator.clipboard.writeText(text), text);
  await page.keyboard.press("ControlOrMeta+v");
}

export async function confirm(page: Page) {
  await importButton(page).click();
  await expect(preview(page)).toBeHidden();
}

/** The files must have both controls in `codes`, and the first must be worth 10. */
export async function importAddWindowsAndShare(
  page: Page,
  browser: Browser,
  files: Record<string, string>,
  totals: string,
  codes = ["114", "115"],
) {
  await drop(page, files);
  await expect(preview(page).getByRole("status")).toContainText(totals);
  await expect(page.getByRole("radio", { name: "As a new event" })).toBeChecked();
  await expectAccessible(page);
  await confirm(page);

  await paste(page, `Code\tOpens\tCloses\n${codes[0]}\t5\t20\n${codes[1]}\t15\t40\n`);
  await expect(preview(page).getByRole("status")).toContainText(`${totals} · 2 windows`);
  await expect(page.getByRole("radio", { name: "Into the open event" })).toBeChecked();
  await confirm(page);
  await expect(scoreCard(page)).toContainText("Proven best");
  const event = await savedEvent(page);
  expect(event.controls.find(({ code }) => code === codes[0])).toMatchObject({
    points: 10,
    opens: 300,
    closes: 1200,
  });
  const score = /\d+ points/.exec(await scoreCard(page).textContent())[0];

  await chooseFromFileMenu(page, "Share a link");
  const link = page.getByRole("textbox", { name: "Link" });
  await expect(link).toHaveValue(/#event=/);
  const profile = await browser.newContext({ serviceWorkers: "block" });
  await profile.route(
    ({ hostname }) => hostname !== "127.0.0.1",
    (route) => route.abort(),
  );
  const other = await profile.newPage();
  await other.goto(await link.inputValue());
  await expect(scoreCard(other)).toContainText(`${score} Proven best`);
  expect(await savedEvent(other)).toEqual(event);
  await profile.close();
}
