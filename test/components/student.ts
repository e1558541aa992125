// Gives an answer on the task screen, with a mouse and a keyboard.
import { screen } from '@testing-library/react';
import { solutionOf } from '../../src/practice/asking/replay';
import { makeTask } from '../../src/practice/tasks';
import { decodeTaskId } from '../../src/practice/tasks/id';
import { button, field, fill, press, textOf, user } from './site';

const LABELS = { route: 'Шлях', length: 'Протяжність', weight: /^(Нова вага|Вага ребра)/ };

export const turnsOf = (name, mode?) => solutionOf(makeTask(decodeTaskId(name), mode));
export const check = (scope = screen) => press(scope.getByText(/^(Перевірити|Відповісти)$/));
export const messageOf = () => document.querySelector('form [role=status]');
export const message = () => textOf(messageOf());

export async function give({ form }, answer, scope = screen) {
  if (form === 'choice') await press(button(`Вершина ${answer.vertex}`, scope));
  else {
    const inputs = scope.getByLabelText('Завдання', { selector: 'form' }).elements;
    const { edge, ...typed } = answer;
    if (edge) await user.selectOptions(field('Ребро', scope), edge);
    for (const [name, text] of Object.entries(typed)) {
      const input =
        name in LABELS
          ? scope.getByRole('textbox', { name: LABELS[name] })
          : inputs.namedItem(name);
      if (input.value !== text) await fill(input, text);
    }
  }
  await check(scope);
}

export async function solve(turns, scope = screen) {
  for (const turn of turns) await give(turn, turn.solution, scope);
}
