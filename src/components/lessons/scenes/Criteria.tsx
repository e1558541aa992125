import { useState, type ReactNode } from 'react';
import { verticesOf } from '../../../algorithm';
import { routesByBothCriteria } from '../../../networks/criteria';
import { graphOf } from '../../../networks/network';
import { tellCriteria } from '../../../text/lessons/routes';
import { Lines } from '../../ui/RichText/Lines';
import { VertexSelect } from '../../views/VertexSelect';
import { useBeat } from '../Lesson/context';
import { Show } from '../LessonStage/view';

/** Both kinds of route, in a beat on the real weights. */
export function Criteria({
  to,
  fixed,
}: {
  readonly to: string;
  readonly fixed?: boolean;
}): ReactNode {
  const { network, source } = useBeat().setup;
  const [wanted, setWanted] = useState(to);
  const graph = graphOf(network);
  const others = graph.vertices.filter((vertex) => vertex !== source);
  const goal = others.includes(wanted) ? wanted : others[0];
  const routes = routesByBothCriteria(graph, source)(goal);
  if (!routes) throw new Error('Fig. 2.3 is connected, whatever its weights.');
  const { shortest, fewest } = routes;
  return (
    <>
      <Lines lines={tellCriteria(shortest, fewest)} />
      {!fixed && (
        <span className="screen-only">
          <VertexSelect label="Куди" vertices={others} value={goal} onChange={setWanted} />
        </span>
      )}
      <Show
        caption="Справжні ваги"
        graph={{
          marks: { alternatives: [verticesOf(shortest)], route: verticesOf(fewest) },
          vertexProps: (name) => ({ onClick: () => name !== source && setWanted(name) }),
        }}
      />
    </>
  );
}
