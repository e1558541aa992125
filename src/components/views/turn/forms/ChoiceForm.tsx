import type { ReactNode } from 'react';
import { Board, RowButtons } from './Board';
import { Keypad } from './Keypad';
import type { FormProps } from './formProps';

/** One tap, on the graph, the table or a key, is the whole answer. */
export function ChoiceForm(form: FormProps): ReactNode {
  const { turn, answer, wrong, onGive } = form;
  const table = turn.table ?? [];
  const choose = (vertex: string): void => onGive({ vertex });
  const marks = wrong.has('vertex') ? { faulty: [answer.vertex] } : { current: answer.vertex };
  return (
    <Board
      form={form}
      graph={{ table, marks }}
      onVertex={choose}
      keys={<Keypad keys={table.map(({ vertex }) => vertex)} onKey={choose} />}
    >
      <RowButtons
        noWeight={form.task.noWeight}
        caption="Таблиця після попереднього кроку"
        table={table}
        onRow={choose}
        {...marks}
      />
    </Board>
  );
}
