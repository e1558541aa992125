import { roadKey, type Network, type Place } from '../network';
import { orExample, type Setup } from '../setup';

/** Fig. 2.3. Links and stored answers list weights in the order of these edges. */
export const BOOK_NETWORK: Network = {
  places: [
    { name: '1', x: 178, y: 50 },
    { name: '2', x: 282, y: 44 },
    { name: '3', x: 78, y: 44 },
    { name: '4', x: 34, y: 128 },
    { name: '5', x: 330, y: 128 },
    { name: '6', x: 104, y: 206 },
    { name: '7', x: 172, y: 128 },
    { name: '8', x: 252, y: 204 },
  ],
  edges: [
    { from: '1', to: '2', weight: 4 },
    { from: '1', to: '3', weight: 1 },
    { from: '1', to: '4', weight: 4 },
    { from: '2', to: '5', weight: 3 },
    { from: '3', to: '4', weight: 2 },
    { from: '4', to: '6', weight: 4 },
    { from: '4', to: '7', weight: 3 },
    { from: '5', to: '8', weight: 3 },
    { from: '6', to: '8', weight: 2 },
    { from: '7', to: '8', weight: 4 },
  ],
};

export const BOOK_SOURCE = '4';

/** Edges 1–4, 2–5 and 7–8: the text only bounds their weights (see /reference/source). */
export const CHOSEN_EDGES: readonly number[] = [2, 3, 9];

const WEIGHTED: Setup = { network: BOOK_NETWORK, source: BOOK_SOURCE, unit: false };
const UNIT: Setup = { ...WEIGHTED, unit: true };

/** One of the book's two runs. */
export function bookSetup(unit: boolean): Setup {
  return unit ? UNIT : WEIGHTED;
}

/** The book's table of step 0 is table 2.3, and with unit weights table 2.12. */
export const firstTableOf = (unit: boolean): number => (unit ? 12 : 3);

const placeKey = ({ name, x, y }: Place): string => `${name} ${x} ${y}`;

/** Whether it has the places and the roads of Fig. 2.3, whatever their weights. */
export function isFigure({ places, edges }: Network): boolean {
  return (
    places.map(placeKey).join() === BOOK_NETWORK.places.map(placeKey).join() &&
    edges.map(roadKey).join() === BOOK_NETWORK.edges.map(roadKey).join()
  );
}

/** Whether its tables are the book's own. With unit weights, the real ones do not matter. */
export function isBookRun(setup: Setup): boolean {
  if (!isFigure(setup.network)) return false;
  return setup.unit ? setup.source === BOOK_SOURCE : orExample(setup, WEIGHTED) === WEIGHTED;
}
