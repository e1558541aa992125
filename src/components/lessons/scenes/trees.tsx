// The tree of routes, the routes that tie, and the spanning tree.
import { useMemo, useState, type ReactNode } from 'react';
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
import { Lines } from '../../ui/RichText/Lines';
import { viewOfTwoTrees } from '../../views/Stage/viewOfTwoTrees';
import { VertexSelect } from '../../views/VertexSelect';
import { useBeat, useIsInHand } from '../Lesson/context';
import { Show } from '../LessonStage/view';

/** D3's own would bring 6 KB of colour code to the lesson. */
const blend =
  (from: number, to: number) =>
  (share: number): number =>
    from + (to - from) * share;

/** The graph unfolds into its tree. With `limb`, the first edge from the root tells whom it serves. */
export function Tree({ limb }: { readonly limb?: boolean }): ReactNode {
  const { network } = useBeat().setup;
  const relief = reliefOf(useBeat().setup);
  const glided = useGlide(Number(useIsInHand()), blend, 1200);
  const share = limb ? 1 : glided;
  const tree = useMemo(() => unfolded(network, relief, share), [network, relief, share]);
  const [first] = limbsOf(routeTree(relief));
  const lit = limb && { route: [first.parent, first.vertex], targets: first.served };
  const marks = { settled: relief.graph.vertices, ...lit };
  return (
    <>
      {limb && <Lines lines={[tellLimb(first)]} />}
      <Show
        caption="Дерево шляхів"
        graph={{ network: tree, table: withoutStars(finalTable(relief)), marks }}
      />
    </>
  );
}

/** All the shortest routes to one vertex. With `counts`, their number is summed from its neighbours'. */
export function EqualRoutes({
  to,
  counts,
}: {
  readonly to: string;
  readonly counts?: boolean;
}): ReactNode {
  const { setup } = useBeat();
  const [goal, setGoal] = useState(to);
  const relief = reliefOf(setup);
  const others = relief.graph.vertices.filter((vertex) => vertex !== setup.source);
  const routes = listRoutes(relief, goal);
  return (
    <>
      <Lines lines={[tellEquals(routes, counts ?? false)]} />
      <span className="screen-only">
        <VertexSelect label="Куди" vertices={others} value={goal} onChange={setGoal} />
      </span>
      <Show
        caption="Міські квартали"
        graph={{
          marks: { alternatives: routes, current: goal },
          vertexProps: (name) => ({ onClick: () => others.includes(name) && setGoal(name) }),
        }}
      />
    </>
  );
}

/** For prose: the shortest routes between the far corners of blocks with `side` vertices a side. */
export function CornerRoutes({ side }: { readonly side: number }): ReactNode {
  const { count } = countRoutes(reliefOf(cityBlocks(side, side)))(String(side * side));
  return formatCount(count);
}

export function SpanningTree({ quiet }: { readonly quiet?: boolean }): ReactNode {
  const { words = [], ...view } = viewOfTwoTrees(useBeat().setup, quiet);
  return (
    <>
      <Lines lines={words} />
      {view.legend?.rival && <p>Фіолетовим позначено те, що є лише в дереві шляхів.</p>}
      <Show {...view} />
    </>
  );
}
