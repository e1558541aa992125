// A view is plain data. The stage draws it, and knows nothing of who asked.
import type { ComponentProps, ReactNode } from 'react';
import {
  finalTable,
  routeIn,
  verticesOf,
  withoutStars,
  type Comparison,
  type Table,
} from '../../../algorithm';
import type { Marks } from '../../../networks/picture/marks';
import { reliefOf, type Setup } from '../../../networks/setup';
import { tellBlock, tellRoute, tellStep } from '../../../text/narration';
import { formatWeight, noWeightSign, type NoWeight } from '../../../text/notation';
import { plainText, rich, type Rich } from '../../../text/rich';
import type { GraphViewProps } from '../GraphView';
import { OF_A_RUN, type LegendTexts } from '../GraphView/Legend';
import type { ReliefTable } from '../tables/ReliefTable';
import { isFinal, trailOf, type Frame } from './frames';

export interface View {
  readonly caption?: string;
  /** Follows the caption, in grey. */
  readonly aside?: Rich;
  /** The moment of the run. A move to the next one is played. */
  readonly frame?: Frame;
  /** The stage's network, start and switch fill in what it leaves out. */
  readonly graph?: Partial<GraphViewProps>;
  /** Stands instead of the graph. */
  readonly picture?: ReactNode;
  /** A check brings its `own` table, with the fields in it. */
  readonly table?: 'own' | Omit<ComponentProps<typeof ReliefTable>, 'caption' | 'noWeight'>;
  /** A tap on a vertex lights its route in this table. */
  readonly routes?: Table;
  /** The flowchart's nodes to light. */
  readonly trail?: readonly number[];
  /** The one block that it shows, if it does. */
  readonly block?: number;
  readonly words?: readonly Rich[];
  readonly legend?: LegendTexts;
  /** A check waits for its answer, so a tap on a weight opens nothing. */
  readonly asks?: boolean;
  /** Says, while the reader edits, whether that has met a goal. */
  readonly verdictOn?: (setup: Setup) => Rich | undefined;
  /** A check is on numbers of its own, and this takes it back to the lesson's. */
  readonly onReset?: () => void;
}

/** «10 > 9 ✕». */
function verdictOn({ offered, previous, lowered }: Comparison, noWeight: NoWeight): string {
  const sign = lowered ? '<' : offered === previous ? '=' : '>';
  return plainText(
    rich`${offered} ${sign} ${formatWeight(previous, noWeight)} ${lowered ? '✓' : '✕'}`,
  );
}

function marksOf({ shows, visit }: Frame, noWeight: NoWeight): Marks {
  if (visit.block === 1) return {};
  const { vertex: current, weight, comparisons } = visit.current;
  if (shows === 'step') {
    const sums = comparisons.map((each) =>
      each.previous === null ? each : { ...each, note: verdictOn(each, noWeight) },
    );
    return { current, sums };
  }
  if (!('comparison' in visit)) return { current };
  const { block, comparison } = visit;
  if (block === 5) return { current, sums: [comparison] };
  const note =
    block === 3
      ? plainText(rich`${weight} + ${comparison.edgeWeight} = ${comparison.offered}`)
      : verdictOn(comparison, noWeight);
  const sums = [{ ...comparison, open: block === 3, note }];
  return { current, targets: [comparison.vertex], sums };
}

function legendOf(table: Table, { current, sums }: Marks, finished: boolean): LegendTexts {
  const others = table.filter(({ vertex }) => vertex !== current);
  const reached = table.filter(({ predecessor }) => predecessor !== null);
  const drawn: Record<string, unknown> = {
    start: true,
    unreached: others.some(({ weight }) => weight === null),
    weighted: !finished && others.some(({ weight, checked }) => weight !== null && !checked),
    current,
    checked: others.some(({ checked }) => checked),
    provisional: !finished && reached.some(({ checked }) => !checked),
    final: reached.some(({ checked }) => checked || finished),
    refused: sums?.some(({ open, lowered }) => !open && !lowered),
  };
  return Object.fromEntries(Object.entries(OF_A_RUN).filter(([look]) => drawn[look]));
}

/** A moment of the run. A `quiet` one has its table alone, and points at nothing. */
export function viewOfFrame(setup: Setup, frame: Frame, quiet = false): View {
  const { shows, visit, visits } = frame;
  const { table } = visit;
  const relief = reliefOf(setup);
  const sign = noWeightSign(relief);
  const words = shows === 'step' ? tellStep(relief, visits) : [tellBlock(relief, visit)];
  // The picture shows 999 only if the words do. Blocks 4 and 5 have it in the note by the edge.
  const isSignTold =
    !('comparison' in visit) &&
    words
      .flat()
      .some((part) => typeof part === 'object' && 'strong' in part && part.strong === sign);
  const marks = quiet ? {} : marksOf(frame, sign);
  const finished = isFinal(frame);
  return {
    frame,
    graph: { table, marks, finished, noWeight: isSignTold ? sign : undefined },
    table: quiet
      ? { table }
      : { table, before: visits[0].table, current: marks.current, targets: marks.targets },
    routes: table,
    trail: quiet ? [] : trailOf(frame),
    block: shows === 'block' ? visit.block : undefined,
    words,
    legend: legendOf(table, marks, finished),
  };
}

/** The finished routes. Those of `before` that differ are drawn as rivals. */
export function viewOfRoutes(setup: Setup, before?: Setup): View {
  const table = finalTable(reliefOf(setup));
  const old = before && finalTable(reliefOf(before));
  const rivals = old?.flatMap(({ vertex, predecessor }, at) =>
    predecessor === null || predecessor === table[at].predecessor ? [] : [[predecessor, vertex]],
  );
  const settled = table.filter(({ weight }) => weight !== null).map(({ vertex }) => vertex);
  return {
    caption: 'Готові шляхи',
    graph: { table: withoutStars(table), finished: true, marks: { settled, rivals } },
    table: { table, before: old },
    routes: table,
    legend: {
      start: OF_A_RUN.start,
      final: 'найкоротші шляхи',
      ...(rivals?.length && { rival: 'колишній шлях' }),
    },
  };
}

/** The view with the route to one vertex lit. */
export function withRoute(view: View, vertex: string): View {
  const { graph, routes = [] } = view;
  const { settled, rivals } = graph?.marks ?? {};
  const found = routeIn(routes, vertex);
  const route = found ? verticesOf(found) : [vertex];
  return {
    ...view,
    graph: { ...graph, marks: { settled, rivals, route }, noWeight: undefined },
    table: { table: routes, route },
    legend: undefined,
    words: [tellRoute(routes, vertex, graph?.finished ?? false)],
  };
}
