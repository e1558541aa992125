import { execSync } from 'node:child_process';
import { appendFileSync, cpSync, mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import sirv from 'sirv';
import { button, expect, field, hydrated, open, PAGES, tab, test } from './site';

test.use({ serviceWorkers: 'allow' });

/** A plain static host, which like GitHub Pages redirects a folder's address to end in a slash. */
async function host(folder, base) {
  const root = mkdtempSync(join(tmpdir(), 'radial-host-'));
  folder(join(root, base));
  const files = sirv(root, { dev: true });
  const server = createServer((request, response) => {
    const { pathname, search } = new URL(request.url, 'http://127.0.0.1');
    if (/(\.\w+|\/)$/.test(pathname)) return files(request, response);
    response.writeHead(301, { Location: `${pathname}/${search}` }).end();
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const stop = () => {
    server.close().closeAllConnections();
    rmSync(root, { recursive: true, force: true });
  };
  return { site: `http://127.0.0.1:${server.address().port}${base}`, root, stop };
}

const copyBuild = (folder) => cpSync('build', folder, { recursive: true });
const SITES = {
  '': copyBuild,
  '/course/routes': (folder) =>
    execSync(`npx docusaurus build --out-dir "${folder}"`, {
      env: { ...process.env, BASE_URL: 'course/routes' },
    }),
};

for (const [base, make] of Object.entries(SITES)) {
  test(`after one visit the site at ${base}/ works with its host gone`, async ({
    page,
    context,
  }) => {
    test.slow();
    const { site, stop } = await host(make, base);
    await open(page, `${site}/lessons/problem`);
    await expect(page.getByText('Готово до роботи офлайн')).toBeVisible({ timeout: 60_000 });
    const { errors, data } = await (await context.newCDPSession(page)).send('Page.getAppManifest');
    expect(errors).toEqual([]);
    for (const { src } of JSON.parse(data).icons)
      expect((await page.request.get(`${site}/${src}`)).ok()).toBe(true);
    stop();

    for (const address of PAGES) {
      await open(page, site + address);
      await expect(page.getByRole('heading', { level: 1 })).not.toHaveText('Сторінку не знайдено');
    }
    await expect(page.getByText('працює й без інтернету')).toBeVisible();
    await tab(page, 'Зберегти').click();
    const download = page.waitForEvent('download');
    await button(page, 'Звіт для Word').click();
    expect((await download).suggestedFilename()).toMatch(/docx$|download/);

    await button(page, 'Пошук').click();
    await field(page, 'Що шукати').fill('Дейкстра');
    await page.getByRole('dialog').getByRole('link').first().click();
    await expect(page).toHaveURL(new RegExp(`^${site}/lessons/why-it-works`));
    expect(
      await page.evaluate(async () => (await document.fonts.load('italic 1em KaTeX_Math')).length),
    ).toBe(1);

    await page.getByRole('link', { name: 'Вправи', exact: true }).first().click();
    await button(page, 'Почати').click();
    await page.reload();
    await expect(page.getByRole('heading', { name: 'Крок 1 із 7' })).toBeVisible();

    await open(page, `${site}/teach`);
    await button(page, 'Створити завдання').click();
    await open(page, await field(page, 'Посилання для студентів').inputValue());
    await expect(field(page, 'Номер у списку групи')).toBeVisible();
    await open(page, `${site}/no-such-page`);
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('Сторінку не знайдено');
  });
}

test('an update is offered, and taking it loses no work', async ({ page }) => {
  const { site, root, stop } = await host(copyBuild, '');
  await open(page, `${site}/practice`);
  await expect(page.getByText('працює й без інтернету')).toBeVisible({ timeout: 60_000 });
  await open(page, `${site}/practice?task=1-routes-5-1`);
  await field(page, 'Шлях').fill('1,2');

  appendFileSync(join(root, 'sw.js'), '// a later release');
  await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
  // The offer waits until the task is left.
  await page.getByText('Є нова версія сайту').waitFor({ state: 'attached' });
  await expect(button(page, 'Оновити')).toBeHidden();
  await page.getByRole('link', { name: 'Усі вправи' }).click();
  const reloaded = page.waitForEvent('load');
  await button(page, 'Оновити').click();
  await reloaded;
  await hydrated(page);
  await page.getByRole('link', { name: /^Прочитайте шляхи: / }).click();
  await expect(field(page, 'Шлях')).toHaveValue('1,2');
  expect(await page.evaluate(async () => (await navigator.serviceWorker.ready).waiting)).toBeNull();
  await expect(button(page, 'Оновити')).toHaveCount(0);
  stop();
});
