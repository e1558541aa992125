// What a student may do wrongly. A method does it at every chance, and a slip at one. Each function
// gives the wrong thing, or something falsy where there is no chance; student.ts says when it is asked.
import { least, NONE, open, WRONG_CHOICES, WRONG_ROWS } from './student';

const nextTo = (paper) => open(paper).filter((row) => paper.last && paper.edge(paper.last, row));
const weighted = (paper) => open(paper).filter(({ p }) => p !== NONE);
const lowering = (name) => (row, k, w) => row.p !== NONE && WRONG_ROWS[name](row, k, w);
const sumOutBy = (by) => (row, k, w) =>
  WRONG_ROWS['missed-improvement'](row, k, w) &&
  k.p + w + by > 0 &&
  (k.p + w + by < row.p ? { p: k.p + w + by, b: k.name } : { p: row.p, b: row.b });

const REAL = ['relief', 'rehearsal', 'mistake'];
const UNIT = ['unit', 'unitrehearsal'];
const RUNS = [...REAL, ...UNIT];

/** `lacks` lists the kinds of task that train what the method gets wrong. */
export const METHODS = {
  'never lowers a weight': { lacks: [...REAL, 'weight'], row: lowering('missed-improvement') },
  'always overwrites': {
    lacks: [...RUNS, 'weight'],
    row: (...seen) => WRONG_ROWS['worse-weight'](...seen) || WRONG_ROWS['tie-predecessor'](...seen),
  },
  'replaces B_k on a tie': { lacks: RUNS, row: WRONG_ROWS['tie-predecessor'] },
  'writes the weight of the edge alone': {
    lacks: [...RUNS, 'weight'],
    row: WRONG_ROWS['edge-only'],
  },
  'takes the lightest of the last vertex’s neighbours': {
    lacks: [...RUNS, 'weight'],
    choice: (paper) => least(nextTo(paper), ({ p }) => p),
  },
  'takes the nearest of the last vertex’s neighbours': {
    lacks: [...RUNS, 'weight'],
    choice: WRONG_CHOICES['nearest-neighbour'],
  },
  'goes by number': { lacks: [...RUNS, 'weight'], choice: (paper) => weighted(paper).slice(0, 1) },
  'takes the route with fewest edges as the rival': {
    lacks: ['weight', 'insight'],
    byEdges: () => true,
  },
  'never checks the choice of vertex': { lacks: ['mistake'], trustsChoice: () => true },
  'takes vertices as they were reached': {
    lacks: REAL,
    choice: (paper) => least(weighted(paper), ({ reached }) => reached).slice(0, 1),
  },
  'lowers a weight and keeps its B_k': { lacks: REAL, row: lowering('old-predecessor') },
  'stops once every vertex has a weight': {
    lacks: ['rehearsal'],
    stop: ({ rows }) => rows.every(({ p }) => p !== NONE) && 'now',
  },
  'goes on to n − 1 stars with unit weights': {
    lacks: ['unitrehearsal'],
    stop: (paper) => open(paper).length > 1 && 'later',
  },
  'writes routes backwards': {
    lacks: ['rehearsal', 'unitrehearsal', 'routes', 'insight'],
    route: (stops) => stops.toReversed(),
  },
};

export const SLIPS = {
  'a sum too low': { row: sumOutBy(-1) },
  'a sum too high': { row: sumOutBy(1) },
  'a sum out by ten': { row: sumOutBy(10) },
  'a neighbour missed': { row: WRONG_ROWS['missed-improvement'] },
  'a weight raised': { row: WRONG_ROWS['worse-weight'] },
  'B_k left empty': {
    row: (row, k, w) => WRONG_ROWS['missed-improvement'](row, k, w) && { p: k.p + w, b: '' },
  },
  'the start as B_k of the unreached rows': { start: (source) => source },
  'a star forgotten': { star: () => 'forgotten' },
  'a star forgotten, and its vertex checked again': { star: () => 'checked again' },
  'a row’s own vertex as its B_k': {
    row: (row, k, w) => WRONG_ROWS['missed-improvement'](row, k, w) && { p: k.p + w, b: row.name },
  },
  'a weight in a row that has no edge': { row: WRONG_ROWS['changed-non-adjacent'] },
  'the second lightest vertex': {
    choice: (paper) => {
      const lightest = least(weighted(paper), ({ p }) => p);
      return least(
        weighted(paper).filter((row) => !lightest.includes(row)),
        ({ p }) => p,
      );
    },
  },
  'a wrong weight in a heading': { heading: (p) => p + 1 },
  'a stop one step early': { stop: (paper) => !paper.unit && open(paper).length === 2 && 'now' },
  'a stop left out of a route': { route: (stops) => stops.length > 2 && stops.toSpliced(1, 1) },
  'an answer out by one': { number: (number) => number + 1 },
};
