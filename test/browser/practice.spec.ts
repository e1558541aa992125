import { decodeTaskId, KINDS } from '../../src/practice/taskId';
import { solutionOf } from '../../src/practice/turns';
import { makeTask } from '../../src/practice/variants';
import {
  button,
  expect,
  expectAccessible,
  field,
  hydrated,
  open,
  PHONE,
  radio,
  test,
} from './site';

const turnsOf = (name) => solutionOf(makeTask(decodeTaskId(name)));

/** Reaches the control with Tab, as a person without a mouse would. */
async function tabTo(page, control) {
  for (let presses = 0; presses < 80; presses++) {
    if (
      await control.evaluate(
        (node) =>
          node === document.activeElement ||
          (node.type === 'radio' && node.name === document.activeElement.name),
      )
    )
      return;
    await page.keyboard.press('Tab');
  }
  throw new Error('Tab never reached the control.');
}

const HANDS = {
  keyboard: {
    screen: {},
    async press(page, control) {
      await tabTo(page, control);
      await page.keyboard.press('Enter');
    },
    async choose(page, control) {
      await tabTo(page, control);
      await page.keyboard.press('Space');
      for (let presses = 0; presses < 25 && !(await control.isChecked()); presses++)
        await page.keyboard.press('ArrowDown');
    },
    reach: tabTo,
  },
  touch: {
    screen: PHONE,
    press: (_, control) => control.tap(),
    choose: (_, control) => control.tap(),
    reach: (_, control) => control.tap(),
  },
};

const LABELS = { route: 'Шлях', length: 'Протяжність', weight: 'Нова вага' };
const GROUPS = {
  vertex: 'Перевірна вершина',
  step: /^Крок$/,
  place: /^Де на цьому кроці/,
  edge: /^Ребро$/,
};

async function give(page, hand, answer) {
  for (const [name, value] of Object.entries(answer)) {
    if (name in GROUPS) {
      await hand.choose(
        page,
        page.getByRole('group', { name: GROUPS[name] }).locator(`input[value="${value}"]`),
      );
      continue;
    }
    const input = field(
      page,
      LABELS[name] ??
        `${name[0] === 'p' ? 'Вага вершини' : 'Попередня для вершини'} ${name.slice(1)}`,
    );
    expect(await input.getAttribute('inputmode')).toMatch(/decimal|numeric/);
    if ((await input.inputValue()) === value) continue;
    await hand.reach(page, input);
    await page.keyboard.press('ControlOrMeta+a');
    await page.keyboard.press('Backspace');
    await page.keyboard.insertText(value);
  }
  await hand.press(page, page.getByRole('button', { name: /^(Перевірити|Відповісти)$/ }));
}

function spoil({ form, solution, blank }) {
  if (form === 'choice') return { vertex: solution.vertex === '1' ? '2' : '1' };
  if (form === 'route') return { ...solution, route: solution.route.split(' – ').reverse().join() };
  if (form === 'spot') return { step: '1', place: 'choice' };
  return form === 'weight'
    ? { edge: solution.edge, weight: Number(solution.weight) < 9 ? '50' : '0' }
    : blank;
}

for (const [name, hand] of Object.entries(HANDS)) {
  test.describe(`by ${name}`, () => {
    test.use({
      ...hand.screen,
      colorScheme: name === 'touch' ? 'dark' : 'light',
      contextOptions: { reducedMotion: 'reduce' },
    });
    for (const kind of KINDS) {
      test(`"${kind}" is answered wrongly, then solved`, async ({ page }) => {
        const task = makeTask({ kind, size: 5, variant: 1 });
        await open(page, `/practice?task=1-${kind}-5-1`);
        for (const [at, turn] of solutionOf(task).entries()) {
          await expect(page.getByRole('heading', { level: 2 })).toContainText(turn.title);
          if (at < 2) {
            const unchanged = turn.form === 'weight' && {
              edge: '0',
              weight: `${task.setup.network.edges[0].weight}`,
            };
            await give(page, hand, unchanged || spoil(turn));
            await expect(page.locator('[data-verdict]')).toContainText(/\d/);
            await expect(page.locator('[data-verdict]')).toBeInViewport();
            await expectAccessible(page);
          }
          await give(page, hand, turn.solution);
        }
        await expect(page.getByRole('heading', { name: 'Завдання розв’язано' })).toBeFocused();
        await expectAccessible(page);
      });
    }
  });
}

const MOUSE = {
  press: (_, control) => control.click(),
  choose: (_, control) => control.check(),
  reach: (_, control) => control.click(),
};

