// A lesson's one store. Only the reader changes the current beat: by a button, a key, a link or their
// own scrolling. When the layout changes instead, the page scrolls back to that beat.
import { useLocation } from '@docusaurus/router';
import { useEffect, useState } from 'react';
import { flushSync } from 'react-dom';
import { afterPaint } from '../../ui/afterPaint';
import { createStore, type Store } from '../../ui/createStore';
import type { View } from '../../views/Stage/view';
import * as page from './page';

/** Beats are named by their numbers. */
export interface ReadingState {
  /** The beat that the text is at. */
  readonly current: number;
  /** The beat on the stage. After a button it is one paint ahead of `current`, to answer sooner. */
  readonly staged: number;
  /** The reader came by a button or a key, so a check may take the focus. */
  readonly byButton: boolean;
  /** What each beat's scene or check shows on the stage. */
  readonly scenes: Readonly<Partial<Record<number, View>>>;
}

export const AT_START: ReadingState = { current: 1, staged: 1, byButton: false, scenes: {} };

export interface Reading extends Omit<Store<ReadingState>, 'set'> {
  /** Puts the beat on the stage and, after a paint, scrolls the text to it. */
  readonly go: (beat: number) => void;
  /** The same with no delay, for a beat that the reader's finger or focus is already in. */
  readonly goAtOnce: (beat: number) => void;
  /** Scrolls to the rest of the current beat, if that is below the screen. False if it is not. */
  readonly scrollToRest: () => boolean;
  readonly setScene: (beat: number, view?: View) => void;
}

/** What the page's entry in the browser's history holds. */
type Entry = { readonly beat?: string } | null;

function createReading(): Reading & { openAddress: () => void; watchPage: () => () => void } {
  const store = createStore(AT_START);
  const update = (change: Partial<ReadingState>): void => store.set({ ...store.get(), ...change });
  /** The page's layout after the last scroll, the reader's or ours. */
  let seen: page.Layout | undefined;
  let printing = false;
  let ownPath: string | undefined;
  const noteLayout = (): void => void (seen = page.measure(store.get().staged));

  /** For a reload and for Back. */
  function saveInHistory(beat?: number): void {
    if (ownPath !== location.pathname) return;
    const id = beat && page.elementOf(beat)?.id;
    try {
      history.replaceState({ ...(history.state as Entry), beat: id }, '');
    } catch {
      // Safari limits how often this may be done. The next beat tries again.
    }
  }

  function setBeat(beat: number, byButton = false): void {
    update({ current: beat, staged: beat, byButton });
    saveInHistory(beat);
  }

  function goAtOnce(beat: number): void {
    flushSync(() => setBeat(beat, true));
    page.scrollWithSlide(() => page.scrollToBeat(beat));
    noteLayout();
  }

  function go(beat: number): void {
    update({ staged: beat });
    afterPaint(() => store.get().staged === beat && goAtOnce(beat));
  }

  function scrollToRest(): boolean {
    const { current, staged } = store.get();
    const text = page.textOf(current);
    const rest = text && staged === current ? page.hiddenBelow(text, 'bottom') : 0;
    if (rest <= 0) return false;
    page.scrollWithSlide(() => scrollBy(0, rest));
    noteLayout();
    return true;
  }

  /** Follows the reader's scrolling to another beat, and undoes what a change of layout has moved. */
  function onScrollOrResize(): void {
    const { current, staged } = store.get();
    if (!seen || printing || matchMedia('print').matches || staged !== current) return;
    page.unpinIfCramped();
    const now = page.measure(current);
    const wasCut = now.end < seen.end && now.scrolled >= now.end - 1;
    const isScrolled = now.scrolled !== seen.scrolled && !wasCut;
    if (now.window !== seen.window) {
      // A phone's keyboard shrinks the window, and its field matters more than the beat's start.
      const field = document.querySelector('main input:focus');
      page.scrollToBeat(current);
      field?.scrollIntoView({ block: 'nearest' });
    } else if (page.isPinned()) {
      // The text above has changed its length.
      const shift = now.top - seen.top;
      if (shift !== 0 && current > 1) scrollTo(0, (isScrolled ? now : seen).scrolled + shift);
      const reached = isScrolled ? page.beatAtLine() : current;
      if (reached !== current) setBeat(reached);
    }
    noteLayout();
  }

  /** A word that the browser's search has found may lie under the stage, or in a blurred beat. */
  function showFoundWord(): void {
    const selection = getSelection();
    if (!selection || selection.isCollapsed || document.querySelector('main:active')) return;
    const part = selection.anchorNode?.parentElement;
    const found = page.beatOf(part);
    if (found === undefined) return;
    if (found !== store.get().staged) goAtOnce(found);
    part?.scrollIntoView({ block: 'nearest' });
  }

  /** Goes where the reader was when they left this entry of the history, or where its address leads. */
  function openAddress(): void {
    ownPath = location.pathname;
    history.scrollRestoration = 'manual';
    const saved = document.getElementById((history.state as Entry)?.beat ?? '');
    const target = saved ?? document.getElementById(decodeURIComponent(location.hash.slice(1)));
    const beat = page.beatOf(target) ?? 1;
    page.unpinIfCramped();
    setBeat(beat);
    page.scrollToBeat(beat);
    if (target && page.hiddenBelow(target, 'top') > 0) target.scrollIntoView();
    noteLayout();
  }

  function watchPage(): () => void {
    const watching = new AbortController();
    const options = { signal: watching.signal, passive: true };
    let frame = 0;
    function onAfterPrint(): void {
      printing = false;
      seen &&= { ...seen, window: '' };
      frame = requestAnimationFrame(onScrollOrResize);
    }
    /** A link to the page's own address leads to its anchor, and not to the saved beat. */
    function onClick({ target }: Event): void {
      if ((target as Element).closest('a')?.href === location.href) saveInHistory(undefined);
    }
    addEventListener('scroll', onScrollOrResize, options);
    addEventListener('resize', onScrollOrResize, options);
    addEventListener('beforeprint', () => (printing = true), options);
    addEventListener('afterprint', onAfterPrint, options);
    addEventListener('click', onClick, { ...options, capture: true });
    document.addEventListener('selectionchange', showFoundWord, options);
    // An observer must not change what it observes, and a new window size may unpin the stage.
    const observer = new ResizeObserver(() => {
      if (seen?.window === page.measure(store.get().staged).window) onScrollOrResize();
      else frame = requestAnimationFrame(onScrollOrResize);
    });
    observer.observe(page.elementOf(1)?.parentElement ?? document.body);
    document.body.toggleAttribute('data-own-anchoring', true);
    return () => {
      watching.abort();
      observer.disconnect();
      cancelAnimationFrame(frame);
      history.scrollRestoration = 'auto';
      document.body.removeAttribute('data-own-anchoring');
      document.documentElement.removeAttribute('data-flow');
    };
  }

  const setScene: Reading['setScene'] = (beat, view) =>
    update({ scenes: { ...store.get().scenes, [beat]: view } });
  return { ...store, go, goAtOnce, scrollToRest, setScene, openAddress, watchPage };
}

export function useReading(): Reading {
  const [reading] = useState(createReading);
  const address = useLocation();
  useEffect(() => {
    return reading.watchPage();
  }, [reading]);
  useEffect(() => {
    reading.openAddress();
  }, [reading, address]);
  return reading;
}
