/**
 * Docusaurus fetches the page of every link in view, which on a slow connection delays the current
 * one. The service worker stores them all anyway. `window.docusaurus` is frozen, so it is replaced.
 */
export function onRouteUpdate(): void {
  window.docusaurus = { ...window.docusaurus, prefetch: () => false };
}
