// A browser as release 80575ed left it.
import earlier from '../fixtures/released/34eb20f.json';
import released from '../fixtures/released/80575ed.json';
import { cellsOf, expect, open, restore, test } from './site';

test('every heading that could be linked to is still there', async ({ request }) => {
  for (const [address, anchors] of [earlier, released].flatMap(({ anchors }) =>
    Object.entries(anchors),
  )) {
    const html = await (await request.get(`${address}/`)).text();
    const ids = [...html.matchAll(/\bid="?([^\s">]+)/g)].map(([, id]) => id);
    expect(ids, address).toEqual(expect.arrayContaining(anchors));
  }
});

test('a student’s tasks open with their scores', async ({ page }) => {
  await restore(page, released.studentLocalStorage);
  for (const [address, shown] of Object.entries(released.shown)) {
    await open(page, address);
    await expect(page.getByRole('heading', { name: shown })).toBeVisible();
  }
  await open(page, '/practice');
  await expect(page.getByText(released.practicePage)).toBeVisible();
});

test('a finished lesson stays finished, and an answer on an edited network is kept', async ({
  page,
}) => {
  await restore(page, released.studentLocalStorage);
  await open(page, `/${released.lessons.whole}`);
  await expect(page.getByText('Урок пройдено.')).toBeVisible();
  await expect(page.locator('[data-verdict=right]')).toHaveCount(2);
  await open(page, `${released.lessons.editedLink}#check-route`);
  await expect(page.locator('#check-route')).toContainText('Так.');
});

test('a teacher’s class table opens as it was', async ({ page }) => {
  await restore(page, released.teacherLocalStorage);
  await open(page, '/teach');
  await page.getByRole('tab', { name: 'Результати' }).click();
  await expect
    .poll(async () =>
      (await cellsOf(page.getByRole('table').first())).map((row) => row.slice(2, 7)),
    )
    .toEqual(released.classTable.map((row) => row.slice(2)));
});
