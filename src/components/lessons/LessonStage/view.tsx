// What the stage shows: by default the beat's moment of the run.
import { useLayoutEffect, type ReactNode } from 'react';
import { isFigure } from '../../../networks/ready/book';
import { reliefOf } from '../../../networks/setup';
import { rich } from '../../../text/rich';
import { viewOfFrame, viewOfRoutes, type View } from '../../views/Stage/view';
import type { PlacedBeat } from '../Lesson/beats';
import { useBeat, useLesson, useStaged, type LessonState } from '../Lesson/context';
import { withPointing } from './pointing';

function captionOf(beat: PlacedBeat, lesson: LessonState): View {
  const { firstTable, totalFrom = 0, example } = lesson;
  const { frame, setup, caption } = beat;
  if (caption) return { caption };
  if (beat.on === 'book' && setup !== lesson.setup) return { caption: 'Приклад із підручника' };
  if (!frame) return { caption: isFigure(setup.network) ? 'Рисунок 2.3' : 'Нова мережа' };
  if (beat.step === 'last') return { caption: 'Готовий рельєф' };
  const { step, block } = frame.visit;
  const place = `Крок ${step}${step < totalFrom ? '' : ` із ${reliefOf(setup).stepCount}`}`;
  if (frame.shows === 'block') return { caption: place, aside: rich`блок ${block}` };
  return firstTable !== undefined && step <= reliefOf(example).stepCount
    ? { caption: `Таблиця 2.${firstTable + step}`, aside: [place] }
    : { caption: place };
}

function momentOf(beat: PlacedBeat, lesson: LessonState): View {
  const { frame, setup, picture, check } = beat;
  if (!frame) return { picture };
  const hasTable = lesson.table || beat.table;
  if (beat.step === 'last' && !hasTable) return viewOfRoutes(setup);
  const isQuiet = beat.step === 'last' || (check !== undefined && frame.shows === 'step');
  const view = viewOfFrame(setup, frame, isQuiet);
  // The words are the beat's own, and a legend would name signs that the first lesson has yet to bring in.
  return { ...view, words: undefined, legend: lesson.table ? view.legend : undefined };
}

/** The beat's moment of the run, under what its scene or check shows. */
export function viewOfBeat(beat: PlacedBeat, lesson: LessonState, scene?: View | null): View {
  const own = { ...momentOf(beat, lesson), ...captionOf(beat, lesson) };
  const captioned = scene?.caption ? { aside: undefined, block: undefined } : {};
  const shown = scene && { ...own, ...captioned, routes: undefined, legend: undefined, ...scene };
  return withPointing(beat, shown ?? own);
}

/** What each beat's scene shows, on the stage or off it. */
export const SCENES = new WeakMap<PlacedBeat, View>();

/** Puts a scene on the stage while its beat is there. What it leaves out stays as the beat has it. */
export function Show(view: View): ReactNode {
  const { scene } = useLesson();
  const own = useBeat();
  const staged = useStaged(({ number }) => number === own.number);
  useLayoutEffect(() => {
    SCENES.set(own, view);
    if (!staged) return undefined;
    scene.set(view);
    return () => scene.set(null);
  }, [scene, own, staged, view]);
  return null;
}
