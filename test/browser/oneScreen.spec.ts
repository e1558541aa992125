import { guidanceOf } from '../../src/practice/attempts/guidance';
import { FRESH_ATTEMPT } from '../../src/practice/attempts/attempt';
import { storyOf } from '../../src/practice/attempts/story';
import { encodeTaskId, newestVersion, taskAddress, withVersion } from '../../src/practice/tasks/id';
import { makeTask } from '../../src/practice/tasks';
import { solutionOf } from '../../src/practice/asking/replay';
import { seededRandom } from '../../src/practice/variants/random';
import { keyOf, plainText, TRAINED } from '../practice/sample';
import { wrongAnswers } from '../practice/wrongAnswers';
import { checkOf, inputOf, messageOf, spoil, thumb } from './hands';
import { expect, expectAccessible, journeyIf, open, PHONE, test } from './site';

/** What is off screen, covered, cut off or too small to read; and where the fixed parts stand. */
function survey() {
  const form = document.querySelector('form');
  const name = (node) => `${node.tagName} ${node.textContent.slice(0, 60)}`;
  const shown = (node) => node.checkVisibility() && !node.closest('.visually-hidden');
  const parts = [
    ...form.querySelectorAll('svg, tr, input, button, select, [role=status]'),
    document.querySelector('h2'),
  ];
  const faults = parts.filter(shown).flatMap((node) => {
    const { left, top, right, bottom } = node.getBoundingClientRect();
    if (left < 0 || top < 0 || right > innerWidth || bottom > innerHeight)
      return [`off screen: ${name(node)}`];
    if (!node.contains(document.elementFromPoint((left + right) / 2, (top + bottom) / 2)))
      return [`covered: ${name(node)}`];
    const cut =
      node.matches('[role=status], input, h2') &&
      (node.scrollHeight > node.clientHeight + 1 || node.scrollWidth > node.clientWidth + 1);
    return cut ? [`cut off: ${name(node)}`] : [];
  });
  for (const node of form.querySelectorAll('text, th, td, del, sub')) {
    const size = parseFloat(getComputedStyle(node).fontSize) * (node.getScreenCTM?.().a ?? 1);
    if (size < 11) faults.push(`${size} px: ${name(node)}`);
  }
  const screen = form.parentElement;
  if (scrollY > 0 || screen.scrollHeight > screen.clientHeight) faults.push('the screen scrolls');
  const places = ['svg', '[role=status]', '[type=submit]'].map((part) =>
    JSON.stringify(form.querySelector(part).getBoundingClientRect()),
  );
  return { faults, places };
}

/** Checks that all is in view, and that nothing has moved since the first look. */
function watch(page) {
  let first;
  return async () => {
    const { faults, places } = await page.evaluate(survey);
    expect(faults).toEqual([]);
    expect(places).toEqual((first ??= places));
  };
}

/** Opens a task as a link within the site does, which is several times as quick as a page load. */
async function switchTo(page, address) {
  const follow = (to) => {
    history.pushState({}, '', to);
    dispatchEvent(new PopStateEvent('popstate', { state: {} }));
  };
  await page.evaluate(follow, '/404.html');
  await page.locator('form').waitFor({ state: 'detached' });
  await page.evaluate(follow, address);
  await expect(checkOf(page)).toBeVisible();
}

const helpOf = (page) => page.getByRole('button', { name: /^(Підказка|Правило|Розв’язання)$/ });
/** Every kind in training, and the relief on paper. */
const WAYS = [
  ...TRAINED.map((kind) => [kind, 'training', newestVersion(kind)]),
  ['weight', 'training', 1],
  ['relief', 'paper', 2],
];
const SCREENS = [
  { size: 8, ...PHONE, viewport: { width: 360, height: 640 }, colorScheme: 'dark' },
  { size: 12, ...PHONE },
] as const;

