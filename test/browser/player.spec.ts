// The player on its page, on the home page, in the lab, on the whole screen and in a frame.
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import book from '../fixtures/book-tables.json';
import { thumb } from './hands';
import {
  CALM,
  cardOf,
  editorOf,
  flooded,
  currentBeat,
  printed,
  shapeOf,
  SMALL,
  turnTo,
} from './lesson';
import {
  button,
  cellsOf,
  centreOf,
  expect,
  expectAccessible,
  field,
  journeyIf,
  open,
  PHONE,
  playerOf,
  press,
  swipe,
  tab,
  tap,
  test,
} from './site';

const timelineOf = (scope) => field(scope, 'Порядок перевірки вершин');
const wordsOf = (scope) => scope.locator('[data-part=words]').getByRole('status');
const edgeOf = (scope, name) => scope.locator(`[data-edge="${name}"]`);
const switchOf = (scope) => scope.getByRole('switch', { name: 'Усі ваги = 1' });
const phone = (width, height) => ({ ...PHONE, viewport: { width, height } });

/** In the page: the parts of the player that cannot be seen whole, and labels under 11 px. */
function faultsOf(player, wordsMayScroll) {
  const parts = player.querySelectorAll(
    '[role=img], tbody tr, [role=status], [role=slider], button, select, [role=switch], strong',
  );
  const faults = [...parts].filter((node) => {
    if (!node.checkVisibility({ visibilityProperty: true }) || node.closest('p')) return false;
    const { left, right, top, bottom } = node.getBoundingClientRect();
    const seen = (y) => node.contains(document.elementFromPoint((left + right) / 2, y));
    const isCut = node.matches('[role=status]') && node.scrollHeight > node.clientHeight + 2;
    return (isCut && !wordsMayScroll) || !seen(top + 3) || !seen(bottom - 3) || right > innerWidth;
  });
  const small = [...player.querySelectorAll('[role=img] text')].filter(
    (node) => parseFloat(getComputedStyle(node).fontSize) * node.getScreenCTM().a < 11,
  );
  return [...faults, ...small].map((node) => node.outerHTML.slice(0, 90));
}

async function expectWholeRun(player, wordsMayScroll = false) {
  const next = player.locator('[data-next]');
  const place = await next.boundingBox();
  for (let step = 0; step <= 7; step++) {
    await expect(player.locator('strong').first()).toContainText(`Крок ${step} із 7`);
    expect(await player.evaluate(faultsOf, wordsMayScroll), `step ${step}`).toEqual([]);
    await next.click();
    expect(await next.boundingBox()).toEqual(place);
  }
}

for (const [address, screen, wordsMayScroll] of [
  ['/play', phone(320, 568), true],
  ['/play', SMALL],
  ['/play', phone(667, 375), true],
  ['/play', phone(768, 1024)],
  ['/play', { viewport: { width: 1366, height: 768 } }],
  ['/play', { viewport: { width: 2560, height: 1300 } }],
  ['/', phone(320, 568), true],
  ['/', SMALL],
  ['/', { viewport: { width: 1366, height: 768 } }],
  ['/reference/dijkstra', SMALL],
  ['/reference/dijkstra', { viewport: { width: 1366, height: 768 } }],
]) {
  test.describe(`${address} at ${Object.values(screen.viewport).join(' × ')}`, () => {
    test.use({ ...screen, ...CALM });
    test(`opens with the whole step on screen, and buttons that never move${journeyIf(address === '/play' && screen.viewport.width === 360)}`, async ({
      page,
    }) => {
      await open(page, address);
      await expectWholeRun(playerOf(page).first(), wordsMayScroll);
      expect(await page.evaluate(() => scrollY)).toBe(0);
    });
  });
}

