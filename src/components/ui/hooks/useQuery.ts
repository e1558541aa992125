import { useLocation } from '@docusaurus/router';
import { useSyncExternalStore } from 'react';
import { createStore } from '../createStore';

/** Safari throws after 100 changes of the address in 30 s. Past a burst, we pause between them. */
const PERIOD = 30_000;
const BURST = 30;
const PAUSE = 600;

/** An address that is not written yet. The page uses it, unless a link has been followed since. */
const waiting = createStore<{ readonly over: string; readonly address: URL } | null>(null);
let recent: number[] = [];
let timer: ReturnType<typeof setTimeout> | undefined;

export function currentAddress(): URL {
  const next = waiting.get();
  return new URL(next?.over === location.href ? next.address : location.href);
}

function writeAddress(): void {
  clearTimeout(timer);
  const now = performance.now();
  recent = recent.filter((at) => now - at < PERIOD);
  if (recent.length >= BURST && now - recent[recent.length - 1] < PAUSE) {
    timer = setTimeout(writeAddress, PAUSE);
    return;
  }
  recent.push(now);
  try {
    history.replaceState(history.state, '', currentAddress());
    waiting.set(null);
  } catch {
    // The router's own changes count towards the limit too.
    timer = setTimeout(writeAddress, PAUSE);
  }
}

/** Rewrites the address in place: no navigation, no scrolling and no new history entry. */
export function changeAddress(part: { search: string } | { hash: string }): void {
  waiting.set({ over: location.href, address: Object.assign(currentAddress(), part) });
  writeAddress();
}

/** A parameter of the page's address. Null until hydration ends, as it was on the server. */
export function useQueryParam(name: string): string | null {
  useLocation(); // Renders again after a link is followed.
  return useSyncExternalStore(
    waiting.subscribe,
    () => currentAddress().searchParams.get(name),
    () => null,
  );
}

export function setQueryParam(name: string, value: string | null): void {
  const params = currentAddress().searchParams;
  if (value === null) params.delete(name);
  else params.set(name, value);
  changeAddress({ search: params.toString() });
}
