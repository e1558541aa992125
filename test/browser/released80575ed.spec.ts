// A browser as release 80575ed left it.
import earlier from '../fixtures/released/34eb20f.json';
import released from '../fixtures/released/80575ed.json';
import { expect, open, restore, test } from './site';

test('every heading that could be linked to is still there', async ({ request }) => {
  for (const [address, anchors] of [earlier, released].flatMap(({ anchors }) =>
    Object.entries(anchors),
  )) {
    const html = await (await request.get(`${address}/`)).text();
    const ids = [...html.matchAll(/\bid="?([^\s">]+)/g)].map(([, id]) => id);
    expect(ids, address).toEqual(expect.arrayContaining(anchors));
  }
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
