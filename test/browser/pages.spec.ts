import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { CALM, cardOf, editorOf, lessonOf, SMALL, stageOf, turnTo } from './lesson';
import {
  button,
  expect,
  expectAccessible,
  field,
  journeyIf,
  LESSONS,
  open,
  PAGES,
  PHONE,
  press,
  test,
} from './site';

const NAMES =
  /^(Word|Excel|Moodle|Safari|Telegram|Page|Down|Esc|GraphML|TypeScript|GeoNames|JavaScript|Enter|Delete|Ctrl)$/;

/** A lesson is left at a check that has given its hint, with every question answered. */
async function openMidRun(page, address) {
  await open(page, address);
  if (address === '/lab') await button(page, 'Вершина 3').click();
  if (!LESSONS.includes(address)) {
    for (const next of await button(page, 'Далі').all()) await press(next, 3);
    return;
  }
  const { tags, checks } = lessonOf(address.split('/').at(-1));
  for (const { id } of tags.filter(({ ask }) => !ask))
    await (await turnTo(cardOf(page, id))).locator('button[aria-pressed]').first().click();
  for (const { id } of checks.slice(0, 1))
    await button(await turnTo(cardOf(page, id)), 'Підказка').click();
}

function latinWords() {
  const body = document.body.cloneNode(true);
  body
    .querySelectorAll('script, noscript, code, .katex, [lang=en]')
    .forEach((node) => node.remove());
  const labels = [...body.querySelectorAll('[aria-label], [title], [alt]')].flatMap((node) =>
    ['aria-label', 'title', 'alt'].map((name) => node.getAttribute(name) ?? ''),
  );
  return (
    [document.title, body.textContent, ...labels].join(' ').match(/[A-Za-z]*[a-z]{3}[A-Za-z]*/g) ??
    []
  );
}

test.describe('a laptop, light', () => {
  test.use({ contextOptions: { reducedMotion: 'reduce' } });
  for (const address of [...PAGES, '/404.html']) {
    test(`${address} is accessible mid-run, has no English, and fits at 200%`, async ({ page }) => {
      await openMidRun(page, address);
      await expectAccessible(page);
      // These two pages name formats and types.
      if (!/api|formats/.test(address)) {
        expect((await page.evaluate(latinWords)).filter((word) => !NAMES.test(word))).toEqual([]);
      }
      await page.setViewportSize({ width: 683, height: 384 });
      await expect.poll(() => page.evaluate(() => document.documentElement.scrollWidth)).toBe(683);
    });
  }
});

test.describe('a small phone, dark', () => {
  test.use({
    ...PHONE,
    viewport: { width: 360, height: 740 },
    colorScheme: 'dark',
    contextOptions: { reducedMotion: 'reduce' },
  });
  for (const address of [...PAGES, '/404.html']) {
    test(`${address} is accessible mid-run${journeyIf(address === '/')}`, async ({ page }) => {
      await openMidRun(page, address);
      await expectAccessible(page);
    });
  }
});

for (const [name, screen] of Object.entries({
  laptop: {},
  phone: { ...SMALL, colorScheme: 'dark' },
})) {
  test.describe(`a lesson's editor on a ${name}`, () => {
    test.use({ ...screen, ...CALM });
    test('is accessible, with a changed route and with a refused weight', async ({ page }) => {
      await open(page, '/lessons/example');
      await button(page, 'Змінити вагу').click();
      for (const text of ['9', 'два']) {
        await editorOf(page).getByRole('textbox').fill(text);
        await expectAccessible(page, stageOf(page));
      }
    });
  });
}

for (const address of ['/', '/play', ...LESSONS, '/summary', '/defence']) {
  test(`${address} loads at most 240 KB of JS and CSS, and nothing of the lab or the search${journeyIf(['/', LESSONS[0]].includes(address))}`, async ({
    page,
  }) => {
    const loads = [];
    page.on('response', (response) => /\.(js|css)$/.test(response.url()) && loads.push(response));
    await open(page, address);
    await page.waitForLoadState('networkidle');
    const files = loads.map((load) => ({
      type: load.request().resourceType(),
      body: readFileSync(`build${new URL(load.url()).pathname}`),
    }));
    const used = files.filter(({ type }) => type === 'script' || type === 'stylesheet');
    const size = used.reduce((sum, { body }) => sum + gzipSync(body).length, 0);
    expect(size).toBeGreaterThan(100_000);
    expect(size).toBeLessThanOrEqual(240_000);
    expect(
      files.filter(({ body }) =>
        /Відкрити або вставити|Що шукати|Створити завдання|Здати роботу|inspector_/.test(
          body.toString(),
        ),
      ),
    ).toHaveLength(0);
  });
}

test('search finds inflected words and leads to the place @journey', async ({ page }) => {
  await open(page, '/');
  await button(page, 'Пошук').click();
  const dialog = page.getByRole('dialog');
  for (const [query, found] of [
    ['вершина', 'вершини'],
    ['відстань', 'відстані'],
    ["зв'язний", 'зв’язний'],
    ['Дейкстра', 'Дейкстри'],
    ['мітка', 'мітка'],
    ['постійна мітка', 'постійна'],
    ['релаксація', 'релаксація'],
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
    const card = await turnTo(cardOf(page, 'half-step'));
    await expect(card.getByRole('alert')).toContainText(/не вдалося показати.*не завантажилася/);
    await expect(page.getByRole('table', { name: /Таблиця 2\.11/ })).toBeVisible();
    await page.unrouteAll();
    await button(card, 'Спробувати ще раз').click();
    await expect(button(card, 'Перевірити')).toBeVisible();
  });
});

test('every page names a preview picture, and the site has it', async ({ request }) => {
  for (const address of PAGES) {
    const html = await (await request.get(address)).text();
    expect(html, address).toMatch(/property="?og:image"? content="?http\S+\/img\/preview\.png/);
  }
  expect((await request.get('/img/preview.png')).headers()['content-type']).toBe('image/png');
});

test('the icon that a browser asks for beside a picture is there, and is not kept offline', async ({
  request,
}) => {
  expect((await request.get('/favicon.ico')).headers()['content-type']).toMatch(/^image\/.*icon$/);
  expect(await (await request.get('/sw.js')).text()).not.toContain('favicon.ico');
});
