import { decodeTaskId, makeTask } from '../../src/practice/tasks';
import { solutionOf } from '../../src/practice/asking/replay';
import { COURSE } from '../lessons/source';
import { messageOf, thumb } from './hands';
import { cardOf, inHand, turnTo } from './lesson';
import { expect, hydrated, open, PHONE, test } from './site';

test.use({ ...PHONE, viewport: { width: 360, height: 640 } });

const link = (page, name) => page.getByRole('link', { name, exact: true });
const nextOf = (page) => page.getByRole('navigation', { name: 'Курс' }).getByRole('link').first();

async function finishLessons(page, lessons) {
  await page.evaluate(
    (ids) => ids.forEach((id) => localStorage.setItem(`radial-routes:1:lesson:${id}`, 'true')),
    lessons.map(({ id }) => id),
  );
  await open(page, '/');
}

async function solveTask(page) {
  await expect(page).toHaveURL(/task=/);
  const query = new URL(page.url()).searchParams;
  const task = makeTask(decodeTaskId(query.get('task')), query.get('mode'));
  await page.getByRole('form', { name: 'Завдання' }).waitFor();
  for (const turn of solutionOf(task)) await thumb(page).give(turn, turn.solution, task);
}

test('the home page has one next thing, from the first lesson to a variant on paper', async ({
  page,
}) => {
  await open(page, '/');
  await expect(page).toHaveTitle(/Алгоритм Дейкстри/);
  await expect(nextOf(page)).toHaveText('Почати з першого уроку');
  await expect(nextOf(page)).toBeInViewport({ ratio: 1 });
  await expect(page.getByRole('listitem').filter({ hasText: 'Поза підручником' })).toHaveCount(2);
  await finishLessons(page, COURSE.slice(0, 2));
  await expect(nextOf(page)).toHaveText('Продовжити: урок 3');
  await finishLessons(page, COURSE);
  await nextOf(page).tap();
  await expect(page).toHaveURL(/task=1-relief-8-2&mode=paper$/);
  await solveTask(page);
  await open(page, '/');
  await expect(nextOf(page)).toHaveText('Курс пройдено: до вправ');
});

test('«Продовжити» leads to where the student last worked, past unfinished lessons', async ({
  page,
}) => {
  await open(page, '/lessons/example');
  await turnTo(cardOf(page, 'next-vertex'));
  const beat = Number(await inHand(page).getAttribute('data-beat'));
  await expect
    .poll(() => page.evaluate(() => JSON.parse(localStorage['radial-routes:1:last-place'] ?? '{}')))
    .toMatchObject({ beat });
  await open(page, '/');
  await expect(nextOf(page)).toHaveText('Продовжити: урок 4');
  await nextOf(page).tap();
  await expect(inHand(page).locator(cardOf(page, 'next-vertex'))).toBeInViewport();
});

test('lesson 5 leads to the final test, and offers lessons 6 and 7 as extras', async ({ page }) => {
  await open(page, '/lessons/unit-weights');
  const end = page.locator('[data-beat]').last();
  await expect(end.getByRole('link', { name: /^[67]\. / })).toHaveCount(2);
  await link(end, 'Далі: варіант на папері').tap();
  await expect(page).toHaveURL(/task=1-relief-8-2&mode=paper$/);
});

test('a lesson that ends with a task on its own stage leads straight on', async ({ page }) => {
  await open(page, '/lessons/problem');
  await expect(link(page, 'Розв’язати завдання')).toHaveCount(0);
  await link(page, 'Далі: урок 2').tap();
  await expect(page).toHaveURL(/\/lessons\/relief\/$/);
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

for (const [name, onward, address] of [
  ['relief', 'Далі: урок 3', /\/lessons\/routes\/$/],
  ['unit-weights', 'Далі: варіант на папері', /task=1-relief-8-2&mode=paper$/],
]) {
  test(`the task of lesson "${name}" leads on along the course`, async ({ page }) => {
    await open(page, `/lessons/${name}`);
    await link(page, 'Розв’язати завдання').tap();
    await hydrated(page);
    await expect(link(page, 'До уроку')).toHaveAttribute('href', `/lessons/${name}/#recap`);
    await solveTask(page);
    await link(page, onward).tap();
    await expect(page).toHaveURL(address);
  });
}
