import { readFileSync } from 'node:fs';
import { encodeNotebook } from '../../src/formats/notebookLink';
import { bookSetup } from '../../src/networks/ready/book';
import { poseAfresh } from '../../src/practice/checks/otherNumbers';
import { FRESH_ATTEMPT } from '../../src/practice/attempts/attempt';
import { COURSE } from '../lessons/source';
import { plainText } from '../practice/sample';
import { thumb } from './hands';
import {
  answerCard,
  arrived,
  beatAfter,
  beatWith,
  CALM,
  cardOf,
  checkOn,
  editedLink,
  expectWhole,
  lessonOf,
  openCheck,
  SMALL,
  stageOf,
  turnTo,
  verdictOf,
  wrongAnswerTo,
} from './lesson';
import { button, expect, hydrated, journeyIf, open, restore, test } from './site';

test.use({ ...SMALL, ...CALM });

/** Edges 3–4 and 6–8 are changed, and the switch «Усі ваги = 1» is off. */
const EDITED = '1_4_w_4-1-4-3-2.5-4-3-3-3-4_e';
const linkOf = (page) => new URL(page.url()).searchParams.get('net');
const askOf = (name, id) => lessonOf(name).checks.find((each) => each.id === id);

async function solve(page, ask, check, wronglyFirst) {
  const card = await turnTo(cardOf(page, ask.id));
  if (check.nothing) return expect(card).toContainText(check.nothing);
  await expect(card).toContainText(plainText(check.turn.prompt).slice(-12));
  await expectWhole(card, `${ask.id}, asked`);
  if (wronglyFirst) {
    await answerCard(page, card, check, wrongAnswerTo(check));
    await expect(verdictOf(card)).toHaveAttribute('data-tone', 'bad');
    await expectWhole(card, `${ask.id}, wrong`);
    await thumb(page).press(button(card, 'Зрозуміло'));
    await expectWhole(card, `${ask.id}, understood`);
  }
  await answerCard(page, card, check, check.turn.solution);
  await expect(verdictOf(card)).toContainText('Так.');
  await expectWhole(card, `${ask.id}, right`);
}

/** All the options are on screen. Each explains itself, and one is right. */
async function tryOptions(page, id) {
  const card = await turnTo(cardOf(page, id));
  await expectWhole(card, id);
  const replies = [];
  for (const option of await card.locator('button[aria-pressed]').all()) {
    await option.scrollIntoViewIfNeeded();
    await thumb(page).press(option);
    replies.push(await card.locator('[aria-live] p').textContent());
  }
  expect(new Set(replies).size).toBe(replies.length);
  expect(replies.filter((reply) => reply.startsWith('Так.'))).toHaveLength(1);
}

for (const lesson of COURSE) {
  const { id, tags, checks } = lesson;
  test(`${id}: every check is finished by touch, wrongly first, and again after an edit${journeyIf(id === 'lessons/routes')}`, async ({
    page,
  }) => {
    await open(page, `/${id}`);
    await expect(page.getByRole('group', { name: /^Вправа/ })).toHaveCount(tags.length);
    for (const tag of tags)
      await (tag.ask ? solve(page, tag, checkOn(lesson, tag.id), true) : tryOptions(page, tag.id));
    const finished = page.getByText(`Урок пройдено. Виконано вправ: ${tags.length} із`);
    await expect(finished).toBeVisible();

    const edited = editedLink(lesson, EDITED);
    await open(page, `/${id}?net=${edited}`);
    for (const tag of checks) {
      // A check on a network of its own is not asked again.
      if (tag.on) await expect(verdictOf(await turnTo(cardOf(page, tag.id)))).toContainText('Так.');
      else await solve(page, tag, checkOn(lesson, tag.id, edited), false);
    }
    await expect(finished).toBeVisible();
  });
}

test('a message hides the keys until the answer is edited, and a wrong vertex is called so @journey', async ({
  page,
}) => {
  const { card, check } = await openCheck(page, 'example', 'half-step');
  const keys = card.getByRole('group', { name: 'Клавіатура' });
  await answerCard(page, card, check, wrongAnswerTo(check));
  await expect(verdictOf(card)).toContainText('77');
  await expect(keys).toBeHidden();
  await page.keyboard.press('3');
  await expect(keys).toBeVisible();

  const choice = await turnTo(cardOf(page, 'next-vertex'));
  await thumb(page).press(stageOf(page).locator('[data-vertex="2"]'));
  await expect(verdictOf(choice)).toContainText(/^Це не та вершина\./);
});

test('the answer below a check is veiled until that is solved or skipped, and a solved one shrinks @journey', async ({
  page,
}) => {
  const { card, check } = await openCheck(page, 'example', 'half-step');
  const answer = beatAfter(beatWith(page, card));
  await expect(answer.locator('> div')).toHaveCSS('filter', /blur/);
  const { height } = await card.boundingBox();
  await answerCard(page, card, check, check.turn.solution);
  await expect(answer.locator('> div')).toHaveCSS('filter', 'none');
  expect((await card.boundingBox()).height).toBeLessThan(height);
  await expect(card.getByRole('group', { name: 'Клавіатура' })).toBeHidden();

  const skipped = await turnTo(cardOf(page, 'last-comparison'));
  const told = beatAfter(beatWith(page, skipped));
  await expect(told).toHaveAttribute('data-veiled');
  await thumb(page).press(button(page, 'Пропустити'));
  await expect(told).toHaveAttribute('aria-current', 'step');
  await expect(told).not.toHaveAttribute('data-veiled');
  await arrived(page);
  await expect(skipped).toHaveAccessibleName(/^Вправа \d$/);
});

