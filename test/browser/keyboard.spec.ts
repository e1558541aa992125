// A lesson without a mouse, and as a screen reader meets it.
import { COURSE } from '../lessons/source';
import { keyboard } from './hands';
import {
  announcerOf,
  arrived,
  beatAfter,
  beatBefore,
  beatWith,
  CALM,
  cardOf,
  checkOn,
  currentBeat,
  lessonOf,
  nextOf,
  pressNext,
  turnTo,
  verdictOf,
} from './lesson';
import { button, expect, open, test } from './site';

test.use(CALM);

async function giveByKeys(page, card, { turn }) {
  const { form, solution, blank } = turn;
  const hand = keyboard(page);
  if (form === 'choice') return hand.press(button(card, `Вершина ${solution.vertex}`));
  if (form === 'pick' || form === 'edges') {
    const noun = form === 'pick' ? 'Вершина' : 'Ребро';
    for (const name of Object.keys(solution).filter((each) => solution[each] && !blank[each]))
      await hand.press(button(card, `${noun} ${name.slice(1)}`));
    return hand.press(button(card, 'Перевірити'));
  }
  for (const name of Object.keys(solution).filter((each) => solution[each] !== blank[each]))
    await hand.write(card.locator(`[name=${name}]`), solution[name]);
  await page.keyboard.press('Enter');
}

for (const lesson of COURSE) {
  test(`${lesson.id}: every check is answered by keyboard alone`, async ({ page }) => {
    await open(page, `/${lesson.id}`);
    for (const { id } of lesson.checks) {
      const card = cardOf(page, id);
      await turnTo(beatBefore(beatWith(page, card)));
      // The beat before it may take more than one screen.
      for (let left = 4; left > 0 && (await currentBeat(page).locator(card).count()) === 0; left--)
        await pressNext(page);
      await expect(card.locator(':focus'), `${id} takes the focus`).toHaveCount(1);
      await giveByKeys(page, card, checkOn(lesson, id));
      await expect(verdictOf(card)).toContainText('Так.');
      await expect(nextOf(page)).toBeFocused();
    }
  });
}

test('Tab follows the text, and brings each beat that it enters to the stage @journey', async ({
  page,
}) => {
  await open(page, '/lessons/routes');
  await page.evaluate(() => {
    window.stops = [];
    addEventListener('keyup', (event) => {
      // A check that comes into hand replaces the button that Tab had reached.
      const beat = event.composedPath().find((node) => node.dataset?.beat);
      if (beat) window.stops.push([Number(beat.dataset.beat), beat.ariaCurrent, beat.dataset.wide]);
    });
  });
  await nextOf(page).focus();
  const end = page.getByRole('link', { name: 'Розв’язати завдання' });
  await keyboard(page).reach(end);
  await expect(end).toBeInViewport();
  const stops = await page.evaluate(() => window.stops);
  const numbers = stops.map(([number]) => number);
  expect(numbers).toEqual(numbers.toSorted((a, b) => a - b));
  for (const { id } of lessonOf('routes').tags)
    expect(numbers).toContain(
      Number(await beatWith(page, cardOf(page, id)).getAttribute('data-beat')),
    );
  expect(stops.filter(([, current, wide]) => !current && !wide)).toEqual([]);
});

test('presses of «Далі» that outrun the text stop at the first check', async ({ page }) => {
  await open(page, '/lessons/example');
  const card = cardOf(page, lessonOf('example').tags[0].id);
  await nextOf(page).focus();
  await nextOf(page).evaluate((next) => {
    for (let presses = 0; presses < 40; presses++) next.click();
  });
  await expect(currentBeat(page).locator(card).locator(':focus')).toHaveCount(1);
});

test('Tab goes from «Далі» into the current question, and its right answer leads back', async ({
  page,
}) => {
  await open(page, '/lessons/example');
  const card = await turnTo(cardOf(page, 'idle-edge'));
  await nextOf(page).press('Tab');
  await expect(card.getByRole('button').first()).toBeFocused();
  await card.getByRole('button', { name: /не зміняться/ }).press('Space');
  await expect(card.locator('[aria-live]').filter({ hasText: /^Так\./ })).toBeVisible();
  await expect(currentBeat(page).locator(card)).toBeVisible();
  await expect(nextOf(page)).toBeFocused();
});

test('«Далі» keeps the focus, and the status reads the beat that it brings', async ({ page }) => {
  await open(page, '/lessons/example');
  const status = announcerOf(page);
  const second = beatAfter(page.locator('[data-beat]').first());
  await nextOf(page).press('Enter');
  await arrived(page);
  await expect(status).toContainText('Крок 1 із 7');
  await expect(status).toContainText(await second.locator('p').last().innerText());
  await expect(nextOf(page)).toBeFocused();

  // One who scrolls is reading the text itself.
  await turnTo(page.getByRole('heading', { name: /^Крок\s7/ }));
  await expect(status).toHaveText(/Крок 7 із 7\.\s*$/);
});