test('a self-test is reviewed at the end, and its mistake chooses the next task', async ({
  page,
}) => {
  await open(page, '/practice');
  await radio(page, 'Прочитайте шляхи').check();
  await radio(page, 'Самоперевірка').check();
  await field(page, 'Номер варіанта').fill('17');
  await button(page, 'Почати').click();
  await expect(page).toHaveURL(/task=1-routes-8-17&mode=test/);
  for (const [at, turn] of turnsOf('1-routes-8-17').entries()) {
    await expect(page.getByText('навпаки')).toHaveCount(0);
    await give(page, MOUSE, at === 0 ? spoil(turn) : turn.solution);
  }
  await expect(page.getByRole('heading', { name: /1\sпомилка/ })).toBeVisible();
  await expect(page.getByRole('region', { name: 'Результат' })).toContainText(
    'шлях записано навпаки',
  );
  await page.getByRole('link', { name: 'Усі вправи' }).click();
  await expect(page.getByText(/шлях записано навпаки — 1\sраз/)).toBeVisible();
  await expect(page.getByRole('link', { name: 'Розв’язати' })).toHaveAttribute('href', /routes/);
});

test('hints go from a nudge to the block to the worked step, and a reload loses nothing', async ({
  page,
}) => {
  await open(page, '/practice?task=1-relief-8-2');
  await give(page, MOUSE, turnsOf('1-relief-8-2')[0].solution);
  await button(page, 'Підказка').click();
  await button(page, 'Підказка').click();
  await button(page, 'Показати розв’язання').click();
  await field(page, 'Вага вершини 1').fill('пів');
  await button(page, 'Перевірити').click();
  await expect(field(page, 'Вага вершини 1')).toHaveAccessibleDescription(/не число/);
  await page.reload();
  await expect(field(page, 'Вага вершини 1')).toHaveValue('пів');
  await expect(page.locator('[data-hints] > div')).toHaveText([
    /сусідів/,
    /блоки 3–5/,
    /має вагу 0/,
  ]);
  await page.getByRole('link', { name: /Блок 3/ }).click();
  await expect(page.getByRole('heading', { name: /Блок 3/ })).toBeInViewport();
});

const STORAGE_FAULTS = {
  blocked: () =>
    Object.defineProperty(window, 'localStorage', {
      get: () => {
        throw new DOMException('Denied', 'SecurityError');
      },
    }),
  full: () =>
    (Storage.prototype.setItem = () => {
      throw new DOMException('Full', 'QuotaExceededError');
    }),
};
for (const [fault, script] of Object.entries(STORAGE_FAULTS)) {
  test(`a task can be solved with ${fault} storage`, async ({ page }) => {
    await page.addInitScript(script);
    await open(page, '/practice?task=1-routes-5-1');
    for (const { solution } of turnsOf('1-routes-5-1')) await give(page, MOUSE, solution);
    await expect(page.getByText('Завдання розв’язано')).toBeVisible();
    await expect(page.getByText('Браузер не дає зберегти дані')).toBeVisible();
  });
}

test('damaged records and a second tab wipe nothing', async ({ page, context }) => {
  await open(page, '/practice');
  await page.evaluate(() => {
    localStorage.setItem('radial-routes:1:task:1-unit-5-9', '{"at":1,"solved":true,"mistakes":[]}');
    localStorage.setItem('radial-routes:1:task:1-weight-5-1', '{"at":');
    localStorage.setItem('radial-routes:1:attempt:training:1-weight-5-1', '{"answers":7}');
  });
  await page.reload();
  await hydrated(page);
  const other = await context.newPage();
  await open(other, '/practice?task=1-weight-5-1');
  await give(other, MOUSE, turnsOf('1-weight-5-1')[0].solution);
  await expect(page.getByText('Розв’язано завдань: 2')).toBeVisible();
  expect(
    await page.evaluate(() => localStorage.getItem('radial-routes:damaged:task:1-weight-5-1')),
  ).toBe('{"at":');
});

test('every kind of worksheet prints a variant a page, and keys apart', async ({ page }) => {
  await open(page, '/teach');
  await field(page, 'Останній варіант').fill('0');
  await expect(button(page, 'Друкувати')).toBeDisabled();
  await field(page, 'Останній варіант').fill('3');
  for (const kind of KINDS) {
    for (const size of [5, 8, 12]) {
      await page.locator(`input[type=radio][value="${kind}"]`).check();
      await radio(page, `${size} вершин`).check();
      const pdf = await page.pdf({ preferCSSPageSize: true });
      expect(pdf.toString('latin1').match(/\/Type \/Page\b/g), `${kind} ${size}`).toHaveLength(3);
    }
  }
  await expect(page.getByRole('heading', { name: /^Відповіді/ })).toHaveCount(0);
  await radio(page, 'Відповіді').check();
  await expect(page.getByRole('article')).toHaveText(Array(3).fill(/стане єдиним найкоротшим/));
});
