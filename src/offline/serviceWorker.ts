// Keeps the whole site in the browser. A new version waits until the reader accepts it.
import { matchPrecache, precacheAndRoute, type PrecacheEntry } from 'workbox-precaching';
import { NavigationRoute, registerRoute } from 'workbox-routing';

/** Filled in by plugins/searchAndOffline.ts. */
declare const SITE_FILES: PrecacheEntry[];
/** The worker's own types cannot be loaded beside the DOM's. */
declare const self: EventTarget & {
  skipWaiting(): Promise<void>;
  clients: { claim(): Promise<void> };
};

precacheAndRoute(SITE_FILES, {
  ignoreURLParametersMatching: [/.*/],
  urlManipulation: ({ url }) => [new URL(`${url.pathname}/index.html`, url)],
});

registerRoute(
  new NavigationRoute(async ({ request }) => {
    try {
      return await fetch(request);
    } catch {
      return (await matchPrecache('404.html')) ?? Response.error();
    }
  }),
);

self.addEventListener('message', () => void self.skipWaiting());
// The first visit's page is served from the cache at once, without a reload.
self.addEventListener('activate', () => void self.clients.claim());
