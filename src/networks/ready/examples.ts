// The networks that a lesson, or one of its beats, can be on.
import type { Edge } from '../../algorithm';
import { edgeName } from '../../text/notation';
import type { Setup } from '../setup';
import { bookSetup } from './book';
import { cityBlocks } from './cityBlocks';
import { DISTRICT } from './district';

const book = bookSetup(false);
const { edges } = book.network;
const withEdges = (kept: readonly Edge[]): Setup => ({
  ...book,
  network: { ...book.network, edges: kept },
});

const withEdge13 = (weight: number): Setup =>
  withEdges(edges.map((edge) => (edgeName(edge) === '1–3' ? { ...edge, weight } : edge)));

export const EXAMPLES = {
  book,
  /** The sum of step 2 equals the weight that it must beat, or exceeds it. */
  tie: withEdge13(2),
  detour: withEdge13(3),
  /** Vertices 2 and 5 are cut off. */
  pieces: withEdges(edges.filter((edge) => !['1–2', '5–8'].includes(edgeName(edge)))),
  district: DISTRICT,
  blocks: cityBlocks(4, 3),
};

/** A network as a lesson's front matter writes it. Vertex 1 stands at the first of the `places`. */
export interface Sketch {
  readonly start: number;
  readonly places: readonly (readonly [x: number, y: number])[];
  readonly edges: readonly (readonly [from: number, to: number, weight: number])[];
}

export type Example = keyof typeof EXAMPLES | Sketch;

export function setupOf(example: Example, unit: boolean): Setup {
  if (example === 'book') return bookSetup(unit);
  if (typeof example === 'string') return unit ? { ...EXAMPLES[example], unit } : EXAMPLES[example];
  const network = {
    places: example.places.map(([x, y], at) => ({ name: String(at + 1), x, y })),
    edges: example.edges.map(([from, to, weight]) => ({ from: `${from}`, to: `${to}`, weight })),
  };
  return { network, source: String(example.start), unit };
}
