import { useCallback, useMemo, useState, useSyncExternalStore, type ReactNode } from 'react';
import { reliefOf } from '../../../networks/setup';
import { noWeightSign } from '../../../text/notation';
import { Flowchart } from '../../views/Flowchart';
import { chartOfRun, ROUTE_CHART } from '../../views/Flowchart/charts';
import { Legend } from '../../views/GraphView/Legend';
import { ReliefTable } from '../../views/tables/ReliefTable';
import { useInHand, useLesson, useStaged } from '../Lesson/context';
import { Announcer } from './Announcer';
import { Bar } from './Bar';
import { Editor, type Edit } from './Editor';
import { Head } from './Head';
import { Picture } from './Picture';
import styles from './styles.module.css';
import { viewOfBeat, viewOfEdit } from './view';

/** Shows the beat in hand or, while the reader edits, what the edit does to the routes. */
export function Stage(): ReactNode {
  const lesson = useLesson();
  const { scene, staged, flowchart } = lesson;
  const beat = useStaged((each) => each);
  const follows = useInHand(({ number }) => number);
  const shown = useSyncExternalStore(scene.subscribe, scene.get, () => null);
  const [edit, setEdit] = useState<Edit | null>(null);
  if (edit && edit.beat !== staged.get()) setEdit(null);

  const startEdit = useCallback(
    (edge: number) =>
      setEdit((old) => ({ beat: staged.get(), before: lesson.setup, ...old, edge })),
    [staged, lesson.setup],
  );

  const setup = edit ? lesson.setup : beat.setup;
  const view = edit
    ? viewOfEdit({ ...edit.before, source: setup.source }, setup, edit.edge)
    : { ...viewOfBeat(beat, lesson), ...shown };
  const table = lesson.table || beat.table || view.table === 'own' ? view.table : undefined;
  const relief = reliefOf(setup);
  const noWeight = useMemo(() => noWeightSign(relief), [relief]);
  const chart = useMemo(
    () => (flowchart === '2.6' ? ROUTE_CHART : flowchart && chartOfRun(relief)),
    [flowchart, relief],
  );
  const editable = setup === lesson.setup && !view.picture;

  return (
    <section
      aria-label="Програвач алгоритму"
      className={styles.stage}
      style={{ order: 2 * follows + 1 }}
      data-gone={edit ? undefined : beat.wide}
      data-editing={edit ? '' : undefined}
    >
      <Head
        caption={beat.on === 'book' && !editable ? 'Приклад із підручника' : view.caption}
        editable={editable}
        onReset={view.onReset}
        onSwitch={startEdit}
      />
      <div className={styles.picture} data-alone={!table || undefined}>
        {view.picture ?? (
          <Picture
            setup={setup}
            graph={{ noWeight, ...view.graph }}
            flat={Boolean(table)}
            onEdge={editable && !view.asks ? startEdit : undefined}
          />
        )}
      </div>
      {table && table !== 'own' && (
        <div className={styles.table}>
          <ReliefTable
            caption="Рельєф графа на цьому кроці"
            hideCaption
            folded
            noWeight={noWeight}
            {...table}
          />
        </div>
      )}
      {chart && (
        <div className={styles.chart}>
          <Flowchart chart={chart} trail={view.trail} />
        </div>
      )}
      <div className={styles.legend}>
        {(view.legend ?? (lesson.table && view.graph?.table)) && <Legend texts={view.legend} />}
      </div>
      {edit && <Editor edit={edit} onEdit={setEdit} />}
      <Announcer beat={beat} caption={view.caption} />
      <Bar asks={view.asks} onEdit={editable ? startEdit : undefined} />
    </section>
  );
}
