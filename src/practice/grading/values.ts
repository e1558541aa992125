// Questions that only lessons ask. Their answer is a number, a vertex, or some vertices or edges.

export type ValueSlip =
  | 'counted-edges'
  | 'one-edge'
  | 'flooded'
  | 'off-shore'
  | 'higher-on-shore'
  | 'wrong-first-stop'
  | 'wrong-last-stop'
  | 'left-the-column'
  | 'edges-for-transfers'
  | 'ends-for-transfers'
  | 'checked-the-last'
  | 'went-on'
  | 'stopped-early'
  | 'stopped-unreached'
  | 'off-route'
  | 'still-afloat'
  | 'further-ashore'
  | 'sign-lost'
  | 'old-weight'
  | 'past-999'
  | 'spare-edge'
  | 'missed-edge'
  | 'load-without-end'
  | 'load-as-weight'
  | 'one-route'
  | 'counted-last-edges';

export interface ValueFacts {
  readonly slip: ValueSlip | null;
  readonly field: string;
  /** What is wrong; an `omission` is never named, since that would be the answer. */
  readonly of: 'number' | 'vertex' | 'edge' | 'route' | 'omission';
  readonly given: string;
}

/** Slips with whether each fits the answer, the likeliest first. */
export type Fits = Partial<Record<ValueSlip, boolean>>;

export function firstFit(fits: Fits): ValueSlip | null {
  return (Object.keys(fits) as ValueSlip[]).find((slip) => fits[slip]) ?? null;
}
