import type { ReactNode } from 'react';
import { reliefOf } from '../../../../networks/setup';
import { Board, RowButtons } from './Board';
import { Keypad } from './Keypad';
import type { FormProps } from './formProps';
import { NameButtons } from './NameButtons';

/** A tap on the graph, the table or a key answers; in a task, the second tap on one vertex does. */
export function ChoiceForm(form: FormProps): ReactNode {
  const { task, display, turn, answer, wrong, onAnswer, onGive } = form;
  const { table } = turn;
  const { vertices } = reliefOf(task.setup).graph;
  const selected = display.confirms && wrong.size === 0 ? [answer.vertex] : [];

  function choose(vertex: string): void {
    if (!display.confirms || selected.includes(vertex)) onGive({ vertex });
    else onAnswer({ vertex });
  }

  const { current = answer.vertex } = turn.marks;
  const own =
    wrong.size > 0 ? { faulty: [answer.vertex], current: turn.marks.current } : { current };
  return (
    <Board
      form={form}
      graph={{ table, marks: { ...turn.marks, ...own } }}
      onVertex={choose}
      repeats={display.confirms}
      keys={
        display.vertexKeys && (
          <Keypad once={!display.confirms} keys={vertices} pressed={selected} onKey={choose} />
        )
      }
    >
      {table ? (
        <RowButtons
          form={form}
          caption="Таблиця рельєфу"
          table={table}
          targets={turn.marks.targets}
          chosen={display.confirms ? selected : undefined}
          onRow={choose}
          {...own}
        />
      ) : (
        <NameButtons noun="Вершина" names={vertices} onPress={choose} />
      )}
    </Board>
  );
}
