import type { ReactNode } from 'react';
import type { FormProps } from '.';
import type { Row } from '../../../algorithm';
import { predecessorField, weightField } from '../../../practice/turns/fields';
import { Field } from '../../ui/controls';
import { ReliefTable, type Column } from '../../views/tables/ReliefTable';
import styles from '../styles.module.css';

/** The book's table with a field in every P_i and B_k cell. */
export function TableForm({ turn, answer, problems, findings, onAnswer }: FormProps): ReactNode {
  function cell({ vertex }: Row, column: Column): ReactNode {
    const isWeight = column === 'weight';
    const name = isWeight ? weightField(vertex) : predecessorField(vertex);
    const wrong = findings.some(
      (each) =>
        each.about === 'row' &&
        each.given.vertex === vertex &&
        each.given[column] !== each.right[column],
    );
    return (
      <Field
        hideLabel
        label={isWeight ? `Вага вершини ${vertex}` : `Попередня для вершини ${vertex}`}
        inputMode={isWeight ? 'decimal' : 'numeric'}
        value={answer[name] ?? ''}
        problem={problems[name]}
        data-edited={answer[name] !== turn.blank[name] || undefined}
        {...(wrong && { 'aria-invalid': true })}
        onFocus={(event) => event.target.select()}
        onChange={(text) => onAnswer({ ...answer, [name]: text })}
      />
    );
  }

  return (
    <ReliefTable
      className={styles.editable}
      caption="Таблиця цього кроку"
      hideCaption
      table={turn.table ?? []}
      noWeight="999"
      current={turn.marks.current}
      cell={cell}
    />
  );
}
