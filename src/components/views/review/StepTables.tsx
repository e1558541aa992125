import type { ReactNode } from 'react';
import type { ComparedStep } from '../../../practice/attempts/comparison';
import { stepHeading, type NoWeight } from '../../../text/notation';
import { B, P, rich } from '../../../text/rich';
import { RichText } from '../../ui/RichText';
import { ReliefTable } from '../tables/ReliefTable';
import styles from './styles.module.css';

interface Props {
  readonly steps: readonly ComparedStep[];
  readonly noWeight: NoWeight;
}

/** Every table of a right run, with the student's own beside it where there is one. */
export function StepTables({ steps, noWeight }: Props): ReactNode {
  // On paper only the last table is known, and it may have gone wrong long before.
  const hasEveryStep = steps.at(0)?.own !== undefined;
  const firstDifference = steps.findIndex(
    ({ right, own, differing }) => !right || !own || own.heading?.wrong || differing.length > 0,
  );
  return (
    <section aria-label="Таблиці кроків" className={styles.steps}>
      {steps.map(({ right, own, differing }, step) => {
        const diverges = hasEveryStep && step === firstDifference;
        return (
          <div
            key={step}
            data-pair={Boolean(hasEveryStep || own)}
            data-diverges={diverges || undefined}
          >
            <h3>
              {right ? (
                <RichText text={stepHeading(step, right.step ?? null)} />
              ) : (
                `Крок ${step}: зайвий`
              )}
            </h3>
            {diverges && <p>Тут ваше розв’язання вперше розходиться з правильним.</p>}
            {own?.heading?.wrong && (
              <p className={styles.heading}>
                <RichText
                  text={rich`Ваш заголовок хибний: ${P('i')} = ${own.heading.weight}, ${B('i')} = ${own.vertex ?? ''}.`}
                />
              </p>
            )}
            {own && (
              <ReliefTable
                caption="У вас"
                table={own.table}
                noWeight={noWeight}
                current={own.vertex}
                rowProps={({ vertex }) => ({
                  className: differing.includes(vertex) ? styles.differs : undefined,
                  'aria-description': differing.includes(vertex) ? 'відрізняється' : undefined,
                })}
              />
            )}
            {hasEveryStep && !own && <small>Цього кроку у вас немає.</small>}
            {right && (
              <ReliefTable
                caption="Правильно"
                hideCaption={!hasEveryStep && !own}
                table={right.table}
                before={steps[Math.max(step - 1, 0)].right?.table}
                noWeight={noWeight}
                current={right.step?.vertex}
              />
            )}
          </div>
        );
      })}
    </section>
  );
}
