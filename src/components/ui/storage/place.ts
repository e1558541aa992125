// Where the reader stands in a widget. It lasts as long as the tab, through a reload or an update.
import { useLocation } from '@docusaurus/router';
import { useCallback, useSyncExternalStore } from 'react';
import * as v from 'valibot';
import { createStore } from '../createStore';
import { parse, type Schema } from './store';

const KEY = 'radial-routes:1:places';
const Places = v.record(v.string(), v.unknown());
const places = createStore<Readonly<Record<string, unknown>>>({});

function restore(): void {
  const visit = performance.getEntriesByType('navigation').at(0) as
    PerformanceNavigationTiming | undefined;
  try {
    const storage = sessionStorage;
    // A link that was just followed opens at its own start.
    if (visit?.type !== 'navigate') places.set(parse(storage.getItem(KEY), Places) ?? {});
    addEventListener('pagehide', () => storage.setItem(KEY, JSON.stringify(places.get())));
  } catch {
    // Storage is blocked, so a reload starts the widgets afresh.
  }
}
if (typeof window !== 'undefined') restore();

/** Like `useState`. `name` must be the only one of its kind in `scope`, which is by default the page. */
export function usePlace<T>(
  name: string,
  schema: Schema<T>,
  initial: T,
  scope?: string,
): [T, (value: T) => void] {
  const { pathname } = useLocation();
  const key = `${scope ?? pathname} ${name}`;
  const kept = useSyncExternalStore(
    places.subscribe,
    () => places.get()[key],
    () => undefined,
  );
  const value = v.is(schema, kept) ? kept : initial;
  return [value, useCallback((next: T) => places.set({ ...places.get(), [key]: next }), [key])];
}
