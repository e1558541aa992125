import { useDoc } from '@docusaurus/plugin-content-docs/client';
import { useEffect, useRef, type ReactNode } from 'react';
import { note } from '../../ui/storage';
import { LAST_PLACE } from '../../views/course/answers';
import type { PlacedBeat } from '../Lesson/beats';
import { useLesson } from '../Lesson/context';
import { elementOf } from '../Lesson/useReading';

interface Props {
  readonly beat: PlacedBeat;
  readonly caption?: string;
}

/** In milliseconds. A reader who stays this long is reading, and not passing by. */
const STAY = 400;

/** Notes where the reader stays. The focus rests on «Далі», so a screen reader gets the beat from here. */
export function Announcer({ beat: { number, wide }, caption }: Props): ReactNode {
  const { place } = useLesson();
  const lesson = useDoc().metadata.id;
  const status = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const timer = setTimeout(() => {
      const text = place.get().led && !wide && elementOf(number)?.innerText;
      status.current?.replaceChildren(`${caption}. ${text || ''}`);
      if (number > 1) note(LAST_PLACE, { version: 1, lesson, beat: number });
    }, STAY);
    return () => clearTimeout(timer);
  }, [number, wide, caption, place, lesson]);
  return <div ref={status} role="status" className="visually-hidden" />;
}
