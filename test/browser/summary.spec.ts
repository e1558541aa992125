import { MISTAKES } from '../../src/practice/mistakes';
import book from '../fixtures/book-tables.json';
import { CALM, editedLink, currentBeat, printed, SCREENS, stageOf } from './lesson';
import {
  button,
  captioned,
  cellsOf,
  expect,
  expectPrints,
  field,
  hydrated,
  open,
  printedPages,
  test,
} from './site';

const RUNS = [
  { run: book.weighted, routes: '2.11' },
  { run: book.unit, routes: '2.19' },
];
const link = (scope, name) => scope.getByRole('link', { name, exact: true });
const shortPathOf = (page) => page.getByRole('navigation', { name: 'Завтра контрольна' });

test.describe('without scripts', () => {
  test.use({ javaScriptEnabled: false });

  test('the summary holds the book’s figures and tables, in its order', async ({ page }) => {
    await page.goto('/summary');
    for (const { run, routes } of RUNS) {
      for (const { number, step, checks, rows } of run.tables) {
        const table = captioned(page, `Таблиця ${number}. Формування рельєфу графа`);
        const weight = rows.find(({ vertex }) => vertex === checks)?.weight;
        await expect(table).toBeVisible();
        await expect(table.locator('caption')).toContainText(
          `Крок ${step}: ${checks ? `Pi = ${weight}, Bi = ${checks}` : 'початковий'}`,
        );
        expect(await cellsOf(table)).toEqual(printed(rows));
      }
      const list = captioned(page, `Таблиця ${routes}. Перелік найкоротших шляхів`);
      expect((await cellsOf(list)).flat()).toEqual(run.routes);
    }
    await expect(page.locator('.crib ~ * :is(figcaption, caption) strong')).toHaveText([
      ...['2.5', '2.6', '2.3'].map((number) => `Рисунок ${number}.`),
      ...Array.from({ length: 17 }, (_, at) => `Таблиця 2.${at + 3}.`),
    ]);
    await expect(page.locator('figure').getByRole('img')).toHaveCount(4);
  });

  test('the crib works one step, with its graph and the book’s table', async ({ page }) => {
    await page.goto('/summary');
    const figure = page.locator('.crib figure');
    await expect(figure.getByRole('img')).toBeVisible();
    await expect(figure).toContainText('Крок 2: Pi = 2, Bi = 3');
    expect(await cellsOf(figure)).toEqual(printed(book.weighted.tables[2].rows));
  });

  test('the crib takes its terms from the glossary, and its mistakes from the tasks', async ({
    page,
  }) => {
    await page.goto('/reference/notation');
    const meaning = await page
      .locator('tr', { hasText: 'Перевірна вершина current' })
      .locator('td')
      .last()
      .textContent();
    await page.goto('/summary');
    await expect(page.locator('.crib')).toContainText(`Перевірна вершина — ${meaning}.`);
    await expect(page.locator('.crib')).toContainText(MISTAKES['edge-only'].rule.join(''));
    await expect(page.locator('.crib')).toContainText('Помилка: ваги вершин додано.');
  });
});

test('the summary prints on at most six sheets, and its crib alone on the first @journey', async ({
  page,
}) => {
  await open(page, '/summary');
  await expectPrints(page, 'Друкувати');
  expect(await printedPages(page)).toBeLessThanOrEqual(6);
  await page.emulateMedia({ media: 'print' });
  await expect(page.locator('.crib + *')).toHaveCSS('break-before', 'page');
  for (const table of await page.locator('table').all()) {
    await expect(table).toHaveCSS('break-inside', 'avoid');
  }
  await page.addStyleTag({ content: '.crib ~ * { display: none !important }' });
  expect(await printedPages(page)).toBe(1);
});

for (const [at, [name, screen]] of SCREENS.entries()) {
  const { run, routes } = RUNS[at];
  test.describe(`at ${name}`, () => {
    test.use({ ...screen, ...CALM });

    test(`each table up to ${routes} leads to its moment on the stage, whatever was edited`, async ({
      page,
    }) => {
      await open(page, `/lessons/example?net=${editedLink({ unit: true })}`);
      // A phone's lesson hides this link, and loading a page anew would forget the edit.
      await page.locator('.navbar__brand').first().dispatchEvent('click');
      await link(shortPathOf(page), 'Конспект').click();
      async function follow(number) {
        await link(page, `Таблиця ${number}.`).click();
        await hydrated(page);
      }
      for (const { number, rows } of run.tables) {
        await follow(number);
        await expect(stageOf(page)).toContainText(`Таблиця ${number}`);
        expect(await cellsOf(stageOf(page).getByRole('table'))).toEqual(printed(rows));
        await page.goBack();
      }
      await follow(routes);
      await expect(currentBeat(page).locator('caption')).toContainText(`Таблиця ${routes}.`);
    });
  });
}

test('the sidebar and the home page’s short path lead to the summary', async ({ page }) => {
  const path = shortPathOf(page);
  await open(page, '/');
  await expect(path.getByRole('link')).toHaveText([
    'Конспект',
    'Приклад',
    'Репетиція контрольної',
    'Питання на захисті',
  ]);
  await open(page, '/reference/notation');
  await link(page.locator('.theme-doc-sidebar-menu'), 'Конспект').click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Конспект');
  for (const [stop, address] of [
    ['Конспект', /\/summary\/$/],
    ['Приклад', /\/lessons\/example\/$/],
    ['Репетиція контрольної', /\/practice\/?\?task=/],
    ['Питання на захисті', /\/defence\/$/],
  ] as const) {
    await open(page, '/');
    await link(path, stop).click();
    await expect(page).toHaveURL(address);
  }
});

test('search offers the summary first', async ({ page }) => {
  await open(page, '/');
  await button(page, 'Пошук').click();
  for (const query of ['конспект', 'шпаргалка', 'контрольна']) {
    await field(page, 'Що шукати').fill(query);
    const first = page.getByRole('dialog').getByRole('link').first();
    await expect(first).toContainText(new RegExp(query, 'i'));
    await expect(first).toHaveAttribute('href', /\/summary\//);
  }
});

test('the contents lead to every part of the summary', async ({ page }) => {
  await open(page, '/summary');
  const links = page.getByRole('navigation', { name: 'Частини конспекту' }).getByRole('link');
  const parts = await page
    .locator('.markdown h2')
    .evaluateAll((all) => all.map(({ id, firstChild }) => [`#${id}`, firstChild.textContent]));
  expect(await links.evaluateAll((all) => all.map((a) => [a.hash, a.text]))).toEqual(parts);
});
