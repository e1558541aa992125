// The rehearsal, sat with one thumb on a small phone.
import { replay } from '../../src/practice/asking/replay';
import { FRESH_ATTEMPT } from '../../src/practice/attempts/attempt';
import { makeTask } from '../../src/practice/tasks';
import { taskAddress } from '../../src/practice/tasks/id';
import { keyOf } from '../practice/sample';
import { checkOf, inputOf, messageOf, thumb } from './hands';
import {
  button,
  cellsOf,
  expect,
  expectAccessible,
  field,
  hydrated,
  open,
  PHONE,
  region,
  restore,
  tap,
  test,
} from './site';

test.use({ ...PHONE, viewport: { width: 360, height: 640 } });

async function give(page, hand, { form, blank, marks }, answer) {
  const changed = Object.keys(answer).filter((name) => answer[name] !== blank[name]);
  if (answer.none) {
    await hand.press(button(page, 'Кінець'));
  } else if (form === 'heading') {
    await hand.press(hand.vertex(answer.current));
    await hand.type(answer.height);
  } else if (form === 'trail') {
    for (const vertex of answer.route.match(/\d+/g)) await hand.press(hand.vertex(vertex));
  } else if (form === 'brackets') {
    for (const [, vertex, weight] of answer.route.matchAll(/(\d+) \((\d+)\)/g)) {
      if (weight !== '0') await hand.type(['Наступна вершина']);
      await hand.type([vertex, ...weight]);
    }
  } else if (Object.keys(answer).every((name) => name[0] === 'b' || blank[name] === '')) {
    // Each key hands the keypad on to the next row.
    await hand.type(changed.map((name) => answer[name]));
  } else {
    for (const name of changed) {
      if (name[0] === 'p') await hand.fill(name, answer[name]);
      else if (name[0] === 'm') await hand.press(button(page, `Позначка вершини ${name.slice(1)}`));
      else await hand.press(hand.vertex(marks.current ?? answer[name]));
    }
  }
  await hand.press(checkOf(page));
}

/** `change` may spoil the answer to a turn. The page is reloaded halfway. */
async function sit(page, id, mode, change = (turn) => turn.solution) {
  const task = makeTask(id, mode);
  const hand = thumb(page);
  await open(page, taskAddress(id, mode));
  const answers = [];
  for (let turn; (turn = replay(task, answers).next);) {
    await expect(page.getByRole('heading', { level: 2 })).toHaveText(turn.heading);
    await expect(messageOf(page)).not.toHaveAttribute('data-tone');
    await expect(button(page, 'Підказка')).toHaveCount(0);
    answers.push(change(turn));
    await give(page, hand, turn, answers.at(-1));
    if (answers.length === 4) await page.reload().then(() => hydrated(page));
  }
  return { hand, result: region(page, 'Результат'), steps: region(page, 'Таблиці кроків') };
}

test('a right solution earns every point in under 200 taps @journey', async ({ page }) => {
  const { hand, result, steps } = await sit(
    page,
    { kind: 'rehearsal', size: 8, variant: 1, version: 2 },
    'test',
  );
  await expect(result).toContainText('30 балів із 30');
  await expect(steps.getByRole('table')).toHaveCount(16);
  await expect(steps).not.toContainText('розходиться');
  expect(hand.taps).toBeLessThan(200);
});

const lowerOne = (point) => (turn) => {
  const { form, points, solution, blank } = turn;
  if (form !== 'table' || !points.includes(point)) return solution;
  const field = Object.keys(solution).findLast(
    (name) => name[0] === 'p' && solution[name] !== blank[name],
  );
  return { ...solution, [field]: `${solution[field] - 1}` };
};

test('one early mistake costs its step, and the review shows where and why @journey', async ({
  page,
}) => {
  const id = { kind: 'rehearsal', size: 5, variant: 1, version: 2 };
  const { result, steps } = await sit(page, id, 'test', lowerOne('Крок 1'));
  await expect(result).toContainText('15 балів із 18');
  const lesson = result.getByRole('link', { name: /^Урок: блок\s3/ });
  await expect(lesson).toBeInViewport({ ratio: 1 });
  const parting = steps.locator('[data-diverges]');
  await expect(parting).toContainText(/^Крок 1.*вперше розходиться/);
  const [own, right] = await Promise.all((await parting.getByRole('table').all()).map(cellsOf));
  expect(own.filter((row, at) => row.join() !== right[at].join())).toHaveLength(1);
  await thumb(page).press(lesson);
  await expect(page.locator('[aria-current=step]')).toContainText('Блок 3');
});

