// A browser as release e786d60 left it.
import released from '../fixtures/released/e786d60.json';
import { lessonOf } from './lesson';
import { expect, hydrated, open, restore, test } from './site';

test.beforeEach(({ page }) => restore(page, released.localStorage));

test('quiz answers are the same options after the shuffle, and the lesson stays done', async ({
  page,
}) => {
  const total = lessonOf('problem').tags.length;
  await open(page, '/lessons/problem');
  await expect(page.locator('[data-verdict=right]')).toHaveCount(2);
  await expect(page.getByRole('group', { name: /^Вправа \d+, виконано$/ })).toHaveCount(3);
  await expect(
    page.getByText(`Урок пройдено. Виконано вправ: 3 із ${total}, з першої спроби — 3.`),
  ).toBeVisible();
  await open(page, '/');
  await expect(page.getByRole('link', { name: 'Продовжити: урок 2' })).toBeVisible();
});

test('links to a lesson and to the lab open their networks @journey', async ({ page }) => {
  await open(page, released.lessonLink);
  await expect(page.locator('[data-edge]', { hasText: '4,5' }).first()).toBeVisible();
  await open(page, released.labLink);
  await expect(page.locator('[data-vertex="Вільха"]').first()).toBeVisible();
});

test('the lab opens its last network and its pasted text', async ({ page }) => {
  await page.evaluate(
    ({ database, store, key, value }) =>
      new Promise((resolve) => {
        const request = indexedDB.open(database);
        request.onupgradeneeded = () => request.result.createObjectStore(store).put(value, key);
        request.onsuccess = () => resolve(request.result.close());
      }),
    released.labIndexedDb,
  );
  await page.goto('/lab');
  await hydrated(page);
  await expect(page.locator('[data-edge="Липа–Вільха"]').first()).toHaveText('6,5');
  await expect(page.locator('textarea')).toHaveValue(/^Липа;Вільха;6,5\n/);
});
