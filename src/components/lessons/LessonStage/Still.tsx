import type { ReactNode } from 'react';
import { usePrinting } from '../../ui/hooks/usePrinting';
import { Figure } from '../../views/Stage/Figure';
import { useBeat, useLesson, useReadingState } from '../Lesson/context';
import styles from './styles.module.css';
import { viewOfBeat } from './view';

/** On paper, what the stage shows for this beat. */
export function Still(): ReactNode {
  const lesson = useLesson();
  const beat = useBeat();
  const scene = useReadingState(({ scenes }) => scenes[beat.number]);
  if (!usePrinting()) return null;
  const { picture, graph, table } = viewOfBeat(beat, lesson, scene);
  const view = { picture, graph, table: lesson.table || beat.table ? table : undefined };
  return <Figure className={styles.still} setup={beat.setup} view={view} />;
}
