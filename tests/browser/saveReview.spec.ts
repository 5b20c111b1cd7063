import { readFile } from "node:fs/promises";
import type { Locator } from "@playwright/test";
import { writeEventText } from "../../src/formats/eventJson";
import { readPdf } from "../print/readPdf";
import { reviewed } from "../support/smallField";
import { expect, test } from "./fixtures";
import { openEventFile } from "./mapActions";

async function downloadWith(button: Locator) {
  const [download] = await Promise.all([button.page().waitForEvent("download"), button.click()]);
  return { name: download.suggestedFilename(), bytes: await readFile(await download.path()) };
}

test("downloads one runner's page, and the review as CSV", async ({ page }) => {
  await page.goto("./");
  await openEventFile(page, JSON.parse(writeEventText((await reviewed()).event)));
  await page.getByRole("tab", { name: "Results" }).click();
  await page.getByRole("tabpanel").getByText("Chloe").click();
  const pdf = await downloadWith(page.getByRole("button", { name: "Download PDF" }));
  expect(pdf.name).toBe("Chloe - Park sprint.pdf");
  expect((await readPdf(pdf.bytes)).text).toContain("You scored 30 of a possible 50");

  await page.getByRole("button", { name: "Ranking" }).click();
  await page.getByRole("tabpanel").getByRole("button", { name: "More" }).click();
  const csv = await downloadWith(page.getByRole("menuitem", { name: "Download as CSV" }));
  expect(csv.name).toBe("Review - Park sprint.csv");
  expect(csv.bytes.toString()).toMatch(/\r\n3,Chloe,.*,1\.2,50,yes,/);
});
