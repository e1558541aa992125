import { COURSE } from '../lessons/source';
import { messageOf } from './hands';
import { CALM, cardOf, currentBeat, lessonOf, SMALL, turnTo } from './lesson';
import { expect, open, restore, test } from './site';

test.use({ ...SMALL, ...CALM });

const EXTRAS = COURSE.filter(({ beyond }) => beyond);
const BOOK_END = COURSE.findLast(({ beyond }) => !beyond).id.replace('lessons/', '');
const FINAL = /task=2-rehearsal-8-1&mode=test$/;
const numberOf = (name) => COURSE.indexOf(lessonOf(name)) + 1;
/** The link that leads on from a lesson, and where to. */
const onwardFrom = (name) =>
  name === BOOK_END
    ? ['Далі: репетиція контрольної', FINAL]
    : [`Далі: урок ${numberOf(name) + 1}`, `/${COURSE[numberOf(name)].id}/`];

const link = (page, name) => page.getByRole('link', { name, exact: true });
const nextOf = (page) => page.getByRole('link', { name: /^(Почати з|Продовжити:|Курс пройдено)/ });

async function finishLessons(page, lessons) {
  await page.evaluate(
    (ids) => ids.forEach((id) => localStorage.setItem(`radial-routes:1:lesson:${id}`, 'true')),
    lessons.map(({ id }) => id),
  );
  await open(page, '/');
}

test('the home page has one next thing, from the first lesson to the rehearsal @journey', async ({
  page,
}) => {
  await open(page, '/');
  await expect(page).toHaveTitle(/Алгоритм Дейкстри/);
  await expect(nextOf(page)).toHaveText('Почати з першого уроку');
  await expect(nextOf(page)).toBeInViewport({ ratio: 1 });
  await expect(page.getByRole('listitem').filter({ hasText: 'Поза підручником' })).toHaveCount(
    EXTRAS.length,
  );
  await finishLessons(page, COURSE.slice(0, 2));
  await expect(nextOf(page)).toHaveText('Продовжити: урок 3');
  await finishLessons(page, COURSE);
  await nextOf(page).tap();
  await expect(page).toHaveURL(FINAL);
  await restore(page, {
    'radial-routes:1:task:1-rehearsal-8-1': JSON.stringify({ at: 1, solved: true, mistakes: [] }),
  });
  await open(page, '/');
  await expect(nextOf(page)).toHaveText('Курс пройдено: до вправ');
});

test('«Продовжити» leads to where the student last worked, past unfinished lessons @journey', async ({
  page,
}) => {
  await open(page, '/lessons/example');
  await turnTo(cardOf(page, 'next-vertex'));
  const beat = 'next-vertex';
  await expect
    .poll(() => page.evaluate(() => JSON.parse(localStorage['radial-routes:1:last-place'] ?? '{}')))
    .toMatchObject({ beat });
  await open(page, '/');
  await expect(nextOf(page)).toHaveText(`Продовжити: урок ${numberOf('example')}`);
  await nextOf(page).tap();
  await expect(currentBeat(page).locator(cardOf(page, 'next-vertex'))).toBeInViewport();
});

test('the book’s last lesson leads to the rehearsal, and offers the others as extras', async ({
  page,
}) => {
  await open(page, `/lessons/${BOOK_END}`);
  const end = page.locator('[data-beat]').last();
  await expect(end.getByRole('link', { name: /^\d+\. / })).toHaveCount(EXTRAS.length);
  await link(end, 'Далі: репетиція контрольної').tap();
  await expect(page).toHaveURL(FINAL);
});

test('a lesson that ends with a task on its own stage leads straight on', async ({ page }) => {
  await open(page, '/lessons/problem');
  await expect(link(page, 'Розв’язати завдання')).toHaveCount(0);
  const [onward, address] = onwardFrom('problem');
  await link(page, onward).tap();
  await expect(page).toHaveURL(address);
});

test('the task of lesson 2 starts with help, which the same task alone has not', async ({
  page,
}) => {
  await open(page, '/lessons/relief');
  await link(page, 'Розв’язати завдання').tap();
  await expect(messageOf(page)).toContainText('разом');
  await open(page, page.url().replace(/&lesson=\w+/, ''));
  await expect(messageOf(page)).toContainText(/вершин/);
  await expect(messageOf(page)).not.toContainText('разом');
});
