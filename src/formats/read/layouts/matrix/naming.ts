import { evidenceOf, POINTS } from '../../evidence';
import { isValue } from '../../noRoad';
import { numberIn } from '../../numbers';
import { sampleOf, shareOf } from '../../sample';

/** 1, 2, 3… or 0, 1, 2… */
export function isNumbering(names: readonly string[]): boolean {
  const first = numberIn(names[0]) === 0 ? 0 : 1;
  return names.every((name, at) => numberIn(name) === first + at);
}

/** The evidence that one row or column, with no other to match it, holds names. */
export function namingOf(names: readonly string[]): number {
  const sample = sampleOf(names);
  const words = shareOf(sample, (name) => !isValue(name));
  const distinct = new Set(sample).size / sample.length;
  if (words > 0.5) return evidenceOf({ likelyNames: true, chanceNames: 1 - distinct });
  if (!isNumbering(names)) return POINTS.weightsAsNames;
  return numberIn(names[0]) === 1 ? POINTS.likelyNames : POINTS.namesFromZero;
}
