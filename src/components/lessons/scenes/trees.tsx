// The tree of routes, the routes that tie, and the spanning tree.
import { useMemo, type ReactNode } from 'react';
import {
  countRoutes,
  finalTable,
  limbsOf,
  listRoutes,
  routeTree,
  withoutStars,
} from '../../../algorithm';
import { unfolded } from '../../../networks/picture/treeLayout';
import { cityBlocks } from '../../../networks/ready/cityBlocks';
import { reliefOf } from '../../../networks/setup';
import { tellEquals, tellLimb } from '../../../text/lessons/trees';
import { formatCount } from '../../../text/numbers';
import { useGlide } from '../../ui/hooks/useGlide';
import { viewOfTwoTrees } from '../../views/Stage/viewOfTwoTrees';
import { useBeat, useIsCurrent } from '../Lesson/context';
import { Show } from '../LessonStage/view';
import { useGoal } from './useGoal';

/** D3's `interpolateNumber` would bring 6 KB of colour code to the lesson. */
const blend =
  (from: number, to: number) =>
  (share: number): number =>
    from + (to - from) * share;

/** The graph unfolds into its tree. With `limb`, it lights the root's first edge and the vertices beyond. */
export function Tree({ limb }: { readonly limb?: boolean }): ReactNode {
  const { setup, relief } = useBeat();
  const glided = useGlide(Number(useIsCurrent()), blend, 1200);
  const share = limb ? 1 : glided;
  const tree = useMemo(() => unfolded(setup.network, relief, share), [setup, relief, share]);
  const [first] = limbsOf(routeTree(relief));
  const lit = limb && { route: [first.parent, first.vertex], targets: first.served };
  const marks = { settled: relief.graph.vertices, ...lit };
  const graph = { network: tree, table: withoutStars(finalTable(relief)), marks };
  return <Show words={limb ? [tellLimb(first)] : []} caption="Дерево шляхів" graph={graph} />;
}

interface EqualProps {
  readonly to: string;
  /** Their number is summed from those of its neighbours. */
  readonly counts?: boolean;
}

/** All the shortest routes to one vertex. */
export function EqualRoutes({ to, counts = false }: EqualProps): ReactNode {
  const { goal, list, vertexProps } = useGoal(to);
  const routes = listRoutes(useBeat().relief, goal);
  const graph = { marks: { alternatives: routes, current: goal }, vertexProps };
  return (
    <>
      <Show words={[tellEquals(routes, counts)]} caption="Міські квартали" graph={graph} />
      {list}
    </>
  );
}

/** For prose: the shortest routes between the far corners of blocks with `side` vertices a side. */
export function CornerRoutes({ side }: { readonly side: number }): ReactNode {
  const { count } = countRoutes(reliefOf(cityBlocks(side, side)))(String(side * side));
  return formatCount(count);
}

export function SpanningTree({ quiet }: { readonly quiet?: boolean }): ReactNode {
  const view = viewOfTwoTrees(useBeat().setup, quiet);
  return (
    <>
      <Show {...view} />
      {view.legend?.rival && <p>Фіолетовим позначено те, що є лише в дереві шляхів.</p>}
    </>
  );
}
