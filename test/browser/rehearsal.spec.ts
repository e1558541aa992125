// The rehearsal, sat with one thumb on a small phone.
import { replay } from '../../src/practice/asking/replay';
import { FRESH_ATTEMPT } from '../../src/practice/attempts/stored';
import { makeTask } from '../../src/practice/tasks';
import { taskAddress } from '../../src/practice/tasks/id';
import { keyOf } from '../practice/sample';
import { checkOf, inputOf, messageOf, scrollAndTap, thumb } from './hands';
import {
  button,
  cellsOf,
  expect,
  expectAccessible,
  hydrated,
  open,
  PHONE,
  region,
  restore,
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
      await hand.press(hand.vertex(vertex));
      await hand.type(weight);
    }
  } else if (Object.keys(answer).every((name) => name[0] === 'b' || blank[name] === '')) {
    for (const [at, name] of changed.entries()) {
      // «999» hands the keys on to the next row.
      if (at > 0 && answer[changed[at - 1]] !== '999') await hand.press(inputOf(page, name));
      await hand.type([answer[name]]);
    }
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
    await expect(page.getByRole('heading', { level: 2 })).toHaveText(turn.place);
    await expect(messageOf(page)).not.toHaveAttribute('data-tone');
    await expect(button(page, 'Підказка')).toHaveCount(0);
    answers.push(change(turn));
    await give(page, hand, turn, answers.at(-1));
    if (answers.length === 4) await page.reload().then(() => hydrated(page));
  }
  return { hand, result: region(page, 'Результат'), steps: region(page, 'Таблиці кроків') };
}

test('a right solution earns every point in under 200 taps', async ({ page }) => {
  const { hand, result, steps } = await sit(
    page,
    { kind: 'rehearsal', size: 8, variant: 1 },
    'test',
  );
  await expect(result).toContainText('16 балів із 16');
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

test('one early mistake costs one point, and the review shows where and why', async ({ page }) => {
  const id = { kind: 'rehearsal', size: 5, variant: 1 };
  const { result, steps } = await sit(page, id, 'test', lowerOne('Крок 1'));
  await expect(result).toContainText('9 балів із 10');
  const parting = steps.locator('[data-parts]');
  await expect(parting).toContainText(/^Крок 1.*вперше розходиться/);
  const [own, right] = await Promise.all((await parting.getByRole('table').all()).map(cellsOf));
  expect(own.filter((row, at) => row.join() !== right[at].join())).toHaveLength(1);
  await scrollAndTap(page, result.getByRole('link', { name: /^Урок: блок\s3/ }));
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

test.describe('with a mouse and a keyboard', () => {
  test.use({ hasTouch: false, isMobile: false, viewport: { width: 1366, height: 768 } });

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
    const id = { kind: 'rehearsal', size, variant: 1 };
    const key = keyOf(makeTask(id));
    for (const done of [0, 1, 2, key.length - 1, key.length]) {
      const attempt = { ...FRESH_ATTEMPT, answers: key.slice(0, done) };
      await restore(page, {
        [`radial-routes:1:attempt:test:1-rehearsal-${size}-1`]: JSON.stringify(attempt),
      });
      await open(page, taskAddress(id, 'test'));
      const last =
        done < key.length ? checkOf(page) : page.getByRole('link', { name: /^Наступне/ });
      await expect(last).toBeInViewport({ ratio: 1 });
      // With 12 vertices on this screen a cell is under 24 px high, as in every task.
      if (size === 8) await expectAccessible(page);
    }
  });
