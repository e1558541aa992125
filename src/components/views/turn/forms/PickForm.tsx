import type { ReactNode } from 'react';
import { reliefOf } from '../../../../networks/setup';
import { pickField } from '../../../../practice/asking/fields';
import { Board, RowButtons } from './Board';
import { Keypad } from './Keypad';
import type { FormProps } from './formProps';
import { NameButtons } from './NameButtons';

/** A tap marks a vertex, and another takes the mark off. Centres cannot be changed. */
export function PickForm(form: FormProps): ReactNode {
  const { task, display, turn, answer, hand, wrong, onAnswer } = form;
  const { centres = [], picked: given = [] } = turn.marks;
  const { vertices } = reliefOf(task.setup).graph;
  const free = vertices.filter((vertex) => !centres.includes(vertex));
  const picked = [...given, ...vertices.filter((vertex) => answer[pickField(vertex)])];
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
      keys={display.vertexKeys && <Keypad once keys={free} pressed={picked} onKey={toggle} />}
    >
      {turn.table ? (
        <RowButtons
          form={form}
          caption="Рельєф графа"
          table={turn.table}
          current={turn.marks.current}
          chosen={picked}
          faulty={faulty}
          fixed={centres}
          onRow={toggle}
        />
      ) : (
        <NameButtons
          noun="Вершина"
          names={vertices}
          pressed={picked}
          fixed={centres}
          onPress={toggle}
        />
      )}
    </Board>
  );
}
