import type { Setup } from '../../../networks/setup';
import { onDemand } from '../../ui/onDemand';
import type { GraphViewProps } from '../GraphView';

// The code for contours is large, and no page opens with a terrain.
const TerrainLayer = onDemand(() => import('.'));

/** The terrain under a graph, with its water at a level. `exact` is for a level that the reader drags. */
export function terrainAt(setup: Setup, level: number, exact?: boolean): GraphViewProps['terrain'] {
  return (plan) => <TerrainLayer {...{ setup, plan, level, exact }} />;
}
