// The reader's own weights, start and switch, and the text that follows them.
import { thumb } from './hands';
import {
  announcerOf,
  answerCard,
  beatWith,
  CALM,
  cardOf,
  checkOn,
  editedLink,
  editorOf,
  currentBeat,
  lessonOf,
  nextOf,
  pictureOf,
  SMALL,
  stageOf,
  turnTo,
  verdictOf,
  withNumbers,
} from './lesson';
import { button, captioned, cellsOf, expect, field, hydrated, open, test } from './site';

test.use(CALM);

const routeTo3 = (page) => captioned(page, 'Таблиця 2.11').locator('tr').nth(2);
const switchOf = (page) => page.getByRole('switch', { name: 'Усі ваги = 1' });
const edgeOf = (page, name) => stageOf(page).locator(`[data-edge="${name}"]`);
const sentenceOf = (page) => stageOf(page).locator('[data-part=words]').getByRole('status');
const ghostsOf = (page) => pictureOf(page).locator('[data-state=rival]');

async function edit(page, name) {
  await edgeOf(page, name).click();
  return field(page, `Вага ребра ${name}`);
}

test('a changed weight reaches every table, keeps the beat, and travels in the link @journey', async ({
  page,
  browser,
}) => {
  await open(page, '/lessons/example');
  const beat = await turnTo(beatWith(page, page.getByRole('heading', { name: /^Крок\s3/ })));
  await expect(button(page, 'Повернути приклад')).toHaveCount(0);
  await (await edit(page, '3–4')).fill('10');
  await expect(routeTo3(page)).toHaveText('4 (0) – 1 (4) – 3 (5)');
  await expect(routeTo3(page).locator('[data-changed]')).toHaveCount(1);
  await expect(captioned(page, 'Таблиця 2.4')).toContainText('за вашими даними');
  await button(page, 'Готово').click();
  await expect(nextOf(page)).toBeFocused();
  await expect(beat).toHaveAttribute('aria-current', 'step');
  await expect(announcerOf(page)).toContainText('Крок 3 із 7');

  await page.reload();
  await hydrated(page);
  await expect(routeTo3(page)).toHaveText('4 (0) – 1 (4) – 3 (5)');

  const stranger = await browser.newPage();
  await stranger.goto(page.url());
  await expect(routeTo3(stranger)).toHaveText('4 (0) – 1 (4) – 3 (5)');
  await stranger.close();

  await button(page, 'Повернути приклад').click();
  await expect(routeTo3(page)).toHaveText('4 (0) – 3 (2)');
  await expect(page).toHaveURL(/example\/$/);
});

test('a bad weight gets a message, and it and Escape leave the old weight @journey', async ({
  page,
}) => {
  await open(page, '/lessons/example');
  const weight = await edit(page, '3–4');
  for (const good of ['2,5', '2.50']) {
    await weight.fill(good);
    await expect(routeTo3(page)).toHaveText('4 (0) – 3 (2,5)');
  }
  await weight.press('Enter');
  for (const [bad, message] of [
    ['-1', 'від’ємною'],
    ['два', 'не число'],
    ['', 'порожнє'],
    ['1000000001', 'межа'],
  ]) {
    await weight.clear();
    await weight.pressSequentially(bad);
    await expect(weight).toHaveAccessibleDescription(new RegExp(message));
    await expect(weight).toHaveValue(bad);
    await expect(edgeOf(page, '3–4')).toHaveText('2,5');
  }
  await button(page, 'Готово').click();
  await expect(routeTo3(page)).toHaveText('4 (0) – 3 (2,5)');

  await (await edit(page, '5–8')).fill('1000');
  await expect(captioned(page, 'Таблиця 2.3').locator('tbody tr').first()).toContainText('∞');
  await page.keyboard.press('Escape');
  await expect(editorOf(page)).toHaveCount(0);
  await expect(edgeOf(page, '5–8')).toHaveText('3');
  await expect(edgeOf(page, '3–4')).toHaveText('2,5');
});

test('the switch shows what it has done to the routes @journey', async ({ page }) => {
  await open(page, '/lessons/tree');
  await switchOf(page).press('Space');
  await expect(stageOf(page).locator('[data-edge]')).toHaveText(Array(10).fill('1'));
  await expect(sentenceOf(page)).toContainText(/До вершини\s1 .*напряму/);
  await expect(ghostsOf(page)).not.toHaveCount(0);
  await expect(switchOf(page)).toBeFocused();
  await page.keyboard.press('Space');
  await expect(sentenceOf(page)).toContainText(/знову мають свої ваги/);
  await expect(page).toHaveURL(/tree\/$/);
});

test('a version 1 link opens, and a damaged one gives the example', async ({ page }) => {
  await open(page, '/lessons/example?net=1_4_w_4-1-4-3-10-4-3-3-2-4_e');
  await expect(routeTo3(page)).toHaveText('4 (0) – 1 (4) – 3 (5)');
  await open(page, '/lessons/example?net=1_4_w_4-1-4-3-1');
  await expect(page.getByRole('alert')).toContainText('Посилання пошкоджене');
  await expect(page.getByRole('alert')).toBeInViewport();
  await expect(routeTo3(page)).toHaveText('4 (0) – 3 (2)');
});

test('an edit stays in its lesson', async ({ page }) => {
  await open(page, '/lessons/example');
  await (await edit(page, '3–4')).fill('10');
  await field(page, 'Початок').selectOption('7');
  await page.getByRole('link', { name: 'Далі: урок 5' }).click();
  await expect(page).toHaveURL(/unit-weights\/$/);
  await expect(pictureOf(page).locator('[data-start]')).toHaveAttribute('data-vertex', '4');
  await page.goBack();
  await expect(routeTo3(page)).toHaveText(/^7 \(0\)/);
});

