import { useDoc } from '@docusaurus/plugin-content-docs/client';
import { useEffect, useRef, type ReactNode } from 'react';
import { encodeNotebook } from '../../../formats/notebookLink';
import { note } from '../../ui/storage';
import { LAST_PLACE, type LastPlace } from '../../../stored/lastPlace';
import type { LessonBeat } from '../Lesson/beats';
import { useLesson } from '../Lesson/context';
import { elementOf } from '../Lesson/page';

interface Props {
  readonly beat: LessonBeat;
  readonly caption?: string;
}

/** In milliseconds. A reader who stays this long is reading, and not passing by. */
const STAY = 400;

/** Stores the reader's position, and reads the beat to a screen reader, whose focus stays on «Далі». */
export function Announcer({ beat: { id, number, wide }, caption }: Props): ReactNode {
  const { reading, beats, setup, example } = useLesson();
  const net = setup === example ? undefined : encodeNotebook(setup);
  const ended = number === beats.at(-1)?.number;
  const lesson = useDoc().metadata.id;
  const status = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const timer = setTimeout(() => {
      const text = reading.get().byButton && !wide && elementOf(number)?.innerText;
      status.current?.replaceChildren(`${caption}. ${text || ''}`);
      const last: LastPlace = { version: 2, lesson, beat: id, net, ended, at: Date.now() };
      if (number > 1) note(LAST_PLACE, last);
    }, STAY);
    return () => clearTimeout(timer);
  }, [id, number, wide, caption, reading, lesson, net, ended]);
  return <div ref={status} role="status" className="visually-hidden" />;
}
