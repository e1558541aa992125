// Every beat of every lesson, reached by «Далі» and by scrolling.
import { COURSE } from '../lessons/source';
import { CALM, editedLink, SCREENS, valuesOf } from './lesson';
import { expect, journeyIf, open, test } from './site';

/**
 * In the page, which saves hundreds of round trips: a look at the screen after each press of «Далі»,
 * and then at each of the `beats` as the page is scrolled back up.
 */
async function walk(beats) {
  const next = document.getElementById('next-beat');
  const currentBeat = () => document.querySelector('[data-beat][aria-current=step]');

  function survey(beat) {
    const stage = document.querySelector('section[aria-label="Програвач алгоритму"]');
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
    for (const node of [stage, beat].flatMap((each) => [
      ...each.querySelectorAll('text, th, td'),
    ])) {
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
      last: next.dataset.last !== undefined,
      bar: JSON.stringify(box(next.parentElement)),
      own: stage.querySelector('[data-own]') !== null,
      scrolled: scrollY,
    };
  }

  async function lookOnce(arrived, aim) {
    for (let frames = 0; frames < 900; frames++) {
      await new Promise(requestAnimationFrame);
      if (arrived() && !currentBeat().textContent.includes('Завантажуємо'))
        return survey(currentBeat());
    }
    throw new Error(`At ${currentBeat().id}, the page does not go ${aim}.`);
  }

  const pressed = [await lookOnce(() => true, 'anywhere')];
  while (!pressed.at(-1).last && pressed.length < 10 * beats.length) {
    const { id, scrolled } = pressed.at(-1);
    next.click();
    pressed.push(await lookOnce(() => currentBeat().id !== id || scrollY > scrolled, 'on'));
  }

  const scrolled = [];
  for (const id of beats.toReversed()) {
    document.getElementById(id).scrollIntoView();
    scrolled.unshift(await lookOnce(() => currentBeat().id === id, `to ${id}`));
  }
  return { pressed, scrolled };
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

/** A long beat takes several presses: the first must show its start, and the last its end. */
function faultsInPaging(looks, beats) {
  const arrivals = looks.filter(({ id }, at) => id !== looks[at - 1]?.id);
  const departures = looks.slice(0, -1).filter(({ id }, at) => id !== looks[at + 1].id);
  expect(arrivals.map(({ id }) => id)).toEqual(beats);
  const unread = departures.filter(({ endShows, asks }) => !endShows && !asks);
  return [
    ...arrivals.flatMap((look) => faultsAt(look, looks[0])),
    ...unread.map(({ name }) => ['its end was never shown', name]),
  ];
}

for (const [size, screen] of SCREENS) {
  test.describe(size, () => {
    test.use({ ...screen, ...CALM });

    for (const lesson of COURSE) {
      // One test, since the second visit finds the scripts compiled.
      test(`${lesson.id} is gone through, and again with a tie, a new start and the switch${journeyIf(screen.hasTouch && lesson === COURSE[1])}`, async ({
        page,
      }) => {
        for (const query of ['', `?net=${editedLink(lesson)}`]) {
          const address = `/${lesson.id}${query}`;
          await open(page, address);
          const beats = await valuesOf(page.locator('[data-beat]'), 'id');
          expect(beats.length).toBeGreaterThan(lesson.tags.length);
          const { pressed, scrolled } = await page.evaluate(walk, beats);
          expectNone(faultsInPaging(pressed, beats), `${address}, by «Далі»`);
          expectNone(
            scrolled.flatMap((look) => faultsAt(look, scrolled[0])),
            `${address}, by scrolling`,
          );
          expect(
            pressed.some(({ own }) => own),
            'the stage says whose data it has',
          ).toBe(Boolean(query) && lesson.editable);
        }
      });
    }
  });
}
