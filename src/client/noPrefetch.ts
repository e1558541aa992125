/**
 * Docusaurus fetches the page of every link in view, which on a slow connection holds up the page
 * in hand. The service worker stores them all anyway. Its object is frozen, so a copy stands in.
 */
export function onRouteUpdate(): void {
  window.docusaurus = { ...window.docusaurus, prefetch: () => false };
}
