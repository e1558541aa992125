import type { ReactNode } from 'react';
import { pickField } from '../../../../practice/asking/fields';
import { edgeName } from '../../../../text/notation';
import { Board, BoardTable } from './Board';
import type { FormProps } from './formProps';
import { NameButtons } from './NameButtons';

/** A tap marks an edge, and another takes the mark off. */
export function EdgesForm(form: FormProps): ReactNode {
  const { task, turn, answer, hand, wrong, onAnswer } = form;
  const { edges } = task.setup.network;
  const picked = edges.filter((edge) => answer[pickField(edgeName(edge))]);
  const faulty = picked.find(
    (edge) => pickField(edgeName(edge)) === hand?.field && wrong.has(hand.field),
  );
  const toggle = (name: string): void =>
    onAnswer({ ...answer, [pickField(name)]: answer[pickField(name)] ? '' : '1' });
  const marks = {
    ...turn.marks,
    lit: picked,
    wrong: faulty && [faulty.from, faulty.to],
  };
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