/** For each form of each kind, the attempts that show its longest worked step and its longest other message. */
function wordiest(size) {
  const random = seededRandom('wordiest');
  const longest = new Map();
  for (const [kind, mode, version] of WAYS.filter(([each]) => each !== 'unit')) {
    for (let variant = 1; variant <= 40; variant++) {
      const task = makeTask({ kind, size, variant, version }, mode);
      const key = keyOf(task);
      for (const { turn, at, answer, mistakes } of wrongAnswers(task, random)) {
        const wrongOnes = (count) => Array(count).fill({ answer, mistakes });
        for (const events of [
          [],
          wrongOnes(1),
          wrongOnes(2),
          wrongOnes(3),
          [{ hint: 1 }],
          [{ hint: 2 }],
          [{ hint: 3 }],
        ]) {
          const { text, link, stage } = guidanceOf({ turn, events }) ?? { text: turn.prompt };
          const length = `${plainText(text)} ${link?.text ?? ''}`.replaceAll(
            '\n',
            ' '.repeat(20),
          ).length;
          const name = `${kind} ${mode} ${turn.form} ${stage === 3}`;
          if (longest.get(name)?.length >= length) continue;
          const log = events.map(({ hint }) =>
            hint ? { turn: at, hint } : { turn: at, miss: answer },
          );
          const attempt = { ...FRESH_ATTEMPT, answers: key.slice(0, at), draft: answer, log };
          longest.set(name, { length, task, mode, attempt });
        }
      }
    }
  }
  return longest.values();
}

for (const { size, ...screen } of SCREENS) {
  test.describe(`${size} vertices at ${screen.viewport.width} × ${screen.viewport.height}`, () => {
    test.use({ ...screen, contextOptions: { reducedMotion: 'reduce' } });

    for (const [kind, mode, version] of WAYS) {
      test(`"${kind}" (${mode}, version ${version}) is finished by touch, with mistakes and help, and never scrolls${journeyIf(size === 8 && kind === 'relief')}`, async ({
        page,
      }) => {
        const task = makeTask(withVersion({ kind, size, variant: 1 }, version), mode);
        const [hand, look] = [thumb(page), watch(page)];
        const met = new Set();
        await open(page, taskAddress(task.id, mode));
        for (const turn of solutionOf(task)) {
          await expect(page.getByRole('heading', { level: 2 })).toHaveText(turn.heading);
          await look();
          if (!met.has(turn.form)) {
            met.add(turn.form);
            await hand.give(turn, spoil(turn, task), task);
            await expect(page.locator('[data-verdict]')).toContainText('?');
            if (size === 8) await expectAccessible(page);
            for (const stage of ['2', '3']) {
              await look();
              await hand.press(helpOf(page));
              await expect(messageOf(page)).toHaveAttribute('data-stage', stage);
            }
            await look();
          }
          await hand.give(turn, turn.solution, task);
        }
        const result = page.getByRole('region', { name: 'Результат' });
        for (const part of [
          result.getByRole('heading', { level: 2 }),
          result.getByRole('heading', { level: 3 }).first(),
          result.getByRole('link', { name: 'Наступне завдання' }),
        ])
          await expect(part).toBeInViewport({ ratio: 0.99 });
      });
    }

    test('the longest messages of every kind fit their box', async ({ page }) => {
      await open(page, '/practice');
      for (const { task, mode, attempt } of wordiest(size)) {
        // The page names a mistake that has two possible kinds by what came before it.
        const { next } = storyOf(task, attempt);
        const ending = plainText(guidanceOf(next)?.text ?? next.turn.prompt).slice(-12);
        const key = `radial-routes:1:attempt:${mode}:${encodeTaskId(task.id)}`;
        await page.evaluate(
          ([name, value]) => {
            localStorage.setItem(name, value);
            dispatchEvent(new StorageEvent('storage', { key: name }));
          },
          [key, JSON.stringify(attempt)],
        );
        await switchTo(page, taskAddress(task.id, mode));
        await expect(page.locator('form').locator('..')).toContainText(ending);
        expect.soft((await page.evaluate(survey)).faults, key).toEqual([]);
      }
    });
  });
}

