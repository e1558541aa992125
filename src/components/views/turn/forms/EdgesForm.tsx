import type { ReactNode } from 'react';
import { edgeName } from '../../../../text/notation';
import { Board } from './Board';
import { BoardTable } from './BoardTable';
import { isPicked, isShownWrong, togglePick, type FormProps } from './formProps';
import { NameButtons } from './NameButtons';

/** A tap picks an edge, and another takes that back. */
export function EdgesForm(form: FormProps): ReactNode {
  const { task, turn } = form;
  const { edges } = task.setup.network;
  const picked = edges.filter((edge) => isPicked(form, edgeName(edge)));
  const faulty = picked.find((edge) => isShownWrong(form, edgeName(edge)));
  const toggle = (name: string): void => togglePick(form, name);
  const marks = { ...turn.marks, lit: picked, wrong: faulty && [faulty.from, faulty.to] };
  return (
    <Board
      form={form}
      graph={{ marks, roadProps: (index) => ({ onClick: () => toggle(edgeName(edges[index])) }) }}
      keys={
        <NameButtons
          noun="Ребро"
          names={edges.map(edgeName)}
          pressed={picked.map(edgeName)}
          onPress={toggle}
        />
      }
    >
      <BoardTable form={form} caption="Готовий рельєф" table={turn.table ?? []} />
    </Board>
  );
}
