import { useCallback, useMemo, type ReactNode } from 'react';
import { flattened } from '../../../networks/network';
import { drawLandscape, drawNetwork, type DrawnRoad } from '../../../networks/picture/drawing';
import { BOOK_NETWORK, CHOSEN_EDGES } from '../../../networks/ready/book';
import type { Setup } from '../../../networks/setup';
import { GraphView, type GraphViewProps } from '../../views/GraphView';

interface Props {
  readonly setup: Setup;
  readonly graph?: Partial<GraphViewProps>;
  /** It shares the stage with a table. */
  readonly flat: boolean;
  /** A weight was tapped. */
  readonly onEdge?: (index: number) => void;
}

/** The stage's graph. It is one element from beat to beat, so that it can move between them. */
export function Picture({ setup, graph, flat, onEdge }: Props): ReactNode {
  const { network = setup.network, marks } = graph ?? {};
  const drawing = useMemo(
    () => (flat ? drawNetwork(flattened(network, 0.66)) : drawLandscape(network)),
    [network, flat],
  );
  const roadProps = useCallback(
    ({ index }: DrawnRoad) => ({ onClick: () => onEdge?.(index) }),
    [onEdge],
  );
  const printed = network.places === BOOK_NETWORK.places ? BOOK_NETWORK.edges : [];
  const changed = [...printed.keys()].filter(
    (at) => network.edges[at]?.weight !== printed[at].weight,
  );
  return (
    <GraphView
      unit={setup.unit}
      chosen={CHOSEN_EDGES.filter((at) => at < printed.length && !changed.includes(at))}
      changed={changed}
      roadProps={onEdge && roadProps}
      {...graph}
      network={network}
      drawing={drawing}
      compact={false}
      marks={{ centres: [setup.source], ...marks }}
    />
  );
}
