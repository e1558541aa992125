// What speaks for a reading and against it. Rows that simply fit a layout give about 10.
export const POINTS = {
  // A list of edges
  /** Each row holds two ends and a number. */
  edgeRows: 10,
  /** Loops and zero weights are what a matrix gives when it is read as a list. */
  oddEdges: -2,
  /** Headings such as «Звідки» or «Вага» are seldom there by chance. */
  knownHeadings: 3,
  /** For each column that nothing explains: the table may be of another kind. */
  spareColumn: -2.5,
  /** A column of row numbers with no heading may be the edges' first ends. */
  bareNumbering: -1,
  /** Headings taken for an edge, or an edge for headings. */
  wrongHeader: -6,
  /** A row of weights or of pairs runs across the page. */
  turned: 3,
  /** The rows above the edges name every vertex of theirs. */
  listedVertices: 2,
  /** The same columns stand again beside the first. */
  blocks: 2,

  // A list of neighbours
  /** Each row is a vertex and then pairs that end in a number. */
  neighbourRows: 6,
  /** The neighbours have rows of their own. */
  returning: 3,
  /** The same where each pair shares a cell, as no other layout's do. */
  returningPairs: 2,
  /** Only such a list is written `K: L(6), M(14)`. */
  punctuated: 8,
  /** Rows of one width are a table of some other kind. */
  evenRows: -5,

  // A matrix
  /** Numbers and signs for "no road" fill it. */
  values: 4,
  /** The surest sign: nothing stands on the diagonal. */
  hollow: 5,
  /** One-way roads make a matrix that is not its own mirror image, so this counts little. */
  unmirrored: -1,
  /** As many rows as columns. */
  square: 3,
  /** Its first row is punctuated as an edge or a list of neighbours. */
  writtenRow: -10,
  /** Too many rows to read. They are a matrix exactly if they are as wide. */
  hugeSquare: 20,
  /** Names on top match those at the left. */
  matchingNames: 3,
  /** They match and count 1, 2, 3 past an empty corner and an empty diagonal, as weights might. */
  matchingNumbers: 2,
  /** Words, or 1, 2, 3, in one row or column. */
  likelyNames: 0.5,
  /** Names that match nothing, or that a row of weights could equal. */
  weakNames: -0.5,
  /** 0, 1, 2 is also a first row of weights. */
  namesFromZero: -2.5,
  /** Names that repeat, or numbers that match as any symmetric matrix's do. */
  chanceNames: -4,
  /** Numbers in no order are weights. */
  weightsAsNames: -5,

  // Lines above a table
  /** A count equals the number of rows. */
  rightCount: 2,
  /** A count equals the number of vertices that the edges name. */
  rightVertices: 1.5,
  /** A count that fits, where the line could also be a row or the vertices could be fewer. */
  possibleCount: 1,
  wrongCount: -1,
  /** It stands apart, or has words where the rest has none, and is unlike an edge. */
  likelyTitle: 1,
  /** The same, but it could be an edge. */
  unlikelyTitle: -1,
  /** Only the reader's own choice makes it a title. */
  noTitle: -12,
  /** Enough to break a tie. */
  slight: 0.1,
};

type Sign = keyof typeof POINTS;

/** Each sign counts by its share, or its number. */
export function evidenceOf(signs: Partial<Record<Sign, number | boolean>>): number {
  return Object.entries(signs).reduce(
    (sum, [sign, share]) => sum + POINTS[sign as Sign] * Number(share),
    0,
  );
}

export const LEVELS = {
  /** Most of the rows fit some layout. */
  plausible: 7,
  /** A square with an empty diagonal, or edges as many as was said. */
  sure: 11.4,
  /** A reading that trails the best by no more than this raises a question. */
  near: 2.4,
};
