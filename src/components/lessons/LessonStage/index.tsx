import { useEffect, useSyncExternalStore, type ReactNode } from 'react';
import { plainText } from '../../../text/rich';
import { ROUTE_CHART } from '../../views/Flowchart/charts';
import { Stage } from '../../views/Stage';
import { useExploring } from '../../views/Stage/useExploring';
import { useInHand, useLesson, useStaged } from '../Lesson/context';
import { Announcer } from './Announcer';
import { Bar } from './Bar';
import styles from './styles.module.css';
import { viewOfBeat } from './view';

const CHARTS = { '2.5': 'run', '2.6': ROUTE_CHART } as const;

/** Drives the stage by a lesson's beats. */
export function LessonStage(): ReactNode {
  const lesson = useLesson();
  const { scene, staged, flowchart } = lesson;
  const beat = useStaged((each) => each);
  const follows = useInHand(({ number }) => number);
  const shown = useSyncExternalStore(scene.subscribe, scene.get, () => null);
  const exploring = useExploring(lesson.setup, lesson.change);
  useEffect(() => {
    return staged.subscribe(exploring.close);
  }, [staged, exploring.close]);

  const view = viewOfBeat(beat, lesson, shown);
  const isFixed = beat.setup !== lesson.setup;
  const hasTable = lesson.table || beat.table || view.table === 'own';
  return (
    <Stage
      className={styles.stage}
      style={{ order: 2 * follows + 1 }}
      data-gone={exploring.edit ? undefined : beat.wide}
      on={isFixed ? beat.setup : undefined}
      example={lesson.example}
      table={hasTable}
      chart={flowchart && CHARTS[flowchart]}
      {...{ view, exploring }}
    >
      <Announcer beat={beat} caption={`${view.caption} ${plainText(view.aside ?? [])}`.trim()} />
      <Bar asks={view.asks} onEdit={isFixed || view.picture ? undefined : exploring.openWeight} />
    </Stage>
  );
}
