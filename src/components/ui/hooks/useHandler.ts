import { useCallback, useLayoutEffect, useRef } from 'react';

/** One function for all renders, which calls the latest `handle`. A memoized control can keep it. */
export function useHandler<Args extends unknown[]>(
  handle: (...args: Args) => void,
): (...args: Args) => void {
  const latest = useRef(handle);
  useLayoutEffect(() => {
    latest.current = handle;
  });
  return useCallback((...args) => latest.current(...args), []);
}
