import { fireEvent, screen, waitFor, within } from '@testing-library/react';
import { expect, onTestFinished, test, vi } from 'vitest';
import { ADDRESSES, NEW_ASSIGNMENT, withKinds } from '../../src/classroom/assignment';
import { encodeHandIn } from '../../src/classroom/handIn';
import { tasksFor } from '../../src/classroom/tasks';
import { solutionOf } from '../../src/practice/asking/replay';
import { METHODS } from '../practice/habits';
import { student } from '../practice/student';
import { classTable, enter, handIn, inbox, paste } from './classroom';
import {
  button,
  cellsOf,
  chooseFile,
  field,
  fill,
  link,
  open,
  press,
  radio,
  region,
  reload,
  restore,
  shows,
  tab,
  textOf,
  textsOf,
} from './site';
import { give } from './student';

const SET = {
  ...NEW_ASSIGNMENT,
  title: 'ПЗ-21',
  kinds: ['relief', 'routes'],
  size: 5,
  mode: 'training',
  count: 2,
  students: 5,
  versions: { routes: 2 },
};
const invitation = () => field('Посилання для студентів').value;
const matching = (...patterns) => patterns.map((each) => expect.stringMatching(each));
const tableShows = (words) => waitFor(() => expect(textOf(classTable())).toMatch(words));

function switchDevice(records = {}) {
  localStorage.clear();
  restore(records);
}

/** On a device of their own. `wrongOne` may give a wrong answer to try before the right one. */
async function work(name, number, wrongOne) {
  switchDevice();
  await open(ADDRESSES.student(SET));
  await enter(name, String(number));
  await press(link('Почати'));
  const tasks = tasksFor(SET, number);
  for (const [at, { task }] of tasks.entries()) {
    expect(textOf(screen.getByRole('heading', { level: 1 }))).toContain(
      `варіант ${task.id.variant}`,
    );
    for (const turn of solutionOf(task)) {
      if (wrongOne(turn)) await give(turn, wrongOne(turn));
      await give(turn, turn.solution);
    }
    await press(link(at + 1 < tasks.length ? 'Наступне завдання' : 'Здати роботу'));
  }
  return { sent: handIn(), device: { ...localStorage } };
}

test('three students solve an assignment, and the table shows who slipped where', async () => {
  const skips = ({ title, blank }) => title === 'Крок 1: таблиця' && blank;
  const reverses = ({ points, solution }) =>
    points[0] === 'Шлях 1' && { ...solution, route: solution.route.match(/\d+/g).reverse().join() };
  const marked = '=1+1 <b>Віра</b>';
  const { sent: one, device: first } = await work('Олена', 1, () => null);
  const { sent: two, device: second } = await work('Богдан', 2, skips);
  const { sent: three } = await work(marked, 4, (turn) => skips(turn) || reverses(turn));

  switchDevice();
  await open('/teach?tab=results');
  await paste(ADDRESSES.student(SET));
  await paste(
    `Добрий день!\nОлена, [10:02]: ${one}.\n${two.slice(0, -20)}\nОй, ось: ${two} і ще ${one}`,
  );
  await waitFor(() =>
    expect(textsOf('listitem', region('Додати роботи'))).toEqual(
      matching(/^Рядок 3: роботу № 2 обрізано/),
    ),
  );
  await chooseFile('робота.txt', three);
  await tableShows(marked);
  await reload();
  await waitFor(() =>
    expect(cellsOf(classTable())).toEqual([
      ['1', 'Олена', '4', '3', '7 із 7', '100'],
      ['2', 'Богдан', '3', '3', '6 із 7', '86'],
      ['4', marked, '3', '2', '5 із 7', '71'],
    ]),
  );
  expect(textOf(region('Таблиця групи'))).toMatch(/Здано робіт: 3 із 5.*Немає робіт: № 3, 5\./);
  expect(textsOf('listitem', region('Що пояснити ще раз'))).toEqual(
    matching(
      /^пропущене зниження ваги2 студенти: № 2, 4.*Урок/,
      /^шлях записано навпаки1 студент: № 4.*Урок/,
    ),
  );
  await press(button('Богдан'));
  await press(button('Вилучити роботу з таблиці'));
  expect(textOf(classTable())).not.toContain('Богдан');
  await open(two);
  await shows('Із них ви раніше вилучили: 1');
  expect(textOf(classTable())).not.toContain('Богдан');
  await press(button('Повернути'));
  await tableShows('Богдан');

  // A device that has never seen the assignment asks for its link, and keeps the work meanwhile.
  switchDevice(first);
  await open(two);
  await press(button('Перевірити роботу'));
  await shows('Вставте поряд посилання');
  await paste(`${inbox().value} ${ADDRESSES.student(SET)}`);
  await tableShows(/Богдан.*6 із 7/);
  await press(tab('Завдання'));
  await press(button('Вилучити завдання'));
  expect(Object.keys(localStorage).join()).not.toMatch(/work:|grades:|assignment:/);

  switchDevice(second);
  await open(two);
  expect(textOf()).toMatch(/Робота № 2: Богдан\. Якщо вона ваша, надішліть/);
  expect(textsOf('tab')).toEqual([]);
  await open('/practice');
  await press(link('ПЗ-21'));
  await press(await screen.findByRole('button', { name: /^Це я: Богдан/ }));
  expect(handIn()).toBe(two);
});

