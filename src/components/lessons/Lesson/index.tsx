import Head from '@docusaurus/Head';
import { useLayoutEffect, useMemo, useState, type ReactNode } from 'react';
import { Notice } from '../../ui/controls';
import { createStore } from '../../ui/createStore';
import { Stage } from '../Stage';
import type { View } from './view';
import { placeBeats } from './beats';
import { BeatContext, LessonContext, type LessonProps } from './context';
import styles from './styles.module.css';
import { useNotebook } from './useNotebook';
import { useReading } from './useReading';

/** Lights on the stage the vertex or the edge whose number the reader points at in the text. */
function point({ target }: { readonly target: EventTarget }): void {
  const [a, b] =
    (target as Element).closest('[data-of]')?.getAttribute('data-of')?.split(' ') ?? [];
  const names = b ? `[data-edge="${a}–${b}"], [data-edge="${b}–${a}"]` : `[data-vertex="${a}"]`;
  document.querySelector('[data-pointed]')?.removeAttribute('data-pointed');
  document.querySelector(names)?.setAttribute('data-pointed', '');
}

/** A row of beats, and one stage that shows the beat in hand. css/lesson.css lays the page out. */
export function Lesson(props: LessonProps & { readonly children: ReactNode }): ReactNode {
  const notebook = useNotebook(props.unit ?? false);
  const reading = useReading();
  const [scene] = useState(() => createStore<View | null>(null));
  const lesson = useMemo(
    () => ({
      ...props,
      ...notebook,
      ...reading,
      scene,
      beats: placeBeats(props.children, notebook),
    }),
    [props, notebook, reading, scene],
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
      <div className={styles.lesson} onPointerOver={point}>
        <Stage />
        {lesson.beats.map((beat) => (
          <BeatContext key={beat.number} value={beat}>
            {beat.element}
          </BeatContext>
        ))}
      </div>
    </LessonContext>
  );
}
