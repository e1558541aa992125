// Only the reader changes the current beat.
import released from '../fixtures/released/9591fb7.json';
import { COURSE } from '../lessons/source';
import {
  answerCard,
  CALM,
  cardOf,
  checkOn,
  editorOf,
  currentBeat,
  lessonOf,
  nextOf,
  SMALL,
  stageOf,
  turnTo,
  valuesOf,
} from './lesson';
import { button, expect, field, hydrated, open, restore, test } from './site';

test.use(CALM);

const WINDOWS = [
  [320, 568],
  [360, 640],
  [640, 360],
  [768, 1024],
  [1093, 614],
  [1366, 768],
  [1920, 945],
  [2560, 1300],
];

const settled = (page) =>
  page.evaluate(async () => {
    for (let frames = 0; frames < 4; frames++) await new Promise(requestAnimationFrame);
  });

/** The beat is the current one, and its start is neither off screen nor under the stage. */
async function expectAt(page, id, story) {
  await settled(page);
  await expect(currentBeat(page), story).toHaveId(id);
  const startShows = (beat) => {
    const { left, top } = beat.firstElementChild.getBoundingClientRect();
    return beat.contains(document.elementFromPoint(left + 40, top + 6));
  };
  await expect.poll(() => currentBeat(page).evaluate(startShows), { message: story }).toBe(true);
}

for (const [seed, name, stored] of [
  [1, 'example', {}],
  [2, 'example', released.studentLocalStorage],
  [3, 'relief', {}],
  [4, 'routes', released.studentLocalStorage],
  [5, 'unit-weights', {}],
] as const) {
  test(`${name}, seed ${seed}: resizes, printing, reloads and links keep the reader’s beat`, async ({
    page,
  }) => {
    let state = seed * 7919;
    const pick = (items) => items[(state = (state * 48271) % 2147483647) % items.length];
    await restore(page, stored);
    await open(page, `/lessons/${name}/`);
    const beats = await valuesOf(page.locator('[data-beat]'), 'id');
    let id = beats[0];
    const acts = {
      async list() {
        id = pick(beats);
        await field(page, 'Частина уроку').evaluate((list, at) => {
          list.selectedIndex = at;
          list.dispatchEvent(new Event('change', { bubbles: true }));
        }, beats.indexOf(id));
      },
      async back() {
        id = beats[Math.max(0, beats.indexOf(id) - 1)];
        await button(page, 'Назад').dispatchEvent('click');
      },
      async link() {
        id = pick(beats);
        await page.goto('about:blank');
        await open(page, `/lessons/${name}/#${id}`);
      },
      async resize() {
        const [width, height] = pick(WINDOWS);
        await page.setViewportSize({ width, height });
      },
      print: () => page.pdf(),
      async reload() {
        await page.reload();
        await hydrated(page);
      },
    };
    const story = [];
    for (let move = 0; move < 24; move++) {
      story.push(pick([...Object.keys(acts), 'resize', 'resize', 'list']));
      await acts[story.at(-1)]();
      await expectAt(page, id, `${story.join(', ')} at ${JSON.stringify(page.viewportSize())}`);
    }
  });
}

test('on a large monitor every lesson opens on its first beat, and «Назад» returns there', async ({
  page,
}) => {
  await page.setViewportSize({ width: 2560, height: 1300 });
  for (const { id } of COURSE) {
    await open(page, `/${id}/`);
    const [first, second] = await valuesOf(page.locator('[data-beat]'), 'id');
    await expectAt(page, first, id);
    await page.keyboard.press('ArrowRight');
    await expectAt(page, second, id);
    await page.keyboard.press('ArrowLeft');
    await expectAt(page, first, id);
  }
});

test('a link into a lesson with solved checks opens at its own beat @journey', async ({ page }) => {
  await restore(page, released.studentLocalStorage);
  await open(page, '/lessons/example/#step-3');
  await page.keyboard.press('Shift');
  await expect(page.getByText('Завантажуємо')).toHaveCount(0);
  await expectAt(page, 'beat-step-3');
});

