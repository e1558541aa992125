// Keeps the whole site in the browser. A new version waits until the reader accepts it.
import { cacheNames, clientsClaim } from 'workbox-core';
import {
  getCacheKeyForURL,
  matchPrecache,
  precacheAndRoute,
  type PrecacheEntry,
} from 'workbox-precaching';
import { NavigationRoute, registerRoute } from 'workbox-routing';

/** Filled in by plugins/searchAndOffline.ts. */
declare const SITE_FILES: PrecacheEntry[];
/** The worker's own types cannot be loaded beside the DOM's. */
declare const self: {
  addEventListener(
    type: string,
    listener: (event: { waitUntil(work: Promise<void>): void }) => void,
  ): void;
  skipWaiting(): Promise<void>;
  clients: { matchAll(options: { includeUncontrolled: boolean }): Promise<unknown[]> };
};

/** Scripts and styles of earlier versions, which a tab that stayed open may still ask for. */
const EARLIER = `earlier-assets-${cacheNames.suffix}`;
const isAsset = (address: string): boolean => address.includes('/assets/');

async function keepEarlierAssets(): Promise<void> {
  const tabs = await self.clients.matchAll({ includeUncontrolled: true });
  // The tab that takes an update reloads, so alone it needs none of them.
  if (tabs.length <= 1) return void (await caches.delete(EARLIER));
  const [site, earlier] = await Promise.all([
    caches.open(cacheNames.precache),
    caches.open(EARLIER),
  ]);
  for (const request of await site.keys()) {
    const isGoing = isAsset(request.url) && !getCacheKeyForURL(request.url);
    const response = isGoing && (await site.match(request));
    if (response) await earlier.put(request, response);
  }
}

precacheAndRoute(SITE_FILES, {
  ignoreURLParametersMatching: [/.*/],
  urlManipulation: ({ url }) => [new URL(`${url.pathname}/index.html`, url)],
});

registerRoute(
  ({ url }) => isAsset(url.pathname),
  async ({ request }) =>
    (await caches.match(request.url, { cacheName: EARLIER })) ?? fetch(request),
);

registerRoute(
  new NavigationRoute(async ({ request }) => {
    try {
      return await fetch(request);
    } catch {
      return (await matchPrecache('404.html')) ?? Response.error();
    }
  }),
);

// A page sends a message only to ask for the update, so its content does not matter.
self.addEventListener('message', (event) =>
  event.waitUntil(keepEarlierAssets().finally(() => self.skipWaiting())),
);
// The first visit's page is served from the cache at once, without a reload.
clientsClaim();
