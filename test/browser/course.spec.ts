import { decodeTaskId, makeTask } from '../../src/practice/kinds';
import { solutionOf } from '../../src/practice/turns';
import { COURSE } from '../lessons/source';
import { thumb } from './hands';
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

for (const [name, onward, address] of [
  ['problem', 'Далі: урок 2', /\/lessons\/relief\/$/],
  ['tree', 'Далі: варіант на папері', /task=1-relief-8-2&mode=paper$/],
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
