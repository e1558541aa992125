import { screen, within } from '@testing-library/react';
import { expect, test } from 'vitest';
import { spoil } from '../practice/spoil';
import { button, field, fill, link, open, press, radio, region, reload, textOf } from './site';
import { check, give, message, messageOf, solve, turnsOf } from './student';

const result = () => textOf(region('Результат'));
const skill = (name) => link(new RegExp(`^${name} (не розпочато|залишилося|засвоєно)`));

async function openPicker() {
  await open('/practice');
  await press(screen.getByText('Вибрати розмір, режим і номер варіанта'));
}

async function solveVariant(name) {
  await open(`/practice?task=${name}`);
  await solve(turnsOf(name));
}

test('a first mistake lights no right answer on the graph; the third does', async () => {
  const [turn, ...rest] = turnsOf('1-routes-8-1');
  const lit = () => document.querySelectorAll('g[data-state=lit]').length;
  await open('/practice?task=1-routes-8-1');
  await give(turn, { route: '2 4 6 8', length: '9' });
  expect(message()).toContain('теж найкоротший');
  await give(turn, { route: '2 7 1 8', length: '9' });
  expect(message()).toContain('розходиться з таблицею');
  expect(lit()).toBe(0);
  await check();
  expect(textOf(within(messageOf()).getByRole('link'))).toMatch(/блок 4/);
  expect(lit()).toBe(0);
  await check();
  expect(message()).toContain('шлях — 2 – 4 – 8');
  expect(lit()).toBe(2);
  await solve([turn, ...rest]);
  expect(result()).toMatch(/^3 бали із 4.*Завдання розв’язано\. Бали — лише за одразу правильні/);
});

test('hints go from a question to the rule to the worked step, and a reload loses nothing', async () => {
  await open('/practice?task=1-relief-8-2');
  await solve(turnsOf('1-relief-8-2').slice(0, 1));
  await press(button('Підказка'));
  expect(message()).toContain('сусідів');
  await press(button('Правило'));
  await fill(field('Вага вершини 1'), 'пів');
  await check();
  expect(
    screen.getByRole('textbox', {
      description: /^Вага\sвершини\s1\. Це не число/,
      name: 'Вага вершини 1',
    }),
  ).toBeTruthy();
  await reload();
  expect(field('Вага вершини 1').value).toBe('пів');
  expect(textOf(within(messageOf()).getByRole('link'))).toMatch(/блок 3/);
  await press(button('Розв’язання'));
  expect(message()).toMatch(/0 \+ \d/);
});

test('a self-test ends with its score, its mistake and the task that brings it back', async () => {
  await openPicker();
  await press(radio('Прочитайте шляхи'));
  await press(radio('Самоперевірка'));
  await fill(field('Номер варіанта'), '17');
  await press(button('Почати'));
  expect(location.search).toBe('?task=2-routes-8-17&mode=test');
  for (const [at, turn] of turnsOf('2-routes-8-17').entries()) {
    expect(textOf()).not.toContain('навпаки');
    await give(turn, at === 0 ? spoil(turn) : turn.solution);
  }
  const ending = within(region('Результат'));
  expect(textOf(ending.getByRole('heading', { level: 2 }))).toBe('3 бали із 4');
  expect(ending.getByRole('heading', { name: /шлях записано навпаки/ })).toBeTruthy();
  expect(link(/^Урок/, ending).href).toContain('lessons/routes');
  expect(region('Результат').querySelectorAll('g[data-state=final]')).toHaveLength(7);
  expect(link('Наступне завдання').href).toMatch(/routes-8-1$/);
  await press(link('Усі вправи'));
  expect(textOf()).toContain('шлях записано навпаки — 1 раз');
  expect(textOf(skill('Прочитайте шляхи'))).toContain('залишилося');
});

test('three clean variants in a row show a skill as mastered', async () => {
  await open('/practice');
  expect(textOf(skill('Змініть вагу'))).toContain('не розпочато');
  await press(skill('Змініть вагу'));
  for (const [name, note] of [
    ['4-weight-5-1', 'ще 2 нові варіанти поспіль'],
    ['4-weight-8-1', 'ще один новий варіант на 8 вершин'],
    ['4-weight-8-2', 'Цю навичку ви засвоїли.'],
  ]) {
    expect(location.search).toBe(`?task=${name}`);
    await solve(turnsOf(name));
    expect(result()).toContain('Усе правильно з першої спроби.');
    expect(result()).toContain(note);
    await press(link('Наступне завдання'));
  }
  await press(link('Усі вправи'));
  expect(textOf(skill('Змініть вагу'))).toContain('засвоєно');
});

test('after «Назад» a key replaces the number that stands in the field', async () => {
  const [first] = turnsOf('4-weight-5-1');
  await open('/practice?task=4-weight-5-1&mode=test');
  await give(first, first.solution);
  await press(button('Назад'));
  const { value, selectionStart, selectionEnd } = screen.getByRole('textbox');
  expect(value.slice(selectionStart, selectionEnd)).toBe(first.solution.weight);
});

test('the menu repeats the question, and a variant begun again is not fresh', async () => {
  await open('/practice?task=1-weight-5-1');
  await press(button('Підказка'));
  await press(button('Про завдання'));
  expect(textOf(screen.getByRole('dialog'))).toContain('Змініть вагу одного ребра');
  await press(button('Почати спочатку'));
  await solve(turnsOf('1-weight-5-1'));
  expect(result()).toContain('3 нові варіанти поспіль. Повторна спроба не зараховується');
  expect(result()).not.toContain('з першої спроби');
  await press(button('Про завдання'));
  await press(link('Інші числа'));
  expect(location.search).toBe('?task=4-weight-5-1');
});

test.each([
  ['a restart', () => button('Почати спочатку')],
  ['another mode', () => link('Режим «Самоперевірка»')],
])('after %s a solved variant neither adds to the streak nor breaks it', async (_, again) => {
  const note = 'ще 2 нові варіанти поспіль. Повторна спроба не зараховується.';
  const turns = turnsOf('4-weight-5-1');
  await solveVariant('4-weight-5-1');
  await press(button('Про завдання'));
  await press(again());
  await solve(turns);
  expect(result()).toContain('Це повторна спроба на тих самих числах. Усе правильно.');
  expect(result()).toContain(note);

  await press(button('Про завдання'));
  await press(button('Почати спочатку'));
  await give(turns[0], spoil(turns[0]));
  await open('/practice');
  expect(textOf(skill('Змініть вагу'))).toContain('ще 2 нові варіанти поспіль');
});

test('a variant that was tried in one mode is no first try in another', async () => {
  const turns = turnsOf('4-weight-5-1');
  await open('/practice?task=4-weight-5-1&mode=test');
  for (const turn of turns) await give(turn, spoil(turn));
  await open('/practice?task=4-weight-5-1');
  await press(button('Підказка'));
  await solve(turns);
  expect(result()).toContain('Це повторна спроба на тих самих числах. Усе правильно. Підказок: 1.');
  expect(result()).toContain('без помилок 3 нові варіанти поспіль');
});

test('a variant’s number from an older sheet still opens its first version', async () => {
  await openPicker();
  await press(radio('Змініть вагу'));
  expect(radio('4, чинна').checked).toBe(true);
  await press(radio('1'));
  await press(button('Почати'));
  expect(location.search).toBe('?task=1-weight-8-1');
});
