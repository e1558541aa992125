// Which beat is in hand. Scrolling and the stage's buttons move along this one axis.
import { useEffect, useEffectEvent, useMemo, useRef, useState } from 'react';
import { afterPaint } from '../../ui/afterPaint';
import { createStore, type Store } from '../../ui/createStore';
import { useWindowEvent } from '../../ui/hooks/useWindowEvent';

export interface Reading {
  /** `led` means by a button or a key, so a check may take the focus. */
  readonly place: Store<{ readonly beat: number; readonly led: boolean }>;
  readonly go: (beat: number) => void;
  /** Shows more of the beat in hand, if its end is below the screen. */
  readonly readOn: () => boolean;
}

/** In milliseconds: no smooth scroll takes longer. */
const JOURNEY = 1200;

const html = (): HTMLElement => document.documentElement;
const styleOf = (name: string, element: Element = html()): number =>
  parseFloat(getComputedStyle(element).getPropertyValue(name)) || 0;
const elementOf = (beat: number): Element | null => document.getElementById(`beat-${beat}`);
const behavior = (): ScrollBehavior =>
  matchMedia('(prefers-reduced-motion: reduce)').matches ? 'auto' : 'smooth';

/** The last beat that has come up to the reading line, a little below where `go` puts one. */
function beatAtLine(): number {
  const line = styleOf('scroll-padding-top') + styleOf('--reading-line') * styleOf('font-size');
  const beats = [...document.querySelectorAll<HTMLElement>('[data-beat]')];
  return Number(
    beats.findLast((beat) => beat.getBoundingClientRect().top < line)?.dataset.beat ?? 1,
  );
}

export function useReading(): Reading {
  const [place] = useState(() => createStore({ beat: 1, led: false }));
  // While the page scrolls to a beat, those that it passes stay off the stage.
  const journey = useRef<ReturnType<typeof setTimeout> | undefined>(undefined);

  function follow(): void {
    const beat = journey.current || 'flow' in html().dataset ? place.get().beat : beatAtLine();
    if (beat !== place.get().beat) place.set({ beat, led: false });
  }

  function arrive(): void {
    clearTimeout(journey.current);
    journey.current = undefined;
  }

  useWindowEvent('scroll', follow);
  useWindowEvent('wheel', arrive);
  useWindowEvent('touchmove', arrive);

  // A media query would miss a font size that is set on the page and not in the browser.
  function fit(): void {
    const rem = styleOf('font-size');
    const low = html().clientHeight < styleOf('--least-height') * rem;
    html().toggleAttribute('data-flow', low || html().clientWidth < styleOf('--least-width') * rem);
    follow();
  }
  useWindowEvent('resize', fit);
  const start = useEffectEvent(fit);
  useEffect(() => {
    const observer = new ResizeObserver(start);
    observer.observe(elementOf(1) ?? document.body);
    return () => {
      observer.disconnect();
      html().removeAttribute('data-flow');
    };
  }, []);

  return useMemo(() => {
    function go(beat: number): void {
      clearTimeout(journey.current);
      journey.current = setTimeout(() => {
        journey.current = undefined;
        dispatchEvent(new Event('scroll'));
      }, JOURNEY);
      place.set({ beat, led: true });
      afterPaint(() => {
        if (place.get().beat !== beat) return;
        if (beat === 1) scrollTo({ top: 0, behavior: behavior() });
        else elementOf(beat)?.scrollIntoView({ behavior: behavior() });
      });
    }

    function readOn(): boolean {
      const box = elementOf(place.get().beat)?.firstElementChild?.getBoundingClientRect();
      const bottom = html().clientHeight - styleOf('scroll-padding-bottom');
      const page = bottom - styleOf('scroll-padding-top');
      const onItsWay = journey.current && box && box.top > styleOf('scroll-padding-top') + 2;
      if (!box || box.bottom <= bottom + 2 || onItsWay || 'flow' in html().dataset) return false;
      scrollBy({
        top: Math.min(box.bottom - bottom + 8, Math.max(page, bottom - box.top) * 0.8),
        behavior: behavior(),
      });
      return true;
    }
    return { place, go, readOn };
  }, [place]);
}
