import { load } from 'cheerio';
import { decodeTaskId, makeTask } from '../../src/practice/tasks';
import { solutionOf } from '../../src/practice/asking/replay';
import { MISTAKES } from '../../src/practice/mistakes';
import { KINDS } from '../../src/practice/tasks/id';
import { checkOf, inputOf, keyboard, messageOf, spoil } from './hands';
import { button, expect, expectAccessible, field, hydrated, open, radio, test } from './site';

const turnsOf = (name) => solutionOf(makeTask(decodeTaskId(name)));
const resultOf = (page) => page.getByRole('region', { name: 'Результат' });

for (const kind of KINDS) {
  test(`"${kind}" is answered wrongly, then solved, by keyboard`, async ({ page }) => {
    const task = makeTask({ kind, size: 5, variant: 1 });
    const hand = keyboard(page);
    await open(page, `/practice?task=1-${kind}-5-1`);
    for (const [at, turn] of solutionOf(task).entries()) {
      await expect(page.getByRole('heading', { level: 2 })).toHaveText(turn.place);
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

test('a self-test ends with its score, its mistake and the task that brings it back', async ({
  page,
}) => {
  await open(page, '/practice');
  await page.getByText('Вибрати розмір, режим і номер варіанта').click();
  await radio(page, 'Прочитайте шляхи').check();
  await radio(page, 'Самоперевірка').check();
  await field(page, 'Номер варіанта').fill('17');
  await button(page, 'Почати').click();
  await expect(page).toHaveURL(/task=2-routes-8-17&mode=test/);
  for (const [at, turn] of turnsOf('2-routes-8-17').entries()) {
    await expect(page.getByText('навпаки')).toHaveCount(0);
    await keyboard(page).give(turn, at === 0 ? spoil(turn) : turn.solution);
  }
  const result = resultOf(page);
  await expect(result.getByRole('heading', { level: 2 })).toHaveText(/^3\sбали із 4$/);
  await expect(result.getByRole('heading', { name: 'шлях записано навпаки' })).toBeVisible();
  await expect(result.getByRole('link', { name: /^Урок/ })).toHaveAttribute(
    'href',
    /lessons\/routes/,
  );
  await expect(result.locator('g[data-state=final]')).toHaveCount(7);
  await expect(result.getByRole('link', { name: 'Наступне завдання' })).toHaveAttribute(
    'href',
    /routes-8-1$/,
  );
  await page.getByRole('link', { name: 'Усі вправи' }).click();
  await expect(page.getByText(/шлях записано навпаки — 1\sраз/)).toBeVisible();
  await expect(page.getByRole('link', { name: /^Прочитайте шляхи/ })).toContainText('залишилося');
});

test('three clean variants in a row show a skill as mastered', async ({ page }) => {
  const skill = page.getByRole('link', { name: /^Змініть вагу/ });
  await open(page, '/practice');
  await expect(skill).toContainText('не розпочато');
  await skill.click();
  for (const name of ['3-weight-5-1', '3-weight-8-1', '3-weight-8-2']) {
    await expect(page).toHaveURL(new RegExp(`${name}$`));
    for (const turn of turnsOf(name)) await keyboard(page).give(turn, turn.solution);
    await page.getByRole('link', { name: 'Наступне завдання' }).click();
  }
  await page.getByRole('link', { name: 'Усі вправи' }).click();
  await expect(skill).toContainText('засвоєно');
});

test('the menu repeats the question, and a variant begun again is not fresh', async ({ page }) => {
  const [turn] = turnsOf('1-weight-5-1');
  await open(page, '/practice?task=1-weight-5-1');
  await button(page, 'Підказка').click();
  await button(page, 'Про завдання').click();
  await expect(page.getByRole('dialog')).toContainText('Змініть вагу одного ребра');
  page.once('dialog', (question) => question.accept());
  await button(page, 'Почати спочатку').click();
  await keyboard(page).give(turn, turn.solution);
  await expect(resultOf(page)).toContainText(
    '3 нові варіанти поспіль. Повторна спроба не зараховується',
  );
  await expect(resultOf(page)).not.toContainText('з першої спроби');
  await button(page, 'Про завдання').click();
  await page.getByRole('link', { name: 'Інші числа' }).click();
  await expect(page).toHaveURL(/3-weight-5-1$/);
});

test('a variant that was tried in one mode is no first try in another', async ({ page }) => {
  const turns = turnsOf('3-weight-5-1');
  await open(page, '/practice?task=3-weight-5-1&mode=test');
  for (const turn of turns) await keyboard(page).give(turn, spoil(turn));
  await open(page, '/practice?task=3-weight-5-1');
  await button(page, 'Підказка').click();
  for (const turn of turns) await keyboard(page).give(turn, turn.solution);
  await expect(resultOf(page)).toContainText(
    'Це повторна спроба на тих самих числах. Усе правильно. Підказок: 1.',
  );
});

test('a variant’s number from an older sheet still opens its first version', async ({ page }) => {
  await open(page, '/practice');
  await page.getByText('Вибрати розмір, режим і номер варіанта').click();
  await radio(page, 'Змініть вагу').check();
  await expect(radio(page, '3, чинна')).toBeChecked();
  await radio(page, '1').check();
  await button(page, 'Почати').click();
  await expect(page).toHaveURL(/task=1-weight-8-1$/);
});

test('a first mistake lights no right answer on the graph; the third does', async ({ page }) => {
  const [turn] = turnsOf('1-routes-8-1');
  const lit = page.locator('g[data-state=active]');
  await open(page, '/practice?task=1-routes-8-1');
  await keyboard(page).give(turn, { route: '2 4 6 8', length: '9' });
  await expect(messageOf(page)).toContainText('теж найкоротший');
  await keyboard(page).give(turn, { route: '2 7 1 8', length: '9' });
  await expect(messageOf(page)).toContainText('розходиться з таблицею');
  await expect(lit).toHaveCount(0);
  await checkOf(page).click();
  await expect(messageOf(page).getByRole('link')).toHaveText(/блок\s4/);
  await expect(lit).toHaveCount(0);
  await checkOf(page).click();
  await expect(messageOf(page)).toContainText('шлях — 2 – 4 – 8');
  await expect(lit).toHaveCount(2);
});

test('hints go from a question to the rule to the worked step, and a reload loses nothing', async ({
  page,
}) => {
  const [choice] = turnsOf('1-relief-8-2');
  await open(page, '/practice?task=1-relief-8-2');
  await page.locator(`[data-vertex="${choice.solution.vertex}"]`).dblclick();
  await button(page, 'Підказка').click();
  await expect(messageOf(page)).toContainText('сусідів');
  await button(page, 'Правило').click();
  await inputOf(page, 'p1').fill('пів');
  await checkOf(page).click();
  await expect(inputOf(page, 'p1')).toHaveAccessibleDescription(/^Вага вершини 1\. Це не число/);
  await page.reload();
  await expect(inputOf(page, 'p1')).toHaveValue('пів');
  await page.getByRole('link', { name: /блок\s3/ }).click();
  await expect(page.getByRole('heading', { name: /Блок 3/ })).toBeInViewport();
  await expect(page.getByRole('navigation').first()).toBeVisible();
  await page.goBack();
  await button(page, 'Розв’язання').click();
  await expect(messageOf(page)).toContainText(/0\s\+\s\d/);
});

test('every mistake leads to a heading that exists', async ({ request }) => {
  for (const address of new Set(Object.values(MISTAKES).map(({ lesson }) => lesson.to))) {
    const $ = load(await (await request.get(address)).text());
    expect($(`:is(h2, h3)#${address.split('#')[1]}`).length, address).toBe(1);
  }
});

const STORAGE_FAULTS = {
  blocked: () =>
    Object.defineProperty(window, 'localStorage', {
      get: () => {
        throw new DOMException('Denied', 'SecurityError');
      },
    }),
  full: () =>
    (Storage.prototype.setItem = () => {
      throw new DOMException('Full', 'QuotaExceededError');
    }),
};
for (const [fault, script] of Object.entries(STORAGE_FAULTS)) {
  test(`a task can be solved with ${fault} storage`, async ({ page }) => {
    await page.addInitScript(script);
    await open(page, '/practice?task=1-routes-5-1');
    for (const turn of turnsOf('1-routes-5-1')) await keyboard(page).give(turn, turn.solution);
    await expect(page.getByText(/3\sбали із 3/)).toBeVisible();
    await expect(page.getByText('Браузер не дає зберегти дані')).toBeVisible();
  });
}

test('damaged records and a second tab wipe nothing', async ({ page, context }) => {
  await open(page, '/practice');
  await page.evaluate(() => {
    localStorage.setItem('radial-routes:1:task:1-unit-5-9', '{"at":1,"solved":true,"mistakes":[]}');
    localStorage.setItem('radial-routes:1:task:1-weight-5-1', '{"at":');
    localStorage.setItem('radial-routes:1:attempt:training:1-weight-5-1', '{"answers":7}');
  });
  await page.reload();
  await hydrated(page);
  const other = await context.newPage();
  await open(other, '/practice?task=1-weight-5-1');
  const [turn] = turnsOf('1-weight-5-1');
  await keyboard(other).give(turn, turn.solution);
  await expect(page.getByText('Розв’язано завдань: 2')).toBeVisible();
  expect(
    await page.evaluate(() => localStorage.getItem('radial-routes:damaged:task:1-weight-5-1')),
  ).toBe('{"at":');
});
