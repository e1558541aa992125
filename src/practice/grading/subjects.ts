// What the questions on a finished relief are about.
import type { Closure } from '../../networks/edits/closure';

export type Depots = readonly [first: string, second: string];

/** How far a vertex is from each of the two depots. */
export interface Reach {
  readonly vertex: string;
  readonly distances: readonly [first: number, second: number];
}

export type Trip = { readonly destination: string } & (
  { readonly via: string } | { readonly closed: Closure }
);
