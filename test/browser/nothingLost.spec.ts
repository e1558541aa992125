import released from '../fixtures/released/e786d60.json';
import {
  button,
  downloaded,
  expect,
  field,
  open,
  playerOf,
  region,
  restore,
  tab,
  test,
} from './site';

const storageOf = (page) => page.evaluate(() => ({ ...localStorage }));
const choose = (page, buffer) =>
  page
    .locator('input[type=file]')
    .setInputFiles({ name: 'поступ.json', mimeType: 'application/json', buffer });

test('progress goes to another device in a file, and a damaged file changes nothing @journey', async ({
  page,
  browser,
}) => {
  const old = await (await browser.newContext()).newPage();
  await open(old, '/practice/');
  await old.evaluate(
    (stored) => Object.assign(localStorage, stored) && null,
    released.localStorage,
  );
  const file = await downloaded(old, 'Зберегти поступ');

  await open(page, '/practice/?task=1-routes-5-9');
  await field(page, 'Шлях').fill('1,2');
  await open(page, '/practice/');
  const before = await storageOf(page);
  await choose(page, file.subarray(0, -30));
  await expect(page.getByText(/«поступ.json»\. Файл пошкоджений/)).toBeVisible();
  expect(await storageOf(page)).toEqual(before);

  await choose(page, file);
  await expect(page.getByText(/Пройдено уроків: 1 із \d+\.\s*Розв’язано завдань: 1/)).toBeVisible();
  const { 'radial-routes:1:lab-text': pasted, ...progress } = released.localStorage;
  expect(pasted).toContain('Липа');
  const after = await storageOf(page);
  expect(after).toMatchObject(before);
  expect(Object.keys(after)).toEqual(expect.arrayContaining(Object.keys(progress)));
  await open(page, '/practice/?task=1-relief-8-17');
  await expect(page.getByRole('heading', { level: 2 })).toHaveText('Крок 4 із 7');
});

test('a loaded file is confirmed on a phone’s screen, though the progress above it grows', async ({
  page,
}) => {
  await page.setViewportSize({ width: 360, height: 640 });
  await restore(page, released.localStorage);
  await open(page, '/practice/');
  const file = await downloaded(page, 'Зберегти поступ');
  await page.evaluate(() => localStorage.clear());
  await open(page, '/practice/');
  await button(page, 'Додати з файлу').evaluate((node) => node.scrollIntoView({ block: 'end' }));
  await choose(page, file);
  await expect(page.getByText('Поступ із файлу додано')).toBeInViewport({ ratio: 0.99 });
});

test('scrubbing a linked network stays within Safari’s limit, and the address catches up', async ({
  page,
}) => {
  await page.addInitScript(() => {
    const replace = history.replaceState.bind(history);
    window.writes = [];
    history.replaceState = (...args) => window.writes.push(performance.now()) && replace(...args);
  });
  await open(page, released.labLink);
  await field(page, 'Порядок перевірки вершин').focus();
  for (let round = 0; round < 60; round++) {
    for (const key of ['End', 'Home']) await page.keyboard.press(key);
  }
  const before = page.url();
  await page.keyboard.press('ArrowRight');
  await expect(page).not.toHaveURL(before);
  await expect(async () => {
    const copy = await page.context().newPage();
    await open(copy, page.url());
    await expect(playerOf(copy)).toContainText('Крок 1 із', { timeout: 2000 });
  }).toPass();
  const writes = await page.evaluate(() => window.writes);
  expect(writes.filter((at, index) => at - writes[index - 100] < 30_000)).toEqual([]);
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test.describe('a failure in the lab names its own cause', () => {
  test.use({ expectedErrors: /Failed to load|ERR_FAILED|NetworkError/ });

  test('a lost connection, and then a fault of the site', async ({ page, context }) => {
    await open(page, '/lab/');
    await button(page, 'Відкрити або вставити').click();
    await page.getByRole('textbox', { name: /^Вставте/ }).fill('А Б 1');
    await context.route('**/*.js', (route) => route.abort());
    await button(page, 'Прочитати').click();
    await expect(page.getByRole('alert')).toContainText('Частина сайту не завантажилася');
    await context.unrouteAll();
    await button(page, 'Прочитати').click();
    await expect(region(page, 'Відкрити мережу')).toContainText('Замінити мережу');

    await page.evaluate(() => void (HTMLCanvasElement.prototype.toBlob = (done) => done(null)));
    await tab(page, 'Зберегти').click();
    await button(page, 'Рисунок PNG').click();
    await expect(page.getByRole('alert')).toContainText(/помилка самого сайту.*no picture/);
  });
});
