import { useState, type ReactNode } from 'react';
import type { GraphViewProps } from '../../views/GraphView';
import { VertexSelect } from '../../views/VertexSelect';
import { useBeat } from '../Lesson/context';

interface Goal extends Pick<GraphViewProps, 'vertexProps'> {
  readonly goal: string;
  readonly list: ReactNode;
}

/** A destination that the reader picks, from a list or by a tap on the picture. It is never the start. */
export function useGoal(first: string): Goal {
  const { graph, source } = useBeat().relief;
  const [picked, pick] = useState(first);
  const others = graph.vertices.filter((vertex) => vertex !== source);
  const goal = others.includes(picked) ? picked : others[0];
  return {
    goal,
    vertexProps: (name) => ({ onClick: () => name !== source && pick(name) }),
    list: (
      <span className="screen-only">
        <VertexSelect label="Куди" vertices={others} value={goal} onChange={pick} />
      </span>
    ),
  };
}
