import type { Network } from '../networks/network';
import type { Content } from './read/Draft';

export function contentOf({ places, edges }: Network, source: string | null): Content {
  return {
    vertices: places.map(({ name }) => name),
    edges: edges.map(({ from, to, weight, oneWay = false }) => ({ from, to, weight, oneWay })),
    points: places.map(({ x, y }) => ({ x, y })),
    source,
  };
}
