import type { ReactNode } from 'react';
import type { Row } from '../../../../algorithm';
import { CHOICE_PLACE } from '../../../../practice/asking/fields';
import { formatWeight } from '../../../../text/notation';
import { Button } from '../../../ui/controls';
import type { Column } from '../../tables/ReliefTable';
import { Board } from './Board';
import { RowButtons, Was } from './BoardTable';
import type { FormProps } from './formProps';
import styles from './styles.module.css';

const textOf = (row: Row, column: Column): string =>
  column === 'weight' ? formatWeight(row.weight, '999') : (row.predecessor ?? '');

/** One step of the flawed solution at a time. Struck values stand for the table before it. */
export function SpotForm(form: FormProps): ReactNode {
  const { turn, answer, wrong, onAnswer } = form;
  const { steps = [] } = turn;
  const at = Math.max(
    steps.findIndex(({ step }) => String(step) === answer.step),
    1,
  );
  const [before, { vertex, table }] = steps.slice(at - 1);
  const current = vertex ?? undefined;
  const point = (place: string): void => onAnswer({ step: String(at), place });
  const chosen = [answer.place];
  const faulty = wrong.has('place') ? chosen : [];

  function cell(row: Row, column: Column): ReactNode {
    const [old] = before.table.filter((each) => each.vertex === row.vertex);
    const [was, now] = [textOf(old, column), textOf(row, column)];
    return (
      <>
        {was !== now && <Was text={was} />}
        {now}
      </>
    );
  }

  return (
    <Board
      form={form}
      graph={{ marks: { ...turn.marks, current, targets: chosen, faulty } }}
      onVertex={point}
      keys={
        <div className={styles.spot}>
          <div role="group" aria-label="Крок" className={styles.steps}>
            <span aria-hidden>Крок</span>
            {steps.slice(1).map(({ step }) => (
              <Button
                key={step}
                aria-label={`Крок ${step}`}
                aria-pressed={step === at}
                onClick={() => onAnswer({ step: String(step) })}
              >
                {step}
              </Button>
            ))}
          </div>
          <Button aria-pressed={answer.place === CHOICE_PLACE} onClick={() => point(CHOICE_PLACE)}>
            Помилка у виборі вершини {vertex}
          </Button>
        </div>
      }
    >
      <RowButtons
        form={form}
        caption={`Таблиця кроку ${at}`}
        table={table}
        before={before.table}
        current={current}
        cell={cell}
        chosen={chosen}
        faulty={faulty}
        onRow={point}
      />
    </Board>
  );
}
