// Docusaurus scrolls to the address's anchor after every change of route, Back and Forward too.
// This returns to where the reader had scrolled instead.

const offsets = new Map<string, number>();
let shown: string | undefined;

const entryKey = (): string | undefined => (history.state as { key?: string } | null)?.key;

export function onRouteDidUpdate(): void {
  // The router gives no key to the first entry, nor to one that a plain anchor made.
  if (!entryKey()) history.replaceState({ key: String(Math.random()) }, '');
  // A link to the anchor that is in the address already keeps its entry, and must lead there.
  if (shown === entryKey()) return;
  shown = entryKey();
  const offset = shown && offsets.get(shown);
  // Chrome goes to the anchor too, later than Docusaurus but before it paints.
  // A lesson goes back to its beat by itself.
  if (typeof offset === 'number' && !(history.state as { beat?: string }).beat) {
    requestAnimationFrame(() => scrollTo(0, offset));
  }
}

if (typeof window !== 'undefined') {
  addEventListener('scroll', () => {
    // The old page stays in view while the next one loads.
    if (shown && shown === entryKey()) offsets.set(shown, scrollY);
  });
}
