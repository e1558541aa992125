export interface Random {
  /** A whole number from 0 to `bound − 1`. */
  readonly below: (bound: number) => number;
  readonly pick: <T>(items: readonly T[]) => T;
  readonly shuffle: <T>(items: readonly T[]) => T[];
}

/**
 * A linear congruential generator in whole-number arithmetic. It is ours and not a library's
 * because variant numbers must give the same tasks for ever.
 */
export function seededRandom(seed: string): Random {
  let state = 0;
  for (const character of seed) {
    state = Math.imul(state ^ character.charCodeAt(0), 0x9e3779b1);
    state ^= state >>> 15;
  }
  const below = (bound: number): number => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * bound);
  };
  return {
    below,
    pick: (items) => items[below(items.length)],
    shuffle: (items) => {
      const left = [...items];
      return items.map(() => left.splice(below(left.length), 1)[0]);
    },
  };
}
