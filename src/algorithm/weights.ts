import { GraphError } from './errors';

export const MAX_WEIGHT = 1_000_000_000;
export const DECIMAL_PLACES = 6;
export const FINEST_SCALE = 10 ** DECIMAL_PLACES;

export function roundWeight(weight: number): number {
  // Adding zero turns −0 into 0.
  return Number.isInteger(weight) ? weight + 0 : Number(weight.toFixed(DECIMAL_PLACES));
}

/** The edge's weight to six places, or a `GraphError` that names the edge. */
export function checkedWeight(edge: { from: string; to: string; weight: number }): number {
  const { from, to, weight } = edge;
  if (weight >= 0 && weight <= MAX_WEIGHT && Number.isFinite(weight)) return roundWeight(weight);
  const subject = `Вага ребра ${from}–${to}`;
  if (!Number.isFinite(weight)) {
    throw new GraphError('non-finite-weight', `${subject} має бути скінченним числом.`);
  }
  if (weight < 0) throw new GraphError('negative-weight', `${subject} не може бути від’ємною.`);
  throw new GraphError('weight-too-large', `${subject} завелика: межа — 1 000 000 000.`);
}

/**
 * The least power of ten that makes every weight whole. The algorithm adds these whole
 * numbers, so 0.1 + 0.7 ties with 0.8.
 */
export function exactScale(weights: readonly number[], vertexCount: number): number {
  let scale = 1;
  let total = 0;
  let heaviest = 0;
  for (const weight of weights) {
    while (scale < FINEST_SCALE && Math.round(weight * scale) / scale !== weight) scale *= 10;
    total += weight;
    heaviest = Math.max(heaviest, weight);
  }
  // Below 2^52 a sum is exact, and so is its way back to a decimal fraction.
  if (Math.min(total, heaviest * vertexCount) * scale > 2 ** 52) {
    throw new GraphError(
      'weight-too-large',
      'Ваги ребер завеликі, щоб додавати їх точно. Округліть їх або візьміть більшу одиницю вимірювання.',
    );
  }
  return scale;
}
