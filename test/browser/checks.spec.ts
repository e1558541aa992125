import { encodeNotebook } from '../../src/formats/notebookLink';
import { bookSetup } from '../../src/networks/ready/book';
import { withWeight } from '../../src/networks/network';
import { pose, poseAfresh } from '../../src/practice/checks';
import { COURSE } from '../lessons/source';
import { plainText } from '../practice/sample';
import { answerCard, barOf, cardsOf, expectWhole, turnTo, wrongAnswerTo } from './cards';
import { button, expect, expectAccessible, field, open, PHONE, test } from './site';

const SMALL = { ...PHONE, viewport: { width: 360, height: 640 } };
const lessonOf = (name) => COURSE.find(({ id }) => id === `lessons/${name}`);
const askOf = (name, id) => lessonOf(name).checks.find((each) => each.id === id);
const verdictOf = (card) => card.getByRole('status');

/** Edges 3–4 and 6–8 are changed, and the switch «Усі ваги = 1» is off. */
const EDITED = {
  ...bookSetup(false),
  network: withWeight(withWeight(bookSetup(false).network, 4, 2.5), 8, 3),
};

async function solve(page, ask, setup, wronglyFirst) {
  const check = pose(setup, ask);
  const card = await turnTo(page, ask.id);
  await expect(card).toContainText(plainText(check.turn.prompt).slice(-12));
  if (wronglyFirst) {
    await answerCard(page, card, check, wrongAnswerTo(ask, check));
    await expect(verdictOf(card)).toHaveAttribute('data-tone', 'bad');
    await expectWhole(card, ask.id);
  }
  await answerCard(page, card, check, check.turn.solution);
  await expect(verdictOf(card)).toContainText('Так.');
  await expectWhole(card, ask.id);
}

/** Tries the options until one is right. Each must explain itself. */
async function tryOptions(page, id) {
  const card = await turnTo(page, id);
  const replies = [];
  for (const option of await card.getByRole('button').all()) {
    await option.tap();
    replies.push(await card.locator('[aria-live] p').textContent());
  }
  expect(new Set(replies).size).toBe(replies.length);
  expect(replies.filter((reply) => reply.startsWith('Так.'))).toHaveLength(1);
}

test.describe('by touch at 360 × 640', () => {
  test.use({ ...SMALL, contextOptions: { reducedMotion: 'reduce' } });

  for (const { id, position, unit, tags, checks } of COURSE) {
    test(`${id}: every check is finished, wrongly first, and again after an edit`, async ({
      page,
    }) => {
      await open(page, `/${id}`);
      await expect(cardsOf(page)).toHaveCount(tags.length);
      expect((await cardsOf(page).first().boundingBox()).y).toBeLessThan(2 * 640 - 100);
      for (const [at, tag] of tags.entries()) {
        await expect(barOf(page)).toHaveText(`Урок ${position} · вправи ${at} із ${tags.length}`);
        await (tag.ask ? solve(page, tag, bookSetup(unit), true) : tryOptions(page, tag.id));
      }
      await expect(page.getByText('Урок пройдено.')).toBeVisible();

      await open(page, `/${id}?net=${encodeNotebook(EDITED)}`);
      for (const ask of checks) await solve(page, ask, EDITED, false);
      await expect(barOf(page)).toContainText(`${tags.length} із ${tags.length}`);
    });
  }

  test('«Інші числа» asks again, a reload keeps the work, and the check stays done', async ({
    page,
  }) => {
    const ask = askOf('relief', 'sum');
    await open(page, '/lessons/relief');
    await solve(page, ask, bookSetup(false), false);
    const fresh = poseAfresh(bookSetup(false), ask, 'sum 1');
    let card = await turnTo(page, 'sum');
    await button(card, 'Інші числа').tap();
    await expect(card.getByRole('textbox')).toHaveValue('');
    await answerCard(page, card, fresh, { [fresh.turn.inHand]: '77' });
    await page.reload();
    card = await turnTo(page, 'sum');
    await expect(verdictOf(card)).toContainText('Ви записали 77');
    await expect(card).toHaveAccessibleName('Вправа 3, виконано');
    await answerCard(page, card, fresh, fresh.turn.solution);
    await expect(verdictOf(card)).toContainText('Так.');
    await expect(page.getByText('Виконано вправ: 1 із 8, з першої спроби — 1.')).toBeVisible();
  });

  test('nothing moves, and the focus stays, when the checks come', async ({ page }) => {
    await open(page, '/lessons/routes');
    const places = () =>
      page.locator('.markdown > *').evaluateAll((all) => all.map((node) => node.offsetTop));
    await page.evaluate(() => document.fonts.ready);
    const before = await places();
    await expect(page.locator('.markdown form')).toHaveCount(0);
    await page.evaluate(() => scrollTo(0, 10));
    await expect(page.locator('.markdown form')).toHaveCount(4);
    expect(await places()).toEqual(before);
    expect(await page.evaluate(() => [scrollY, document.activeElement.tagName])).toEqual([
      10,
      'BODY',
    ]);
  });
});

