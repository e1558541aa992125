// Browsers as releases since 80575ed left them.
import second from '../fixtures/released/34eb20f.json';
import third from '../fixtures/released/80575ed.json';
import fourth from '../fixtures/released/9591fb7.json';
import { currentBeat } from './lesson';
import { expect, field, open, restore, test } from './site';

test('every heading and check that could be linked to is still there', async ({ request }) => {
  const lists = [second.anchors, third.anchors, fourth.anchors, fourth.checkAnchors];
  for (const [address, anchors] of lists.flatMap(Object.entries)) {
    const html = await (await request.get(`${address}/`)).text();
    const ids = [...html.matchAll(/\bid="?([^\s">]+)/g)].map(([, id]) => id);
    expect(ids, address).toEqual(expect.arrayContaining(anchors));
  }
});

for (const { commit, studentLocalStorage, lessons } of [third, fourth]) {
  test(`${commit}: a finished lesson stays finished`, async ({ page }) => {
    await restore(page, studentLocalStorage);
    await open(page, `/${lessons.whole}`);
    await expect(page.getByText('Урок пройдено.')).toBeVisible();
    await expect(page.locator('[data-verdict=right]')).toHaveCount(2);
  });
}

test('80575ed: an answer on an edited network is kept', async ({ page }) => {
  await restore(page, third.studentLocalStorage);
  await open(page, `${third.lessons.editedLink}#check-route`);
  await expect(page.locator('#check-route')).toContainText('Так.');
});

test('9591fb7: a lesson that was begun keeps its right answer and its wrong one', async ({
  page,
}) => {
  await restore(page, fourth.studentLocalStorage);
  await open(page, `/${fourth.lessons.partly}#check-second-route`);
  await expect(page.getByText(/Виконано вправ: 1 із \d+, з першої спроби — 1\./)).toBeVisible();
  await expect(page.locator('#check-half-step')).toHaveAccessibleName(/виконано$/);
  await expect(field(page.locator('#check-second-route'), 'Вага вершини 8')).toHaveValue('77');
});

for (const place of fourth.lastPlaces) {
  test(`9591fb7: «Продовжити» leads to the same words of ${place.lesson}`, async ({ page }) => {
    await restore(page, place.localStorage);
    await open(page, '/');
    await page.getByRole('link', { name: place.homeButton }).click();
    await expect(page).toHaveURL(place.leadsTo);
    // A formula's letters were recorded as mathematical italics.
    await expect(currentBeat(page)).toContainText(place.firstWords.normalize('NFKC'));
    await expect(currentBeat(page)).toBeInViewport();
    const heading = currentBeat(page).locator(
      'xpath=(preceding::h2|preceding::h3|.//h2|.//h3)[last()]',
    );
    await expect(heading).toHaveId(place.anchor);
    await expect(heading).toContainText(place.heading);
  });
}