test('on paper a wrong row is taken in silence, and the review has every step', async ({
  page,
}) => {
  const id = { kind: 'unitrehearsal', size: 5, variant: 1 };
  const { stepCount, source } = makeTask(id).relief;
  const point = `Рядок ${source === '5' ? 4 : 5}`;
  const { result, steps } = await sit(page, id, 'paper', lowerOne(point));
  await expect(result).toContainText('7 балів із 8');
  expect(await steps.getByRole('heading').count()).toBeGreaterThanOrEqual(stepCount);
  await expect(steps.getByRole('table', { name: 'У вас' })).toHaveCount(1);
});

const SMALL = { kind: 'rehearsal', size: 5, variant: 1, version: 2 };

/** Opens the rehearsal with so many right answers given; a negative count is from the end. */
async function openAfter(page, count) {
  const key = keyOf(makeTask(SMALL));
  const attempt = JSON.stringify({ ...FRESH_ATTEMPT, answers: key.slice(0, count) });
  await restore(page, { 'radial-routes:1:attempt:test:2-rehearsal-5-1': attempt });
  await open(page, taskAddress(SMALL, 'test'));
  return thumb(page);
}

test('in table 0 a tap on the picture opens its row, and writes nothing', async ({ page }) => {
  const hand = await openAfter(page, 0);
  await hand.press(hand.vertex('3'));
  await hand.type(['1']);
  await hand.press(hand.vertex('2'));
  await expect(inputOf(page, 'p2')).toBeFocused();
  for (const name of ['b1', 'b3']) await expect(inputOf(page, name)).toHaveValue('');
});

test('after «Назад» a digit replaces the old number', async ({ page }) => {
  const hand = await openAfter(page, 4);
  await hand.press(button(page, 'Назад'));
  await expect(field(page, 'Вага перевірної вершини')).not.toHaveValue('');
  await hand.type('0');
  await expect(field(page, 'Вага перевірної вершини')).toHaveValue('0');
});

test('a tap on a number of a route lets the keys mend it @journey', async ({ page }) => {
  const hand = await openAfter(page, -1);
  const route = inputOf(page, 'route');
  await hand.type(['1', '0', 'Наступна вершина', '2', '7']);
  const { x, y, height } = await route.boundingBox();
  const start = await route.evaluate((node) => parseFloat(getComputedStyle(node).paddingLeft));
  await tap(page, { x: x + start + 3, y: y + height / 2 });
  await hand.type(['3', '9']);
  await expect(route).toHaveValue('3 (9) – 2 (7)');
});

test.describe('with a mouse and a keyboard', () => {
  test.use({ hasTouch: false, isMobile: false, viewport: { width: 1366, height: 768 } });

  test('Enter after setting a star answers with it, and one that is come back to takes it away @journey', async ({
    page,
  }) => {
    await openAfter(page, 2);
    const star = button(page, 'Позначка вершини 5');
    await star.click();
    await star.blur();
    await star.press('Enter');
    await expect(star).toHaveAttribute('aria-pressed', 'false');
    await star.click({ position: { x: 2, y: 2 }, delay: 450 });
    await page.keyboard.press('Enter');
    await expect(page.getByRole('heading', { level: 2 })).toHaveText('Крок 2');
    await expect(page.getByRole('row', { name: /^5/ })).toContainText('*');
  });

  test('a weight is typed into the brackets of the stop that was clicked', async ({ page }) => {
    await open(page, '/lessons/routes/#check-whole-route');
    const route = page.locator('#check-whole-route [name=route]');
    await route.waitFor();
    for (const [vertex, weight] of ['40', '64']) {
      await page.locator(`[data-vertex="${vertex}"]`).first().click();
      await page.keyboard.type(weight);
    }
    await expect(route).toHaveValue('4 (0) – 6 (4)');
  });
});

for (const size of [8, 12])
  test(`a rehearsal of ${size} vertices fits the screen in each form and in its review`, async ({
    page,
  }) => {
    const id = { kind: 'rehearsal', size, variant: 1, version: 2 };
    const key = keyOf(makeTask(id));
    for (const done of [0, 1, 2, key.length - 1, key.length]) {
      const attempt = { ...FRESH_ATTEMPT, answers: key.slice(0, done) };
      await restore(page, {
        [`radial-routes:1:attempt:test:2-rehearsal-${size}-1`]: JSON.stringify(attempt),
      });
      await open(page, taskAddress(id, 'test'));
      const last =
        done < key.length ? checkOf(page) : page.getByRole('link', { name: /^Наступне/ });
      await expect(last).toBeInViewport({ ratio: 1 });
      // With 12 vertices on this screen a cell is under 24 px high, as in every task.
      if (size === 8) await expectAccessible(page);
    }
  });
