import { renderSVG } from 'uqr';
import { decodeAssignment } from '../../src/classroom/assignment';
import { tasksFor } from '../../src/classroom/tasks';
import { solutionOf } from '../../src/practice/asking/replay';
import { keyboard, thumb } from './hands';
import {
  button,
  cellsOf,
  downloaded,
  expect,
  expectAccessible,
  field,
  open,
  PHONE,
  radio,
  region,
  tab,
  test,
} from './site';

const link = (page, name) => page.getByRole('link', { name, exact: true });
const tableOf = (page) => page.getByRole('table', { name: 'Результати студентів' });
const assignmentAt = (address, name) =>
  decodeAssignment(new URL(address).searchParams.get(name)).assignment;

/** In a profile of its own, on a phone. `wrongOne` may give a wrong answer to try before the right one. */
async function solve(browser, address, name, number, wrongOne) {
  const page = await (await browser.newContext(PHONE)).newPage();
  await open(page, address);
  await field(page, 'Прізвище та ім’я').fill(name);
  await field(page, 'Номер у списку групи').fill(String(number));
  await button(page, 'До завдань').click();
  await link(page, 'Почати').click();
  const hand = thumb(page);
  const tasks = tasksFor(assignmentAt(address, 'set'), number);
  for (const [at, { task }] of tasks.entries()) {
    await expect(page.getByRole('heading', { level: 1 })).toContainText(
      `варіант ${task.id.variant}`,
    );
    for (const turn of solutionOf(task)) {
      const wrong = wrongOne(turn);
      if (wrong) {
        await hand.give(turn, wrong, task);
        // A reload loses nothing.
        await page.reload();
        await page.getByRole('form', { name: 'Завдання' }).waitFor();
      }
      await (wrong ? keyboard(page) : hand).give(turn, turn.solution, task);
    }
    await link(page, at + 1 < tasks.length ? 'Наступне завдання' : 'Здати роботу').click();
  }
  return page;
}

test('a teacher sets an assignment, a student solves it on a phone, and its file gives the marks @journey', async ({
  page,
  browser,
}) => {
  await open(page, '/teach');
  await field(page, 'Назва').fill('ПЗ-21');
  await page.getByRole('checkbox', { name: 'Прочитайте шляхи' }).check();
  await radio(page, '5 вершин').check();
  await radio(page, 'Тренування').check();
  await field(page, 'Студентів у списку').fill('5');
  await page.keyboard.press('Tab');
  await page.reload();
  await button(page, 'Створити завдання').click();
  await expectAccessible(page);
  const address = await field(page, 'Посилання для студентів').inputValue();
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await button(page, 'Копіювати посилання').click();
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe(address);
  const code = page.getByRole('img', { name: 'QR-код посилання' });
  const drawn = await code.evaluate(async (image) => {
    await image.decode();
    return (await fetch(image.src)).text();
  });
  expect(drawn).toBe(renderSVG(address, { border: 4 }));
  expect(assignmentAt(address, 'set')).toEqual({
    title: 'ПЗ-21',
    kinds: ['relief', 'routes'],
    size: 5,
    mode: 'training',
    count: 2,
    students: 5,
    versions: { relief: 2, routes: 2 },
    issued: expect.any(Number),
  });

  const skips = ({ title, blank }) => title === 'Крок 1: таблиця' && blank;
  const reverses = ({ points, solution }) =>
    points[0] === 'Шлях 1' && { ...solution, route: solution.route.match(/\d+/g).reverse().join() };
  const marked = '=1+1 <b>Віра</b>';
  const student = await solve(browser, address, marked, 4, (turn) => skips(turn) || reverses(turn));
  await expectAccessible(student);
  const file = await downloaded(student, 'Зберегти файлом');
  await open(student, address);
  await button(student, 'Це не я: почати свою роботу').waitFor();
  await expectAccessible(student);

  await tab(page, 'Результати').click();
  await page
    .locator('input[type=file]')
    .setInputFiles({ name: 'робота.txt', mimeType: 'text/plain', buffer: file });
  await expect
    .poll(() => cellsOf(tableOf(page)))
    .toEqual([['4', marked, '3', '2', '5 із 7', '71']]);
  expect(String(await downloaded(page, 'Зберегти для Excel'))).toContain(
    `\r\n4;'${marked};3;2;5;7;71;0;`,
  );

  await page.setViewportSize({ width: 360, height: 640 });
  await expectAccessible(page);
  await button(page, marked).click();
  await button(page, 'До помилки').click();
  await expect(region(page, 'Розбір відповіді')).toContainText(
    /Крок 1: таблиця.*пропущене зниження/,
  );
  await expectAccessible(page);
});

test.describe('on a phone', () => {
  test.use({ ...PHONE, viewport: { width: 360, height: 640 } });

  test('a network from the lab, with names, one-way roads and weights past 999, is solved and set', async ({
    page,
  }) => {
    await open(page, '/lab');
    await button(page, 'Відкрити або вставити').click();
    await page
      .getByRole('textbox', { name: /^Вставте/ })
      .fill('Київ Суми 340\nКиїв -> Львів 1540\nСуми Львів 1100,5\nХарків -> Суми 180');
    await button(page, 'Прочитати').click();
    await button(page, 'Замінити мережу').click();
    await link(page, 'Розв’язати самостійно').click();
    await expect(link(page, 'Почати')).toBeInViewport({ ratio: 1 });
    await link(page, 'Почати').click();
    await expect(page.getByRole('form').getByText(/1\s—\sКиїв; 2\s—\sЛьвів/)).toBeVisible();
    const [{ task }] = tasksFor(assignmentAt(page.url(), 'own'), 1);
    const hand = thumb(page);
    for (const turn of solutionOf(task)) await hand.give(turn, turn.solution, task);
    await expect(region(page, 'Результат')).toContainText(/Усе правильно.*1440,5.*∞/);

    await open(page, '/lab');
    await link(page, 'Задати студентам').click();
    await field(page, 'Початок').selectOption('у кожного свій');
    await button(page, 'Створити завдання').click();
    await tab(page, 'Друк').click();
    await field(page, 'До № у списку').fill('2');
    await radio(page, 'Відповіді для групи').check();
    await expect
      .poll(() =>
        cellsOf(page.getByRole('table')).then((rows) =>
          rows.map((row) => row.join(' ').replace(/\s/g, ' ')),
        ),
      )
      .toEqual(['1 1 0 1440,5 (3) 340 (1) ∞', '2 2 1440,5 (3) 0 1100,5 (2) ∞']);
    await expectAccessible(page);
    await tab(page, 'Moodle').click();
    await expect(page.getByRole('alert')).toContainText('дробові ваги');
  });
});
