import type { ReactNode } from 'react';
import { stepOf, tableAfter, walkStep } from '../../../algorithm';
import { reliefOf } from '../../../networks/setup';
import { narrateStep } from '../../../text/narration';
import { noWeightSign, stepHeading } from '../../../text/notation';
import { Card, Hint } from '../../ui/controls';
import { useNotebook } from '../Notebook';
import { BookCaption } from '../Notebook/Status';
import { RichText } from '../../ui/RichText';
import { ReliefTable } from '../../views/tables/ReliefTable';
import { RoutesTable } from '../../views/tables/RoutesTable';
import styles from './styles.module.css';

interface Props {
  /** Step 0 is table 2.`firstNumber`. */
  readonly firstNumber: number;
  /** The first and the last step to show; by default, all. */
  readonly from?: number;
  readonly to?: number;
}

/** The tables of the steps, each with a sentence. */
export function StepTables({ firstNumber, from = 0, to = Infinity }: Props): ReactNode {
  const { setup, book } = useNotebook();
  const relief = reliefOf(setup);
  const printed = reliefOf(book);
  const noWeight = noWeightSign(relief);
  const steps = Array.from({ length: relief.stepCount + 1 }, (_, step) =>
    walkStep(relief, step),
  ).slice(from, to + 1);

  return (
    <>
      {from === 0 && (
        <Hint>
          {setup === book
            ? 'Кольором виділено рядок перевірної вершини, напівжирним — те, що записано на цьому кроці.'
            : 'Таблиці перераховано за вашими даними. Клітинки, що відрізняються від прикладу, підкреслено хвилькою.'}
        </Hint>
      )}
      <div className={styles.grid}>
        {steps.map((visits) => {
          const { step } = visits[0];
          const inBook = step <= printed.stepCount;
          const checks = step === 0 ? null : stepOf(relief, step);
          return (
            <Card key={step} className={styles.step}>
              <ReliefTable
                caption={
                  <>
                    <BookCaption
                      number={inBook ? `Таблиця 2.${firstNumber + step}` : 'Додаткова таблиця'}
                    >
                      Формування рельєфу графа
                    </BookCaption>{' '}
                    <span className={styles.heading}>
                      <RichText text={stepHeading(step, checks)} />
                    </span>
                  </>
                }
                table={visits[visits.length - 1].table}
                before={visits[0].table}
                book={inBook ? tableAfter(printed, step) : undefined}
                current={checks?.vertex}
                noWeight={noWeight}
              />
              <p>
                <RichText text={narrateStep(relief, visits, noWeight)} />
              </p>
            </Card>
          );
        })}
      </div>
    </>
  );
}

export function RouteList({ number }: { readonly number: string }): ReactNode {
  const { setup, book } = useNotebook();
  return (
    <Card className={styles.routes}>
      <RoutesTable
        relief={reliefOf(setup)}
        book={reliefOf(book)}
        caption={<BookCaption number={`Таблиця ${number}`}>Перелік найкоротших шляхів</BookCaption>}
      />
    </Card>
  );
}
