import { button, expect, LESSONS, open, test } from './site';

const questionsOf = (page) => page.locator('.markdown [role=group]').all();

for (const address of LESSONS) {
  test(`${address}: every option explains itself, and only first tries finish the lesson`, async ({
    page,
  }) => {
    await page.addInitScript(() => (Math.random = () => 0.25));
    await open(page, address);
    const questions = await questionsOf(page);
    expect([3, 4]).toContain(questions.length);
    const [rightTexts, orders] = [[], []];
    let lucky = 0;
    for (const question of questions) {
      const texts = await question.getByRole('button').allTextContents();
      const replies = [];
      for (const option of await question.getByRole('button').all()) {
        await option.click();
        replies.push(await question.locator('[aria-live] p').textContent());
      }
      expect([new Set(texts).size, new Set(replies).size]).toEqual([texts.length, texts.length]);
      const right = texts.filter((_, at) => replies[at].startsWith('Правильно'));
      expect(right).toHaveLength(1);
      if (right[0] === texts[0]) lucky++;
      rightTexts.push(right[0]);
      orders.push(texts);
    }
    await page.reload();
    await expect(
      page.getByText(`З першої спроби правильно: ${lucky} із ${questions.length}`),
    ).toBeVisible();
    await expect(page.getByText('Урок пройдено')).toHaveCount(0);

    await button(page, 'Спробувати ще раз').click();
    await expect(page.locator('[data-verdict]')).toHaveCount(0);
    await expect(questions[0]).toBeInViewport();
    const reshuffled = await Promise.all(
      questions.map((each) => each.getByRole('button').allTextContents()),
    );
    expect(reshuffled).not.toEqual(orders);
    for (const [at, question] of questions.entries())
      await question.getByRole('button').nth(reshuffled[at].indexOf(rightTexts[at])).click();
    await expect(page.getByText('Урок пройдено')).toBeVisible();
    await open(page, '/practice');
    await expect(page.getByText(`Пройдено уроків: 1 із ${LESSONS.length}`)).toBeVisible();
  });
}

test('each reader gets an order of their own, and keeps it once they have answered', async ({
  page,
}) => {
  const options = page.locator('.markdown [role=group] button');
  async function visit(luck) {
    await page.addInitScript((value) => (Math.random = () => value), luck);
    await open(page, '/lessons/relief');
    return options.allTextContents();
  }
  const [first, second] = [await visit(0.1), await visit(0.2)];
  expect(second).not.toEqual(first);
  await options.first().click();
  expect(await visit(0.3)).toEqual(second);
});