test('a check follows an edit on the page, and says when it has nothing to ask', async ({
  page,
}) => {
  await open(page, '/lessons/example');
  await page.getByRole('tab', { name: 'Ваги' }).click();
  await field(page, 'Вага ребра 7–8').fill('1');
  const card = await turnTo(page, 'lighter-edge');
  await expect(card).toContainText('вже єдиний найкоротший');
  await page.getByRole('switch', { name: 'Усі ваги = 1' }).check();
  await expect(card).toContainText('усі ваги дорівнюють 1');
  await button(card, 'Повернути приклад').click();
  await expect(card).toContainText('Змініть вагу одного ребра');
});

test('checks are answered by keyboard alone', async ({ page }) => {
  const keys = async (...names) => {
    for (const name of names) await page.keyboard.press(name);
  };
  await open(page, '/lessons/problem');
  const marking = await turnTo(page, 'neighbours');
  await button(marking, 'Вершина 1').focus();
  await keys('Space', 'Tab', 'Tab', 'Space', 'Tab', 'Tab', 'Tab', 'Space', 'Tab', 'Space');
  await keys('Tab', 'Tab', 'Tab', 'Tab', 'Enter');
  await expect(verdictOf(marking)).toContainText('Так.');

  const adding = page.locator('#check-length');
  await keys('Tab', '2', 'Enter');
  await expect(verdictOf(adding)).toContainText('Стільки в цьому шляху ребер');
  await expectAccessible(page, adding);
  await keys('3', 'Enter');
  await expect(verdictOf(adding)).toContainText('Так.');
  await keys('Tab', 'Tab', 'Enter');
  await expect(adding.getByRole('textbox')).toBeFocused();
  await expect(adding.getByRole('textbox')).toHaveValue('');
});

test('a lesson reads whole without scripts, and in print', async ({ page, browser }) => {
  const plain = await browser.newPage({ javaScriptEnabled: false });
  await plain.goto('/lessons/unit-weights');
  await expect(plain.locator('#check-transfers')).toBeHidden();
  await plain.getByText('Таблиці 2.12–2.18').click();
  await expect(plain.getByRole('table', { name: /^Таблиця 2\.18/ })).toBeVisible();
  await plain.close();

  await open(page, '/lessons/unit-weights');
  await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
  await page.emulateMedia({ media: 'print' });
  await expect(page.getByRole('table', { name: /^Таблиця 2\.18/ })).toBeVisible();
  await expect(page.locator('#check-transfers')).toBeHidden();
});

test('each reader gets an order of options of their own, and keeps it once they have answered', async ({
  page,
}) => {
  const options = page.locator('#check-equal-sum button');
  async function visit(luck) {
    await page.addInitScript((value) => (Math.random = () => value), luck);
    await open(page, '/lessons/relief');
    return options.allTextContents();
  }
  const [first, second] = [await visit(0.1), await visit(0.2)];
  expect(second).not.toEqual(first);
  await options.filter({ hasText: 'позначка' }).click();
  await options.filter({ hasText: 'Нічого' }).click();
  await expect(page.getByText('Виконано вправ: 1 із 8, з першої спроби — 0.')).toBeVisible();
  expect(await visit(0.1)).toEqual(second);
});
