import book from '../fixtures/book-tables.json';
import { thumb } from './hands';
import {
  button,
  captioned,
  cellsOf,
  centreOf,
  expect,
  expectAccessible,
  field,
  hydrated,
  open,
  PHONE,
  playerOf,
  press,
  swipe,
  tab,
  test,
} from './site';

const RUNS = [
  { address: '/lessons/example', run: book.weighted, routes: '2.11' },
  { address: '/lessons/unit-weights', run: book.unit, routes: '2.19' },
];
const printed = (rows) =>
  rows.map(({ vertex, checked, weight, from }) => [
    vertex,
    checked ? '*' : '',
    String(weight ?? 999),
    from ?? '',
  ]);
const routeTo3 = (page) => captioned(page, 'Таблиця 2.11').locator('tr').nth(2);

for (const { address, run, routes } of RUNS) {
  test(`${address} holds the book's tables without scripts`, async ({ browser }) => {
    const page = await browser.newPage({ javaScriptEnabled: false });
    await page.goto(address);
    for (const { number, rows } of run.tables)
      expect(await cellsOf(captioned(page, new RegExp(`^Таблиця ${number}\\.`)))).toEqual(
        printed(rows),
      );
    expect((await cellsOf(captioned(page, `Таблиця ${routes}.`))).flat()).toEqual(run.routes);
    await page.close();
  });

  test(`${address}: the player steps through the book's tables`, async ({ page }) => {
    await open(page, address);
    const player = playerOf(page);
    for (const { step, rows, checks } of run.tables) {
      await expect(player.getByRole('status')).toContainText(
        `Крок ${step} із ${run.tables.length - 1}`,
      );
      expect(await cellsOf(player.getByRole('table'))).toEqual(printed(rows));
      if (checks)
        await expect(player.locator(`[data-vertex="${checks}"]`)).toHaveAttribute(
          'data-mark',
          'current',
        );
      await button(player, 'Далі').press('ArrowRight');
    }
    await expect(player.getByRole('status')).toContainText('рельєф готовий');
    await expect(button(player, 'Далі')).toBeDisabled();
  });
}

test('a changed weight reaches every table, keeps the step, and travels in the link', async ({
  page,
  browser,
}) => {
  await open(page, '/lessons/example');
  await press(button(page, 'Далі'), 2);
  await tab(page, 'Ваги').click();
  await field(page, 'Вага ребра 3–4').fill('10');
  await expect(routeTo3(page)).toHaveText('4 (0) – 1 (4) – 3 (5)');
  await expect(routeTo3(page).locator('[data-changed]')).toHaveCount(1);
  await expect(captioned(page, 'Таблиця 2.4')).toContainText('за вашими даними');
  await expect(playerOf(page).getByRole('status')).toContainText('Крок 2 із 7');

  await page.getByRole('switch', { name: 'Усі ваги = 1' }).check();
  await expect(routeTo3(page)).toHaveText('4 – 3');
  await page.reload();
  await hydrated(page);
  await page.getByRole('switch', { name: 'Усі ваги = 1' }).uncheck();
  await expect(routeTo3(page)).toHaveText('4 (0) – 1 (4) – 3 (5)');

  const stranger = await browser.newPage();
  await stranger.goto(page.url());
  await expect(routeTo3(stranger)).toHaveText('4 (0) – 1 (4) – 3 (5)');
  await stranger.close();

  await button(playerOf(page), 'Повернути приклад').click();
  await expect(routeTo3(page)).toHaveText('4 (0) – 3 (2)');
  await expect(page).toHaveURL(/example\/$/);
});

test('a bad weight gets a message, and the last good network stays', async ({ page }) => {
  await open(page, '/lessons/example');
  await tab(page, 'Ваги').click();
  const weight = field(page, 'Вага ребра 3–4');
  for (const good of ['2,5', '2.50']) {
    await weight.fill(good);
    await expect(routeTo3(page)).toHaveText('4 (0) – 3 (2,5)');
  }
  for (const [bad, message] of [
    ['-1', 'від’ємною'],
    ['два', 'не число'],
    ['', 'порожнє'],
    ['99999999999', 'межа'],
  ]) {
    await weight.fill(bad);
    await expect(weight).toHaveAccessibleDescription(new RegExp(message));
    await expect(weight).toHaveValue(bad);
    await expect(routeTo3(page)).toHaveText('4 (0) – 3 (2,5)');
  }
  await expectAccessible(page, playerOf(page));
  await field(page, 'Вага ребра 5–8').fill('1000');
  await expect(captioned(page, 'Таблиця 2.3').locator('tbody tr').first()).toContainText('∞');
  await button(playerOf(page), 'Повернути приклад').click();
  await expect(weight).toHaveValue('2');
});

