import type { ReactNode } from 'react';
import { pickedIn, pickField } from '../../../../practice/turns/fields';
import { Board, RowButtons } from './Board';
import { Keypad } from './Keypad';
import type { FormProps } from './formProps';

/** A tap marks a vertex, and another takes the mark off. Centres cannot be changed. */
export function PickForm(form: FormProps): ReactNode {
  const { turn, answer, hand, wrong, onAnswer } = form;
  const { centres = [], picked: given = [] } = turn.marks;
  const table = turn.table ?? [];
  const free = table.map(({ vertex }) => vertex).filter((vertex) => !centres.includes(vertex));
  const picked = [...given, ...pickedIn(answer, table)];
  // Pointing at every wrong vertex would be the whole answer.
  const faulty = free.filter(
    (vertex) => pickField(vertex) === hand?.field && wrong.has(hand.field),
  );

  function toggle(vertex: string): void {
    if (free.includes(vertex)) {
      onAnswer({ ...answer, [pickField(vertex)]: picked.includes(vertex) ? '' : '1' });
    }
  }

  return (
    <Board
      form={form}
      graph={{ marks: { ...turn.marks, picked, faulty } }}
      onVertex={toggle}
      keys={<Keypad keys={free} pressed={picked} onKey={toggle} />}
    >
      <RowButtons
        noWeight={form.task.noWeight}
        caption="Рельєф графа"
        table={table}
        chosen={picked}
        faulty={faulty}
        fixed={centres}
        onRow={toggle}
      />
    </Board>
  );
}
