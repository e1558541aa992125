// A browser as release 34eb20f left it.
import released from '../fixtures/released/34eb20f.json';
import { lessonOf } from './lesson';
import { expect, open, restore, test } from './site';

test('a finished lesson keeps its answers', async ({ page }) => {
  const total = lessonOf('routes').tags.length;
  await restore(page, released.studentLocalStorage);
  await open(page, '/lessons/routes');
  await expect(page.locator('[data-verdict=right]')).toHaveCount(2);
  await expect(
    page.getByText(`Урок пройдено. Виконано вправ: 3 із ${total}, з першої спроби — 0.`),
  ).toBeVisible();
});