test.describe('one thumb', () => {
  test.use({ ...PHONE, viewport: { width: 360, height: 640 } });

  // Taps beside the digits. A step costs three, and a cell one; a route costs its stops and one.
  const TAPS = {
    relief: 39,
    unit: 26 + solutionOf(makeTask({ kind: 'unit', size: 8, variant: 1 })).length / 2,
    routes: 16,
    mistake: 3,
    weight: 2,
    insight: 26,
  };
  for (const kind of TRAINED) {
    test(`"${kind}" takes ${TAPS[kind]} taps beside its digits`, async ({ page }) => {
      const task = makeTask({ kind, size: 8, variant: 1 });
      const hand = thumb(page);
      await open(page, taskAddress(task.id));
      for (const turn of solutionOf(task)) await hand.give(turn, turn.solution, task);
      await expect(page.getByText('Усе правильно з першої спроби.')).toBeVisible();
      expect(hand.taps - hand.digits).toBe(TAPS[kind]);
    });
  }

  test('a first tap on a vertex only selects it, so a thumb’s mistake costs nothing', async ({
    page,
  }) => {
    const task = makeTask({ kind: 'relief', size: 8, variant: 1 });
    const [choice] = solutionOf(task);
    const hand = thumb(page);
    await open(page, taskAddress(task.id));
    await hand.press(hand.vertex(spoil(choice, task).vertex));
    await hand.press(hand.vertex(choice.solution.vertex));
    await expect(
      page.getByRole('button', { name: `Вершина ${choice.solution.vertex}` }),
    ).toHaveAttribute('aria-pressed', 'true');
    await hand.press(hand.vertex(choice.solution.vertex));
    await expect(messageOf(page)).toContainText('Правильно.');
    const stored = await page.evaluate(
      () => localStorage['radial-routes:1:attempt:training:1-relief-8-1'],
    );
    expect(JSON.parse(stored)).toMatchObject({ answers: [choice.solution], log: [] });
  });

  test('after a mistake the wrong cell is active, and the next key replaces it @journey', async ({
    page,
  }) => {
    const task = makeTask({ kind: 'relief', size: 8, variant: 1 });
    const [choice, table] = solutionOf(task);
    const hand = thumb(page);
    await open(page, taskAddress(task.id));
    await hand.give(choice, choice.solution);
    await hand.give(table, { ...table.solution, p4: '11' });
    const cell = inputOf(page, 'p4');
    await expect(cell).toBeFocused();
    await expect(cell).toHaveAttribute('inputmode', 'none');
    await expect(cell).toHaveAttribute('aria-invalid', 'true');
    await hand.type(['Стерти', 'Стерти']);
    await expect(cell).toHaveValue('999');
    await hand.type(table.solution.p4);
    await expect(page.getByRole('table').getByRole('rowheader')).toHaveCount(8);
    await hand.press(checkOf(page));
    await expect(page.getByRole('heading', { level: 2 })).toHaveText('Крок 2 із 7');
  });
});

test.describe('under a browser’s own bars', () => {
  test.use(PHONE);

  test('a lower window still shows every kind whole', async ({ page }) => {
    await open(page, '/practice');
    for (const [size, height] of [
      [8, 560],
      [12, 640],
    ]) {
      await page.setViewportSize({ width: 360, height });
      for (const kind of TRAINED) {
        await switchTo(page, taskAddress({ kind, size, variant: 3 }));
        await watch(page)();
      }
    }
  });
});

test('a laptop shows every kind whole, with the table in one piece', async ({ page }) => {
  await open(page, '/practice');
  for (const kind of TRAINED) {
    await switchTo(page, taskAddress({ kind, size: 12, variant: 1 }));
    await watch(page)();
    const lefts = await page
      .locator('tbody tr')
      .evaluateAll((rows) => rows.map((row) => row.getBoundingClientRect().left));
    expect(new Set(lefts).size).toBe(kind === 'weight' ? 0 : 1);
  }
});

test.describe('when the site has just been saved for offline use', () => {
  test.use({ ...PHONE, serviceWorkers: 'allow' });

  test('its notice does not cover the task', async ({ page }) => {
    await open(page, '/practice?task=1-relief-8-1');
    const notice = page.getByText('Готово до роботи офлайн');
    await notice.waitFor({ state: 'attached', timeout: 60_000 });
    expect(await notice.isVisible()).toBe(false);
  });
});
