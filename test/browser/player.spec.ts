// The whole player, which a lesson opens from its stage and the lab has on its page.
import book from '../fixtures/book-tables.json';
import { thumb } from './hands';
import {
  CALM,
  cardOf,
  flooded,
  inHand,
  openPlayer,
  printed,
  shapeOf,
  SMALL,
  stageOf,
  turnTo,
} from './lesson';
import {
  button,
  cellsOf,
  expect,
  expectAccessible,
  field,
  open,
  PHONE,
  playerOf,
  press,
  tab,
  test,
} from './site';

test('it opens at the step of the beat, shares the lesson’s network, and gives the place back', async ({
  page,
}) => {
  await open(page, '/lessons/example');
  await turnTo(cardOf(page, 'next-vertex'));
  await button(page, 'Відтворити весь алгоритм').click();
  const player = playerOf(page.getByRole('dialog'));
  for (const { step, rows } of book.weighted.tables.slice(4)) {
    await expect(player.getByRole('status')).toContainText(`Крок ${step} із 7`);
    expect(await cellsOf(player.getByRole('table'))).toEqual(printed(rows));
    await button(player, 'Далі').press('ArrowRight');
  }
  await expect(player.getByRole('status')).toContainText('рельєф готовий');
  await expect(button(player, 'Далі')).toBeDisabled();

  // Edge 1–4 becomes as long as the way through vertex 3.
  await player.locator('[data-edge="1–4"]').click();
  await page.keyboard.type('3');
  await button(player, 'Готово').click();
  await tab(player, 'Ваги').click();
  await expect(field(player, 'Вага ребра 1–4')).toHaveValue('3');
  await tab(player, 'Шляхи').click();
  await expect(player.getByRole('row', { name: /є ще 1.рівноцінний шлях/ })).toHaveCount(2);
  await button(page, 'Закрити').click();
  await expect(player).toHaveCount(0);
  await expect(stageOf(page).locator('[data-edge="1–4"]')).toHaveText('3');
  await expect(inHand(page).locator(cardOf(page, 'next-vertex'))).toBeVisible();
});

test('the player asks before it shows', async ({ page }) => {
  const player = await openPlayer(page, '/lessons/example');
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
    await button(player, 'Перевірити').press('Enter');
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

for (const [name, screen] of Object.entries({ laptop: {}, phone: PHONE })) {
  test.describe(name, () => {
    test.use(screen);
    test('the whole step is on screen with buttons that never move', async ({ page }) => {
      const player = await openPlayer(page, '/lessons/example');
      await player.evaluate((node) => node.scrollIntoView());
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
  test.use(SMALL);
  test('the graph, every row, the narration and «Далі» are on screen at each move', async ({
    page,
  }) => {
    const player = await openPlayer(page, '/lessons/example');
    await field(player, 'Режим').selectOption('blocks');
    await player.evaluate((node) => node.scrollIntoView());
    // Two steps block by block, and the rest whole.
    for (let move = 0; move < 31; move++) {
      if (move === 26) {
        await field(player, 'Режим').selectOption('steps');
        await player.evaluate((node) => node.scrollIntoView());
      }
      await thumb(page).press(button(player, 'Далі'));
      expect(await player.evaluate(hiddenParts)).toEqual([]);
    }
    await expect(player.getByRole('status')).toContainText('рельєф готовий');
  });

  test('a question keeps the table and its keys on screen, and the buttons where they were', async ({
    page,
  }) => {
    const player = await openPlayer(page, '/lessons/example');
    await field(player, 'Режим').selectOption('questions');
    await player.evaluate((node) => node.scrollIntoView());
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
    const player = await openPlayer(page, '/lessons/example');
    await field(player, 'Режим').selectOption('blocks');
    await press(button(player, 'Далі'), 2);
    await tab(player, 'Блок-схема').tap();
    await expect(player.locator('[data-block][data-lit]')).toHaveAttribute('data-block', '3');
    await field(player, 'Перемотування').press('End');
    await tab(player, 'Таблиця').tap();
    expect(await cellsOf(player.getByRole('table'))).toEqual(printed(book.weighted.tables[7].rows));
  });
});

test.describe('the terrain', () => {
  test.use(CALM);

  test('the player shows the terrain on request, at the level of its step', async ({ page }) => {
    const player = await openPlayer(page, '/lessons/example');
    await press(button(player, 'Далі'), 2);
    await expect(player.locator('[data-land]')).toHaveCount(0);
    await button(player, 'Рельєф під графом').click();
    for (const level of ['2', '3', '3', '4']) {
      await expect(player.locator('[data-level]')).toHaveAttribute('data-level', level);
      await button(player, 'Далі').click();
    }
    await expectAccessible(page, player);
  });

  test("the lab's terrain copes with one-way edges and an unreachable vertex", async ({ page }) => {
    await open(page, '/lab');
    await button(page, 'Відкрити або вставити').click();
    await page.getByLabel(/^Вставте список/).fill('A -> B 2\nB -> C 3\nC -> A 1\nD -> A 1');
    await button(page, 'Прочитати').click();
    await button(page, 'Замінити мережу').click();
    await tab(page, 'Кроки').click();
    const player = playerOf(page);
    await button(player, 'Рельєф під графом').click();
    await field(player, 'Перемотування').press('End');
    await expect(player.locator('[data-level]')).toHaveAttribute('data-level', '5');
    expect(await flooded(player)).toEqual(['A', 'B', 'C']);
    expect(await shapeOf(player)).toMatch(/^M[^N]+$/);
  });
});

test('the player fills a projector in large type, and steps with a remote', async ({ page }) => {
  await open(page, '/lessons/example');
  await button(page, 'На весь екран').click();
  const slide = page.getByRole('dialog');
  await slide.waitFor();
  for (const key of ['PageDown', 'PageDown', 'PageDown', 'PageUp']) await page.keyboard.press(key);
  await expect(slide).toContainText('Крок 2 із 7');
  expect((await slide.locator('[data-vertex="3"]').boundingBox()).height).toBeGreaterThan(768 / 12);
  for (const part of [slide.getByRole('status'), slide.getByRole('row').last()]) {
    await expect(part).toBeInViewport({ ratio: 1 });
    expect(
      await part.evaluate((node) => parseFloat(getComputedStyle(node).fontSize)),
    ).toBeGreaterThan(768 / 30);
  }
  await expectAccessible(page, slide);
  await page.keyboard.press('Escape');
  await expect(slide).toHaveCount(0);
  await expect(button(page, 'На весь екран')).toBeFocused();
});
