// What a student enters on a phone is what the page takes, and stays legible.
import { decodeTaskId, makeTask } from '../../src/practice/kinds';
import { solutionOf } from '../../src/practice/turns';
import { plainText } from '../practice/sample';
import { checkOf, inputOf, messageOf, spoil, thumb } from './hands';
import { CALM, SMALL } from './lesson';
import { button, expect, open, test } from './site';

test.use({ ...SMALL, ...CALM });

const keysOf = (page) => page.getByRole('group', { name: 'Клавіатура' }).getByRole('button');
const TWELVE = [...Array.from({ length: 12 }, (_, at) => String(at + 1)), '⌫'];

for (const name of ['1-routes-12-6', '1-routes-12-7']) {
  test(`every route of ${name} is written on the keypad alone`, async ({ page }) => {
    const hand = thumb(page);
    await open(page, `/practice?task=${name}`);
    for (const { solution } of solutionOf(makeTask(decodeTaskId(name)))) {
      // All the vertices, in one order, so the keys tell nothing of the answer.
      await expect(keysOf(page)).toHaveText(TWELVE);
      const stops = solution.route.match(/\d+/g);
      await hand.type(stops);
      await hand.type(solution.length);
      await expect(inputOf(page, 'route')).toHaveValue(stops.join(' – '));
      await expect(inputOf(page, 'length')).toHaveValue(solution.length);
      await hand.press(checkOf(page));
    }
    await expect(page.getByText('Усе правильно з першої спроби.')).toBeVisible();
  });
}

test('a Bk cell takes a whole vertex from one key, and loses it to one', async ({ page }) => {
  const hand = thumb(page);
  await open(page, '/practice?task=1-relief-12-1&mode=paper');
  const cell = inputOf(page, 'b3');
  await hand.press(cell);
  await expect(keysOf(page)).toHaveText(TWELVE);
  for (const [keys, text] of [
    [['1', '2'], '2'],
    [['12'], '12'],
    [['Стерти'], ''],
  ]) {
    await hand.type(keys);
    await expect(cell).toHaveValue(text);
  }
});

for (const name of ['1-weight-8-1', '2-weight-8-1']) {
  test(`the question of ${name} stays in view beside every message`, async ({ page }) => {
    const task = makeTask(decodeTaskId(name));
    const [turn] = solutionOf(task);
    const hand = thumb(page);
    const question = page.locator('[data-part=work]').getByText(plainText(turn.prompt));
    await open(page, `/practice?task=${name}`);
    for (const [move, tone] of [
      [() => hand.press(checkOf(page)), 'help'],
      [() => hand.give(turn, spoil(turn, task), task), 'bad'],
      [() => hand.press(button(page, 'Правило')), 'bad'],
      [() => hand.press(button(page, 'Розв’язання')), 'help'],
    ]) {
      await move();
      await expect(messageOf(page)).toHaveAttribute('data-tone', tone);
      await expect(question).toBeInViewport({ ratio: 1 });
    }
  });
}