test('«Інші числа» edits the page, a reload keeps the work, and there is a way back @journey', async ({
  page,
}) => {
  const { card, check } = await openCheck(page, 'relief', 'sum');
  await answerCard(page, card, check, check.turn.solution);
  await thumb(page).press(button(card, 'Інші числа'));
  await expect(page).toHaveURL(/net=/);
  await expect(card.getByRole('textbox')).toHaveValue('');
  const fresh = checkOn(lessonOf('relief'), 'sum', linkOf(page));
  await expect(stageOf(page).locator('[data-edge]')).toHaveText(
    fresh.setup.network.edges.map(({ weight }) => `${weight}`),
  );
  await expectWhole(card, 'asked again');
  await answerCard(page, card, fresh, { [fresh.turn.firstField]: '77' });

  await page.reload();
  await hydrated(page);
  await turnTo(card);
  await expect(verdictOf(card)).toContainText('77');
  await expect(card).toHaveAccessibleName(/^Вправа \d, виконано$/);
  await answerCard(page, card, fresh, fresh.turn.solution);
  await expect(verdictOf(card)).toContainText('Так.');
  await expect(page.getByText(/Виконано вправ: 1 із \d, з першої спроби — 1\./)).toBeVisible();

  await thumb(page).press(button(page, 'Повернути приклад'));
  await expect(page).not.toHaveURL(/net=/);
  await expect(card).toContainText(plainText(check.turn.prompt).slice(-12));
});

test('an answer on the numbers that release 80575ed drew opens, with the way back', async ({
  page,
}) => {
  const drawn = poseAfresh(bookSetup(false), askOf('relief', 'sum'), 'sum 1');
  await restore(page, {
    'radial-routes:1:check:lessons/relief:sum': JSON.stringify({
      network: encodeNotebook(bookSetup(false)),
      round: 1,
      drawn: 1,
      attempt: { ...FRESH_ATTEMPT, answers: [drawn.turn.solution] },
      version: 1,
      done: true,
      first: true,
    }),
  });
  const { card, check } = await openCheck(page, 'relief', 'sum');
  const weights = stageOf(page).locator('[data-edge]');
  const weightsOf = ({ setup }) => setup.network.edges.map(({ weight }) => `${weight}`);
  await expect(verdictOf(card)).toContainText('Так.');
  await expect(weights).toHaveText(weightsOf(drawn));
  await thumb(page).press(button(page, 'Повернути приклад'));
  await expect(weights).toHaveText(weightsOf(check));
  await expect(button(page, 'Повернути приклад')).toHaveCount(0);
  await expect(card).toHaveAccessibleName(/виконано$/);
});

test('a check that has nothing to ask says why, and finds numbers on which it has', async ({
  page,
}) => {
  const link = encodeNotebook(bookSetup(true));
  await open(page, `/lessons/relief?net=${link}`);
  const card = await turnTo(cardOf(page, 'record'));
  await expect(card).toContainText(checkOn(lessonOf('relief'), 'record', link).nothing);
  await button(card, 'Інші числа').tap();
  await expect(card.locator('form')).toBeVisible();
});

test('blocked storage is told of at the check, which still takes its answer', async ({ page }) => {
  await page.addInitScript(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException('Full', 'QuotaExceededError');
    };
  });
  const { card, check } = await openCheck(page, 'example', 'next-vertex');
  await answerCard(page, card, check, check.turn.solution);
  await expect(verdictOf(card)).toContainText('Так.');
  await expect(card.getByText('не дає зберегти')).toBeVisible();
  await expectWhole(card, 'with the warning');
});

test('nothing moves, and the focus stays, when the checks come', async ({ page }) => {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route('**/*.js', async (route) => {
    const code = readFileSync(`build${new URL(route.request().url()).pathname}`, 'utf8');
    if (code.includes('Зрозуміло')) await released;
    await route.continue();
  });
  await open(page, '/lessons/example');
  const places = () =>
    page.locator('[data-beat]').evaluateAll((all) => all.map((node) => node.offsetTop));
  await page.evaluate(() => document.fonts.ready);
  const before = await places();
  await expect(page.locator('.markdown form')).toHaveCount(0);
  release();
  await page.evaluate(() => scrollTo(0, 10));
  await expect(page.locator('.markdown form')).toHaveCount(lessonOf('example').checks.length);
  expect(await places()).toEqual(before);
  expect(await page.evaluate(() => [scrollY, document.activeElement.tagName])).toEqual([
    10,
    'BODY',
  ]);
});

test('each reader gets an order of options of their own, and keeps it once they have answered', async ({
  page,
}) => {
  const options = cardOf(page, 'equal-sum').locator('button[aria-pressed]');
  async function visit(luck) {
    await page.addInitScript((value) => (Math.random = () => value), luck);
    await open(page, '/lessons/relief');
    return options.allTextContents();
  }
  const [first, second] = [await visit(0.1), await visit(0.2)];
  expect(second).not.toEqual(first);
  await turnTo(cardOf(page, 'equal-sum'));
  await options.filter({ hasText: 'познач' }).tap();
  await thumb(page).press(options.filter({ hasText: 'Нічого' }));
  await expect(page.getByText(/Виконано вправ: 1 із \d, з першої спроби — 0\./)).toBeVisible();
  expect(await visit(0.1)).toEqual(second);
});
