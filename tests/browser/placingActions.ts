import type { Page } from "@playwright/test";
import { expect } from "./fixtures";
import { centreOf } from "./mapActions";
import { chooseFromFileMenu } from "./shell";

export const dialog = (page: Page) => page.getByRole("dialog");
export const press = (page: Page, name: string) =>
  dialog(page).getByRole("button", { name, exact: true }).click();
export const sheets = (page: Page) => page.getByRole("main").locator("img.map-sheet");

export async function pick(page: Page, files: Record<string, string | Uint8Array>) {
  const picker = page.waitForEvent("filechooser");
  await chooseFromFileMenu(page, "Open a file");
  const list = Object.entries(files).map(([name, content]) => ({
    name,
    mimeType: "",
    buffer: Buffer.from(content),
  }));
  await (await picker).setFiles(list);
}

export async function type(page: Page, label: string, text: string) {
  const field = dialog(page).getByLabel(label);
  await field.fill(text);
  await field.press("Enter");
}

export async function expectPlaced(page: Page) {
  await expect(page.getByText(/^Placed the map/)).toBeVisible();
  await expect(dialog(page)).toBeHidden();
}

/** Where a place is drawn, in the pixels of the picture under it. */
export async function expectAtPixel(page: Page, code: string, x: number, y: number) {
  await expect(async () => {
    const pixel = await sheets(page).evaluate(
      (image: HTMLImageElement, centre) => {
        const origin = image.parentElement.getBoundingClientRect();
        const inverse = new DOMMatrix(image.style.transform).inverse();
        const { x, y, w } = inverse.transformPoint({ x: centre.x - origin.x, y: centre.y - origin.y });
        return {
          x: (x / w / image.width) * image.naturalWidth,
          y: (y / w / image.height) * image.naturalHeight,
        };
      },
      await centreOf(page, code),
    );
    expect(Math.hypot(pixel.x - x, pixel.y - y)).toBeLessThan(3);
  }).toPass({ timeout: 20_000 });
}
