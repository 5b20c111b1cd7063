import type { Page } from "@playwright/test";
import { expect } from "./fixtures";

export const scoreCard = (page: Page) => page.getByRole("status", { name: "Best score" });
export const alertSaying = (page: Page, text: string | RegExp) =>
  page.getByRole("alert").filter({ hasText: text });

export async function chooseFromFileMenu(page: Page, item: string) {
  await page.getByRole("button", { name: "File", exact: true }).click();
  await page.getByRole("menuitem", { name: item }).click();
}

/** Opens text, or an event given as JSON data, through the file picker. */
export async function pickFile(page: Page, content: string | object, name = "event.json") {
  const picker = page.waitForEvent("filechooser");
  await chooseFromFileMenu(page, "Open a file");
  const buffer = Buffer.from(typeof content === "string" ? content : JSON.stringify(content));
  await (await picker).setFiles({ name, mimeType: "application/json", buffer });
}

export async function eventNameField(page: Page) {
  await page.getByRole("tab", { name: "Event" }).click();
  return page.getByRole("textbox", { name: "Event name" });
}

export async function renameTo(page: Page, name: string) {
  const field = await eventNameField(page);
  await field.fill(name);
  await field.press("Enter");
}

export const expectOpenEvent = (page: Page, name: string) => expect(page).toHaveTitle(`${name} · Time-O`);
export const expectSaved = (page: Page) => expect(page.getByText("Saved in this browser")).toBeAttached();

export async function textDownloadedBy(page: Page, action: () => Promise<void>) {
  const [download] = await Promise.all([page.waitForEvent("download"), action()]);
  return Buffer.concat(await (await download.createReadStream()).toArray()).toString();
}

export const savedEvent = async (page: Page) =>
  JSON.parse(await textDownloadedBy(page, () => chooseFromFileMenu(page, "Save as a file")));