test.describe('by touch', () => {
  test.use(SMALL);

  test('the home page steps, turns the switch, leads into the course, and scrolls @journey', async ({
    page,
  }) => {
    await open(page, '/');
    const hand = thumb(page);
    await expect(page.getByRole('link', { name: 'Почати з першого уроку' })).toBeInViewport({
      ratio: 1,
    });
    await hand.press(button(page, 'Далі'));
    await expect(wordsOf(page)).toContainText('Перевіряємо вершину 4');
    await hand.press(switchOf(page));
    await expect(page.locator('[data-edge]')).toHaveText(Array(10).fill('1'));
    expect(await playerOf(page).evaluate(faultsOf)).toEqual([]);
    await expect(page.getByRole('link', { name: 'Формування рельєфу' })).toHaveCount(1);

    const weight = await centreOf(edgeOf(page, '7–8'));
    await swipe(page, [weight, { x: weight.x, y: weight.y - 150 }]);
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(80);
    await page.getByRole('region', { name: 'Пошта на карті України' }).scrollIntoViewIfNeeded();
    await expect(page.getByRole('img', { name: /^Карта України/ })).toBeVisible();
  });

  test('a finger slides a weight past its marks, and along the timeline @journey', async ({
    page,
  }) => {
    await open(page, '/play');
    const hand = thumb(page);
    await hand.press(edgeOf(page, '4–6'));
    const [home, last] = await Promise.all(
      ['[data-home]', '[data-turning="9"]'].map((mark) => centreOf(page.locator(mark))),
    );
    const { y } = await centreOf(page.getByRole('slider', { name: /^Повзунок/ }));
    await swipe(page, [
      { x: home.x, y },
      { x: last.x, y },
    ]);
    await expect(edgeOf(page, '4–6')).toHaveText('9');
    await expect(wordsOf(page)).toContainText(/На межі\s9/);
    await expect(page).toHaveURL(/-2-9-3-/);
    expect(await playerOf(page).evaluate(faultsOf)).toEqual([]);
    await expectAccessible(page);
    await hand.press(button(page, 'Готово'));

    const stops = timelineOf(page).locator('span');
    await tap(page, await centreOf(stops.nth(5)));
    await expect(timelineOf(page)).toHaveAttribute('aria-valuenow', '5');
    await hand.press(page.locator('[data-vertex="1"] text').first());
    await expect(page.locator('[role=img] [data-state=lit]')).toHaveCount(2);
    await swipe(page, [await centreOf(stops.nth(5)), await centreOf(stops.nth(2))]);
    await expect(page).toHaveURL(/step=2/);
  });

  test('the lab zooms to each step on the map, and its weights slide', async ({ page }) => {
    await open(page, '/lab');
    await button(page, 'Відкрити або вставити').click();
    await button(page, 'Обласні центри України').click();
    await tab(page, 'Кроки').click();
    const hand = thumb(page);
    for (let step = 0; step < 6; step++) await hand.press(button(page, 'Далі'));
    for (const part of [
      '[data-mark=current] > :not(text, title)',
      '[data-verdict=refused]',
      'tr[aria-current]',
    ])
      await expect(playerOf(page).locator(`:is([role=img], table) ${part}`).last()).toBeInViewport({
        ratio: 0.9,
      });
    await hand.press(page.locator('[data-edge*="Кропивницький"][data-edge*="Черкаси"]'));
    await hand.press(button(page, 'Збільшити вагу'));
    await expect(page.locator('[data-editing]')).toHaveText('140');
    await hand.press(button(page, 'Готово'));
    await button(page, 'Скасувати').click();
    await expect(page.locator('[data-edge*="Кропивницький"][data-edge*="Черкаси"]')).toHaveText(
      '130',
    );
  });
});

test('in the lab a typed weight replaces the old one, and is undone whole', async ({ page }) => {
  await open(page, '/lab');
  await tab(page, 'Кроки').click();
  await edgeOf(playerOf(page), '4–6').click();
  await field(page, 'Вага ребра 4–6').click();
  await page.keyboard.type('125');
  await expect(edgeOf(playerOf(page), '4–6')).toHaveText('125');
  await button(page, 'Скасувати').click();
  await expect(edgeOf(playerOf(page), '4–6')).toHaveText('4');
});

for (const [address, width, height] of [
  ['/', 320, 568],
  ['/play', 320, 568],
  ['/play', 844, 390],
  ['/lessons/example', 320, 568],
]) {
  test.describe(`${address} at ${width} × ${height}`, () => {
    test.use({ ...phone(width, height), ...CALM });
    test('has the picture, the editor and the words on screen, and apart', async ({ page }) => {
      await open(page, address);
      await edgeOf(playerOf(page), '4–6').tap();
      const parts = [playerOf(page).getByRole('img'), editorOf(page), wordsOf(page)];
      for (const part of parts) await expect(part).toBeInViewport({ ratio: 0.95 });
      const [picture, editor, words] = await Promise.all(parts.map((part) => part.boundingBox()));
      const isAfter = (a, b) => a.y + a.height <= b.y + 1 || a.x + a.width <= b.x + 1;
      expect([isAfter(picture, editor), isAfter(editor, words)]).toEqual([true, true]);
    });
  });
}

test('the keyboard alone steps, changes a weight and lights a route @journey', async ({ page }) => {
  await open(page, '/play');
  for (const key of ['ArrowRight', 'ArrowRight', 'ArrowRight', 'ArrowLeft'])
    await page.keyboard.press(key);
  await expect(page).toHaveURL(/step=2$/);
  await button(page, 'Змінити вагу').press('Enter');
  await editorOf(page).waitFor();
  await page.keyboard.press('ArrowRight');
  await expect(edgeOf(page, '1–2')).toHaveText('5');
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  await expect(button(page, 'Далі')).toBeFocused();
  await timelineOf(page).press('End');
  await page.getByRole('button', { name: /2 \(7\)$/ }).press('Enter');
  await expect(page.locator('[role=img] [data-state=lit]')).toHaveCount(3);
  await expectAccessible(page);
});

