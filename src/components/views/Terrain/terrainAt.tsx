import { reliefOf, type Setup } from '../../../networks/setup';
import { onDemand } from '../../ui/onDemand';
import type { GraphViewProps } from '../GraphView';

// The contours are heavy, and no page opens with them.
const Terrain = onDemand(() => import('./StepTerrain'));

/** The terrain under a graph, with its water at a level. `exact` is for a level that the reader drags. */
export function groundAt(setup: Setup, level: number, exact?: boolean): GraphViewProps['ground'] {
  return (plan) => (
    <Terrain network={setup.network} relief={reliefOf(setup)} {...{ plan, level, exact }} />
  );
}
