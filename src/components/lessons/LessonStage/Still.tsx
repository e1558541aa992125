import type { ReactNode } from 'react';
import { reliefOf } from '../../../networks/setup';
import { noWeightSign } from '../../../text/notation';
import { usePrinting } from '../../ui/hooks/usePrinting';
import { Picture } from '../../views/Stage/Picture';
import { ReliefTable } from '../../views/tables/ReliefTable';
import { useBeat, useLesson } from '../Lesson/context';
import styles from './styles.module.css';
import { SCENES, viewOfBeat } from './view';

/** On paper, what the stage shows for this beat. */
export function Still(): ReactNode {
  const lesson = useLesson();
  const beat = useBeat();
  if (!usePrinting()) return null;
  const { picture, graph, table } = viewOfBeat(beat, lesson, SCENES.get(beat));
  const { network, unit, source } = beat.setup;
  const noWeight = noWeightSign(reliefOf(beat.setup));
  return (
    <div className={styles.still}>
      {picture ?? (
        <Picture {...{ network, unit, ...graph }} marks={{ centres: [source], ...graph?.marks }} />
      )}
      {(lesson.table || beat.table) && typeof table === 'object' && (
        <ReliefTable caption="Рельєф графа" hideCaption noWeight={noWeight} {...table} />
      )}
    </div>
  );
}
