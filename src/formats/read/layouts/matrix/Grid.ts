/** A square of cells with a name for each row; column i is the vertex of row i. It copies nothing. */
export interface Grid {
  readonly names: readonly string[];
  /** Undefined where a faulty row stops short. */
  readonly cell: (i: number, j: number) => string | undefined;
  readonly lineOf: (i: number) => number;
}

/** A guess at where the names and the weights lie. */
export interface Shape extends Grid {
  readonly headed: boolean;
  /** How many columns stand before the weights. */
  readonly left: number;
  /** Up to 1: how nearly the rows are as long as they are many. Negative for a list's shape. */
  readonly square: number;
  /** Evidence for or against the cells that it takes for names. */
  readonly naming: number;
  /** Throws if the rows do not make this square. */
  readonly check: () => void;
}
