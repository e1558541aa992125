// State that lasts as long as the tab, through a reload or an update.
import { useLocation } from '@docusaurus/router';
import { useCallback, useSyncExternalStore } from 'react';
import * as v from 'valibot';
import { checked, parse } from '../../../stored/format';
import { createStore } from '../createStore';

const KEY = 'radial-routes:1:places';
const openStates = checked(v.record(v.string(), v.unknown()));
const states = createStore<Readonly<Record<string, unknown>>>({});

function restore(): void {
  const visit = performance.getEntriesByType('navigation').at(0) as
    PerformanceNavigationTiming | undefined;
  try {
    const storage = sessionStorage;
    // A link that was just followed opens at its own start.
    if (visit?.type !== 'navigate') states.set(parse(KEY, storage.getItem(KEY), openStates) ?? {});
    addEventListener('pagehide', () => storage.setItem(KEY, JSON.stringify(states.get())));
  } catch {
    // Storage is blocked, so a reload starts the widgets afresh.
  }
}
if (typeof window !== 'undefined') restore();

/** Like `useState`. `name` must be the only one of its kind in `scope`, which is by default the page. */
export function useTabState<T>(
  name: string,
  schema: v.GenericSchema<T>,
  initial: T,
  scope?: string,
): [T, (value: T) => void] {
  const { pathname } = useLocation();
  const key = `${scope ?? pathname} ${name}`;
  const kept = useSyncExternalStore(
    states.subscribe,
    () => states.get()[key],
    () => undefined,
  );
  const value = v.is(schema, kept) ? kept : initial;
  return [value, useCallback((next: T) => states.set({ ...states.get(), [key]: next }), [key])];
}
