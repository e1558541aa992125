// What the stage shows: by default the beat's moment of the run.
import { useLayoutEffect, type ReactNode } from 'react';
import { allRoutes, finalTable, verticesOf, withoutStars } from '../../../algorithm';
import { BOOK_NETWORK } from '../../../networks/ready/book';
import { reliefOf, type Setup } from '../../../networks/setup';
import { isFinal, marksOf, trailOf } from '../../views/Player/frames';
import type { PlacedBeat } from '../Lesson/beats';
import { useBeat, useLesson, useStaged, type LessonState } from '../Lesson/context';
import type { View } from '../Lesson/view';
import { noteOf } from './Note';

export function viewOfBeat(beat: PlacedBeat, lesson: LessonState): View {
  const { firstTable, totalFrom = 0, example, table } = lesson;
  const { frame, setup, picture, check } = beat;
  const network = setup.network.places === BOOK_NETWORK.places ? 'Рисунок 2.3' : 'Нова мережа';
  if (!frame) return { caption: beat.caption ?? network, picture };

  const { shows, visit, visits } = frame;
  if (beat.step === 'last' && !table && !beat.table) {
    // Stars belong to the table. Without it they would only puzzle.
    const rows = withoutStars(visit.table);
    const marks = { settled: rows.map(({ vertex }) => vertex) };
    const legend = { start: 'початкова', final: 'найкоротші шляхи' };
    return { caption: 'Готовий рельєф', graph: { table: rows, marks }, legend };
  }
  const still = beat.step === 'last' || check !== undefined;
  const marks = still ? {} : marksOf(frame);
  const total = visit.step < totalFrom ? '' : ` із ${reliefOf(setup).stepCount}`;
  const place = `Крок ${visit.step}${total}`;
  const numbered = firstTable !== undefined && visit.step <= reliefOf(example).stepCount;
  const whole = numbered ? `Таблиця 2.${firstTable + visit.step} · ${place}` : place;
  const caption = shows === 'block' ? `${place} · блок ${visit.block}` : whole;
  return {
    caption: beat.caption ?? (beat.step === 'last' ? 'Готовий рельєф' : caption),
    graph: { table: visit.table, marks, finished: isFinal(frame), overlay: noteOf(frame, setup) },
    table: {
      table: visit.table,
      before: still ? undefined : visits[0].table,
      current: marks.current,
    },
    trail: still ? [] : trailOf(frame),
  };
}

/** The finished routes after an edit, with the old ones as ghosts. */
export function viewOfEdit(before: Setup, now: Setup, edge: number): View {
  const table = finalTable(reliefOf(now));
  const rivals = allRoutes(reliefOf(before)).flatMap(({ route }) =>
    route ? [verticesOf(route)] : [],
  );
  return {
    caption: 'Готові шляхи',
    graph: { table, finished: true, marks: { rivals }, changed: [edge] },
    table: { table, before: finalTable(reliefOf(before)) },
    legend: { start: 'початкова', final: 'шлях тепер', rival: 'шлях до зміни' },
  };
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
