// A student who works a variant by hand, sharing no code with the grader or the algorithm.
export const NONE = 999;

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
  rows.sort((a, b) => a.name - b.name);
  return { rows, edge, unit, last: null };
}

export const least = (items, by) => items.filter((item) => by(item) === Math.min(...items.map(by)));
export const open = (paper) => paper.rows.filter((row) => !row.star);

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

const typed = (number) => `${number}`.replace('.', ',');
const rowOf = (paper, name) => paper.rows.find((row) => row.name === name);
const marked = (names) => Object.fromEntries(names.map((name) => [`m${name}`, '1']));

const cellsOf = ({ rows }) =>
  Object.fromEntries(
    rows.flatMap(({ name, p, b, star, unstarred }) => [
      [`p${name}`, typed(p)],
      [`b${name}`, b],
      [`m${name}`, star && !unstarred ? '1' : ''],
    ]),
  );

/** The paper with a shown table on it. */
function paperOf(setup, table, last?) {
  const paper = startPaper(setup);
  for (const { vertex, weight, predecessor, checked } of table) {
    Object.assign(rowOf(paper, vertex), { p: weight ?? NONE, b: predecessor ?? '', star: checked });
  }
  return { ...paper, last: rowOf(paper, last) };
}

/** Null where the B_k do not lead back to the start. */
function stopsOn(paper, from, to) {
  const stops = [rowOf(paper, to)];
  while (stops[0] && stops[0].name !== from && stops.length <= paper.rows.length) {
    stops.unshift(rowOf(paper, stops[0].b));
  }
  return stops[0]?.name === from && stops.every(({ p }) => p !== NONE) ? stops : null;
}

/**
 * A student who answers any turn. `habit` is a method or, with `once`, a slip that is made at the chance
 * with that index. `order` picks among tied vertices.
 */
