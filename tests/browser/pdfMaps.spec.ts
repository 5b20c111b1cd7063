import { readFileSync } from "node:fs";
import { expect, test } from "./fixtures";
import { dialog, pick } from "./placingActions";

const fixture = (name) => readFileSync(`tests/fixtures/pdf/${name}.pdf`);
const changed = (name, old, replacement) =>
  Buffer.from(fixture(name).toString("latin1").replace(old, replacement), "latin1");

/** Every page has a blue square that is drawn last, and may have black above it. */
async function opened(page, pdf) {
  await page.goto("./");
  await pick(page, { "map.pdf": pdf });
  const picture = dialog(page).locator("img.map-sheet").first();
  await expect(picture).toHaveJSProperty("naturalWidth", 2479);
  return picture.evaluate((image) => {
    const context = new OffscreenCanvas(2479, 1750).getContext("2d");
    context.drawImage(image, 0, 0);
    return {
      hasSquare: context.getImageData(1600, 1100, 1, 1).data.join() === "0,0,255,255",
      hasBlack: context.getImageData(0, 200, 2479, 300).data.includes(0),
    };
  });
}

for (const [fault, pdf, cause] of [
  ["a missing graphics state", fixture("missinggs"), "drawing is damaged"],
  ["a fault late in the page", fixture("late"), "drawing is damaged"],
  ["a picture over the limit", fixture("bigimage"), "over the limit"],
  [
    "a damaged picture",
    changed("bigimage", /10400(.*)10400(.*)FlateDecode/, "00100$100100$2DCTDecode  "),
    "picture in it cannot be read",
  ],
]) {
  test(`a PDF with ${fault} is drawn to its end, with a warning`, async ({ page }) => {
    expect((await opened(page, pdf)).hasSquare).toBe(true);
    await expect(dialog(page)).toContainText(new RegExp(`Part of this page may be missing.*${cause}`));
  });
}

test("Japanese text is drawn with its character map", async ({ page }) => {
  expect(await opened(page, fixture("cjk"))).toEqual({ hasSquare: true, hasBlack: true });
  await expect(dialog(page)).not.toContainText("may be missing");
});

test("a character map that cannot be fetched is told of", async ({ page }) => {
  await page.route("**/*.bcmap", (route) => route.abort());
  await opened(page, fixture("cjk"));
  await expect(dialog(page)).toContainText("open it again when online");
});

test("a blank page is told of", async ({ page }) => {
  await opened(page, changed("missinggs", "/Contents 4 0 R", " ".repeat(15)));
  await expect(dialog(page)).toContainText("This page of the PDF is blank.");
});
