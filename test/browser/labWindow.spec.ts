import { button, expect, field, open, PHONE, tab, test } from './site';

async function openUkraine(page) {
  await button(page, 'Відкрити або вставити').click();
  await button(page, 'Обласні центри України').click();
}

/** In pixels on screen. */
const smallestLabel = (page) =>
  page
    .locator('svg:has([data-vertex]) :is([data-vertex], [data-edge]) text')
    .evaluateAll((texts) =>
      Math.min(
        ...texts
          .filter((text) => !text.closest('li'))
          .map((text) => parseFloat(getComputedStyle(text).fontSize) * text.getScreenCTM().a),
      ),
    );

for (const [screen, device] of Object.entries({ phone: PHONE, laptop: {} })) {
  test.describe(`on a ${screen}`, () => {
    test.use(device);

    test('«Далі» is in the window with the picture, and Ukraine is on its map with legible labels', async ({
      page,
    }) => {
      await open(page, '/lab');
      await tab(page, 'Кроки').click();
      await expect(button(page, 'Далі')).toBeInViewport({ ratio: 1 });
      await openUkraine(page);
      await expect(page.locator('[data-map]')).toBeVisible();
      await expect.poll(() => smallestLabel(page)).toBeGreaterThanOrEqual(11);

      await tab(page, 'Кроки').click();
      await expect(button(page, 'Далі')).toBeInViewport({ ratio: 1 });
      await expect(field(page, 'Початок')).toBeInViewport({ ratio: 1 });
      await button(page, 'Показати все').click();
      await expect.poll(() => smallestLabel(page)).toBeGreaterThanOrEqual(11);
    });

    test('drawing a road and typing its weight scrolls nothing', async ({ page }) => {
      await open(page, '/lab');
      await page.getByText('+ Ребро', { exact: true }).click();
      await button(page, 'Вершина 3').click();
      const place = () => page.getByRole('group', { name: 'Рисунок мережі' }).boundingBox();
      const before = await place();
      await button(page, 'Вершина 7').click();
      await page.keyboard.type('12');
      await page.keyboard.press('Enter');
      await expect(button(page, 'Ребро 3–7, вага 12')).toBeVisible();
      expect(await place()).toEqual(before);
    });
  });
}

test('undo and redo share a row on the narrowest phone', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 640 });
  await open(page, '/lab');
  const topOf = async (name) => (await button(page, name).boundingBox()).y;
  expect(await topOf('Повторити')).toBe(await topOf('Скасувати'));
});

test.describe('on the narrowest phone', () => {
  test.use({ ...PHONE, viewport: { width: 360, height: 640 } });

  test('a vertex’s name, the reason for a refusal and «Далі» come into the window', async ({
    page,
  }) => {
    const inWindow = (control) => expect(control).toBeInViewport({ ratio: 1 });
    await open(page, '/lab');
    await button(page, 'Вершина 3').locator('circle').last().tap();
    await inWindow(field(page, 'Назва вершини'));
    await inWindow(button(page, 'Видалити вершину'));
    await field(page, 'Назва вершини').fill('4');
    await button(page, 'Вершина 8').locator('circle').last().tap();
    await inWindow(page.getByRole('alert'));

    await tab(page, 'Кроки').tap();
    await inWindow(button(page, 'Далі'));
    await button(page, 'Відкрити або вставити').click();
    await page.getByLabel(/^Вставте список/).fill('1 2 4\n2 3 -5');
    await button(page, 'Прочитати').click();
    await inWindow(page.getByRole('alert'));
    await tab(page, 'Мережа').click();
    await tab(page, 'Кроки').click();
    await inWindow(button(page, 'Далі'));
  });
});
