import { twoControlsJson } from "../support/twoControls";
import { expect, expectAccessible, test } from "./fixtures";
import {
  alertSaying,
  chooseFromFileMenu,
  eventNameField,
  expectOpenEvent,
  expectSaved,
  pickFile,
  renameTo,
  scoreCard,
  textDownloadedBy,
} from "./shell";

const example = { ...twoControlsJson, name: "Example" };

test("a reload finds the whole event, even what was still being typed", async ({ page }) => {
  await page.goto("./");
  await pickFile(page, example);
  await expectOpenEvent(page, "Example");
  await (await eventNameField(page)).fill("Half typed");
  await page.reload();
  await expectOpenEvent(page, "Half typed");
  await expect(scoreCard(page)).toContainText("40 points");
  const text = await textDownloadedBy(page, () => chooseFromFileMenu(page, "Save as a file"));
  expect(JSON.parse(text)).toEqual({ ...example, name: "Half typed" });
});

test("a bad file is refused with its place, and the open event is untouched", async ({ page }) => {
  await page.goto("./");
  await renameTo(page, "Mine");
  await pickFile(page, { ...example, controls: [example.controls[0], example.controls[0]] }, "twice.json");
  await expect(alertSaying(page, "twice.json")).toContainText("31");
  await expectOpenEvent(page, "Mine");
  await page.getByRole("button", { name: "Undo: " }).click();
  await expectOpenEvent(page, "Club night");
});

test("a dropped file opens beside the event that was open", async ({ page }) => {
  await page.goto("./");
  await expectOpenEvent(page, "Club night");
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], "example.json"));
    return transfer;
  }, JSON.stringify(example));
  await page.getByRole("main").dispatchEvent("dragover", { dataTransfer });
  await expect(page.getByText("Drop the file")).toBeVisible();
  await page.getByRole("main").dispatchEvent("drop", { dataTransfer });
  await expectOpenEvent(page, "Example");
  await chooseFromFileMenu(page, "My events");
  await expect(page.getByRole("dialog").getByRole("listitem")).toContainText(["Example", "Club night"]);
});

test("my events can be duplicated, renamed, deleted and brought back", async ({ page }) => {
  await page.goto("./");
  await chooseFromFileMenu(page, "My events");
  const dialog = page.getByRole("dialog", { name: "My events" });
  await dialog.getByRole("button", { name: "Duplicate Club night" }).click();
  await dialog.getByRole("button", { name: "Rename Club night (copy)" }).click();
  await expect(dialog.getByRole("textbox")).toBeFocused();
  await page.keyboard.type("<b>Spring</b>\n");
  await dialog.getByRole("button", { name: "Delete <b>Spring</b>" }).click();
  await expect(dialog.getByRole("listitem")).toHaveCount(1);
  await expectAccessible(page);
  await dialog.getByRole("button", { name: "Undo" }).click();
  await dialog.getByRole("button", { name: /^<b>Spring/ }).click();
  await expectOpenEvent(page, "<b>Spring</b>");
  await expect(page.getByRole("button", { name: "File", exact: true })).toBeFocused();
});

test("a second tab follows the first", async ({ page, context }) => {
  await page.goto("./");
  await expectSaved(page);
  const second = await context.newPage();
  await second.goto("./");
  await expectSaved(second);
  await renameTo(page, "From the first");
  await expectOpenEvent(second, "From the first");
});

test("a tab that missed the other's edit keeps both versions", async ({ page, context }) => {
  await page.addInitScript(() => (BroadcastChannel.prototype.postMessage = () => {}));
  await page.goto("./");
  await expectSaved(page);
  const second = await context.newPage();
  await second.goto("./");
  await expectSaved(second);
  await renameTo(page, "First");
  await expectSaved(page);
  await renameTo(second, "Second");
  await expect(alertSaying(second, "Both versions are kept")).toBeVisible();
  await chooseFromFileMenu(second, "My events");
  await expect(second.getByRole("dialog").getByRole("listitem")).toContainText([
    "Second (conflicting copy)",
    "First",
  ]);
});

test("blocked storage is announced, with a download and a warning before leaving", async ({ page }) => {
  await page.addInitScript(() => {
    const get = () => {
      throw new DOMException("Denied", "SecurityError");
    };
    for (const name of ["indexedDB", "localStorage", "sessionStorage"])
      Object.defineProperty(window, name, { get });
  });
  await page.goto("./");
  await renameTo(page, "Unsaved");
  const download = alertSaying(page, "storage is blocked").getByRole("button", { name: "Download" });
  expect(JSON.parse(await textDownloadedBy(page, () => download.click())).name).toBe("Unsaved");
  await expectAccessible(page);
  const warning = page.waitForEvent("dialog");
  await page.close({ runBeforeUnload: true });
  expect((await warning).type()).toBe("beforeunload");
  await (await warning).dismiss();
});

test("full storage is announced until there is room again", async ({ page }) => {
  await page.goto("./");
  await expectSaved(page);
  const put = await page.evaluateHandle(() => {
    const { put } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.put = () => {
      throw new DOMException("No room", "QuotaExceededError");
    };
    return put;
  });
  await renameTo(page, "Too much");
  await expect(alertSaying(page, "storage is full")).toBeVisible();
  await page.evaluate((put) => void (IDBObjectStore.prototype.put = put), put);
  await page.getByRole("button", { name: "Try again" }).click();
  await expectSaved(page);
  await page.reload();
  await expectOpenEvent(page, "Too much");
});

test("a stored event that cannot be read is kept and offered for download", async ({ page }) => {
  await page.goto("./");
  await expectSaved(page);
  await page.evaluate(async () => {
    const opening = indexedDB.open("time-o");
    await new Promise((resolve) => (opening.onsuccess = resolve));
    const transaction = opening.result.transaction("events", "readwrite");
    const reading = transaction.objectStore("events").openCursor();
    reading.onsuccess = () => reading.result.update({ ...reading.result.value, text: "{ broken" });
    await new Promise((resolve) => (transaction.oncomplete = resolve));
  });
  await page.reload();
  const download = alertSaying(page, "cannot be read").getByRole("button", { name: "Download" });
  expect(await textDownloadedBy(page, () => download.click())).toBe("{ broken");
  await chooseFromFileMenu(page, "My events");
  await expect(page.getByRole("dialog").getByRole("listitem")).toContainText([
    "25 controls",
    "Cannot be read",
  ]);
});
