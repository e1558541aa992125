import { load } from 'cheerio';
import { kindOf, makeTask } from '../../src/practice/tasks';
import { solutionOf } from '../../src/practice/asking/replay';
import { MISTAKES } from '../../src/practice/mistakes';
import { decodeTaskId, KINDS } from '../../src/practice/tasks/id';
import { TRAINED } from '../practice/sample';
import { keyboard, messageOf, spoil } from './hands';
import { button, expect, expectAccessible, journeyIf, open, test } from './site';

const resultOf = (page) => page.getByRole('region', { name: 'Результат' });

for (const kind of TRAINED) {
  test(`"${kind}" is answered wrongly, then solved, by keyboard${journeyIf(kind === 'insight')}`, async ({
    page,
  }) => {
    const task = makeTask({ kind, size: 5, variant: 1 });
    const hand = keyboard(page);
    await open(page, `/practice?task=1-${kind}-5-1`);
    for (const [at, turn] of solutionOf(task).entries()) {
      await expect(page.getByRole('heading', { level: 2 })).toHaveText(turn.heading);
      if (at < 2) {
        await hand.give(turn, spoil(turn, task));
        await expect(page.locator('[data-verdict]')).toContainText('?');
        await expectAccessible(page);
      }
      await hand.give(turn, turn.solution);
    }
    await expect(resultOf(page).getByRole('heading', { level: 2 })).toBeFocused();
    await expectAccessible(page);
  });
}

test('a rule’s link leads to its place in a lesson, and Back to the same help @journey', async ({
  page,
}) => {
  const [choice] = solutionOf(makeTask(decodeTaskId('1-relief-8-2')));
  await open(page, '/practice?task=1-relief-8-2');
  await page.locator(`[data-vertex="${choice.solution.vertex}"]`).dblclick();
  await button(page, 'Підказка').click();
  await button(page, 'Правило').click();
  await page.getByRole('link', { name: /блок\s3/ }).click();
  await expect(page.getByRole('heading', { name: /Блок 3/ })).toBeInViewport();
  await expect(page.getByRole('navigation').first()).toBeVisible();
  await page.goBack();
  await button(page, 'Розв’язання').click();
  await expect(messageOf(page)).toContainText(/0\s\+\s\d/);
});

test('a task that is solved in one tab counts at once in another', async ({ page, context }) => {
  await open(page, '/practice');
  const other = await context.newPage();
  await open(other, '/practice?task=1-weight-5-1');
  const [turn] = solutionOf(makeTask(decodeTaskId('1-weight-5-1')));
  await keyboard(other).give(turn, turn.solution);
  await expect(page.getByText('Розв’язано завдань: 1')).toBeVisible();
});

test('every mistake leads to a heading that exists', async ({ request }) => {
  const inTasks = KINDS.flatMap((kind) => kindOf(kind).questions).flatMap(({ mistakes }) =>
    Object.keys(mistakes),
  );
  // A mistake that only a lesson invites is made beside its rule.
  expect(inTasks.filter((kind) => !MISTAKES[kind].lesson)).toEqual([]);
  for (const address of new Set(
    Object.values(MISTAKES).flatMap(({ lesson }) => lesson?.to ?? []),
  )) {
    const $ = load(await (await request.get(address)).text());
    expect($(`:is(h2, h3)#${address.split('#')[1]}`).length, address).toBe(1);
  }
});
