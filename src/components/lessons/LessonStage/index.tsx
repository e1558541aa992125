import { useState, type ReactNode } from 'react';
import type { Setup } from '../../../networks/setup';
import { plainText } from '../../../text/rich';
import { ROUTE_CHART } from '../../views/Flowchart/charts';
import { Stage } from '../../views/Stage';
import { useExploring } from '../../views/Stage/useExploring';
import { beatAt, useCurrent, useLesson, useReadingState } from '../Lesson/context';
import { Announcer } from './Announcer';
import { Bar } from './Bar';
import { Blocks } from './Blocks';
import styles from './styles.module.css';
import { viewOfBeat } from './view';

const CHARTS = { '2.5': 'run', '2.6': ROUTE_CHART } as const;

/** Drives the stage by a lesson's beats. */
export function LessonStage(): ReactNode {
  const lesson = useLesson();
  const { beats, reading, flowchart, setup, change } = lesson;
  const staged = useReadingState((state) => state.staged);
  const beat = beatAt(beats, staged);
  const scene = useReadingState(({ scenes }) => scenes[beat.number]);
  const current = useCurrent(({ number }) => number);

  /** In a `real` beat an edit leaves the lesson's switch alone, and turning it on goes to the next beat. */
  function changeReal(next: Setup): void {
    change({ ...next, unit: next.unit || setup.unit });
    if (next.unit) reading.go(beat.number + 1);
  }
  const own = beat.real ? beat.setup : setup;
  const exploring = useExploring(own, beat.real ? changeReal : change);
  const [explored, setExplored] = useState(staged);
  if (explored !== staged) {
    setExplored(staged);
    exploring.close();
  }

  const view = viewOfBeat(beat, lesson, scene);
  const isFixed = beat.setup !== own;
  const hasSwitch = beat.real ? beat.signs.includes('switch') : !lesson.noSwitch || setup.unit;
  const hidden = hasSwitch ? beat.hidden : [...beat.hidden, 'switch'];
  const block = exploring.edit ? undefined : view.block;
  return (
    <Stage
      className={styles.stage}
      style={{ order: 2 * current + 1 }}
      data-gone={exploring.edit ? undefined : beat.wide}
      data-lit={exploring.edit ? undefined : beat.signs.join(' ')}
      data-hidden={
        exploring.edit ? hidden.filter((sign) => sign === 'switch').join() : hidden.join(' ')
      }
      data-blocks={flowchart && block}
      on={isFixed ? beat.setup : undefined}
      example={beat.real ? lesson.realExample : lesson.example}
      hint={flowchart && block && <Blocks chart={flowchart} block={block} />}
      table={lesson.table || beat.table || view.table === 'own'}
      chart={flowchart && CHARTS[flowchart]}
      {...{ view, exploring }}
    >
      <Announcer beat={beat} caption={`${view.caption} ${plainText(view.aside ?? [])}`.trim()} />
      <Bar
        asks={view.asks}
        onEdit={
          isFixed || view.picture || hidden.includes('weights') ? undefined : exploring.openWeight
        }
      />
    </Stage>
  );
}
