// The second half of a double tap, of a double click and of a doubled or held Enter does nothing.
import { ADDRESSES, NEW_ASSIGNMENT } from '../../src/classroom/assignment';
import { makeTask } from '../../src/practice/tasks';
import { decodeTaskId } from '../../src/practice/tasks/id';
import { solutionOf } from '../../src/practice/asking/replay';
import { plainText } from '../practice/sample';
import { checkOf, inputOf, messageOf, spoil, thumb } from './hands';
import {
  beatBefore,
  beatWith,
  CALM,
  cardOf,
  currentBeat,
  nextOf,
  openCheck,
  SMALL,
  stageOf,
  turnTo,
  verdictOf,
} from './lesson';
import { button, centreOf, expect, field, open, region, swipe, tap, test } from './site';

test.use({ ...SMALL, ...CALM });

/** Each press is stamped 150 ms after the one before, however slow the machine is. */
async function inQuickSuccession(page, press, { times = 2, between = async () => {} } = {}) {
  const start = Date.now();
  for (let at = 0; at < times; at++) {
    if (at > 0) await between();
    await press(start + 150 * at, at);
  }
  await page.evaluate(() => new Promise(requestAnimationFrame));
}

async function pointAt(control) {
  await control.scrollIntoViewIfNeeded();
  return centreOf(control);
}

async function byTouch(page, control, options?) {
  const { x, y } = await pointAt(control);
  // A thumb never lands on one pixel twice.
  await inQuickSuccession(page, (time, at) => tap(page, { x: x + 3 * at, y }, time), options);
}

async function byMouse(page, control, options?) {
  const { x, y } = await pointAt(control);
  await page.mouse.move(x, y);
  async function click(_, at) {
    await page.mouse.down({ clickCount: at + 1 });
    await page.mouse.up({ clickCount: at + 1 });
  }
  await inQuickSuccession(page, click, options);
}

function byKey(key, text, held = false) {
  return async (page, control, options?) => {
    const session = await page.context().newCDPSession(page);
    const code = { key, windowsVirtualKeyCode: text.charCodeAt(0) };
    const send = (event) => session.send('Input.dispatchKeyEvent', { ...code, ...event });
    await control.focus();
    async function press(time, at) {
      // A held key begins to repeat later than a second press would come.
      const timestamp = time / 1000 + (held ? at : 0);
      await send({ type: 'keyDown', text, timestamp, autoRepeat: held && at > 0 });
      if (!held) await send({ type: 'keyUp', timestamp });
    }
    await inQuickSuccession(page, press, options);
  };
}

const WAYS = {
  'a double tap': byTouch,
  'a double click': byMouse,
  'a doubled Enter': byKey('Enter', '\r'),
  'a doubled Space': byKey(' ', ' '),
  'a held Enter': byKey('Enter', '\r', true),
};

async function openTask(page, name, mode = 'training') {
  const task = makeTask(decodeTaskId(name), mode);
  await open(page, `/practice?task=${name}&mode=${mode}`);
  const stored = () =>
    page.evaluate(
      (key) => JSON.parse(localStorage[key]),
      `radial-routes:1:attempt:${mode}:${name}`,
    );
  return { task, turns: solutionOf(task), stored };
}

/** Ends a run of presses, as a pause would. */
const lookAway = (page) => page.keyboard.press('Shift');

for (const [way, twice] of Object.entries(WAYS)) {
  test(`${way} gives one answer and takes one hint in a task`, async ({ page }) => {
    for (const mode of ['test', 'training']) {
      const { turns, stored } = await openTask(page, '1-relief-5-1', mode);
      await button(page, 'Вершина 1').click();
      await twice(page, checkOf(page));
      expect(await stored()).toMatchObject({ answers: [turns[0].solution], log: [] });
    }
    await lookAway(page);
    await twice(page, button(page, 'Підказка'));
    await expect(messageOf(page)).toHaveAttribute('data-stage', '1');

    const { turns, stored } = await openTask(page, '1-relief-5-2', 'paper');
    for (const [name, text] of Object.entries({ ...turns[0].solution, p5: '77' }))
      await inputOf(page, name).fill(text);
    await twice(page, checkOf(page), { times: 3 });
    expect((await stored()).log).toHaveLength(1);
  });

  test(`${way} on a lesson’s «Перевірити» keeps the verdict in view`, async ({ page }) => {
    const { card, check } = await openCheck(page, 'example', 'last-comparison');
    await thumb(page, card).type(Object.values(check.turn.solution)[0]);
    const between = () => button(card, 'Інші числа').waitFor();
    await twice(page, button(card, 'Перевірити'), { times: 3, between });
    await expect(stageOf(page).getByLabel('Частина уроку')).toHaveValue(
      await beatWith(page, card).getAttribute('data-beat'),
    );
    await expect(verdictOf(currentBeat(page))).toContainText('Так.');
    await thumb(page).press(nextOf(page));
    await expect(currentBeat(page).locator(card)).toHaveCount(0);
  });

  test(`${way} goes two steps on with «Далі», but does not start the run again`, async ({
    page,
  }) => {
    await open(page, '/play?step=5');
    await twice(page, button(page, 'Далі'));
    await expect(page).toHaveURL(/step=7$/);
    await lookAway(page);
    await twice(page, button(page, 'Далі'));
    await expect(button(page, 'Спочатку')).toBeVisible();
    await expect(page).toHaveURL(/step=8$/);
  });
}

