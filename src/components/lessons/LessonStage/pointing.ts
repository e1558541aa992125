// What a beat speaks of is lit, and what the text has yet to introduce is not on the stage.
// Columns and kinds of number are lit and hidden by styles.module.css, and the rest here.
import { withoutRoutes, withoutStars } from '../../../algorithm';
import type { Marks } from '../../../networks/picture/marks';
import { noWeightSign } from '../../../text/notation';
import type { View } from '../../views/Stage/view';
import { wordsOf, type LessonBeat } from '../Lesson/beats';

/** The vertices that the beat's `lit` names. */
function litVertices({ signs, setup, frame }: LessonBeat, { graph }: View): string[] | undefined {
  const rows = graph?.table ?? [];
  if (signs.includes('start')) return [setup.source];
  if (signs.includes('unreached')) {
    return rows.filter((row) => row.weight === null).map((row) => row.vertex);
  }
  if (signs.includes('unchecked')) {
    return rows.filter((row) => !row.checked).map((row) => row.vertex);
  }
  if (!signs.includes('neighbours') || !frame || frame.visit.block === 1) return undefined;
  return frame.visit.current.comparisons.map(({ vertex }) => vertex);
}

/** The vertices that the picture's own marks are about. */
function markedVertices({ frame }: LessonBeat, { graph }: View): readonly string[] | undefined {
  const { current, targets = [], sums = [], route, rivals = [], alternatives } = graph?.marks ?? {};
  // With the terrain every vertex matters, so none is dimmed.
  if (graph?.terrain) return undefined;
  if (route ?? alternatives) {
    return [route ?? [], ...rivals, ...(alternatives ?? []), targets].flat();
  }
  if (current === undefined) return targets.length > 0 ? targets : undefined;
  const block = frame?.shows === 'block' ? frame.visit.block : undefined;
  const rows = (graph?.table ?? []).filter(({ weight, checked }) =>
    block === 2 ? weight !== null && !checked : block === 8 && checked,
  );
  return [current, ...targets, ...[...sums, ...rows].map(({ vertex }) => vertex)];
}

export function withPointing(beat: LessonBeat, view: View): View {
  const { graph, table } = view;
  const { hidden, signs, setup, relief } = beat;
  const own = litVertices(beat, view);
  const stops = wordsOf(beat.along);
  const lit = setup.network.edges.filter(({ from, to }) =>
    stops.some((stop, at) =>
      [`${from} ${to}`, `${to} ${from}`].includes(`${stop} ${stops[at + 1]}`),
    ),
  );
  const marks: Marks = { lit, ...graph?.marks, ...(own && { targets: own }) };
  const about = own ? [marks.current ?? [], own].flat() : markedVertices(beat, view);
  // A question never dims what its answer needs.
  const focus = about?.length && !beat.check ? about : undefined;

  let rows = graph?.table;
  if (rows && hidden.includes('routes')) rows = withoutRoutes(rows);
  if (rows && hidden.includes('*')) rows = withoutStars(rows);
  const isSignTold = signs.includes('unreached') || graph?.noWeight;
  return {
    ...view,
    legend: hidden.includes('routes') && !graph?.terrain ? undefined : view.legend,
    graph: {
      ...graph,
      table: rows,
      noWeight:
        isSignTold && !hidden.includes('999')
          ? (graph?.noWeight ?? noWeightSign(relief))
          : undefined,
      marks: { ...marks, focus, ...(hidden.includes('start') && { centres: [] }) },
    },
    table: typeof table === 'object' ? { ...table, focus } : table,
  };
}