test('a version 1 link opens, and a damaged one gives the example', async ({ page }) => {
  await open(page, '/lessons/example?net=1_4_w_4-1-4-3-10-4-3-3-2-4_e');
  await expect(routeTo3(page)).toHaveText('4 (0) – 1 (4) – 3 (5)');
  await open(page, '/lessons/example?net=1_4_w_4-1-4-3-1');
  await expect(page.getByRole('alert')).toContainText('Посилання пошкоджене');
  await expect(routeTo3(page)).toHaveText('4 (0) – 3 (2)');
});

test('blocks, the scrubber, playing and another source', async ({ page }) => {
  await page.clock.install();
  await open(page, '/lessons/relief');
  const player = playerOf(page);
  for (const block of [2, 3, 4, 5, 6, 3]) {
    await button(player, 'Далі').click();
    await expect(player.locator('[data-block][data-lit]')).toHaveAttribute(
      'data-block',
      `${block}`,
    );
  }
  await field(player, 'Режим').selectOption('blocks');
  await field(player, 'Перемотування').press('End');
  await expect(player.getByRole('status')).toContainText('Крок 7 із 7 · блок 8');
  await field(player, 'Режим').selectOption('steps');
  await field(player, 'Початок').selectOption('5');
  await button(player, 'Спочатку').click();
  await expect(player.getByRole('status')).toContainText('Початкова вершина 5');
  await press(button(player, 'Далі'), 5);
  await button(player, 'Відтворити').click();
  await expect(player.getByRole('status')).toContainText('Крок 7 із 7');
  await expect(button(player, 'Відтворити')).toBeVisible();
});

test('lesson 2 goes block by block for two steps, and then by whole steps', async ({ page }) => {
  await open(page, '/lessons/relief');
  const player = playerOf(page);
  await expect(field(player, 'Перемотування')).toHaveAttribute('max', '31');
  await field(player, 'Перемотування').fill('26');
  await expect(player.getByRole('status')).toContainText(/Крок 2 із 7 · блок 8.*цілими кроками/);
  await button(player, 'Далі').click();
  await expect(player.getByRole('status')).toContainText(/^Крок 3 із 7Серед/);
});

test('the player asks before it shows', async ({ page }) => {
  await open(page, '/lessons/example');
  const player = playerOf(page);
  const verdict = player.locator('form').getByRole('status');
  await button(player, 'Далі').click();
  await field(player, 'Режим').selectOption('questions');
  await button(player, 'Далі').click();
  await expect(button(player, 'Пропустити')).toBeVisible();
  await button(player, 'Вершина 1').click();
  await expect(verdict).toContainText('наступну за номером');
  await button(player, 'Вершина 3').click();
  await expect(verdict).toContainText('Так.');
  await page.keyboard.press('ArrowRight');
  for (const [typed, reply] of [
    ['1', 'лише вагу ребра'],
    ['4', 'Не можна оминати'],
    ['3,0', 'Так.'],
  ]) {
    await field(player, 'Вага вершини 1').fill(typed);
    await button(player, 'Перевірити').click();
    await expect(verdict).toContainText(reply);
  }
  await expectAccessible(page, player);
  await press(button(player, 'Далі'), 2);
  await button(player, 'Вершина 7').click();
  await button(player, 'Далі').click();
  await expect(player.getByRole('status')).toContainText('перевіряємо першу з них — 1');
  await button(player, 'Назад').click();
  await expect(verdict).toContainText('Так.');
});

test('a route is read backwards, row by row', async ({ page }) => {
  await open(page, '/lessons/routes');
  const reader = page.getByRole('region', { name: 'Читання шляху з таблиці' });
  await field(reader, 'Куди').selectOption('2');
  for (const row of ['2', '1', '3']) {
    await expect(reader.locator('tr[aria-current] th')).toHaveText(row);
    await press(button(reader, 'Далі'), 4);
  }
  await expect(reader.getByRole('status')).toContainText('4 (0) – 3 (2) – 1 (3) – 2 (7)');
});

for (const [name, screen] of Object.entries({ laptop: {}, phone: PHONE })) {
  test.describe(name, () => {
    test.use(screen);
    test('the whole step is on screen with buttons that never move', async ({ page }) => {
      await open(page, '/lessons/example');
      const player = playerOf(page);
      await player.evaluate((node) => scrollBy(0, node.getBoundingClientRect().top - 56));
      const next = button(player, 'Далі');
      const place = await next.boundingBox();
      for (let step = 0; step < 7; step++) {
        await next.click();
        expect(await next.boundingBox()).toEqual(place);
        for (const part of [
          next,
          player.getByRole('img', { name: /^Граф/ }),
          player.getByRole('table'),
        ])
          await expect(part).toBeInViewport({ ratio: 0.99 });
        expect(
          await player
            .getByRole('status')
            .evaluate((node) => node.scrollHeight - node.clientHeight),
        ).toBeLessThanOrEqual(2);
      }
    });
  });
}

