const TOOLS = /\/(lab|practice|teach)\/?$/;

let patched = false;

/**
 * A client module. Docusaurus prefetches every link in sight, and the navbar is always in sight,
 * so each lesson would download the lab and the exercises while its reader waits.
 */
export function onRouteUpdate(): void {
  if (patched) return;
  patched = true;
  const original = window.docusaurus;
  window.docusaurus = {
    ...original,
    prefetch: (path) => !TOOLS.test(path.split('?')[0]) && original.prefetch(path),
  };
}
