// The networks that a lesson, or one of its beats, can be on.
import type { Setup } from '../setup';
import { bookSetup } from './book';
import { cityBlocks } from './cityBlocks';
import { DISTRICT } from './district';

export const EXAMPLES = { book: bookSetup(false), district: DISTRICT, blocks: cityBlocks(4, 3) };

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
