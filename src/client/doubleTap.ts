// The second half of a double tap would land on whatever the first has brought: the next form, the
// next hint, the same answer once more. So no control takes it, nor a doubled or held Enter.
//
// A control that is meant to be pressed in quick succession has `data-repeats`, on itself or on its
// group. It takes a second press if it took the first, and the attribute's value is still the same.

interface Press {
  /** Where a pointer pressed. Absent for a key. */
  readonly point?: { readonly x: number; readonly y: number };
  /** What may take the next press too, and its `data-repeats` at the time. */
  readonly control: Element | null;
  readonly meaning?: string | null;
}

/** In milliseconds and pixels: nobody reads what is new and answers it within these. */
const DOUBLE_TAP = { time: 400, distance: 24 };
const REPEATING = '[data-repeats], input:not([type=checkbox], [type=radio]), textarea, select';

let last: Press | null = null;
/**
 * When the page had dealt with the last press. The next is timed from here to its event's stamp,
 * which is when it was made: neither a long render nor a late delivery lengthens the gap.
 */
let dealtWith = 0;
/** Cleared by its click, so that the second click which a label sends to its input is no new press. */
let down: PointerEvent | null = null;

function pressOn(control: Element | null, point?: Press['point']): Press {
  return { point, control, meaning: control?.getAttribute('data-repeats') };
}

const repeatsLast = ({ control, meaning }: Press): boolean =>
  control !== null && control === last?.control && meaning === last.meaning;

function drop(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

function judge(event: Event, press: Press, isSecond: boolean): void {
  if (isSecond && !repeatsLast(press)) drop(event);
  // A third press must not pass for a repeat of a second that landed on something new.
  last = isSecond && press.control !== last?.control ? pressOn(null, press.point) : press;
  dealtWith = performance.now();
}

function pointerPress({ target, clientX: x, clientY: y }: MouseEvent): Press {
  return pressOn((target as Element).closest(REPEATING), { x, y });
}

function isSecondTap({ clientX, clientY, detail }: MouseEvent): boolean {
  if (!down || !last?.point) return false;
  const distance = Math.hypot(clientX - last.point.x, clientY - last.point.y);
  if (distance > DOUBLE_TAP.distance) return false;
  const gap = down.timeStamp - dealtWith;
  // The system counts a mouse's clicks, at the speed that the reader has set.
  return down.pointerType === 'mouse' ? detail > 1 || gap < 0 : gap < DOUBLE_TAP.time;
}

/** A field takes the focus, and a list opens, before the click. Text is still selected. */
function onMouseDown(event: MouseEvent): void {
  const isControl = (event.target as Element).closest(`${REPEATING}, button, a`);
  if (isControl && isSecondTap(event) && !repeatsLast(pointerPress(event))) drop(event);
}

function onClick(event: MouseEvent): void {
  if (down && event.detail > 0) judge(event, pointerPress(event), isSecondTap(event));
  down = null;
}

function onKeyDown(event: KeyboardEvent): void {
  const { key, repeat } = event;
  // On iOS a key's stamp can be 0.
  const timeStamp = event.timeStamp || performance.now();
  const target = event.target as Element;
  const presses = key === 'Enter' ? ':not(textarea)' : key === ' ' && 'button, [role=button]';
  if (!presses || !target.matches(presses)) return forget();
  const press = pressOn(target.closest('[data-repeats]'));
  if (!repeat) {
    judge(event, press, last !== null && !last.point && timeStamp - dealtWith < DOUBLE_TAP.time);
  } else if (!repeatsLast(press) || target.closest('form')) {
    // A held key may go on pressing «Далі», but it never submits an answer.
    drop(event);
  }
}

/** The reader has done something else, so the next press is a first one. */
function forget(): void {
  last = null;
}

if (typeof window !== 'undefined') {
  addEventListener('pointerdown', (event) => (down = event), true);
  addEventListener('mousedown', onMouseDown, true);
  addEventListener('click', onClick, true);
  addEventListener('keydown', onKeyDown, true);
  // Enter in a field comes as input too, and must not pass for typing.
  addEventListener(
    'beforeinput',
    ({ inputType }) => inputType !== 'insertLineBreak' && forget(),
    true,
  );
  // The reader's own scrolling. A `scroll` event will not do, since a first tap may scroll the page.
  for (const type of ['pointercancel', 'wheel']) {
    addEventListener(type, forget, { capture: true, passive: true });
  }
  // React has rendered by the time that these bubble up to the window.
  for (const type of ['click', 'submit']) {
    addEventListener(type, () => (dealtWith = performance.now()));
  }
}
