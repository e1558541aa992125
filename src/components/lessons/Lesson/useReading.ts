// Which beat is in hand. Scrolling and the stage's buttons move along this one axis.
import { useEffect, useState } from 'react';
import { flushSync } from 'react-dom';
import { afterPaint } from '../../ui/afterPaint';
import { createStore, type Store } from '../../ui/createStore';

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
  /** Starts following the page. Gives a function that stops it. */
  readonly watch: () => () => void;
}

/** In milliseconds: no smooth scroll takes longer. */
const JOURNEY = 1200;
const SLIDE = 350;

const html = (): HTMLElement => document.documentElement;
const inFlow = (): boolean => html().hasAttribute('data-flow');
/** A length of the page's layout, from css/lesson.css. */
const styleOf = (name: string): number =>
  parseFloat(getComputedStyle(html()).getPropertyValue(name)) || 0;
const remsOf = (name: string): number => styleOf(name) * styleOf('font-size');
export const elementOf = (beat: number): HTMLElement | null =>
  document.getElementById(`beat-${beat}`);
const behavior = (): ScrollBehavior =>
  matchMedia('(prefers-reduced-motion: reduce)').matches ? 'auto' : 'smooth';

/** A media query would miss a font size that is set on the page and not in the browser. */
function isCramped(): boolean {
  const { clientWidth, clientHeight } = html();
  return clientWidth < remsOf('--least-width') || clientHeight < remsOf('--least-height');
}

/** The last beat that has come up to the reading line, a little below where `go` puts one. */
function beatAtLine(): number {
  const line = styleOf('scroll-padding-top') + remsOf('--reading-line');
  const beats = [...document.querySelectorAll<HTMLElement>('[data-beat]')];
  const reached = beats.findLast((beat) => beat.getBoundingClientRect().top < line);
  return Number(reached?.dataset.beat ?? 1);
}

/** A check pins these to the window, and they would come loose inside a part that slides. */
const PINNED = 'form :is([data-folded], [type=submit])';

function unpinned(part: Element): Element[] {
  if (part.matches(PINNED)) return [];
  return part.querySelector(PINNED) ? [...part.children].flatMap(unpinned) : [part];
}

/**
 * Shows a jump of the page as a scroll. The compositor plays it alone, where a smooth scroll would
 * wake a slow phone's main thread for every frame.
 */
function slideText(jump: number): void {
  const shift = Math.max(-innerHeight, Math.min(jump, innerHeight));
  const seen = [...document.querySelectorAll('[data-beat], main h1')].filter((part) => {
    const { top, bottom } = part.getBoundingClientRect();
    return bottom + Math.max(shift, 0) > 0 && top + Math.min(shift, 0) < innerHeight;
  });
  for (const part of seen.flatMap(unpinned)) {
    const transform = [`translateY(${shift}px)`, 'none'];
    part.animate({ transform }, { duration: SLIDE, easing: 'ease-out' });
  }
}

function createReading(): Reading {
  const staged = createStore(1);
  const place = createStore({ beat: 1, led: false });
  const boxInHand = (): DOMRect | undefined =>
    elementOf(staged.get())?.firstElementChild?.getBoundingClientRect();
  /** While the page scrolls to a beat, those that it passes stay off the stage. */
  let journey: ReturnType<typeof setTimeout> | undefined;
  let frame = 0;
  /** How far down the page the beat in hand was last seen. */
  let seenAt: number | undefined;
  const depth = (): number | undefined => elementOf(staged.get())?.offsetTop;

  function follow(): void {
    // After a change of font, a scroll can come before `refit`.
    const beat = journey || inFlow() || isCramped() ? staged.get() : beatAtLine();
    if (beat !== staged.get()) {
      staged.set(beat);
      place.set({ beat, led: false });
    }
    seenAt = depth();
  }

  function endJourney(): void {
    clearTimeout(journey);
    journey = undefined;
  }

  function setOut(beat: number): void {
    endJourney();
    journey = setTimeout(() => {
      endJourney();
      follow();
    }, JOURNEY);
    seenAt = undefined;
    staged.set(beat);
  }

  function arrive(beat: number): void {
    if (staged.get() !== beat) return;
    flushSync(() => place.set({ beat, led: true }));
    const from = scrollY;
    if (beat === 1) scrollTo(0, 0);
    else elementOf(beat)?.scrollIntoView();
    if (behavior() === 'smooth') slideText(scrollY - from);
  }

  function go(beat: number): void {
    setOut(beat);
    afterPaint(() => arrive(beat));
  }

  function take(beat: number): void {
    setOut(beat);
    arrive(beat);
  }

  function readOn(): boolean {
    const box = boxInHand();
    const start = styleOf('scroll-padding-top');
    const end = html().clientHeight - styleOf('scroll-padding-bottom');
    if (!box || box.bottom <= end + 2 || (journey && box.top > start + 2) || inFlow()) return false;
    // A wide beat has the stage's room too.
    const page = 0.8 * (elementOf(staged.get())?.matches('[data-wide]') ? end : end - start);
    scrollBy({ top: Math.min(box.bottom - end + 8, page), behavior: behavior() });
    return true;
  }

  function refit(): void {
    html().toggleAttribute('data-flow', isCramped());
    follow();
  }

  /** An edit changes the length of the text above, and the beat in hand must stay where it is. */
  function holdPlace(): void {
    const shift = seenAt === undefined || scrollY === 0 ? 0 : (depth() ?? seenAt) - seenAt;
    if (shift !== 0 && !inFlow()) scrollBy(0, shift);
    seenAt = depth();
    // An observer must not change what it observes.
    frame = requestAnimationFrame(refit);
  }

  function watch(): () => void {
    const watching = new AbortController();
    const options = { signal: watching.signal, passive: true };
    addEventListener('scroll', follow, options);
    addEventListener('resize', holdPlace, options);
    addEventListener('wheel', endJourney, options);
    addEventListener('touchmove', endJourney, options);
    const observer = new ResizeObserver(holdPlace);
    observer.observe(elementOf(1)?.parentElement ?? html());
    return () => {
      watching.abort();
      observer.disconnect();
      cancelAnimationFrame(frame);
      endJourney();
      html().removeAttribute('data-flow');
    };
  }

  return { staged, place, go, take, readOn, watch };
}

export function useReading(): Reading {
  const [reading] = useState(createReading);
  useEffect(() => {
    return reading.watch();
  }, [reading]);
  return reading;
}
