import type { ReactNode } from 'react';
import { Board } from './Board';
import { RowButtons } from './BoardTable';
import { Keypad } from './Keypad';
import { verticesIn, type FormProps } from './formProps';
import { NameButtons } from './NameButtons';

/** A tap on the graph, the table or a key answers; in a task, the second tap on one vertex does. */
export function ChoiceForm(form: FormProps): ReactNode {
  const { display, turn, answer, wrong, onAnswer, onSubmit } = form;
  const { table } = turn;
  const vertices = verticesIn(form);
  const selected = display.confirms && wrong.size === 0 ? [answer.vertex] : [];

  function choose(vertex: string): void {
    if (!display.confirms || selected.includes(vertex)) onSubmit({ vertex });
    else onAnswer({ vertex });
  }

  const { current = answer.vertex } = turn.marks;
  const marks =
    wrong.size > 0 ? { faulty: [answer.vertex], current: turn.marks.current } : { current };
  return (
    <Board
      form={form}
      graph={{ table, marks: { ...turn.marks, ...marks } }}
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
          {...marks}
        />
      ) : (
        <NameButtons noun="Вершина" names={vertices} onPress={choose} />
      )}
    </Board>
  );
}
