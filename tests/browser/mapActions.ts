import type { Page } from "@playwright/test";

export const placeOnMap = (page: Page, code: string) => page.locator(`[data-place="${code}"]`);

/** The centre of a place's symbol on the screen. */
export async function centreOf(page: Page, code: string) {
  const box = await placeOnMap(page, code).locator(".course-target").boundingBox();
  return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
}

/** Opens an event through the File menu, and waits for its name. */
export async function openEventFile(page: Page, event: { name: string }) {
  await page.getByRole("button", { name: "File", exact: true }).click();
  const chooser = page.waitForEvent("filechooser");
  await page.getByRole("menuitem", { name: "Open a file" }).click();
  const buffer = Buffer.from(JSON.stringify(event));
  await (await chooser).setFiles({ name: "event.json", mimeType: "application/json", buffer });
  await page.getByRole("button", { name: event.name, exact: true }).waitFor();
}