test('in a page of text the arrows move only the player that has the focus', async ({ page }) => {
  await open(page, '/reference/dijkstra');
  await page.keyboard.press('ArrowRight');
  await timelineOf(page).last().press('ArrowRight');
  await expect(timelineOf(page).last()).toHaveAttribute('aria-valuenow', '1');
  await expect(timelineOf(page).first()).toHaveAttribute('aria-valuenow', '0');
  await expect(page.locator('[data-one-way]')).toHaveCount(8);
});

for (const address of ['/play', '/lessons/example']) {
  test(`${address}: a mouse drags each label, and its editor hides no number`, async ({ page }) => {
    await open(page, address);
    const picture = playerOf(page).getByRole('img', { name: /^Граф/ });
    for (const label of await picture.locator('[data-edge]').all()) {
      const before = Number(await label.textContent());
      const { x, y } = await centreOf(label);
      await page.mouse.move(x, y);
      await page.mouse.down();
      await editorOf(page).waitFor();
      await page.mouse.move(x + 70, y, { steps: 4 });
      await expect.poll(async () => Number(await label.textContent())).toBeGreaterThan(before);
      await page.mouse.up();
      await expect(editorOf(page)).toBeInViewport({ ratio: 1 });
      const hidden = await picture.locator('text').evaluateAll((texts) =>
        texts
          .filter((text) => {
            const { left, top, width, height } = text.getBoundingClientRect();
            return document
              .elementFromPoint(left + width / 2, top + height / 2)
              .closest('[role=group]');
          })
          .map((text) => text.textContent),
      );
      expect(hidden).toEqual([]);
      await page.keyboard.press('Escape');
      await expect(label).toHaveText(String(before));
    }
  });
}

test('a sum travels under the numbers, and leaves nothing to be seen @journey', async ({
  page,
}) => {
  await open(page, '/play?step=6');
  await button(page, 'Далі').click();
  const sums = page.locator('[data-motion] > g');
  await expect(sums).toHaveText(['7', '10']);
  await expect(page.locator('[data-motion] ~ [data-edge]')).toHaveCount(10);
  await page.waitForFunction(() => document.getAnimations().length === 0);
  for (const sum of await sums.all()) await expect(sum).toHaveCSS('opacity', '0');
});

test.describe('the terrain', () => {
  test.use(CALM);

  test('is shown on request, at the level of the step', async ({ page }) => {
    await open(page, '/play');
    await press(button(page, 'Далі'), 2);
    await expect(page.locator('[data-land]')).toHaveCount(0);
    await button(page, 'Рельєф під графом').click();
    for (const level of ['2', '3', '3', '4']) {
      await expect(page.locator('[data-level]')).toHaveAttribute('data-level', level);
      await button(page, 'Далі').click();
    }
    await expectAccessible(page);
  });

  test('copes in the lab with one-way edges and an unreachable vertex', async ({ page }) => {
    await open(page, '/lab');
    await button(page, 'Відкрити або вставити').click();
    await page.getByLabel(/^Вставте список/).fill('A -> B 2\nB -> C 3\nC -> A 1\nD -> A 1');
    await button(page, 'Прочитати').click();
    await button(page, 'Замінити мережу').click();
    await tab(page, 'Кроки').click();
    const player = playerOf(page);
    await button(player, 'Рельєф під графом').click();
    await press(button(player, 'Далі'), 3);
    await expect(player.locator('[data-level]')).toHaveAttribute('data-level', '5');
    expect(await flooded(player)).toEqual(['A', 'B', 'C']);
    expect(await shapeOf(player)).toMatch(/^M[^N]+$/);
    await button(player, 'Далі').click();
    await expect(wordsOf(player)).toContainText('Недосяжна вершина: D');
  });
});

