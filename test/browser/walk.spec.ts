// Every beat of every lesson, reached by «Далі» and by scrolling.
import { COURSE } from '../lessons/source';
import { CALM, editedLink, SCREENS, valuesOf } from './lesson';
import { expect, open, tap, test } from './site';

/**
 * In the page: the beat in hand, and what is wrong with the screen. It first scrolls to the beat
 * `to`, or else lets a press of «Далі» finish.
 */
async function survey(to) {
  if (to) {
    dispatchEvent(new WheelEvent('wheel'));
    document.getElementById(to).scrollIntoView();
  } else {
    // Timers fire in order, so this one comes after the press's own, which scrolls.
    await new Promise((done) => setTimeout(done, 70));
  }
  let beat;
  do {
    await new Promise(requestAnimationFrame);
    beat = document.querySelector('[data-beat][aria-current=step]');
  } while (beat.textContent.includes('Завантажуємо'));

  const stage = document.querySelector('section[aria-label="Програвач алгоритму"]');
  const next = document.getElementById('next-beat');
  const faults = [];
  const box = (node) => node.getBoundingClientRect();
  const shows = (node, y) =>
    node.contains(document.elementFromPoint((box(node).left + box(node).right) / 2, y));
  const whole = (node) => shows(node, box(node).top + 3) && shows(node, box(node).bottom - 3);

  if (!whole(next)) faults.push(`«${next.textContent}» is covered`);
  if (!beat.dataset.wide) {
    const picture = stage.querySelector('svg[role=img]');
    if (!whole(picture)) faults.push('the picture is covered');
    if (/NaN|undefined/.test(stage.innerHTML)) faults.push('NaN or undefined on the stage');
  }
  for (const node of [stage, beat].flatMap((each) => [...each.querySelectorAll('text, th, td')])) {
    if (!node.checkVisibility({ visibilityProperty: true }) || box(node).width === 0) continue;
    // A label may be turned on its side.
    const { a, b } = node.getScreenCTM?.() ?? new DOMMatrix();
    const size = parseFloat(getComputedStyle(node).fontSize) * Math.hypot(a, b);
    if (size < 11) faults.push(`${size.toFixed(1)} px: ${node.textContent}`);
  }
  if (/NaN|undefined|\[object|Infinity/.test(beat.innerText)) faults.push(beat.innerText);
  if (beat.dataset.veiled) faults.push('it is veiled');
  for (const alert of document.querySelectorAll('main [role=alert]'))
    if (alert.textContent) faults.push(alert.textContent);
  if (document.documentElement.scrollWidth > innerWidth) faults.push('the page scrolls sideways');

  const text = beat.firstElementChild;
  return {
    id: beat.id,
    name: `${beat.id} «${beat.textContent.slice(0, 30)}»`,
    faults,
    startShows: shows(beat, box(text).top + 3),
    endShows: shows(beat, box(text).bottom - 3),
    asks: next.textContent === 'Пропустити',
    last: next.ariaDisabled === 'true',
    bar: JSON.stringify(box(next.parentElement)),
    next: [box(next).x + box(next).width / 2, box(next).y + box(next).height / 2],
    scrolled: scrollY,
  };
}

/** What is wrong on arriving at a beat. The bar is where it was at the `first` one. */
function faultsAt(look, first) {
  return [
    ...look.faults,
    ...(look.startShows ? [] : ['its start is covered']),
    ...(look.bar === first.bar ? [] : ['the bar has moved']),
  ].map((fault) => [fault, look.name]);
}

/** Names each fault once, at the last beat that has it. */
const expectNone = (faults, way) => expect.soft(Object.fromEntries(faults), way).toEqual({});

async function walkByButton(page, beats, press) {
  const first = await page.evaluate(survey, null);
  const [met, faults] = [[first.id], faultsAt(first, first)];
  for (let look = first; !look.last;) {
    const before = look;
    await press(...before.next);
    look = await page.evaluate(survey, null);
    if (look.id === before.id) {
      expect(look.scrolled, `${look.name} is paged through`).toBeGreaterThan(before.scrolled);
      continue;
    }
    if (!before.endShows && !before.asks) faults.push(['its end was never shown', before.name]);
    met.push(look.id);
    faults.push(...faultsAt(look, first));
  }
  expect(met).toEqual(beats);
  expectNone(faults, 'by «Далі»');
}

/** Upwards, from where «Далі» has left the reader. */
async function walkByScrolling(page, beats) {
  const looks = [];
  for (const id of beats.toReversed()) looks.unshift(await page.evaluate(survey, id));
  expect(looks.map(({ id }) => id)).toEqual(beats);
  expectNone(
    looks.flatMap((look) => faultsAt(look, looks[0])),
    'by scrolling',
  );
}

for (const [size, screen] of SCREENS) {
  test.describe(size, () => {
    test.use({ ...screen, ...CALM });

    for (const lesson of COURSE) {
      for (const [data, query] of [
        ['the book’s data', ''],
        ['a tie, a new start and the switch', `?net=${editedLink(lesson)}`],
      ]) {
        test(`${lesson.id} is gone through, with ${data}`, async ({ page, hasTouch }) => {
          await open(page, `/${lesson.id}${query}`);
          await expect(page.locator('[data-own]')).toHaveCount(
            // Lesson 1 opens with a picture that has no data.
            query && lesson.position > 1 ? 1 : 0,
          );
          const beats = await valuesOf(page.locator('[data-beat]'), 'id');
          expect(beats.length).toBeGreaterThan(lesson.tags.length);
          await walkByButton(page, beats, (x, y) =>
            hasTouch ? tap(page, { x, y }) : page.mouse.click(x, y),
          );
          await walkByScrolling(page, beats);
        });
      }
    }
  });
}
