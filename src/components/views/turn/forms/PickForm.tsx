import type { ReactNode } from 'react';
import { Board } from './Board';
import { RowButtons } from './BoardTable';
import { Keypad } from './Keypad';
import { isPicked, isShownWrong, togglePick, verticesIn, type FormProps } from './formProps';
import { NameButtons } from './NameButtons';

/** A tap picks a vertex, and another takes that back. Centres cannot be changed. */
export function PickForm(form: FormProps): ReactNode {
  const { display, turn } = form;
  const { centres = [], picked: given = [] } = turn.marks;
  const vertices = verticesIn(form);
  const free = vertices.filter((vertex) => !centres.includes(vertex));
  const picked = [...given, ...vertices.filter((vertex) => isPicked(form, vertex))];
  const faulty = free.filter((vertex) => isShownWrong(form, vertex));

  function toggle(vertex: string): void {
    if (free.includes(vertex)) togglePick(form, vertex);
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
