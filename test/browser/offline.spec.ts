import { strFromU8, unzipSync } from 'fflate';
import { execSync } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import serveStatic from 'serve-static';
import { cardOf, currentBeat, turnTo } from './lesson';
import { button, downloaded, expect, field, open, PAGES, tab, test } from './site';

test.use({ serviceWorkers: 'allow' });

/** A plain static host, which like GitHub Pages redirects a folder's address to end in a slash. */
async function host(folder, base) {
  const root = mkdtempSync(join(tmpdir(), 'radial-host-'));
  folder(join(root, base));
  const files = serveStatic(root);
  const server = createServer((request, response) =>
    files(request, response, () => response.writeHead(404).end()),
  );
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const stop = () => {
    server.close().closeAllConnections();
    rmSync(root, { recursive: true, force: true });
  };
  return { site: `http://127.0.0.1:${server.address().port}${base}`, root, stop };
}

const copyBuild = (folder) => cpSync('build', folder, { recursive: true });

/** Two builds may run at once, so each generates its files in a folder of its own. */
function build(folder, env, flags = '') {
  const generated = `.docusaurus/${basename(folder)}`;
  execSync(`npx docusaurus build --out-dir "${folder}" ${flags}`, {
    env: { ...process.env, ...env, DOCUSAURUS_GENERATED_FILES_DIR_NAME: generated },
  });
  rmSync(generated, { recursive: true });
}

async function expectReport(page) {
  const { 'word/document.xml': text } = unzipSync(await downloaded(page, 'Звіт для Word'));
  expect(strFromU8(text)).toContain('Висновок');
}

/** It ends in the lab. */
async function expectEveryPage(page, site) {
  const title = page.getByRole('heading', { level: 1 });
  await open(page, `${site}/no-such-page`);
  await expect(title).toHaveText('Сторінку не знайдено');
  for (const address of PAGES) {
    await open(page, site + address);
    await expect(title).not.toHaveText('Сторінку не знайдено');
  }
}

test('after one visit the site in a folder works with its host gone', async ({ page, context }) => {
  test.slow();
  const { site, stop } = await host(
    (folder) => build(folder, { BASE_URL: 'course/routes' }),
    '/course/routes',
  );
  await open(page, `${site}/lessons/problem`);
  await expect(page.getByText('Готово до роботи офлайн')).toBeVisible({ timeout: 60_000 });
  const { errors, data } = await (await context.newCDPSession(page)).send('Page.getAppManifest');
  expect(errors).toEqual([]);
  for (const { src } of JSON.parse(data).icons)
    expect((await page.request.get(`${site}/${src}`)).ok()).toBe(true);
  stop();

  await expectEveryPage(page, site);
  await expect(page.getByText('працює й без інтернету')).toBeVisible();
  await tab(page, 'Зберегти').click();
  await expectReport(page);

  await button(page, 'Пошук').click();
  await field(page, 'Що шукати').fill('Дейкстра');
  await page.getByRole('dialog').getByRole('link').first().click();
  await expect(page).toHaveURL(new RegExp(`^${site}/lessons/why-it-works`));
  expect(
    await page.evaluate(async () => (await document.fonts.load('italic 1em KaTeX_Math')).length),
  ).toBe(1);

  await page.getByRole('link', { name: 'Вправи', exact: true }).first().click();
  await page.getByText('Вибрати розмір, режим і номер варіанта').click();
  await button(page, 'Почати').click();
  await page.reload();
  await expect(page.getByRole('heading', { name: 'Крок 1 із 7' })).toBeVisible();

  await open(page, `${site}/teach`);
  await button(page, 'Створити завдання').click();
  await open(page, await field(page, 'Посилання для студентів').inputValue());
  await expect(field(page, 'Номер у списку групи')).toBeVisible();
});

test('an update loses no work and no place, breaks no other tab, and works offline', async ({
  page,
  context,
}) => {
  test.slow();
  const { site, root, stop } = await host(copyBuild, '');
  await open(page, `${site}/lessons/example/`);
  await expect(page.getByText('працює й без інтернету')).toBeVisible({ timeout: 60_000 });
  await turnTo(cardOf(page, 'next-vertex'));
  const other = await context.newPage();
  await open(other, `${site}/practice/?task=1-routes-5-1`);
  await field(other, 'Шлях').fill('1,2');

  // Left unminified, every script is another file.
  rmSync(root, { recursive: true });
  build(root, { SITE_URL: 'https://later.example' }, '--no-minify');
  const scripts = (folder) =>
    readdirSync(join(folder, 'assets/js')).filter((name) => name.endsWith('.js'));
  expect(scripts(root).filter((name) => scripts('build').includes(name))).toEqual([]);
  await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
  const versionOf = (tab) => tab.locator('link[rel=canonical]');
  await button(page, 'Оновити').click({ timeout: 60_000 });
  await expect(versionOf(page)).toHaveAttribute('href', /later/);
  await expect(currentBeat(page).locator(cardOf(page, 'next-vertex'))).toBeVisible();
  await expect(page.getByText('працює й без інтернету')).toBeVisible();
  await expect(button(page, 'Оновити')).toHaveCount(0);

  // The other tab's offer waits until its task is left, and its own scripts still come.
  await other.getByText('Є нова версія сайту').waitFor({ state: 'attached' });
  await expect(button(other, 'Оновити')).toBeHidden();
  await other.getByRole('link', { name: 'Усі вправи' }).click();
  await other.getByRole('link', { name: 'Лабораторія', exact: true }).click();
  await tab(other, 'Зберегти').click();
  await expectReport(other);
  await expect(versionOf(other)).not.toHaveAttribute('href', /later/);
  await button(other, 'Оновити').click();
  await expect(versionOf(other)).toHaveAttribute('href', /later/);
  await expect(button(other, 'Звіт для Word')).toBeVisible();
  await open(other, `${site}/practice/?task=1-routes-5-1`);
  await expect(field(other, 'Шлях')).toHaveValue('1,2');

  stop();
  await expectEveryPage(page, site);
  await expect(versionOf(page)).toHaveAttribute('href', /later/);
});
