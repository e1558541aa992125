// What a student enters on a phone is what the page takes, and stays legible.
import { ADDRESSES, withOwn } from '../../src/classroom/assignment';
import { makeTask } from '../../src/practice/tasks';
import { decodeTaskId } from '../../src/practice/tasks/id';
import { solutionOf } from '../../src/practice/asking/replay';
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

test('a Bk cell takes a whole vertex from one key, and loses it to one @journey', async ({
  page,
}) => {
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

/** In the page: the cells whose text is cut, spills out, or lies under what the cell held before. */
function crampedCells(cells) {
  return cells.flatMap((cell) => {
    const [input, was] = ['input', 'del'].map((tag) => cell.querySelector(tag));
    const box = input ?? cell;
    const struck = was?.clientWidth > 1 ? was.getBoundingClientRect().right : -Infinity;
    const start = box.getBoundingClientRect().left + parseFloat(getComputedStyle(box).paddingLeft);
    const isCramped =
      box.scrollWidth > box.clientWidth + 1 ||
      struck > start + 2 ||
      parseFloat(getComputedStyle(box).fontSize) < 11;
    return isCramped ? [input?.value ?? cell.textContent] : [];
  });
}

for (const weight of ['12,5', '1234,5', '123456,78', '123456789,123456']) {
  test(`${weight} is whole in a table’s cell, typed and given`, async ({ page }) => {
    const network = {
      places: ['1', '2', '3'].map((name, at) => ({ name, x: 160 * at, y: 120 * (at % 2) })),
      edges: [
        { from: '1', to: '2', weight: Number(weight.replace(',', '.')) },
        { from: '2', to: '3', weight: 1 },
      ],
    };
    const hand = thumb(page);
    const cramped = () => page.locator('tbody td').evaluateAll(crampedCells);
    await open(page, `${ADDRESSES.alone(withOwn(network, '1'))}&n=1`);
    await hand.give({ form: 'choice' }, { vertex: '1' });
    await hand.fill('p2', weight);
    await hand.fill('b2', '1');
    expect(await cramped()).toEqual([]);
    await hand.press(checkOf(page));
    await expect(page.getByRole('heading', { level: 2 })).toHaveText(/^Крок 2/);
    expect(await cramped()).toEqual([]);
    await hand.give({ form: 'choice' }, { vertex: '2' });
    await hand.fill('p2', '7');
    expect(await cramped()).toEqual([]);
  });
}
