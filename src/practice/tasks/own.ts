// Tasks on a network from the lab.
import { allRoutes } from '../../algorithm';
import { isClear } from '../../networks/picture/crowded';
import { drawNetwork } from '../../networks/picture/drawing';
import { enclose } from '../../networks/picture/geometry';
import { hasLongNames } from '../../networks/names';
import { graphOf, type Network } from '../../networks/network';
import { reliefOf } from '../../networks/setup';
import { noWeightSign } from '../../text/notation';
import { KINDS, SIZES, type Kind, type PracticeMode } from './id';
import { kindOf, type Task } from './index';

/** The other kinds need a network that was made to have something to find. */
export const OWN_KINDS = KINDS.filter((kind) => kindOf(kind).versions[0].own);
export const MOST_OWN_VERTICES = 12;

/** What a phone shows with labels of 11 px, and how much larger a crowded picture may be. */
const PICTURE = { width: 360, height: 250 };
const ENLARGEMENTS = [1, 1.15, 1.3, 1.5];

/** The vertices from which a run has something to do: they reach at least half as many as any does. */
export function usefulSources(network: Network): string[] {
  const { vertices } = graphOf(network);
  const reach = vertices.map(
    (source) =>
      allRoutes(reliefOf({ network, source, unit: false })).filter(({ route }) => route).length,
  );
  return vertices.filter((_, at) => reach[at] > 0 && reach[at] * 2 >= Math.max(...reach));
}

/** The useful sources, and `chosen` even if it is none of them. */
export function sourcesBeside(network: Network, chosen: string | null): string[] {
  const useful = usefulSources(network);
  return chosen === null || useful.includes(chosen) ? useful : [chosen, ...useful];
}

export function ownTask(own: Network, start: string, kind: Kind, mode?: PracticeMode): Task {
  const { vertices } = graphOf(own);
  // A phone's table and keys have room for short names only, so longer ones go by numbers, as in the book.
  const isNumbered =
    hasLongNames(vertices) || !vertices.every((name) => /^[\p{L}\d]+$/u.test(name));
  const nameOf = (name: string): string => (isNumbered ? String(vertices.indexOf(name) + 1) : name);
  const network = fitted({
    places: own.places.map((place) => ({ ...place, name: nameOf(place.name) })),
    edges: own.edges.map((edge) => ({ ...edge, from: nameOf(edge.from), to: nameOf(edge.to) })),
  });
  const { unitWeights = false, versions } = kindOf(kind);
  const setup = { network, source: nameOf(start), unit: unitWeights };
  const relief = reliefOf(setup);
  const size = SIZES.find((each) => each >= vertices.length) ?? MOST_OWN_VERTICES;
  const task = versions[0].own?.({
    id: { kind, size, variant: null },
    setup,
    relief,
    noWeight: noWeightSign(relief),
    onPaper: mode === 'paper',
    fullNames: isNumbered ? vertices : undefined,
  });
  if (!task) throw new Error(`A task of kind "${kind}" needs a network that was made for it.`);
  return task;
}

/** The picture squeezed to a phone's room, as far as no label is covered. */
function fitted(network: Network): Network {
  const { width, height } = enclose(
    network.places.map((place) => ({ ...place, width: 0, height: 0 })),
    0,
  );
  const tries = ENLARGEMENTS.map((by) => {
    const [across, down] = [PICTURE.width / width, PICTURE.height / height].map((scale) =>
      Math.min(1, by * scale),
    );
    return {
      ...network,
      places: network.places.map(({ name, x, y }) => ({
        name,
        x: Math.round(x * across),
        y: Math.round(y * down),
      })),
    };
  });
  return tries.find((each) => isClear(drawNetwork(each, 0))) ?? network;
}