/** In the page: the picture, rows and words of the player that cannot be seen whole. */
function hiddenParts(player) {
  const scope = player.querySelector('form') ?? player;
  const parts = [...scope.querySelectorAll('svg[aria-label^=Граф], tbody tr, [role=status]')];
  const hidden = parts.filter((node) => {
    const { left, right, top, bottom } = node.getBoundingClientRect();
    const seen = (y) => node.contains(document.elementFromPoint((left + right) / 2, y));
    const cut = node.matches('[role=status]') && node.scrollHeight > node.clientHeight + 2;
    return cut || !seen(top + 2) || !seen(bottom - 2);
  });
  return parts.length === 10 ? hidden.map((node) => node.textContent) : [`${parts.length} parts`];
}

test.describe('a short phone', () => {
  test.use({ ...PHONE, viewport: { width: 360, height: 640 } });
  test('the graph, every row, the narration and «Далі» are on screen at each move', async ({
    page,
  }) => {
    await open(page, '/lessons/relief');
    const player = playerOf(page);
    await player.evaluate((node) => scrollBy(0, node.getBoundingClientRect().top - 56));
    for (let move = 0; move < 31; move++) {
      await thumb(page).press(button(player, 'Далі'));
      expect(await player.evaluate(hiddenParts)).toEqual([]);
    }
    await expect(player.getByRole('status')).toContainText('рельєф готовий');
  });

  test('a question keeps the table and its keys on screen, and the buttons where they were', async ({
    page,
  }) => {
    await open(page, '/lessons/example');
    const player = playerOf(page);
    await field(player, 'Режим').selectOption('questions');
    await player.evaluate((node) => scrollBy(0, node.getBoundingClientRect().top - 56));
    const next = player.getByRole('button', { name: /^(Далі|Пропустити)$/ });
    const place = await next.boundingBox();
    for (const form of ['choice', 'number']) {
      await thumb(page).press(next);
      await player.locator(`[data-form=${form}]`).waitFor();
      expect(await player.evaluate(hiddenParts)).toEqual([]);
      expect(await next.boundingBox()).toEqual(place);
    }
    await thumb(page, player).type('4');
    await thumb(page).press(button(player, 'Перевірити'));
    await expect(player.locator('form').getByRole('status')).toContainText('Так.');
  });

  test('a tab that was covered shows the present step', async ({ page }) => {
    await open(page, '/lessons/relief');
    const player = playerOf(page);
    await press(button(player, 'Далі'), 2);
    await tab(player, 'Блок-схема').tap();
    await expect(player.locator('[data-block][data-lit]')).toHaveAttribute('data-block', '3');
    await field(player, 'Перемотування').press('End');
    await tab(player, 'Таблиця').tap();
    expect(await cellsOf(player.getByRole('table'))).toEqual(printed(book.weighted.tables[7].rows));
  });
});

test.describe('by touch', () => {
  test.use({ ...PHONE, viewport: { width: 360, height: 740 } });
  test('a weight is edited on the picture, and a swipe over it scrolls the page', async ({
    page,
  }) => {
    await open(page, '/lessons/example');
    await playerOf(page).locator('[data-edge="3–4"]').tap();
    await expect(field(page, 'Вага ребра 3–4')).toHaveAttribute('inputmode', 'decimal');
    await page.keyboard.type('10');
    await expectAccessible(page, playerOf(page));
    await button(page, 'Готово').tap();
    await expect(routeTo3(page)).toHaveText('4 (0) – 1 (4) – 3 (5)');

    const before = await page.evaluate(() => scrollY);
    const from = await centreOf(playerOf(page).locator('[data-edge="4–7"]'));
    await swipe(page, [from, { ...from, y: from.y - 120 }]);
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(before + 50);
  });
});

test('playing pauses between steps', async ({ page }) => {
  await open(page, '/lessons/example');
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 60_000);
  const player = playerOf(page);
  await button(player, 'Відтворити').click();
  await expect(player).toContainText('Крок 1 із 7');
  await page.clock.runFor(2000);
  await expect(player).toContainText('Крок 1 із 7');
  await page.clock.runFor(700);
  await expect(player).toContainText('Крок 2 із 7');
});
