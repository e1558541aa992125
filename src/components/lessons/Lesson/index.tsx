import Head from '@docusaurus/Head';
import { useLayoutEffect, useMemo, useState, type ReactNode } from 'react';
import { Notice } from '../../ui/controls';
import { pointAt } from '../../views/Stage/pointAt';
import { LessonStage } from '../LessonStage';
import { beatsOf } from './beats';
import { BeatContext, LessonContext, type LessonProps } from './context';
import styles from './styles.module.css';
import { useLessonSetup } from './useLessonSetup';
import { useReading } from './useReading';

/** A row of beats, and one stage that shows the current one. css/lesson.css lays the page out. */
export function Lesson(props: LessonProps & { readonly children: ReactNode }): ReactNode {
  const linked = useLessonSetup(props.unit ?? false);
  const reading = useReading();
  const [skipped] = useState(() => new Set<string>());
  const lesson = useMemo(
    () => ({
      ...props,
      ...linked,
      reading,
      skipped,
      beats: beatsOf(props.children, linked, props.firstNeighbour),
    }),
    [props, linked, reading, skipped],
  );

  const layout = props.flowchart ? 'chart' : 'plain';
  // `Head` sets it a frame late, when the router has already scrolled to the anchor.
  useLayoutEffect(() => {
    document.documentElement.dataset.lesson = layout;
  }, [layout]);

  return (
    <LessonContext value={lesson}>
      <Head>
        <html data-lesson={layout} />
      </Head>
      {linked.damaged && (
        <Notice tone="warning" role="alert">
          Посилання пошкоджене або неповне: мережу з нього прочитати не вдалося. Показуємо приклад
          цього уроку.
        </Notice>
      )}
      <div className={styles.lesson} onPointerOver={pointAt}>
        <LessonStage />
        {lesson.beats.map((beat) => (
          <BeatContext key={beat.number} value={beat}>
            {beat.element}
          </BeatContext>
        ))}
      </div>
    </LessonContext>
  );
}
