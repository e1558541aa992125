import {
  useDeferredValue,
  useId,
  useMemo,
  useState,
  type ComponentProps,
  type ReactNode,
} from 'react';
import type { Relief } from '../../../algorithm';
import { hasLongNames } from '../../../networks/names';
import { reliefOf, type Setup } from '../../../networks/setup';
import { noWeightSign } from '../../../text/notation';
import { Pane } from '../../ui/Pane';
import { panelProps, Tabs } from '../../ui/Tabs';
import { Flowchart } from '../Flowchart';
import { chartOfRun, type Chart } from '../Flowchart/charts';
import { ReliefTable } from '../tables/ReliefTable';
import { RoutesTable } from '../tables/RoutesTable';
import styles from './styles.module.css';
import type { Exploring } from './useExploring';
import type { View } from './view';

interface Props {
  readonly setup: Setup;
  readonly view: View;
}

const MOST_ROWS_TO_FIT = 12;

/** Its table scrolls, and does not stand in two halves. */
export function isLong({ graph: { vertices } }: Relief): boolean {
  return vertices.length > MOST_ROWS_TO_FIT || hasLongNames(vertices);
}

const TITLE = 'Рельєф графа на цьому кроці';

type TableProps = Omit<ComponentProps<typeof ReliefTable>, 'caption'>;

/** Most of its rows are out of sight, so the picture and the words do not wait for them. */
function LongTable(props: TableProps): ReactNode {
  const shown = useDeferredValue(props);
  return useMemo(
    () => (
      <Pane className={styles.room} follows={shown.route?.at(-1) ?? shown.table}>
        <ReliefTable caption={TITLE} hideCaption explained {...shown} />
      </Pane>
    ),
    [shown],
  );
}

export function TablePanel({ setup, view: { table } }: Props): ReactNode {
  if (typeof table !== 'object') return null;
  const relief = reliefOf(setup);
  const shown = { noWeight: noWeightSign(relief), ...table };
  if (isLong(relief)) return <LongTable {...shown} />;
  return (
    <div className={styles.room}>
      <ReliefTable caption={TITLE} hideCaption folded {...shown} />
    </div>
  );
}

export function ChartPanel({ setup, view, chart }: Props & { readonly chart?: Chart }): ReactNode {
  const drawn = useMemo(() => chart ?? chartOfRun(reliefOf(setup)), [chart, setup]);
  return <Flowchart chart={drawn} trail={view.trail} />;
}

export type Tab = 'table' | 'chart' | 'routes';

export interface TabsProps {
  readonly titles: readonly (readonly [Tab, ReactNode])[];
  /** It is shown until the reader chooses. */
  readonly usual: Tab;
}

/** The table, the flowchart and the routes, one at a time. */
export function TabbedPanels({
  titles,
  usual,
  exploring,
  ...shown
}: Props & TabsProps & { readonly exploring: Exploring }): ReactNode {
  const id = useId();
  const [chosen, setChosen] = useState<Tab | null>(null);
  const tab = titles.find(([each]) => each === chosen)?.[0] ?? (exploring.edit ? 'table' : usual);
  return (
    <>
      <div data-part="tabs">
        <Tabs id={id} label="Що показувати" tabs={titles} value={tab} onChange={setChosen} />
      </div>
      <div className={styles.table} data-part="table" {...panelProps(id, tab)}>
        {tab === 'table' && <TablePanel {...shown} />}
        {tab === 'chart' && (
          <Pane className={styles.room} follows={shown.view.frame}>
            <ChartPanel {...shown} />
          </Pane>
        )}
        {tab === 'routes' && (
          <Pane className={styles.room} follows={null}>
            <RoutesTable
              relief={reliefOf(shown.setup)}
              caption="Найкоротші шляхи за готовим рельєфом"
              lit={exploring.lit?.vertex}
              onRoute={(vertex) => exploring.light(vertex, true)}
            />
          </Pane>
        )}
      </div>
    </>
  );
}