test('a double tap confirms a vertex, and goes no further @journey', async ({ page }) => {
  const { turns, stored } = await openTask(page, '1-relief-5-1');
  await byTouch(page, button(page, 'Вершина 1').locator('xpath=ancestor::tr'), { times: 3 });
  expect(await stored()).toMatchObject({ answers: [turns[0].solution], log: [] });
  await expect(page.locator('[data-active]')).toHaveCount(0);

  await thumb(page).give(turns[1], turns[1].solution);
  const vertex = thumb(page).vertex(turns[2].solution.vertex);
  await thumb(page).press(vertex);
  await lookAway(page);
  await byTouch(page, vertex);
  expect((await stored()).answers).toHaveLength(3);
  await expect(page.locator('[data-active]')).toHaveCount(0);
});

test('a held Enter selects a vertex and does not confirm it', async ({ page }) => {
  const { stored } = await openTask(page, '1-relief-5-1');
  await WAYS['a held Enter'](page, button(page, 'Вершина 2'));
  expect(await stored()).toMatchObject({ draft: { vertex: '2' }, answers: [], log: [] });
});

test('a tap that was made while a slow phone was busy is a second one too', async ({ page }) => {
  const { stored } = await openTask(page, '1-relief-5-1');
  await button(page, 'Вершина 1').click();
  await page.locator('form').evaluate((form) =>
    form.addEventListener('submit', () => {
      const end = performance.now() + 1500;
      while (performance.now() < end);
    }),
  );
  const [point, start] = [await centreOf(checkOf(page)), Date.now()];
  await tap(page, point, start);
  await tap(page, point, start + 1000);
  expect((await stored()).log).toEqual([]);
  await tap(page, point);
  await expect(messageOf(page)).toHaveAttribute('data-tone', 'bad');
});

test('a double tap on the last answer does not skip the result', async ({ page }) => {
  const { turns } = await openTask(page, '1-mistake-5-1');
  const [{ solution, worked }] = turns;
  await button(page, `Крок ${solution.step}`).click();
  await button(page, `Вершина ${solution.place}`).click();
  await byTouch(page, checkOf(page));
  await expect(page).toHaveURL(/1-mistake-5-1/);
  await expect(region(page, 'Результат').getByText(plainText(worked)).first()).toBeVisible();
  await thumb(page).press(page.getByRole('link', { name: 'Наступне завдання' }));
  await expect(page).toHaveURL(/2-mistake-5-1$/);
});

test('a double tap marks a vertex once, and the keypad takes every tap', async ({ page }) => {
  const { task, turns } = await openTask(page, '1-insight-8-1');
  const [name] = Object.keys(spoil(turns[0], task)).slice(-1);
  const row = button(page, `Вершина ${name.slice(1)}`);
  await byTouch(page, row);
  await expect(row).toHaveAttribute('aria-pressed', 'true');

  await openTask(page, '2-weight-5-1');
  await byTouch(page, button(page, '9'), { times: 3 });
  await expect(inputOf(page, 'weight')).toHaveValue('999');
});

test('a double tap on a lesson’s «Далі» does not submit the check that it brings', async ({
  page,
}) => {
  await open(page, '/lessons/example');
  const card = cardOf(page, 'last-comparison');
  await turnTo(beatBefore(beatWith(page, card)));
  await byTouch(page, nextOf(page), { between: () => button(card, 'Перевірити').waitFor() });
  await expect(currentBeat(page).locator(card)).toBeVisible();
  await expect(card.locator('[role=status]')).not.toHaveAttribute('data-tone');
});

