// A student who works a variant by hand, sharing no code with the grader or the algorithm.
const NONE = 999;

export function startPaper({ network, source, unit }) {
  const rows = network.places.map(({ name }) => ({
    name,
    p: name === source ? 0 : NONE,
    b: '',
    star: false,
  }));
  const edge = (a, b) => {
    const found = network.edges.find(
      ({ from, to }) => (from === a.name && to === b.name) || (from === b.name && to === a.name),
    );
    return found && (unit ? 1 : found.weight);
  };
  return { rows, edge, unit, last: null };
}

const least = (items, by) => items.filter((item) => by(item) === Math.min(...items.map(by)));
const open = (paper) => paper.rows.filter((row) => !row.star);

export const rightChoices = (paper) => least(open(paper), (row) => row.p);
export const isDone = (paper) =>
  open(paper).length === 1 || (paper.unit && paper.rows.every((row) => row.p !== NONE));

function nearest(paper, from) {
  const pairs = from.flatMap((a) =>
    open(paper)
      .filter((b) => paper.edge(a, b))
      .map((b) => [a, b]),
  );
  return least(pairs, ([a, b]) => paper.edge(a, b)).map(([, b]) => b);
}

export const WRONG_CHOICES = {
  'by-number': (paper) => [
    ...open(paper).slice(0, 1),
    ...open(paper)
      .filter((row) => Number(row.name) > Number(paper.last?.name))
      .slice(0, 1),
  ],
  'nearest-neighbour': (paper) => nearest(paper, paper.last ? [paper.last] : []),
  'lightest-edge': (paper) => {
    const checked = paper.rows.filter((row) => row.star);
    const weights = checked.flatMap((a) => open(paper).flatMap((b) => paper.edge(a, b) ?? []));
    // Of equal edges none is the lightest.
    return new Set(weights).size > 1 ? nearest(paper, checked) : [];
  },
  'already-checked': (paper) => paper.rows.filter((row) => row.star),
};

const reachable = (row, k, w) => w !== undefined && !row.star && row !== k;

/** Each gives the row's wrong entries, or something falsy where the mistake cannot be made. */
export const WRONG_ROWS = {
  'edge-only': (row, k, w) => reachable(row, k, w) && k.p > 0 && w < row.p && { p: w, b: k.name },
  'missed-improvement': (row, k, w) =>
    reachable(row, k, w) && k.p + w < row.p && { p: row.p, b: row.b },
  'worse-weight': (row, k, w) =>
    reachable(row, k, w) && k.p + w > row.p && { p: k.p + w, b: k.name },
  'tie-predecessor': (row, k, w) =>
    reachable(row, k, w) && k.p + w === row.p && { p: row.p, b: k.name },
  'old-predecessor': (row, k, w) =>
    reachable(row, k, w) && k.p + w < row.p && { p: k.p + w, b: row.b },
  'changed-checked': (row, k, w) => row.star && w !== undefined && { p: k.p + w, b: k.name },
  'changed-non-adjacent': (row, k, w) =>
    !row.star && row !== k && w === undefined && { p: k.p + 1, b: k.name },
};

/** Checks vertex k, with one row written as `mistake` says, and returns the two answers. */
export function writeStep(paper, k, wrongOne?, spell = String) {
  for (const row of paper.rows) {
    const w = paper.edge(k, row);
    if (row === wrongOne?.row) Object.assign(row, wrongOne.entries);
    else if (reachable(row, k, w) && k.p !== NONE && k.p + w < row.p)
      Object.assign(row, { p: k.p + w, b: k.name });
  }
  k.star = true;
  paper.last = k;
  const cells = paper.rows.flatMap(({ name, p, b }) => [
    [`p${name}`, spell(p)],
    [`b${name}`, b],
  ]);
  return [{ vertex: k.name }, Object.fromEntries(cells)];
}
