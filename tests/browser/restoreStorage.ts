import type { Page } from "@playwright/test";

/** Runs in the page. A record has a JSON `value`, or `bytes` in Base64. */
async function fillStorage({ localStorage: items, databases }) {
  for (const [key, value] of Object.entries<string>(items)) localStorage.setItem(key, value);
  for (const { name, version, stores } of databases) {
    const opening = indexedDB.open(name, version);
    opening.onupgradeneeded = () => {
      for (const { name, keyPath, records } of stores) {
        const store = opening.result.createObjectStore(name, { keyPath });
        for (const { key, value, bytes } of records) {
          const content = bytes ? Uint8Array.from(atob(bytes), (byte) => byte.charCodeAt(0)) : value;
          store.put(content, keyPath ? undefined : key);
        }
      }
    };
    await new Promise((resolve, reject) => {
      opening.onsuccess = resolve;
      opening.onerror = () => reject(opening.error);
    });
    opening.result.close();
  }
}

/** Puts back a recorded localStorage and IndexedDB, from a blank page so that the site has not yet run. */
export async function restoreStorage(page: Page, storage) {
  await page.route("**/blank", (route) => route.fulfill({ contentType: "text/html", body: "" }));
  await page.goto("./blank");
  await page.evaluate(fillStorage, storage);
}
