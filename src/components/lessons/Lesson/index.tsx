import Head from '@docusaurus/Head';
import { useLayoutEffect, useMemo, useState, type ReactNode } from 'react';
import { Notice } from '../../ui/controls';
import { createStore } from '../../ui/createStore';
import { pointAt } from '../../views/Stage/pointAt';
import { LessonStage } from '../LessonStage';
import type { View } from '../../views/Stage/view';
import { placeBeats } from './beats';
import { BeatContext, LessonContext, type LessonProps } from './context';
import styles from './styles.module.css';
import { useNotebook } from './useNotebook';
import { useReading } from './useReading';

/** A row of beats, and one stage that shows the beat in hand. css/lesson.css lays the page out. */
export function Lesson(props: LessonProps & { readonly children: ReactNode }): ReactNode {
  const notebook = useNotebook(props.unit ?? false);
  const reading = useReading();
  const [scene] = useState(() => createStore<View | null>(null));
  const [skipped] = useState(() => new Set<string>());
  const lesson = useMemo(
    () => ({
      ...props,
      ...notebook,
      ...reading,
      scene,
      skipped,
      beats: placeBeats(props.children, notebook, props.firstNeighbour),
    }),
    [props, notebook, reading, scene, skipped],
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
      {notebook.damaged && (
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
