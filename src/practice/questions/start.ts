// Block 1: the table of step 0.
import * as v from 'valibot';
import { tableAfter, type Table } from '../../algorithm';
import { B, P, rich, strong } from '../../text/rich';
import { weightField } from '../asking/fields';
import { tableForm } from '../asking/forms';
import { reliefBlock } from '../asking/lessonLinks';
import { entriesOf } from '../asking/phrases';
import { question } from '../asking/question';
import type { Mistake } from '../asking/turn';
import { sameEntries } from '../solving/tables';
import { cellsToMend } from './table';

export const start = question<Table>()({
  options: v.strictObject({}),
  rule: rich`На кроці 0 початкова вершина має вагу 0, решта — надмірну вагу, а стовпець ${B('k')} порожній.`,
  lesson: reliefBlock(1),
  mistakes: { 'wrong-start': { name: rich`неправильна початкова таблиця` } },
  pose({ relief, noWeight }) {
    const { graph, source } = relief;
    const right = tableAfter(relief, 0);
    const form = tableForm(graph, right, noWeight);
    const empty = graph.vertices.map((vertex): [string, string] => [weightField(vertex), '']);
    return {
      title: 'Крок 0: початковий',
      prompt: rich`Сформуйте рельєф відносно вершини ${strong(source)}. Почніть із таблиці кроку 0. Підказок не буде, а перевірка — наприкінці.`,
      shortPrompt: rich`Заповніть таблицю кроку 0.`,
      hint: rich`До якої вершини шлях уже відомий? Що пишуть біля решти?`,
      worked: rich`${P(source)} = ${strong(0)}, решта ваг — ${strong(noWeight)}. Стовпець ${B('k')} порожній.`,
      table: right,
      marks: { centres: [source] },
      blank: { ...form.write(right), ...Object.fromEntries(empty) },
      firstField: empty[0][0],
      form,
      right,
      judge: (given) =>
        given
          .map((row, at) => [row, right[at]])
          .filter(([row, due]) => !sameEntries(row, due))
          .map(([row, due]): Mistake<'wrong-start'> => ({
            kinds: ['wrong-start'],
            subject: `Рядок ${row.vertex}`,
            row: row.vertex,
            fields: cellsToMend(row, due),
            nudge: rich`Чи відомий шлях до цієї вершини ще до першого кроку?`,
            explanation: rich`Записано ${entriesOf(row, noWeight)}, а має бути ${entriesOf(due, noWeight)}.`,
            marks: { faulty: [row.vertex] },
          })),
    };
  },
});