test('Space and Page Down stop at every check, and Shift+Tab rewinds nothing', async ({ page }) => {
  await open(page, '/lessons/example/#beat-tables');
  await page.keyboard.press('Space');
  await expectAt(page, 'beat-half-step');
  await expect(cardOf(page, 'half-step').locator('input:focus')).toHaveCount(1);
  for (
    let presses = 0;
    presses < 20 && (await currentBeat(page).locator(':focus').count());
    presses++
  )
    await page.keyboard.press('Shift+Tab');
  await expect(nextOf(page)).toBeFocused();
  for (const id of ['step-2', 'step-3', 'step-4', 'next-vertex']) {
    await page.keyboard.press('PageDown');
    await expectAt(page, `beat-${id}`);
  }
});

test('«Продовжити» keeps the reader’s numbers, and what follows the last check', async ({
  page,
}) => {
  await restore(page, { 'radial-routes:1:lesson:lessons/example': 'true' });
  await open(page, '/lessons/example/?net=1_7_w_4-1-4-3-2-4-3-3-2-4_e#beat-challenge');
  await expect
    .poll(() => page.evaluate(() => localStorage['radial-routes:1:last-place']))
    .toContain('challenge');
  await open(page, '/');
  await page.getByRole('link', { name: 'Продовжити: урок 4' }).click();
  await expectAt(page, 'beat-challenge');
  await expect(field(page, 'Початок')).toHaveValue('7');

  await page.keyboard.press('ArrowRight');
  await expect
    .poll(() => page.evaluate(() => localStorage['radial-routes:1:last-place']))
    .toContain('recap');
  await nextOf(page).click();
  await expect(page).toHaveURL(/task=2-relief-8-1/);
  await open(page, '/');
  await expect(page.getByRole('link', { name: 'Продовжити: урок 5' })).toBeVisible();
});

test.describe('on a phone', () => {
  test.use(SMALL);

  test('a keyboard that shrinks the window leaves the weight’s field open and in view', async ({
    page,
  }) => {
    await open(page, '/lessons/example/#step-3');
    await stageOf(page).locator('[data-edge="4–6"]').tap();
    await field(page, 'Вага ребра 4–6').focus();
    await page.setViewportSize({ width: 360, height: 330 });
    await expect(field(page, 'Вага ребра 4–6')).toBeInViewport({ ratio: 1 });
    await page.keyboard.type('7');
    await page.setViewportSize({ width: 360, height: 640 });
    await expect(editorOf(page)).toBeInViewport({ ratio: 1 });
    await expect(currentBeat(page)).toHaveId('beat-step-3');
  });

  test('a word that the browser finds is brought from under the stage', async ({ page }) => {
    await open(page, '/lessons/example/#step-3');
    await page.evaluate(() => window.find('Кожна таблиця показує', false, true, true));
    await expectAt(page, 'beat-tables');
  });

  test('a check that the reader’s network skips does not block the tick', async ({ page }) => {
    // With unit weights the run ends before step 7.
    const link = '1_4_u_4-1-4-3-2-4-3-3-2-4_e';
    const lesson = lessonOf('example');
    const asked = lesson.tags.filter(
      ({ id, ask }) => !ask || !('nothing' in checkOn(lesson, id, link)),
    );
    expect(asked.length).toBeLessThan(lesson.tags.length);
    const [last, ...others] = asked;
    const done = JSON.stringify({ version: 1, done: true });
    await restore(
      page,
      Object.fromEntries(
        others.map(({ id }) => [`radial-routes:1:check:lessons/example:${id}`, done]),
      ),
    );
    await open(page, `/lessons/example/?net=${link}`);
    const [card, check] = [await turnTo(cardOf(page, last.id)), checkOn(lesson, last.id, link)];
    await expect(page.getByText('Урок пройдено.')).toHaveCount(0);
    await answerCard(page, card, check, check.turn.solution);
    await expect(page.getByText('Урок пройдено.')).toBeAttached();
  });
});
