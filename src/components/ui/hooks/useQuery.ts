import { useLocation } from '@docusaurus/router';
import { useSyncExternalStore } from 'react';

const listeners = new Set<() => void>();

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** Safari refuses very frequent address changes; the page then runs on what it meant to write. */
let unwritten: { over: string; search: string } | null = null;

function currentSearch(): string {
  return unwritten?.over === location.href ? unwritten.search : location.search;
}

/** A parameter of the page's address. Null until hydration ends, as it was on the server. */
export function useQueryParam(name: string): string | null {
  useLocation(); // Renders again after a link is followed.
  return useSyncExternalStore(
    subscribe,
    () => new URLSearchParams(currentSearch()).get(name),
    () => null,
  );
}

/** Rewrites a parameter in place: no navigation, no scrolling and no new history entry. */
export function setQueryParam(name: string, value: string | null): void {
  const params = new URLSearchParams(currentSearch());
  if (value === null) params.delete(name);
  else params.set(name, value);
  const query = params.toString();
  const search = query && `?${query}`;
  const written = replaceAddress(location.pathname + search + location.hash);
  unwritten = written ? null : { over: location.href, search };
  listeners.forEach((listener) => listener());
}

/** Changes the address without telling the router. Returns whether the browser allowed it. */
export function replaceAddress(address: string): boolean {
  try {
    history.replaceState(history.state, '', address);
    return true;
  } catch {
    return false;
  }
}
