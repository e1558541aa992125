import Head from '@docusaurus/Head';
import { useLayoutEffect, useMemo, useRef, useState, type MouseEvent, type ReactNode } from 'react';
import { Notice } from '../../ui/controls';
import { createStore } from '../../ui/createStore';
import { Stage } from '../Stage';
import type { View } from '../Stage/view';
import { placeBeats } from './beats';
import { BeatContext, LessonContext, type LessonProps } from './context';
import styles from './styles.module.css';
import { useNotebook } from './useNotebook';
import { useReading } from './useReading';

/** Two taps this near, in milliseconds and pixels, are one double tap. */
const DOUBLE_TAP = { time: 300, distance: 16 };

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

  // On a phone «Далі» and «Перевірити» take turns in one place, and one must not press the other.
  const lastTap = useRef({ time: -Infinity, x: 0, y: 0, submits: false });
  function ignoreSecondTap(event: MouseEvent): void {
    const submits = (event.target as Element).matches('[type=submit]');
    const { time, x, y, submits: submitted } = lastTap.current;
    lastTap.current = { time: event.timeStamp, x: event.clientX, y: event.clientY, submits };
    const near =
      event.detail > 0 && Math.hypot(event.clientX - x, event.clientY - y) < DOUBLE_TAP.distance;
    if (near && event.timeStamp - time < DOUBLE_TAP.time && (submits || submitted)) {
      event.preventDefault();
      event.stopPropagation();
    }
  }

  return (
    <LessonContext value={lesson}>
      <Head>
        <html data-lesson={layout} />
      </Head>
      {notebook.damaged && (
        <Notice tone="warning" role="alert">
          Посилання пошкоджене або неповне: мережу з нього прочитати не вдалося. Показуємо приклад
          із підручника.
        </Notice>
      )}
      <div className={styles.lesson} onPointerOver={point} onClickCapture={ignoreSecondTap}>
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