test('a doubled Enter in a field answers once, and a later one is taken even with no time stamp @journey', async ({
  page,
}) => {
  await page.addInitScript(() =>
    Object.defineProperty(KeyboardEvent.prototype, 'timeStamp', { value: 0 }),
  );
  await open(page, '/practice?task=4-weight-5-1');
  const tries = () =>
    page.evaluate(
      () => JSON.parse(localStorage['radial-routes:1:attempt:training:4-weight-5-1']).log.length,
    );
  const input = inputOf(page, 'weight');
  await input.fill('77');
  // Both presses come in one task, however slow the machine is.
  await input.evaluate((node) => {
    for (let press = 0; press < 2; press++) {
      const options = {
        key: 'Enter',
        inputType: 'insertLineBreak',
        bubbles: true,
        cancelable: true,
      };
      if (!node.dispatchEvent(new KeyboardEvent('keydown', options))) continue;
      node.dispatchEvent(new InputEvent('beforeinput', options));
      node.form.requestSubmit();
    }
  });
  expect(await tries()).toBe(1);
  await page.waitForTimeout(450);
  await page.keyboard.press('Enter');
  await expect.poll(tries).toBe(2);
});

test('«Далі» and + take every tap in a lesson', async ({ page }) => {
  await open(page, '/lessons/example');
  await byTouch(page, nextOf(page));
  await expect(stageOf(page).getByLabel('Частина уроку')).toHaveValue('3');
  await button(page, 'Змінити вагу').click();
  const weight = page.getByRole('textbox', { name: /^Вага ребра/ });
  const before = Number(await weight.inputValue());
  await byTouch(page, button(page, 'Збільшити вагу'), { times: 3 });
  await expect(weight).toHaveValue(String(before + 3));
});

test('in the lab a double tap deletes one edge, and a double click still selects a word', async ({
  page,
}) => {
  await open(page, '/lab');
  const crosses = page.getByRole('button', { name: /^Видалити ребро/ });
  await crosses.first().waitFor();
  const count = await crosses.count();
  await byTouch(page, crosses.first());
  await expect(crosses).toHaveCount(count - 1);

  await field(page, 'Звідки').fill('Вільха');
  await field(page, 'Звідки').dblclick({ position: { x: 20, y: 15 } });
  await page.keyboard.type('Дуб');
  await expect(field(page, 'Звідки')).toHaveValue('Дуб');
});

const SCROLLS = {
  'a swipe': [
    byTouch,
    (page) =>
      swipe(page, [
        { x: 8, y: 300 },
        { x: 8, y: 400 },
      ]),
    2,
  ],
  'a turn of the wheel': [byMouse, (page) => page.mouse.wheel(0, -100), 2],
  'the page’s own scrolling': [byTouch, (page) => page.evaluate(() => scrollBy(0, -100)), 1],
};

for (const [way, [twice, scroll, taken]] of Object.entries(SCROLLS)) {
  test(`after ${way} a press on the same spot is ${taken > 1 ? 'taken' : 'dropped'}`, async ({
    page,
  }) => {
    await open(page, '/lab');
    const crosses = page.getByRole('button', { name: /^Видалити ребро/ });
    await crosses.first().waitFor();
    const count = await crosses.count();
    async function between() {
      await expect(crosses).toHaveCount(count - 1);
      const top = await page.evaluate(() => {
        window.scrolled = new Promise((resolve) => addEventListener('scrollend', resolve));
        return scrollY;
      });
      await scroll(page);
      // Back, so that the next edge's cross is under the same spot.
      await page.evaluate((y) => window.scrolled.then(() => scrollTo(0, y)), top);
    }
    await twice(page, crosses.first(), { between });
    await expect(crosses).toHaveCount(count - taken);
  });
}

test('a double tap saves a hand-in once', async ({ page }) => {
  await open(page, ADDRESSES.student(NEW_ASSIGNMENT));
  await field(page, 'Прізвище та ім’я').fill('Коваль Олена');
  await field(page, 'Номер у списку групи').fill('3');
  await byTouch(page, button(page, 'До завдань'));
  await page.getByRole('link', { name: 'Почати' }).click();
  await button(page, 'Вершина 1').click();
  await page.goBack();
  await button(page, 'Здати незавершену роботу').click();
  const save = button(page, 'Зберегти файлом');
  await save.evaluate((node) => {
    window.presses = 0;
    node.addEventListener('click', () => window.presses++);
  });
  await byTouch(page, save);
  expect(await page.evaluate(() => window.presses)).toBe(1);
});
