import { readRelease } from "../releases/release";
import { expect } from "./fixtures";
import { expectNoBaseMap, expectPlanShown, expectShown, openEventList, test } from "./releasePage";
import { restoreStorage } from "./restoreStorage";
import { expectOpenEvent } from "./shell";

const release = readRelease(1);

for (const link of release.json("page/links.json")) {
  test(`a link of release 1 opens what it did: ${link.kind}`, async ({ page }) => {
    await page.goto(`./${link.hash}`);
    await expectShown(page, link);
  });
}

// One visit opens every event in turn, so that opening one cannot harm another unseen.
test("a browser that ran release 1 keeps its events, pictures, plans and settings", async ({ page }) => {
  test.slow();
  const { lastOpened, events } = release.json("page/storage-shows.json");
  await restoreStorage(page, release.json("page/storage.json"));
  await page.goto("./");
  await test.step("the last event opens", () => expectOpenEvent(page, lastOpened));

  for (const shown of events) {
    await test.step(`${shown.event.name} opens from the list`, async () => {
      await (await openEventList(page)).getByText(shown.event.name, { exact: true }).click();
      await expectShown(page, shown);
      if (shown.plan) await expectPlanShown(page, shown.plan);
    });
  }
  await test.step("the base map stays off", () => expectNoBaseMap(page));
  await test.step("the list is as long after a reload", async () => {
    await page.reload();
    await expect(await openEventList(page)).toHaveCount(events.length);
  });
});
