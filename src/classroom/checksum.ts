import { seededRandom } from '../practice/variants/random';

/** Six letters and digits that change with the text. They catch damage, not forgery. */
export function checksumOf(text: string): string {
  return seededRandom(text)
    .below(36 ** 6)
    .toString(36)
    .padStart(6, '0');
}
