// What the stage shows: by default the beat's moment of the run.
import { useLayoutEffect, type ComponentProps, type ReactNode } from 'react';
import { allRoutes, finalTable, verticesOf, withoutStars } from '../../../algorithm';
import { reliefOf, type Setup } from '../../../networks/setup';
import type { GraphViewProps } from '../../views/GraphView';
import type { LegendTexts } from '../../views/GraphView/Legend';
import { isFinal, marksOf, trailOf } from '../../views/Player/frames';
import type { ReliefTable } from '../../views/tables/ReliefTable';
import type { PlacedBeat } from '../Lesson/beats';
import { useBeat, useLesson, useStaged, type LessonState } from '../Lesson/context';
import { noteOf } from './Note';

export interface View {
  readonly caption?: string;
  /** The beat's network, start and switch fill in what it leaves out. */
  readonly graph?: Partial<GraphViewProps>;
  readonly picture?: ReactNode;
  /** A check brings its `own` table, with the fields in it. */
  readonly table?: 'own' | Omit<ComponentProps<typeof ReliefTable>, 'caption' | 'noWeight'>;
  /** The flowchart's nodes to light. */
  readonly trail?: readonly number[];
  readonly legend?: LegendTexts;
  /** A check waits for its answer. */
  readonly asks?: boolean;
  /** The check is on numbers of its own, and this takes it back to the lesson's. */
  readonly onReset?: () => void;
}

export function viewOfBeat(beat: PlacedBeat, { firstTable, example, table }: LessonState): View {
  const { frame, setup, picture, on, check } = beat;
  const network = on && on !== 'book' ? 'Нова мережа' : 'Рисунок 2.3';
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
  const place = `Крок ${visit.step} із ${reliefOf(setup).stepCount}`;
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

/** Puts a scene on the stage while its beat is there. What it leaves out stays as the beat has it. */
export function Show(view: View): ReactNode {
  const { scene } = useLesson();
  const own = useBeat();
  const staged = useStaged(({ number }) => number === own.number);
  useLayoutEffect(() => {
    if (!staged) return undefined;
    scene.set(view);
    return () => scene.set(null);
  }, [scene, staged, view]);
  return null;
}