export function student({ habit = {}, once = undefined, order = (rows) => rows[0] } = {}) {
  let chances = 0;
  let paper;
  let chosen;
  let steps = 0;

  /** What the habit does here, if it does anything. */
  function wrongly(decision, ...seen) {
    const wrong = habit[decision]?.(...seen);
    if (!wrong || wrong.length === 0) return undefined;
    return once === undefined || chances++ === once ? wrong : undefined;
  }

  const choose = (on) => order(wrongly('choice', on) ?? rightChoices(on));

  function check(on, k) {
    steps++;
    for (const row of on.rows) {
      const w = on.edge(k, row);
      const lowers = reachable(row, k, w) && k.p !== NONE && k.p + w < row.p;
      Object.assign(row, wrongly('row', row, k, w) ?? (lowers && { p: k.p + w, b: k.name }));
      if (row.p !== NONE) row.reached ??= steps;
    }
    const star = wrongly('star');
    Object.assign(k, { star: star !== 'checked again', unstarred: star === 'forgotten' });
    on.last = k;
  }

  function stops(on) {
    const told = wrongly('stop', on);
    return told ? told === 'now' : isDone(on) || open(on).every(({ p }) => p === NONE);
  }

  function run(setup) {
    const own = startPaper(setup);
    while (!stops(own)) check(own, choose(own));
    return own;
  }

  /** The route that the student takes for the shortest, and its length by the picture. */
  function search(setup, source, to) {
    const own = run({ ...setup, source, unit: wrongly('byEdges') });
    const read = stopsOn(own, source, to);
    const isRoute = read && !Number.isNaN(lengthOf(setup, read));
    const found = isRoute ? read : stopsOn(student().run({ ...setup, source }), source, to);
    return found && { names: found.map(({ name }) => name), length: lengthOf(setup, found) };
  }

  function lengthOf(setup, way) {
    const { edge } = startPaper(setup);
    return way.slice(1).reduce((sum, to, at) => sum + edge(way[at], to), 0);
  }

  const number = (right) => typed(wrongly('number', right) ?? right);
  const written = (names, length) => ({
    route: (wrongly('route', names) ?? names).join(' – '),
    length: number(length),
  });

  function route({ setup, table, marks: { targets, picked, closed } }) {
    const { network, source } = setup;
    const [to] = targets;
    if (!picked) {
      const read = stopsOn(paperOf(setup, table), source, to);
      return written(
        read.map(({ name }) => name),
        read.at(-1).p,
      );
    }
    const edges = network.edges.filter(
      ({ from, to: end }) => !closed?.every((name) => [from, end].includes(name)),
    );
    const ends = [source, ...picked, to];
    const legs = ends
      .slice(1)
      .map((end, at) => search({ ...setup, network: { ...network, edges } }, ends[at], end));
    if (legs.includes(null)) return { none: '1' };
    return written(
      [source, ...legs.flatMap(({ names }) => names.slice(1))],
      legs.reduce((sum, { length }) => sum + length, 0),
    );
  }

  function bookRoute({
    setup,
    form,
    marks: {
      targets: [to],
    },
  }) {
    // Where the own table gives no route, the student looks at the picture again.
    const read =
      stopsOn(paper, setup.source, to) ?? stopsOn(student().run(setup), setup.source, to);
    const parts = read.map(({ name, p }) => (form === 'trail' ? name : `${name} (${typed(p)})`));
    return { route: (wrongly('route', parts) ?? parts).join(' – ') };
  }

  const FORMS = {
    route,
    detour: route,
    trail: bookRoute,
    brackets: bookRoute,
    choice({ setup, table }) {
      // The screen keeps the stars here, and in training it has put the last table right.
      const reached = paper?.rows.map((row) => row.reached) ?? [];
      paper = paperOf(setup, table, paper?.last.name);
      paper.rows.forEach((row, at) => (row.reached = reached[at]));
      return { vertex: choose(paper).name };
    },
    heading() {
      if (stops(paper)) return { none: '1' };
      chosen = choose(paper);
      return { current: chosen.name, height: typed(wrongly('heading', chosen.p) ?? chosen.p) };
    },
    table({ setup, marks, points }) {
      if (marks.current) check(paper, rowOf(paper, marks.current));
      else if (points.length > 1) paper = run(setup);
      else {
        paper = startPaper(setup);
        const b = wrongly('start', setup.source) ?? '';
        for (const row of paper.rows) if (row.p === NONE) row.b = b;
      }
      return cellsOf(paper);
    },
    number({
      setup,
      marks: {
        alternatives: [names],
        lit: [edge],
      },
    }) {
      const way = names.map((name) => ({ name }));
      const gap = lengthOf(setup, way) - search(setup, names[0], names.at(-1)).length;
      const isOwn =
        Math.abs(names.indexOf(edge.from) - names.indexOf(edge.to)) === 1 &&
        [edge.from, edge.to].every((end) => names.includes(end));
      return { weight: number(Math.max(edge.weight + (isOwn ? -1 : 1) * (gap + 1), 0)) };
    },
    pick({ setup, table, marks: { centres } }) {
      const shown = paperOf(setup, table);
      if (!centres) {
        return marked(
          [...shown.rows.filter(({ star }) => star), ...rightChoices(shown)].map(
            ({ name }) => name,
          ),
        );
      }
      const [first, second] = centres.map((source) =>
        run({ ...setup, source, unit: wrongly('byEdges') }),
      );
      return marked(second.rows.flatMap(({ name, p }, at) => (p < first.rows[at].p ? name : [])));
    },
    spot({ setup, steps: shown }) {
      const reached = {};
      for (const { step, vertex, table } of shown.slice(1)) {
        const own = paperOf(setup, shown[step - 1].table, shown[step - 1].vertex);
        for (const row of own.rows) if (row.p !== NONE) row.reached = reached[row.name] ??= step;
        const k = rowOf(own, vertex);
        const due = wrongly('choice', own) ?? rightChoices(own);
        if (!due.includes(k) && !wrongly('trustsChoice'))
          return { step: `${step}`, place: 'choice' };
        check(own, k);
        const other = paperOf(setup, table).rows.find(
          ({ p, b }, at) => p !== own.rows[at].p || b !== own.rows[at].b,
        );
        if (other) return { step: `${step}`, place: other.name };
      }
      return { step: '1', place: 'choice' };
    },
  };

  return {
    run,
    answer: (turn) => FORMS[turn.form](turn),
    /** Whether the slip has had its chance. */
    slipped: () => chances > once,
  };
}
