import { useState } from 'react';
import { flushSync } from 'react-dom';
import { useWindowEvent } from './useWindowEvent';

/** True while the browser lays the page out for paper, which it does without waiting for React. */
export function usePrinting(): boolean {
  const [printing, setPrinting] = useState(false);
  useWindowEvent('beforeprint', () => flushSync(() => setPrinting(true)));
  useWindowEvent('afterprint', () => setPrinting(false));
  return printing;
}
