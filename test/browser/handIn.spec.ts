import { ADDRESSES, NEW_ASSIGNMENT } from '../../src/classroom/assignment';
import { gradeWork } from '../../src/classroom/grade';
import { tasksFor } from '../../src/classroom/tasks';
import { solutionOf } from '../../src/practice/asking/replay';
import { keyboard } from './hands';
import { button, cellsOf, expect, expectAccessible, field, open, region, tab, test } from './site';

const SET = { ...NEW_ASSIGNMENT, title: 'ПЗ-21', size: 5, mode: 'training' };
const [{ task }] = tasksFor(SET, 1);
const TURNS = solutionOf(task);
const link = (page, name) => page.getByRole('link', { name, exact: true });
const tableOf = (page) => page.getByRole('table', { name: 'Результати студентів' });

async function enter(page, name, number) {
  await field(page, 'Прізвище та ім’я').fill(name);
  await field(page, 'Номер у списку групи').fill(number);
  await button(page, 'До завдань').click();
}

async function begin(page) {
  await open(page, ADDRESSES.student(SET));
  await enter(page, 'Олена', '1');
  await link(page, 'Почати').click();
}

async function answer(page, turns) {
  for (const turn of turns) await keyboard(page).give(turn, turn.solution, task);
}

async function sent(page) {
  const address = await field(page, 'Посилання на вашу роботу').inputValue();
  return gradeWork(SET, address.split('#')[1]);
}

test('on a shared computer each student keeps their own work, and may hand it in unfinished', async ({
  page,
}) => {
  await begin(page);
  await answer(page, TURNS.slice(0, 2));
  await open(page, ADDRESSES.student(SET));
  await expectAccessible(page);
  await button(page, 'Це не я: почати свою роботу').click();
  await expect(field(page, 'Прізвище та ім’я')).toHaveValue('');
  await enter(page, 'Богдан', '1');
  await expect(region(page, 'Завдання')).toContainText('не розпочато');
  await button(page, 'Змінити ім’я або номер').click();
  await field(page, 'Номер у списку групи').fill('2');
  await expect(page.getByRole('main')).toContainText(/Під №\s2 будуть інші завдання/);
  await button(page, 'Скасувати').click();

  await button(page, 'Це не я').click();
  await page.getByRole('button', { name: /Це я: Олена/ }).click();
  await button(page, 'Здати незавершену роботу').click();
  await expect(page.getByRole('alert')).toContainText('Не завершено завдання 1');
  expect(await sent(page)).toMatchObject({ name: 'Олена', earned: 1, finished: false });
});

const REFUSALS = {
  full: () => {
    Storage.prototype.setItem = () => {
      throw new DOMException('Full', 'QuotaExceededError');
    };
  },
  forbidden: () => {
    for (const name of ['localStorage', 'sessionStorage']) {
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException('Denied', 'SecurityError');
        },
      });
    }
  },
};
for (const [state, refuse] of Object.entries(REFUSALS)) {
  test(`with storage ${state}, a student is told once and still hands in`, async ({ page }) => {
    await page.addInitScript(refuse);
    await begin(page);
    await expect(page.getByText('Браузер не дає зберегти дані')).toHaveCount(1);
    await answer(page, TURNS);
    await link(page, 'Здати роботу').click();
    await expect(page.getByText('Браузер не дає зберегти дані')).toHaveCount(1);
    expect(await sent(page)).toMatchObject({ earned: 4, finished: true });
  });
}

test('two tabs on one assignment lose no answer, even if one has slept', async ({
  page,
  context,
}) => {
  await begin(page);
  const asleep = await context.newPage();
  await asleep.addInitScript(() =>
    addEventListener('storage', (event) => event.stopImmediatePropagation()),
  );
  await open(asleep, page.url());
  await asleep.getByRole('form', { name: 'Завдання' }).waitFor();
  await answer(page, TURNS.slice(0, 4));
  await button(asleep, 'Підказка').click();
  await expect(asleep.getByRole('main')).toContainText('Крок 3 із 4');
  await answer(asleep, TURNS.slice(4));
  await link(page, 'Здати роботу').click();
  expect(await sent(page)).toMatchObject({ earned: 4, hints: 0, finished: true });
});

test('a chat with two assignments gives two tables, whose marks outlast a reload but not a new grader', async ({
  page,
}) => {
  await open(page, '/teach?tab=results');
  await page
    .locator('input[type=file]')
    .setInputFiles('test/fixtures/hand-ins/d-two-assignments.txt');
  await expect(region(page, 'Додати роботи')).toContainText('Знайдено робіт: 5.');
  await expect(tableOf(page)).toContainText('Студент А');
  await button(page, 'Показати таблицю').click();
  await expect(tableOf(page)).toContainText('Студент Г');

  const tamper = (from, to) =>
    page.evaluate(
      ([old, next]) => {
        for (const key of Object.keys(localStorage).filter((each) => each.includes(':grades:'))) {
          localStorage[key] = localStorage[key].replace(old, next);
        }
      },
      [from, to],
    );
  await tamper('Студент Г', 'Із кешу');
  await page.reload();
  await expect(tableOf(page)).toContainText('Із кешу');
  await tamper('"grader":"', '"grader":"old');
  await page.reload();
  await expect(tableOf(page)).toContainText('Студент Г');
});

test('a letter in base64 is read, and a title used again starts an empty table', async ({
  page,
}) => {
  await begin(page);
  await answer(page, TURNS);
  await link(page, 'Здати роботу').click();
  const { code } = await sent(page);
  const body = Buffer.from(`${ADDRESSES.student(SET)} ${code}`).toString('base64');
  await open(page, '/teach?tab=results');
  await page.getByRole('textbox').fill(`Subject: 1\nContent-Transfer-Encoding: base64\n\n${body}`);
  await button(page, 'Додати роботи').click();
  await expect.poll(() => cellsOf(tableOf(page))).toEqual([['1', 'Олена', '4 із 4', '100']]);

  await open(page, '/teach');
  await field(page, 'Назва').fill(SET.title);
  await page.getByRole('radio', { name: '5 вершин' }).check();
  await page.getByRole('radio', { name: 'Тренування' }).check();
  await expect(button(page, 'Відкрити наявне')).toBeVisible();
  await button(page, 'Створити завдання').click();
  await tab(page, 'Результати').click();
  await expect(field(page, 'Завдання').getByRole('option')).toHaveText([/ПЗ-21 \(/, 'ПЗ-21']);
  await expect(tableOf(page)).toHaveCount(0);
});
