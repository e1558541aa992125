// The book's figures and tables, as they stand in the text.
import type { ReactNode } from 'react';
import { stepOf, tableAfter } from '../../../algorithm';
import { reliefOf } from '../../../networks/setup';
import { noWeightSign, stepHeading } from '../../../text/notation';
import { RichText } from '../../ui/RichText';
import { Flowchart } from '../../views/Flowchart';
import { RELIEF_CHART, ROUTE_CHART } from '../../views/Flowchart/charts';
import { ReliefTable } from '../../views/tables/ReliefTable';
import { RoutesTable } from '../../views/tables/RoutesTable';
import { useLesson } from '../Lesson/context';
import { Picture } from '../Stage/Picture';
import styles from './styles.module.css';

/** A numbered caption that stops claiming the book's values once the reader has changed them. */
function Caption({ name, title }: { readonly name: string; readonly title: string }): ReactNode {
  const { setup, example } = useLesson();
  return (
    <>
      <strong>{name}.</strong> {title}
      {setup !== example && <em> (за вашими даними)</em>}
    </>
  );
}

/** Fig. 2.3. Its picture stands in the text only where no stage shows it. */
export function BookFigure(): ReactNode {
  return (
    <figure className={styles.figure}>
      <div className={styles.unstaged}>
        <Picture setup={useLesson().setup} flat={false} />
      </div>
      <figcaption>
        <Caption name="Рисунок 2.3" title="Граф мережі перевезень пошти" />
      </figcaption>
    </figure>
  );
}

const CHARTS = {
  '2.5': { chart: RELIEF_CHART, title: 'Алгоритм формування рельєфу графа' },
  '2.6': { chart: ROUTE_CHART, title: 'Алгоритм формування найкоротших шляхів' },
};

export function FlowchartFigure({ number }: { readonly number: keyof typeof CHARTS }): ReactNode {
  return (
    <figure className={styles.chart}>
      <Flowchart chart={CHARTS[number].chart} />
      <figcaption>
        <strong>Рисунок {number}.</strong> {CHARTS[number].title}
      </figcaption>
    </figure>
  );
}

/** The tables of all steps side by side, with the cells that each step wrote marked. */
export function Worksheet(): ReactNode {
  const { setup, example, firstTable = 0 } = useLesson();
  const relief = reliefOf(setup);
  return (
    <div className={styles.worksheet}>
      {Array.from({ length: relief.stepCount + 1 }, (_, step) => {
        const checks = step === 0 ? null : stepOf(relief, step);
        const inBook = step <= reliefOf(example).stepCount;
        return (
          <ReliefTable
            key={step}
            caption={
              <>
                <Caption
                  name={inBook ? `Таблиця 2.${firstTable + step}` : 'Додаткова таблиця'}
                  title="Формування рельєфу графа"
                />{' '}
                <b>
                  <RichText text={stepHeading(step, checks)} />
                </b>
              </>
            }
            table={tableAfter(relief, step)}
            before={tableAfter(relief, Math.max(step - 1, 0))}
            current={checks?.vertex}
            noWeight={noWeightSign(relief)}
          />
        );
      })}
    </div>
  );
}

export function RouteList({ number }: { readonly number: string }): ReactNode {
  const { setup, example } = useLesson();
  return (
    <RoutesTable
      relief={reliefOf(setup)}
      book={reliefOf(example)}
      caption={<Caption name={`Таблиця ${number}`} title="Перелік найкоротших шляхів" />}
    />
  );
}
