// What the stage shows: by default the beat's moment of the run.
import { useLayoutEffect, type ReactNode } from 'react';
import { isFigure } from '../../../networks/ready/book';
import { reliefOf } from '../../../networks/setup';
import { rich } from '../../../text/rich';
import { viewOfFrame, viewOfRoutes, type View } from '../../views/Stage/view';
import type { LessonBeat } from '../Lesson/beats';
import { useBeat, useLesson, type LessonState } from '../Lesson/context';
import { Lines } from '../../ui/RichText/Lines';
import { withPointing } from './pointing';

function captionOf(beat: LessonBeat, lesson: LessonState): View {
  const { firstTable, totalFrom = 0, example } = lesson;
  const { frame, setup, relief, caption } = beat;
  if (caption) return { caption };
  if (beat.on === 'book' && setup !== lesson.setup) return { caption: 'Приклад із підручника' };
  if (!frame) return { caption: isFigure(setup.network) ? 'Рисунок 2.3' : 'Нова мережа' };
  if (beat.step === 'last') return { caption: 'Готовий рельєф' };
  const { step, block } = frame.visit;
  const stepText = `Крок ${step}${step < totalFrom ? '' : ` із ${relief.stepCount}`}`;
  if (frame.shows === 'block') return { caption: stepText, aside: rich`блок ${block}` };
  return firstTable !== undefined && step <= reliefOf(example).stepCount
    ? { caption: `Таблиця 2.${firstTable + step}`, aside: [stepText] }
    : { caption: stepText };
}

function momentOf(beat: LessonBeat, lesson: LessonState): View {
  const { frame, setup, picture, check } = beat;
  if (!frame) return { picture };
  const hasTable = lesson.table || beat.table;
  if (beat.step === 'last' && !hasTable) return viewOfRoutes(setup);
  const isQuiet = beat.step === 'last' || (check !== undefined && frame.shows === 'step');
  const view = viewOfFrame(setup, frame, isQuiet);
  // The beat has its own words, and without a table a legend would name signs not yet introduced.
  return { ...view, words: undefined, legend: lesson.table ? view.legend : undefined };
}

/** The beat's moment of the run, under what its scene or check shows. */
export function viewOfBeat(beat: LessonBeat, lesson: LessonState, scene?: View): View {
  const own = { ...momentOf(beat, lesson), ...captionOf(beat, lesson) };
  const captioned = scene?.caption ? { aside: undefined, block: undefined } : {};
  const shown = scene && { ...own, ...captioned, routes: undefined, legend: undefined, ...scene };
  return withPointing(beat, shown ?? own);
}

/**
 * Puts a scene on the stage for its beat, and its `words` in the text. What it leaves out stays as the
 * beat has it.
 */
export function Show({ words = [], ...view }: View): ReactNode {
  const { reading } = useLesson();
  const { number } = useBeat();
  useLayoutEffect(() => {
    reading.setScene(number, view);
    return () => reading.setScene(number, undefined);
  });
  return <Lines lines={words} />;
}
