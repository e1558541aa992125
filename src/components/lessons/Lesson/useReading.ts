// The current beat is state, and only the reader changes it: by a button, a key, a link or their own
// scrolling. When the layout changes instead, the page scrolls back to that beat.
import { useLocation } from '@docusaurus/router';
import { useEffect, useState } from 'react';
import { flushSync } from 'react-dom';
import { afterPaint } from '../../ui/afterPaint';
import { createStore, type Store } from '../../ui/createStore';
import {
  beatAtLine,
  beatOf,
  elementOf,
  fitPage,
  hiddenBelow,
  measure,
  scrollWithSlide,
  type Layout,
} from './page';

export interface Reading {
  /** The beat on the stage. After a button it is one paint ahead of `place`, to answer sooner. */
  readonly staged: Store<number>;
  /** The beat in hand. `led` means by a button or a key, so a check may take the focus. */
  readonly place: Store<{ readonly beat: number; readonly led: boolean }>;
  readonly go: (beat: number) => void;
  /** The same with no delay, for a beat that the reader's finger or focus is already in. */
  readonly take: (beat: number) => void;
  /** Shows more of the beat in hand, if its end is below the screen. */
  readonly readOn: () => boolean;
}

/** What the page's entry in the browser's history holds. */
type Entry = { readonly beat?: string } | null;

function createReading(): Reading & { open: () => void; watch: () => () => void } {
  const staged = createStore(1);
  const place = createStore({ beat: 1, led: false });
  /** The page as the reader or we last left it. */
  let seen: Layout | undefined;
  let printing = false;
  let entry: string | undefined;
  const remember = (): void => void (seen = measure(staged.get()));

  function set(beat: number): void {
    staged.set(beat);
    place.set({ beat, led: false });
    keep();
  }

  function show(beat: number): void {
    if (beat === 1) scrollTo(0, 0);
    else elementOf(beat)?.scrollIntoView();
  }

  function arrive(beat: number): void {
    if (staged.get() !== beat) return;
    flushSync(() => place.set({ beat, led: true }));
    scrollWithSlide(() => show(beat));
    remember();
    keep();
  }

  /** Tells the reader's scrolling from a change of layout, and follows only the first. */
  function follow(): void {
    const beat = staged.get();
    if (!seen || printing || matchMedia('print').matches || beat !== place.get().beat) return;
    fitPage();
    const now = measure(beat);
    const wasCut = now.end < seen.end && now.scrolled >= now.end - 1;
    const isScrolled = now.scrolled !== seen.scrolled && !wasCut;
    if (now.window !== seen.window) {
      // A phone's keyboard shrinks the window, and its field matters more than the beat's start.
      const field = document.querySelector('main input:focus');
      show(beat);
      field?.scrollIntoView({ block: 'nearest' });
    } else if (!now.inFlow) {
      // The text above has changed its length.
      const shift = now.depth - seen.depth;
      if (shift !== 0 && beat > 1) scrollTo(0, (isScrolled ? now.scrolled : seen.scrolled) + shift);
      const reached = isScrolled ? beatAtLine() : beat;
      if (reached !== beat) set(reached);
    }
    remember();
  }

  /** Writes the beat into the browser's history, for a reload and for Back. */
  function keep(): void {
    if (entry !== location.pathname) return;
    try {
      history.replaceState({ ...(history.state as Entry), beat: elementOf(staged.get())?.id }, '');
    } catch {
      // Safari limits how often this may be done. The next beat tries again.
    }
  }

  /** Goes where the address leads, or where the reader was when they left this entry. */
  function open(): void {
    entry = location.pathname;
    history.scrollRestoration = 'manual';
    const kept = document.getElementById((history.state as Entry)?.beat ?? '');
    const target = kept ?? document.getElementById(decodeURIComponent(location.hash.slice(1)));
    const beat = beatOf(target) ?? 1;
    fitPage();
    set(beat);
    show(beat);
    if (target && hiddenBelow(target, 'top') > 0) target.scrollIntoView();
    remember();
  }

  function watch(): () => void {
    const watching = new AbortController();
    const listen = (type: string, listener: (event: Event) => void): void =>
      addEventListener(type, listener, {
        signal: watching.signal,
        passive: true,
        capture: type === 'click',
      });
    listen('scroll', follow);
    listen('resize', follow);
    listen('beforeprint', () => (printing = true));
    listen('afterprint', () => {
      printing = false;
      seen &&= { ...seen, window: '' };
      frame = requestAnimationFrame(follow);
    });
    // A link to the anchor that the address has already leads there, and not to the kept beat.
    listen('click', ({ target }) => {
      if ((target as Element).closest('a')?.href !== location.href) return;
      history.replaceState({ ...history.state, beat: undefined }, '');
    });
    let frame = 0;
    // An observer must not change what it observes, and `follow` may unpin the stage.
    const observer = new ResizeObserver(() => {
      if (seen?.window === measure(staged.get()).window) follow();
      else frame = requestAnimationFrame(follow);
    });
    document.body.toggleAttribute('data-held', true);
    observer.observe(elementOf(1)?.parentElement ?? document.body);
    return () => {
      watching.abort();
      observer.disconnect();
      cancelAnimationFrame(frame);
      history.scrollRestoration = 'auto';
      document.body.removeAttribute('data-held');
      document.documentElement.removeAttribute('data-flow');
    };
  }

  return {
    staged,
    place,
    open,
    watch,
    go(beat) {
      staged.set(beat);
      afterPaint(() => arrive(beat));
    },
    take(beat) {
      staged.set(beat);
      arrive(beat);
    },
    readOn() {
      const text = elementOf(staged.get())?.firstElementChild;
      const rest = text && staged.get() === place.get().beat ? hiddenBelow(text, 'bottom') : 0;
      if (rest <= 0) return false;
      scrollWithSlide(() => scrollBy(0, rest));
      remember();
      return true;
    },
  };
}

export function useReading(): Reading {
  const [reading] = useState(createReading);
  const address = useLocation();
  useEffect(() => {
    return reading.watch();
  }, [reading]);
  useEffect(() => {
    reading.open();
  }, [reading, address]);
  return reading;
}