test('an opened work says why its score was halved', async () => {
  const assignment = withKinds({ ...NEW_ASSIGNMENT, title: 'Метод' }, ['rehearsal']);
  const who = student({ habit: METHODS['never lowers a weight'] });
  const turns = tasksFor(assignment, 1)[0].task.turns();
  const answers = [];
  for (let turn = turns.next().value; turn; turn = turns.next(answers.at(-1)).value) {
    answers.push(who.answer(turn));
  }
  const code = encodeHandIn(assignment, { name: 'Олена', number: 1 }, [{ answers, log: [] }]);
  await open('/teach?tab=results');
  await paste(`${ADDRESSES.student(assignment)} ${code}`);
  await tableShows('Олена');
  await press(button('Олена'));
  expect(textOf(screen.getByRole('dialog'))).toMatch(/\(зменшено вдвічі\).*хибний метод/);
});

test('a cut-off link and a number past the list are explained', async () => {
  await open('/teach');
  await press(button('Створити завдання'));
  const address = invitation();
  await open(address.slice(0, -9));
  expect(textsOf('alert')).toEqual(matching('скопійоване не повністю'));
  await open(address);
  await enter('', '31');
  expect(textsOf('alert')).toEqual(matching(/прізвище/, /від 1 до 30/));
});

test('a double tap on «Створити завдання» makes one assignment, and presses nothing of its card', async () => {
  await open('/teach');
  // The window outlives this test, and the guard must not.
  const listen = vi.spyOn(globalThis, 'addEventListener');
  await import('../../src/client/doubleTap');
  const listeners = [...listen.mock.calls];
  onTestFinished(() => listeners.forEach((each) => removeEventListener(...each)));

  const start = performance.now();
  function tap(control, time) {
    const point = { clientX: 100, clientY: 500, bubbles: true };
    const down = new PointerEvent('pointerdown', { ...point, pointerType: 'touch' });
    fireEvent(control, Object.defineProperty(down, 'timeStamp', { value: time }));
    fireEvent.click(control, { ...point, detail: 1 });
  }
  tap(button('Створити завдання'), start);
  const project = button('Код на весь екран', within(region('Завдання створено')));
  tap(project, start + 150);
  expect(screen.queryByRole('dialog')).toBeNull();
  expect(Object.keys(localStorage).filter((key) => key.includes(':assignment:'))).toHaveLength(1);
  tap(project, performance.now() + 1000);
  expect(screen.getByRole('dialog')).toBeTruthy();
});

test('full solutions print apart from the worksheets', async () => {
  const sheets = (words) =>
    waitFor(() => expect(textsOf('article')).toEqual(matching(words, words, words)));
  await open('/teach');
  await press(tab('Друк'));
  await fill(field('Останній варіант'), '0');
  expect(button('Друкувати').getAttribute('aria-disabled')).toBe('true');
  await fill(field('Останній варіант'), '3');
  await press(radio('12 вершин'));
  await press(document.querySelector('input[type=radio][value=insight]'));
  await press(radio('Повні розв’язання'));
  await sheets(/Остаточні ваги.*Два центри/);
  await press(radio('Змініть вагу'));
  await sheets(/Найбільша вага.*Найменша вага/);
  await press(radio('Побудуйте рельєф'));
  await waitFor(() => expect(document.querySelectorAll('article table')).toHaveLength(3 * 12));
});

test('a large class is previewed in a few sheets, and its parts print every sheet once', async () => {
  const print = vi.fn(() => textsOf('heading').filter((text) => text.startsWith('№')));
  vi.stubGlobal('print', print);
  const assignment = { ...SET, kinds: ['weight'], count: 8, students: 7 };
  await open(`${ADDRESSES.student(assignment).replace('practice', 'teach')}&tab=print`);
  for (const part of ['№ 1–5', '№ 6, 7']) {
    await press(radio(part.replace(' ', '\u00a0')));
    await waitFor(() => expect(textsOf('article')).toHaveLength(3));
    await press(button('Друкувати'));
  }
  const parts = print.mock.results.map(({ value }) => value);
  expect(parts.map(({ length }) => length)).toEqual([40, 16]);
  expect(new Set(parts.flat()).size).toBe(56);
});

test('the Moodle tab names the kinds that its bank leaves out', async () => {
  await open(`${ADDRESSES.student(SET).replace('practice', 'teach')}&tab=moodle`);
  await shows('До банку не ввійде вид «Прочитайте шляхи»');
});

test('shared tasks are told of while the class size is still being typed', async () => {
  await open(ADDRESSES.draft({ ...NEW_ASSIGNMENT, kinds: ['unit'], size: 5 }));
  expect(textOf()).not.toContain('різних завдань замало');
  await fill(field('Студентів у списку'), '150');
  expect(textOf()).toMatch(/різних завдань замало.* \d+ із 150/);
});
