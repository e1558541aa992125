import type { ReactNode } from 'react';
import { reliefOf } from '../../../../networks/setup';
import { Board, RowButtons } from './Board';
import { Keypad } from './Keypad';
import type { FormProps } from './formProps';
import { NameButtons } from './NameButtons';

/** One tap, on the graph, the table or a key, is the whole answer. */
export function ChoiceForm(form: FormProps): ReactNode {
  const { task, display, turn, answer, wrong, onGive } = form;
  const { table } = turn;
  const { vertices } = reliefOf(task.setup).graph;
  const choose = (vertex: string): void => onGive({ vertex });
  const { current = answer.vertex } = turn.marks;
  const own =
    wrong.size > 0 ? { faulty: [answer.vertex], current: turn.marks.current } : { current };
  return (
    <Board
      form={form}
      graph={{ table, marks: { ...turn.marks, ...own } }}
      onVertex={choose}
      keys={display.vertexKeys && <Keypad keys={vertices} onKey={choose} />}
    >
      {table ? (
        <RowButtons
          form={form}
          caption="Таблиця рельєфу"
          table={table}
          targets={turn.marks.targets}
          onRow={choose}
          {...own}
        />
      ) : (
        <NameButtons noun="Вершина" names={vertices} onPress={choose} />
      )}
    </Board>
  );
}
