import { gzipSync } from 'node:zlib';
import {
  button,
  expect,
  expectAccessible,
  field,
  LESSONS,
  open,
  PAGES,
  PHONE,
  press,
  test,
} from './site';

const SCREENS = {
  'a laptop, light': { colorScheme: 'light' },
  'a small phone, dark': { ...PHONE, viewport: { width: 360, height: 740 }, colorScheme: 'dark' },
  'a laptop at 200%, dark': {
    viewport: { width: 683, height: 384 },
    deviceScaleFactor: 2,
    colorScheme: 'dark',
  },
} as const;

for (const [name, screen] of Object.entries(SCREENS)) {
  test.describe(name, () => {
    test.use({ ...screen, contextOptions: { reducedMotion: 'reduce' } });
    for (const address of [...PAGES, '/404.html']) {
      test(`${address} is accessible mid-run`, async ({ page }) => {
        await open(page, address);
        if (address === '/lab') await button(page, 'Вершина 3').click();
        for (const next of await button(page, 'Далі').all()) await press(next, 3);
        for (const question of await page.locator('.markdown [role=group]').all())
          await question.getByRole('button').first().click();
        await expectAccessible(page);
      });
    }
  });
}

test('no English is left in the interface', async ({ page }) => {
  for (const address of [...PAGES.filter((each) => !/api|formats/.test(each)), '/404.html']) {
    await open(page, address);
    const words = await page.evaluate(() => {
      document
        .querySelectorAll('script, noscript, code, .katex, [lang=en]')
        .forEach((node) => node.remove());
      const labels = [...document.querySelectorAll('[aria-label], [title], [alt]')].flatMap(
        (node) => ['aria-label', 'title', 'alt'].map((name) => node.getAttribute(name) ?? ''),
      );
      return (
        [document.title, document.body.textContent, ...labels]
          .join(' ')
          .match(/[A-Za-z]*[a-z]{3}[A-Za-z]*/g) ?? []
      );
    });
    expect(
      words.filter(
        (word) =>
          !/^(Word|Safari|Excel|Moodle|Page|Down|Esc|GraphML|TypeScript|GeoNames|JavaScript|Enter|Delete|Ctrl)$/.test(
            word,
          ),
      ),
      address,
    ).toEqual([]);
  }
});

for (const address of LESSONS) {
  test(`${address} loads at most 240 KB of JS and CSS, and nothing of the lab or the search`, async ({
    page,
  }) => {
    const loads = [];
    page.on('response', (response) => /\.(js|css)$/.test(response.url()) && loads.push(response));
    await open(page, address);
    await page.waitForLoadState('networkidle');
    // A prefetched file has no body to read in the page, so each is fetched again.
    const files = await Promise.all(
      loads.map(async (load) => ({
        type: load.request().resourceType(),
        body: await (await page.request.get(load.url())).body(),
      })),
    );
    const used = files.filter(({ type }) => type === 'script' || type === 'stylesheet');
    const size = used.reduce((sum, { body }) => sum + gzipSync(body).length, 0);
    expect(size).toBeGreaterThan(100_000);
    expect(size).toBeLessThanOrEqual(240_000);
    expect(
      files.filter(({ body }) =>
        /Відкрити або вставити|Що шукати|Створити завдання|Здати роботу|slide_|inspector_/.test(
          body.toString(),
        ),
      ),
    ).toHaveLength(0);
  });
}

test('search finds inflected words and leads to the place', async ({ page }) => {
  await open(page, '/');
  await button(page, 'Пошук').click();
  const dialog = page.getByRole('dialog');
  for (const [query, found] of [
    ['вершина', 'вершини'],
    ['відстань', 'відстані'],
    ["зв'язний", 'зв’язний'],
    ['Дейкстра', 'Дейкстри'],
  ]) {
    await field(page, 'Що шукати').fill(query);
    await expect(dialog.locator('mark').getByText(found, { exact: true }).first()).toBeVisible();
  }
  await expectAccessible(page);
  await field(page, 'Що шукати').fill('блок порівняння');
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL(/\/lessons\/relief\/#block-4$/);
  await expect(dialog).toBeHidden();
});

test.describe('when code fails to load', () => {
  test.use({ expectedErrors: /Failed to load|ChunkLoadError|Loading chunk/ });

  test('the widget says so in its place, and the lesson stays', async ({ page }) => {
    await open(page, '/lessons/example');
    await page.route('**/*.js', (route) => route.abort());
    await field(page, 'Режим').selectOption('questions');
    await button(page, 'Далі').click();
    await expect(page.getByRole('alert')).toContainText(/не вдалося показати.*не завантажилася/);
    await expect(page.getByRole('table', { name: /Таблиця 2\.11/ })).toBeVisible();
    await page.unrouteAll();
    await button(page, 'Спробувати ще раз').click();
    await expect(field(page, 'Яку вершину перевіряти?')).toBeVisible();
  });
});
