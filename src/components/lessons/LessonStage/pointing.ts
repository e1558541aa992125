// What a beat speaks of is lit, and what the text has yet to bring in is not on the stage.
// Columns and kinds of number are lit and hidden by styles.module.css, and the rest here.
import { withoutRoutes, withoutStars } from '../../../algorithm';
import type { Marks } from '../../../networks/picture/marks';
import { reliefOf } from '../../../networks/setup';
import { noWeightSign } from '../../../text/notation';
import type { View } from '../../views/Stage/view';
import { wordsOf, type PlacedBeat } from '../Lesson/beats';

/** The vertices that the beat's `lit` names. */
function named({ signs, setup, frame }: PlacedBeat, { graph }: View): string[] | undefined {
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
function marked({ frame }: PlacedBeat, { graph }: View): readonly string[] | undefined {
  const { current, targets = [], sums = [], route, rivals = [], alternatives } = graph?.marks ?? {};
  // Under water the whole shore matters.
  if (graph?.ground) return undefined;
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

export function withPointing(beat: PlacedBeat, view: View): View {
  const { graph, table } = view;
  const { hidden, signs, setup } = beat;
  const own = named(beat, view);
  const stops = wordsOf(beat.along);
  const lit = setup.network.edges.filter(({ from, to }) =>
    stops.some((stop, at) =>
      [`${from} ${to}`, `${to} ${from}`].includes(`${stop} ${stops[at + 1]}`),
    ),
  );
  const marks: Marks = { lit, ...graph?.marks, ...(own && { targets: own }) };
  // A question never dims what its answer needs.
  const about = beat.check
    ? undefined
    : own
      ? [marks.current ?? [], own].flat()
      : marked(beat, view);
  const focus = about?.length ? about : undefined;

  let rows = graph?.table;
  if (rows && hidden.includes('routes')) rows = withoutRoutes(rows);
  if (rows && hidden.includes('*')) rows = withoutStars(rows);
  const isSignTold = signs.includes('unreached') || graph?.noWeight;
  return {
    ...view,
    legend: hidden.includes('routes') && !graph?.ground ? undefined : view.legend,
    graph: {
      ...graph,
      table: rows,
      noWeight:
        isSignTold && !hidden.includes('999')
          ? (graph?.noWeight ?? noWeightSign(reliefOf(setup)))
          : undefined,
      marks: { ...marks, focus, ...(hidden.includes('start') && { centres: [] }) },
    },
    table: typeof table === 'object' ? { ...table, focus } : table,
  };
}
