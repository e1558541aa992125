// The book's figures and tables, as they stand in the text.
import Link from '@docusaurus/Link';
import { useContext, type ReactNode } from 'react';
import { stepOf, tableAfter } from '../../../algorithm';
import { encodeNotebook } from '../../../formats/notebookLink';
import type { Network } from '../../../networks/network';
import { BOOK_NETWORK, bookSetup, CHOSEN_EDGES } from '../../../networks/ready/book';
import { reliefOf } from '../../../networks/setup';
import { noWeightSign, stepHeading } from '../../../text/notation';
import { RichText } from '../../ui/RichText';
import { Flowchart } from '../../views/Flowchart';
import { RELIEF_CHART, ROUTE_CHART } from '../../views/Flowchart/charts';
import { Picture } from '../../views/Stage/Picture';
import { ReliefTable } from '../../views/tables/ReliefTable';
import { RoutesTable } from '../../views/tables/RoutesTable';
import { LessonContext, type LessonProps, type LessonState } from '../Lesson/context';
import { Show } from '../LessonStage/view';
import styles from './styles.module.css';

/** Outside a lesson a figure shows the book's example, and a table leads to its beat in `lesson`. */
interface Outside extends Pick<LessonProps, 'unit' | 'firstTable'> {
  readonly lesson?: string;
}

function useShown({
  unit = false,
  firstTable,
}: Outside): Pick<LessonState, 'setup' | 'example' | 'firstTable'> {
  const example = bookSetup(unit);
  return useContext(LessonContext) ?? { setup: example, example, firstTable };
}

interface CaptionProps extends Outside {
  readonly name: string;
  readonly title: string;
  readonly anchor?: string;
}

/** A numbered caption that stops claiming the book's values once the reader has changed them. */
function Caption({ name, title, anchor, ...outside }: CaptionProps): ReactNode {
  const { setup, example } = useShown(outside);
  // The link names its network, or the lesson would show the reader's last edit.
  const to =
    outside.lesson && `/lessons/${outside.lesson}?net=${encodeNotebook(example)}#${anchor}`;
  return (
    <>
      <strong>{to ? <Link to={to}>{name}.</Link> : `${name}.`}</strong> {title}
      {setup !== example && <em> (за вашими даними)</em>}
    </>
  );
}

/** The weights that we chose, and that the reader has left as they are. */
function chosenIn({ edges }: Network): number[] {
  return CHOSEN_EDGES.filter((at) => edges[at].weight === BOOK_NETWORK.edges[at].weight);
}

/** A sentence on the weights that we chose, unless the reader has changed them all. */
export function ChosenWeights(): ReactNode {
  const { length } = chosenIn(useShown({}).setup.network);
  if (length === 0) return null;
  return `${length === 1 ? 'Вагу у штриховій рамці' : 'Ваги у штрихових рамках'} дібрали самі.`;
}

/** Fig. 2.3, with those weights marked. Its picture stands in the text only where no stage shows it. */
export function BookFigure(): ReactNode {
  const { network, unit, source } = useShown({}).setup;
  const chosen = chosenIn(network);
  return (
    <figure className={styles.figure}>
      <div className={styles.unstaged}>
        <Picture {...{ network, unit, chosen }} marks={{ centres: [source] }} />
      </div>
      {useContext(LessonContext) && <Show graph={{ chosen }} />}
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
export function Worksheet(outside: Outside): ReactNode {
  const { setup, example, firstTable = 0 } = useShown(outside);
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
                  anchor={`step-${step}`}
                  {...outside}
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

export function RouteList(props: Outside & { readonly number: string }): ReactNode {
  const { setup, example } = useShown(props);
  return (
    <RoutesTable
      relief={reliefOf(setup)}
      book={reliefOf(example)}
      caption={
        <Caption
          name={`Таблиця ${props.number}`}
          title="Перелік найкоротших шляхів"
          anchor="routes"
          {...props}
        />
      }
    />
  );
}
