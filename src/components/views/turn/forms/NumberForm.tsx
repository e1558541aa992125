import type { ReactNode } from 'react';
import type { Row } from '../../../../algorithm';
import { weightField } from '../../../../practice/asking/fields';
import { formatWeight } from '../../../../text/notation';
import { plainText } from '../../../../text/rich';
import { RichText } from '../../../ui/RichText';
import type { Column } from '../../tables/ReliefTable';
import { Board, BoardTable, Was } from './Board';
import { HandInput } from './HandInput';
import { Keypad } from './Keypad';
import { write, type FormProps } from './formProps';
import styles from './styles.module.css';
import { typeNumber } from './typing';

/** One number. A weight that the table has a cell for is typed into that cell. */
export function NumberForm(form: FormProps): ReactNode {
  const { task, turn, answer, hand } = form;
  const { table, marks, label = [], inHand: field = '' } = turn;
  const inTable =
    !form.display.longTable && table?.some(({ vertex }) => weightField(vertex) === field);

  function cell({ vertex, weight, predecessor }: Row, column: Column): ReactNode {
    if (column === 'predecessor') return predecessor;
    const text = formatWeight(weight, task.noWeight);
    if (weightField(vertex) !== field) return text;
    return (
      <>
        <Was text={text} />
        <HandInput form={form} field={field} data-edited />
      </>
    );
  }

  const press = (key: string): void =>
    write(form, field, typeNumber(answer[field] ?? '', key, hand?.fresh ?? false));

  return (
    <Board form={form} graph={{ table, marks }} keys={<Keypad onKey={hand ? press : undefined} />}>
      {table && (
        <BoardTable
          form={form}
          className={styles.cells}
          caption="Таблиця рельєфу"
          table={table}
          current={marks.current}
          targets={inTable ? [] : marks.targets}
          cell={inTable ? cell : undefined}
        />
      )}
      {!inTable && (
        <label className={styles.number}>
          <span>
            <RichText text={label} />
          </span>
          <HandInput form={form} field={field} aria-label={plainText(label)} />
        </label>
      )}
    </Board>
  );
}
