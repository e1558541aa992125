import type { ReactNode } from 'react';
import { edgeName } from '../../../../text/notation';
import { formatNumber } from '../../../../text/numbers';
import { Select } from '../../../ui/controls';
import { Board } from './Board';
import { AnswerInput } from './AnswerInput';
import { Keypad } from './Keypad';
import { typeInto, type FormProps } from './formProps';
import styles from './styles.module.css';

export function WeightForm(form: FormProps): ReactNode {
  const { task, turn, answer, onAnswer, activate } = form;
  const { network } = task.setup;
  const { edge = '' } = answer;
  const edges = network.edges.map(
    (each, index) =>
      [String(index), `${edgeName(each)}, вага ${formatNumber(each.weight)}`] as const,
  );

  function tapEdge(index: number): void {
    onAnswer({ edge: String(index) });
    activate('weight');
  }

  return (
    <Board
      form={form}
      graph={{
        network: turn.networkAfter?.(answer),
        marks: turn.marks,
        changed: edge === '' ? [] : [Number(edge)],
        roadProps: (index) => ({ onClick: () => tapEdge(index) }),
      }}
      keys={<Keypad onKey={(key) => typeInto(form, 'weight', key)} />}
    >
      <div className={styles.fields}>
        <Select
          label="Ребро"
          value={edge}
          options={[['', '…'], ...edges]}
          onChange={(chosen) => onAnswer({ ...answer, edge: chosen })}
        />
        <AnswerInput form={form} field="weight" placeholder="Нова вага" />
      </div>
    </Board>
  );
}
