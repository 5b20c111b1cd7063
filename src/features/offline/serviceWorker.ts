// Answers for the site's own files and for nothing else, so that no map tile is ever stored.
import { cacheNames, clientsClaim } from "workbox-core";
import { getCacheKeyForURL, precacheAndRoute, type PrecacheEntry } from "workbox-precaching";
import { registerRoute } from "workbox-routing";

// TypeScript's own types for a service worker cannot stand beside those for the DOM.
declare const self: {
  /** Every file of the build, filled in by vite-plugin-pwa. */
  readonly __WB_MANIFEST: PrecacheEntry[];
  readonly registration: ServiceWorkerRegistration;
  readonly clients: { matchAll(): Promise<readonly unknown[]> };
  skipWaiting(): Promise<void>;
  addEventListener(type: "message", hear: (message: Lasting & { readonly data: unknown }) => void): void;
  addEventListener(type: "fetch", hear: (asking: Lasting & { readonly request: Request }) => void): void;
};

interface Lasting {
  waitUntil(work: Promise<unknown>): void;
}

const { scope } = self.registration;
/** The files of older versions, for the tabs that still run them. */
const retiredName = `time-o-retired-${scope}`;

/** An asset has a hash in its name, so one of an older version is never taken for a new one. */
const isAsset = (address: string): boolean => address.startsWith(`${scope}assets/`);

async function retireOldAssets(): Promise<void> {
  const [stored, retired] = await Promise.all([caches.open(cacheNames.precache), caches.open(retiredName)]);
  for (const request of await stored.keys()) {
    const isOld = isAsset(request.url) && getCacheKeyForURL(request.url) === undefined;
    const response = isOld && (await stored.match(request));
    if (response) await retired.put(request, response);
  }
}

async function dropRetiredIfUnused(): Promise<void> {
  if ((await self.clients.matchAll()).length === 0) await caches.delete(retiredName);
}

self.addEventListener("message", (message) => {
  if (message.data === "take-over")
    message.waitUntil(retireOldAssets().finally(() => void self.skipWaiting()));
});
self.addEventListener("fetch", (asking) => {
  if (asking.request.mode === "navigate") asking.waitUntil(dropRetiredIfUnused());
});

clientsClaim();
// The host edits the settings without a new build, so they always come from the server.
const lastingFiles = self.__WB_MANIFEST.filter(({ url }) => url !== "settings.json");
precacheAndRoute(lastingFiles, { ignoreURLParametersMatching: [/.*/] });
registerRoute(
  ({ url }) => isAsset(url.href),
  async ({ request }) => (await caches.match(request.url, { cacheName: retiredName })) ?? fetch(request),
);
