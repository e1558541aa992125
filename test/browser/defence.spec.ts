import { button, expect, expectAccessible, field, open, PHONE, test } from './site';

const QUESTIONS = 11;
const figures = (page) => page.locator('figure:visible');

async function openAll(page) {
  for (const summary of await page.getByText('Відповідь', { exact: true }).all())
    await summary.click();
}

test.describe('without scripts', () => {
  test.use({ javaScriptEnabled: false });

  test('each answer is hidden until it is opened, and has a picture and a lesson', async ({
    page,
  }) => {
    await page.goto('/defence');
    await expect(page.locator('.answer')).toHaveCount(QUESTIONS);
    for (const answer of await page.locator('.answer').all()) {
      await expect(answer).toHaveText('Відповідь', { useInnerText: true });
      await answer.locator('summary').click();
      await expect(answer.getByRole('img').or(answer.getByRole('table'))).toBeVisible();
      await expect(answer.getByRole('link')).toHaveAttribute('href', /^\/lessons\/.+#(?!beat-)/);
    }
  });

  test('paper has every answer', async ({ page }) => {
    await page.goto('/defence');
    await page.emulateMedia({ media: 'print' });
    await expect(figures(page)).toHaveCount(QUESTIONS);
  });
});

test.describe('on a phone', () => {
  test.use(PHONE);

  test('the opened answers are accessible, and their numbers are the run’s @journey', async ({
    page,
  }) => {
    await open(page, '/defence');
    await openAll(page);
    for (const [id, words] of Object.entries({
      final: /13, не менша .*6/,
      steps: 'крок 7 останній',
      ties: /вершини 1 \S+ 7 мають/,
      disconnected: /2 \S+ 5/,
    }))
      await expect(page.locator(`#${id} + .answer figcaption`)).toContainText(words);
    await expectAccessible(page);
  });
});

test('a search for «захист» offers the questions first', async ({ page }) => {
  await open(page, '/');
  await button(page, 'Пошук').click();
  await field(page, 'Що шукати').fill('захист');
  const first = page.getByRole('dialog').getByRole('link').first();
  await expect(first).toHaveAttribute('href', '/defence/');
});
