import { ADDRESSES, encodeAssignment, withKinds } from '../../src/classroom/assignment';
import { tasksFor } from '../../src/classroom/tasks';
import { solutionOf } from '../../src/practice/asking/replay';
import { KINDS } from '../../src/practice/tasks/id';
import { handIn, SET } from '../classroom/sample';
import {
  button,
  downloaded,
  expect,
  expectPrints,
  field,
  open,
  printedPages,
  radio,
  tab,
  test,
} from './site';

async function pagesOf(page) {
  await expect(button(page, 'Друкувати')).toBeEnabled();
  return printedPages(page);
}

test('every kind of worksheet prints a task or a flawed solution a page under the longest title, with no key @journey', async ({
  page,
}) => {
  for (const size of [5, 8, 12]) {
    const assignment = {
      ...SET,
      title: 'Група ПЗ-21, '.repeat(6),
      issued: 1,
      size,
      students: 1,
      count: KINDS.length,
    };
    await open(page, `/teach/?tab=print&set=${encodeAssignment(withKinds(assignment, KINDS))}`);
    expect(await pagesOf(page), `${size} vertices`).toBe(KINDS.length + 1);
  }
  await expect(page.getByRole('article').getByRole('img')).toHaveCount(3);
  await expectPrints(page, 'Друкувати');
  await expect(page.getByRole('heading', { name: /^Відповіді/ })).toHaveCount(0);
});

test('each flawed solution is printed under its own start', async ({ page }) => {
  const assignment = withKinds({ ...SET, students: 1 }, ['mistake']);
  await open(page, `/teach/?tab=print&set=${encodeAssignment(assignment)}`);
  const turns = solutionOf(tasksFor(assignment, 1)[0].task);
  await expect(page.getByRole('article')).toContainText(
    turns.map(
      ({ marks: { centres } }, at) =>
        new RegExp(
          `Розв’язання ${at + 1} із 2: від вершини ${centres[0]}.*Від вершини ${centres[0]}:`,
        ),
    ),
  );
});

test('the keys for thirty of the largest variants take at most two pages', async ({ page }) => {
  await open(page, '/teach?tab=print');
  await radio(page, 'Відповіді для групи').check();
  await radio(page, '12 вершин').check();
  await field(page, 'Останній варіант').fill('30');
  for (const kind of KINDS) {
    await page.locator(`input[type=radio][value="${kind}"]`).check();
    expect(await pagesOf(page), kind).toBeLessThanOrEqual(2);
    await expect(page.locator('tbody tr')).toHaveCount(30);
  }
});

test('the bank for Moodle has a question for each student', async ({ page }) => {
  await open(page, '/teach?tab=moodle');
  await radio(page, 'Один крок').check();
  await field(page, 'Студентів у списку').fill('12');
  const xml = String(await downloaded(page, 'Банк питань для Moodle'));
  expect(xml.match(/<name><text>Один крок, варіант/g)).toHaveLength(12);
});

test('an assignment’s sheets and its class table print with its name, and waste no page', async ({
  page,
}) => {
  const assignment = {
    ...SET,
    title: 'Група ПЗ-21, '.repeat(6),
    kinds: ['rehearsal'],
    mode: 'test',
    size: 12,
    students: 2,
  };
  await open(page, `/teach/?tab=print&set=${encodeAssignment(assignment)}`);
  expect(await pagesOf(page)).toBe(2);
  await expect(page.getByRole('article')).toContainText([/^Група ПЗ-21/, /^Група ПЗ-21/]);

  const works = Array.from({ length: 3 }, (_, at) => handIn(1 + at, `Студент ${at}`, at % 2 === 0));
  await tab(page, 'Результати').click();
  await page.getByRole('textbox').fill([ADDRESSES.student(SET), ...works].join('\n'));
  await button(page, 'Додати роботи').click();
  await expect(page.locator('tbody tr')).toHaveCount(works.length);
  await page.emulateMedia({ media: 'print' });
  await expect(page.locator('thead').getByText(SET.title)).toBeVisible();
  await expect(page.getByRole('table')).toHaveCSS('break-inside', 'auto');
});

test('with eight tasks the class table leaves room for names', async ({ page }) => {
  const assignment = { ...SET, size: 5, count: 8 };
  await page.setViewportSize({ width: 1200, height: 768 });
  await open(page, '/teach/?tab=results');
  await page
    .getByRole('textbox')
    .fill(`${ADDRESSES.student(assignment)} ${handIn(1, 'Нечипоренко', false, assignment)}`);
  await button(page, 'Додати роботи').click();
  await expect(page.getByRole('columnheader', { name: 'Завд. 8' })).toBeVisible();
  expect((await button(page, 'Нечипоренко').boundingBox()).width).toBeGreaterThan(150);
});

test('the chosen assignment stays out of the next page’s address, and Back does not undo its removal', async ({
  page,
}) => {
  await open(page, '/teach');
  await button(page, 'Створити завдання').click();
  await page.getByRole('link', { name: 'Вправи', exact: true }).first().click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Вправи');
  await expect(page).toHaveURL(/practice\/$/);

  await page.getByRole('link', { name: 'Викладачам', exact: true }).first().click();
  page.once('dialog', (dialog) => dialog.accept());
  await button(page, 'Вилучити завдання').click();
  await page.evaluate(() => history.go(-2));
  await expect(button(page, 'Додати до моїх завдань')).toBeVisible();
  expect(await page.evaluate(() => Object.keys(localStorage).join())).not.toContain('assignment');
});
