import { useDeferredValue, useMemo, type ComponentProps, type ReactNode } from 'react';
import type { Relief } from '../../../algorithm';
import { hasLongNames } from '../../../networks/names';
import { reliefOf, type Setup } from '../../../networks/setup';
import { noWeightSign } from '../../../text/notation';
import { Pane } from '../../ui/Pane';
import { Flowchart } from '../Flowchart';
import { chartOfRun, type Chart } from '../Flowchart/charts';
import { ReliefTable } from '../tables/ReliefTable';
import styles from './styles.module.css';
import type { View } from './view';

export interface Shown {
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

export function TablePanel({ setup, view: { table } }: Shown): ReactNode {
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

export function ChartPanel({ setup, view, chart }: Shown & { readonly chart?: Chart }): ReactNode {
  const drawn = useMemo(() => chart ?? chartOfRun(reliefOf(setup)), [chart, setup]);
  return <Flowchart chart={drawn} trail={view.trail} />;
}