test.describe('the text stays true', () => {
  test('with start 1, lesson 4 speaks of vertex 1, and the stage says whose data it has', async ({
    page,
  }) => {
    await open(page, '/lessons/example');
    await field(page, 'Початок').selectOption('1');
    await expect(currentBeat(page)).toContainText(/вершини\s1\./);
    await expect(page.getByText(/(відносно|від) вершини\s4/)).toHaveCount(0);
    await expect(button(page, 'Повернути приклад')).toContainText('Ваші дані');
    await expect(button(page, 'Повернути приклад')).toBeInViewport();
  });

  test('with edge 1–4 = 3, lesson 4 asks each check at its own step', async ({ page }) => {
    const link = '1_4_w_4-1-3-3-2-4-3-3-2-4_e';
    await open(page, `/lessons/example?net=${link}`);
    for (const { id, step } of lessonOf('example').checks.filter((each) => each.step)) {
      await turnTo(cardOf(page, id));
      const marks = pictureOf(page).locator('[data-state=checked]');
      await expect(marks, `${id} has the table before step ${step}`).toHaveCount(step - 1);
    }
    await expect(cardOf(page, 'half-step')).toContainText(/[Кк]ро[кц]\S*\s2/);
    // Table 2.11 keeps the book's form, and a note tells of the ties.
    expect((await cellsOf(captioned(page, 'Таблиця 2.11')))[0]).toEqual(['4 (0) – 1 (3)']);
    await expect(page.getByText('Кілька однаково коротких')).toContainText(
      '1 (2 шляхи) та 2 (2 шляхи)',
    );
  });

  test('with edge 1–4 = 1, lesson 1 gives that edge the weight that the picture shows', async ({
    page,
  }) => {
    await open(page, '/lessons/problem?net=1_4_w_4-1-1-3-2-4-3-3-2-4_e');
    const mentions = page.locator('[data-of="4 1"], [data-of="1 4"]');
    await turnTo(mentions.first());
    await expect(edgeOf(page, '1–4')).toHaveText('1');
    expect(new Set(await mentions.allTextContents())).toEqual(new Set(['1']));
    await expect(currentBeat(page)).toContainText(/ребро коротше/);
    await expect(page.getByText(/1–4 має (протяжність|вагу) 4/)).toHaveCount(0);
  });

  test('with the switch off, lesson 5 does not teach the early stop', async ({ page }) => {
    await open(page, '/lessons/unit-weights#step-0');
    const rule = page.getByText(/рельєф готовий, щойно/).first();
    const taught = await rule.textContent();
    await switchOf(page).uncheck();
    await expect(page.getByText(taught)).toHaveCount(0);
    await expect(page.getByText(/Раніше зупиняються лише/)).toBeVisible();
  });
});

test.describe('by touch', () => {
  test.use(SMALL);

  test('− and + change a weight, and the stage at once shows the new route and the old @journey', async ({
    page,
  }) => {
    await open(page, '/lessons/example');
    const hand = thumb(page);
    await hand.press(edgeOf(page, '7–8'));
    const weight = field(page, 'Вага ребра 7–8');
    await expect(weight).toHaveAttribute('inputmode', 'decimal');
    await hand.press(button(page, 'Збільшити вагу'));
    await expect(weight).toHaveValue('5');
    await expect(sentenceOf(page)).toContainText('не змінилися');
    await expect(ghostsOf(page)).toHaveCount(0);

    for (let taps = 0; taps < 3; taps++) await hand.press(button(page, 'Зменшити вагу'));
    await expect(edgeOf(page, '7–8')).toHaveText('2');
    await expect(sentenceOf(page)).toContainText(withNumbers(3, 8, 7));
    await expect(sentenceOf(page)).toBeInViewport({ ratio: 1 });
    await expect(ghostsOf(page)).toHaveCount(1);

    for (let taps = 0; taps < 3; taps++) await hand.press(button(page, 'Зменшити вагу'));
    await expect(weight).toHaveValue('0');
    await hand.press(weight);
    await weight.fill('12');
    await expect(edgeOf(page, '7–8')).toHaveText('12');
    await hand.press(button(page, 'Готово'));
    await hand.press(button(page, 'Повернути приклад'));
    await expect(edgeOf(page, '7–8')).toHaveText('4');
  });

  test('a check follows an edit that is made on the page', async ({ page }) => {
    await open(page, '/lessons/example');
    await thumb(page).press(button(page, 'Змінити вагу'));
    await field(editorOf(page), 'Ребро').selectOption({ label: '3–4' });
    await field(page, 'Вага ребра 3–4').fill('1');
    await thumb(page).press(button(page, 'Готово'));
    const check = checkOn(lessonOf('example'), 'half-step', '1_4_w_4-1-4-3-1-4-3-3-2-4_e');
    const card = await turnTo(cardOf(page, 'half-step'));
    await answerCard(page, card, check, check.turn.solution);
    await expect(verdictOf(card)).toContainText('Так.');
  });
});

test.describe('on a small phone', () => {
  test.use(SMALL);

  test('the switch’s label is whole beside «Повернути приклад»', async ({ page }) => {
    await open(page, `/lessons/example?net=${editedLink(lessonOf('example'))}`);
    await expect(button(page, 'Повернути приклад')).toBeInViewport({ ratio: 1 });
    await expect(stageOf(page).getByText('Усі ваги = 1')).toBeInViewport({ ratio: 1 });
  });
});
