import type { ReactNode } from 'react';
import { edgeName } from '../../../../text/notation';
import { formatNumber } from '../../../../text/numbers';
import { Select } from '../../../ui/controls';
import { Board } from './Board';
import { HandInput } from './HandInput';
import { Keypad } from './Keypad';
import { write, type FormProps } from './formProps';
import styles from './styles.module.css';
import { typeNumber } from './typing';

export function WeightForm(form: FormProps): ReactNode {
  const { task, turn, answer, hand, onAnswer, onHand } = form;
  const { network } = task.setup;
  const { edge = '', weight = '' } = answer;
  const edges = network.edges.map(
    (each, index) =>
      [String(index), `${edgeName(each)}, вага ${formatNumber(each.weight)}`] as const,
  );

  function tapEdge(index: number): void {
    onAnswer({ edge: String(index) });
    onHand({ field: 'weight', fresh: true });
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
      keys={
        <Keypad
          onKey={(key) => write(form, 'weight', typeNumber(weight, key, hand?.fresh ?? false))}
        />
      }
    >
      <div className={styles.fields}>
        <Select
          label="Ребро"
          value={edge}
          options={[['', '…'], ...edges]}
          onChange={(chosen) => onAnswer({ ...answer, edge: chosen })}
        />
        <HandInput form={form} field="weight" placeholder="Нова вага" />
      </div>
    </Board>
  );
}
