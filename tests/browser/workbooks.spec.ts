import { readFileSync } from "node:fs";
import { expect, test } from "./fixtures";
import { preview } from "./importActions";
import { chooseFromFileMenu, expectOpenEvent } from "./shell";

test("opens .xls, .ods and Shift_JIS, and says what it left out or guessed", async ({ page }) => {
  const japanese = Buffer.from("Code,Points,Description\n31,20,\x8a\xe2\x82\xcc\x96\x6b\x91\xa4\n", "latin1");
  const files = [
    [readFileSync("tests/fixtures/workbooks/gnumeric.xls"), "90 points", "Hidden or filtered rows: 5, 8"],
    [readFileSync("tests/fixtures/workbooks/gnumeric.ods"), "90 points", "Hidden sheets: Last year"],
    [japanese, "岩の北側", "Shift_JIS"],
  ];
  await page.goto("./");
  await expectOpenEvent(page, "Club night");
  for (const [buffer, ...texts] of files) {
    const picker = page.waitForEvent("filechooser");
    await chooseFromFileMenu(page, "Open a file");
    await (await picker).setFiles({ name: "list", mimeType: "application/octet-stream", buffer });
    for (const text of texts) await expect(preview(page)).toContainText(text);
    await page.keyboard.press("Escape");
    await expect(preview(page)).toBeHidden();
  }
});
