// Measures and scrolls a lesson's page, which css/lesson.css lays out.

export interface Layout {
  /** The window's size and its font's. */
  readonly window: string;
  /** From the top of the page, in pixels: the beat, the window, and how far that can go. */
  readonly top: number;
  readonly scrolled: number;
  readonly end: number;
}

/** In milliseconds. */
const SLIDE = 350;
/** A check's table and button are `position: fixed`, which a transform on an ancestor would undo. */
const FIXED = 'form :is([data-folded], [type=submit])';

const html = (): HTMLElement => document.documentElement;
const styleOf = (name: string): number =>
  parseFloat(getComputedStyle(html()).getPropertyValue(name)) || 0;
const remsOf = (name: string): number => styleOf(name) * styleOf('font-size');

export const elementOf = (beat: number): HTMLElement | null =>
  document.querySelector(`[data-beat="${beat}"]`);

/** The beat's text, without the empty room under it. */
export const textOf = (beat: number): HTMLElement | null =>
  document.querySelector(`[data-beat="${beat}"] > div`);

/** Otherwise the stage stands in the text, and scrolling does not change the beat. */
export const isPinned = (): boolean => !html().hasAttribute('data-flow');

export function scrollToBeat(beat: number): void {
  if (beat === 1) scrollTo(0, 0);
  else elementOf(beat)?.scrollIntoView();
}

/** The number of the beat that holds this node. */
export function beatOf(node: Element | null | undefined): number | undefined {
  const number = node?.closest<HTMLElement>('[data-beat]')?.dataset.beat;
  return number === undefined ? undefined : Number(number);
}

/** Its distance from the top of the page, which a running slide does not affect. */
function topOf(element: Element | null): number {
  return element instanceof HTMLElement ? element.offsetTop + topOf(element.offsetParent) : 0;
}

export function measure(beat: number): Layout {
  const { clientWidth, clientHeight, scrollHeight } = html();
  return {
    window: `${clientWidth} ${clientHeight} ${styleOf('font-size')}`,
    top: topOf(elementOf(beat)),
    scrolled: scrollY,
    end: scrollHeight - clientHeight,
  };
}

/** It is a script, since a media query would miss a font size that is set on the page. */
export function unpinIfCramped(): void {
  const { clientWidth, clientHeight } = html();
  const isCramped =
    clientWidth < remsOf('--least-width') || clientHeight < remsOf('--least-height');
  html().toggleAttribute('data-flow', isCramped);
}

/** The last beat that has come up to the reading line, a little below where «Далі» puts one. */
export function beatAtLine(): number {
  const line = scrollY + styleOf('scroll-padding-top') + remsOf('--reading-line');
  const beats = [...document.querySelectorAll('[data-beat]')];
  return beatOf(scrollY > 0 ? beats.findLast((beat) => topOf(beat) < line) : null) ?? 1;
}

/** How far to scroll to bring this side of the part into view, a screenful at most; 0 if it shows. */
export function hiddenBelow(part: Element, side: 'top' | 'bottom'): number {
  if (!(part instanceof HTMLElement) || !isPinned()) return 0;
  const end = html().clientHeight - styleOf('scroll-padding-bottom');
  const rest = topOf(part) + (side === 'top' ? 24 : part.offsetHeight) - scrollY - end;
  // A wide beat has the stage's room too.
  const room = part.closest('[data-wide]') ? end : end - styleOf('scroll-padding-top');
  const left = html().scrollHeight - html().clientHeight - scrollY;
  return rest > 2 && left > 1 ? Math.min(rest + 8, 0.8 * room) : 0;
}

function slidingParts(part: Element): Element[] {
  if (part.matches(FIXED)) return [];
  return part.querySelector(FIXED) ? [...part.children].flatMap(slidingParts) : [part];
}

/**
 * Shows a jump of the page as a scroll. The compositor plays it alone, where a smooth scroll would
 * wake a slow phone's main thread for every frame.
 */
export function scrollWithSlide(jump: () => void): void {
  const from = scrollY;
  jump();
  if (matchMedia('(prefers-reduced-motion: reduce)').matches) return;
  const shift = Math.max(-innerHeight, Math.min(scrollY - from, innerHeight));
  const seen = [...document.querySelectorAll('[data-beat], main h1')].filter((part) => {
    const { top, bottom } = part.getBoundingClientRect();
    return bottom + Math.max(shift, 0) > 0 && top + Math.min(shift, 0) < innerHeight;
  });
  for (const part of seen.flatMap(slidingParts)) {
    const transform = [`translateY(${shift}px)`, 'none'];
    part.animate({ transform }, { duration: SLIDE, easing: 'ease-out' });
  }
}