test.describe('the whole screen', () => {
  test.use(CALM);

  test('keeps every control in large type, and steps with a clicker @journey', async ({ page }) => {
    await open(page, '/play');
    const names = (scope) =>
      scope
        .locator('button, select, input, [role=slider]')
        .evaluateAll((all) => all.map((node) => node.ariaLabel ?? node.textContent));
    const controls = await names(playerOf(page));
    await button(page, 'На весь екран').click();
    const player = playerOf(page.getByRole('dialog'));
    await player.waitFor();
    expect(await names(player)).toEqual(
      controls.with(controls.indexOf('На весь екран'), 'Закрити'),
    );
    await expectWholeRun(player);

    // The presenter has touched a list, and the clicker must not change it.
    await field(player, 'Початок').focus();
    for (const key of ['PageUp', 'PageUp', 'PageUp', 'PageDown']) await page.keyboard.press(key);
    await expect(player).toContainText('Крок 6 із 7');
    await expect(field(player, 'Початок')).toHaveValue('4');
    for (const part of [wordsOf(player), player.getByRole('row').last()]) {
      const size = await part.evaluate((node) => parseFloat(getComputedStyle(node).fontSize));
      expect(size).toBeGreaterThan(768 / 32);
    }
    await expectAccessible(page, player);
    await page.keyboard.press('Escape');
    await expect(player).toHaveCount(0);
    await expect(button(page, 'На весь екран')).toBeFocused();
    await expect(page).toHaveURL(/step=6$/);
  });

  test('opens from a lesson at its step, on its network, and gives the place back @journey', async ({
    page,
  }) => {
    await open(page, '/lessons/example');
    await turnTo(cardOf(page, 'next-vertex'));
    await button(page, 'На весь екран').click();
    const player = playerOf(page.getByRole('dialog'));
    for (const { step, rows } of book.weighted.tables.slice(4)) {
      await expect(player).toContainText(`Крок ${step} із 7`);
      expect(await cellsOf(player.getByRole('table'))).toEqual(printed(rows));
      await page.keyboard.press('ArrowRight');
    }
    // Edge 1–4 becomes as long as the way through vertex 3.
    await edgeOf(player, '1–4').click();
    await editorOf(player).waitFor();
    await page.keyboard.press('ArrowLeft');
    await button(player, 'Готово').click();
    await expect(player.getByRole('row', { name: /є ще 1.рівноцінний шлях/ })).toHaveCount(2);
    await button(player, 'Закрити').click();
    await expect(player).toHaveCount(0);
    await expect(edgeOf(playerOf(page), '1–4')).toHaveText('3');
    await expect(currentBeat(page).locator(cardOf(page, 'next-vertex'))).toBeVisible();
  });
});

test.describe('a frame', () => {
  test.use({ ...CALM, serviceWorkers: 'allow' });

  /** A teacher's page on another port, in a browser that denies the frame its storage. */
  async function framed(page, code) {
    const course = createServer((request, response) =>
      request.url === '/'
        ? response.setHeader('Content-Type', 'text/html; charset=utf-8').end(code)
        : response.end(readFileSync('static/favicon.ico')),
    ).unref();
    await new Promise((resolve) => course.listen(0, '127.0.0.1', resolve));
    await page.addInitScript(() => {
      for (const name of ['localStorage', 'sessionStorage', 'indexedDB']) {
        Object.defineProperty(window, name, {
          get() {
            throw new DOMException('Denied', 'SecurityError');
          },
        });
      }
    });
    await page.goto(`http://127.0.0.1:${course.address().port}/`);
    const frame = page.frameLocator('iframe');
    await frame.locator('html[data-has-hydrated=true]').waitFor();
    return frame;
  }
  const codeIn = (scope) => scope.getByLabel(/^Код для/).inputValue();

  test('from the teacher’s page shows the player alone in 640 × 480', async ({ page }) => {
    await open(page, '/teach');
    await page.getByText('Програвач для аудиторії та Moodle').click();
    const frame = await framed(page, await codeIn(page));
    await expect(frame.locator('.navbar')).toBeHidden();
    await expectWholeRun(playerOf(frame));
    const size = ({ scrollWidth, scrollHeight }) => [scrollWidth, scrollHeight];
    expect(await frame.locator('html').evaluate(size)).toEqual([640, 480]);
    await edgeOf(frame, '4–6').click();
    await editorOf(frame).waitFor();
    await page.keyboard.press('End');
    await expect(wordsOf(frame)).toContainText(/межі\s5 та\s9/);
    await expect(editorOf(frame)).toBeInViewport({ ratio: 1 });
  });

  test('from the lab holds the teacher’s own network and step', async ({ page }) => {
    await open(page, '/lab');
    await button(page, 'Відкрити або вставити').click();
    await button(page, 'Обласні центри України').click();
    await tab(page, 'Кроки').click();
    await press(button(page, 'Далі'), 2);
    await button(playerOf(page), 'Поділитися').click();
    await expectAccessible(page, page.getByRole('dialog'));
    const frame = await framed(page, await codeIn(page));
    await expect(wordsOf(frame)).toContainText('Перевіряємо вершину Житомир');
    await switchOf(frame).check();
    await expect(frame.locator('[data-edge]').first()).toHaveText('1');
    const inner = page.frames()[1];
    await inner.evaluate(() => location.reload());
    await expect(switchOf(frame)).toBeChecked();
  });
});

test('a damaged link to a network says so, and leads to the example', async ({ page }) => {
  await open(page, '/play/#net1=AAAA');
  await expect(page.getByRole('alert')).toContainText('Мережу з посилання не відкрито');
  await page.getByRole('link', { name: 'Відкрити приклад із підручника' }).click();
  await expect(playerOf(page)).toContainText('Крок 0 із 7');
});
