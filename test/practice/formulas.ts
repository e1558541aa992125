// Every simple way to answer a turn from what it shows, without the algorithm.
import { range, sum } from 'd3';

/** A formula is `[name, (seen) => value]`. */
const fixed = (value) => [`${value}`, () => value];
const named = (...keys) => keys.map((key) => [key, (seen) => seen[key]]);

const shifted = (formulas, most) =>
  formulas.flatMap(([name, of]) =>
    range(-most, most + 1).map((by) => [
      by === 0 ? name : `${name} ${by < 0 ? '−' : '+'} ${Math.abs(by)}`,
      (seen) => of(seen) + by,
    ]),
  );

/** Constants, a number ± a constant, its double and half, and sums and differences of two ± 2. */
export function arithmetic(keys, most) {
  const numbers = named(...keys);
  const scaled = numbers.flatMap(([name, of]) => [
    [`2 × ${name}`, (seen) => 2 * of(seen)],
    [`${name} / 2`, (seen) => Math.floor(of(seen) / 2)],
  ]);
  const pairs = keys.flatMap((a, at) =>
    keys.slice(at + 1).flatMap((b) => [
      [`${a} + ${b}`, (seen) => seen[a] + seen[b]],
      [`|${a} − ${b}|`, (seen) => Math.abs(seen[a] - seen[b])],
    ]),
  );
  return [
    ...[...range(2 * most + 1), 999].map(fixed),
    ...shifted(numbers, most),
    ...shifted([...scaled, ...pairs], 2),
  ];
}

/** The first few of a list, and the last few. */
const placesIn = (key, count) =>
  range(-count, count).map((at) => [`${key}[${at}]`, (seen) => seen[key].at(at)]);

/** Every choice of one formula from each list. */
function together(lists, answerOf) {
  const choices = lists.reduce(
    (sofar, list) => sofar.flatMap((some) => list.map((formula) => [...some, formula])),
    [[]],
  );
  return choices.map((some) => [
    some.map(([name]) => name).join(', '),
    (seen) => answerOf(seen, ...some.map(([, of]) => of)),
  ]);
}

const numberOf = (text) => Number(text?.replace(',', '.'));

/** What a student sees at a turn. The turn before it was answered rightly, so its answer is known. */
export function seenAt(turn, before, { network, source }) {
  const { marks, table = [], steps = [], blank, firstField } = turn;
  const route = marks.alternatives?.[0] ?? marks.route ?? [];
  const roads = network.edges
    .filter(({ from, to }) => [from, to].every((end) => route.includes(end)))
    .filter(({ from, to }) => Math.abs(route.indexOf(from) - route.indexOf(to)) === 1);
  const weights = roads.map(({ weight }) => weight);
  const rowOf = (vertex) => table.find((row) => row.vertex === vertex);
  const [target] = marks.targets ?? [];
  const lastAnswer = numberOf(before?.solution[before.firstField]);
  return {
    ...{ table, steps, blank, firstField, source, target },
    current: marks.current ?? source,
    marked: marks.picked?.[0],
    predecessor: rowOf(target)?.predecessor,
    vertices: network.places.map(({ name }) => name).sort((a, b) => a - b),
    unchecked: table.filter(({ checked }) => !checked).map(({ vertex }) => vertex),
    roads: roads.map((road) => network.edges.indexOf(road)),
    weight: marks.lit?.[0].weight ?? rowOf(target)?.weight ?? Math.max(...weights),
    markedWeight: rowOf(marks.picked?.[0] ?? marks.current ?? source)?.weight,
    length: sum(weights),
    lightest: Math.min(...weights),
    heaviest: Math.max(...weights),
    edgeCount: weights.length,
    start: Number(route[0]),
    end: Number(target),
    lastAnswer,
    lastGap: Math.abs(lastAnswer - before?.marks.lit?.[0].weight),
  };
}

const ON_A_ROUTE = ['weight', 'length', 'lightest', 'heaviest', 'edgeCount', 'start', 'end'];
const NUMBERS = arithmetic([...ON_A_ROUTE, 'lastAnswer', 'lastGap'], 20);

const ROWS = [
  ['no rows', () => []],
  ['unchecked rows', ({ table }) => table.filter(({ checked }) => !checked)],
  ['empty rows', ({ table }) => table.filter(({ weight }) => weight === null)],
  ['first empty row', ({ table }) => table.filter(({ weight }) => weight === null).slice(0, 1)],
];

function tableOf(seen, rows, weight, predecessor) {
  const cells = rows(seen)
    .filter(({ vertex }) => vertex !== seen.current)
    .flatMap(({ vertex }) => [
      [`p${vertex}`, `${weight(seen)}`],
      [`b${vertex}`, predecessor(seen)],
    ]);
  const start = { [`p${seen.source}`]: '0', [`m${seen.current}`]: '1' };
  return { ...seen.blank, ...start, ...Object.fromEntries(cells) };
}

const isLight = ({ weight }, most) => weight !== null && weight <= most;
const SETS = [
  ['all', ({ table }) => table],
  ['checked', ({ table }) => table.filter(({ checked }) => checked)],
  ['weighted', ({ table }) => table.filter(({ weight }) => weight !== null)],
  ['marked', ({ table, marked }) => table.filter(({ vertex }) => vertex === marked)],
  ...range(1, 7).flatMap((count) => [
    [`first ${count}`, ({ table }) => table.slice(0, count)],
    [`last ${count}`, ({ table }) => table.slice(-count)],
  ]),
  ...range(15).flatMap((most) => [
    [`up to ${most}`, ({ table }) => table.filter((row) => isLight(row, most))],
    [`over ${most}`, ({ table }) => table.filter((row) => !isLight(row, most))],
  ]),
];

const TRIPS = together(
  [
    [['direct', () => null], ...named('marked', 'predecessor'), ...placesIn('vertices', 2)],
    [...shifted(named('weight'), 3), ['weight + markedWeight', (s) => s.weight + s.markedWeight]],
  ],
  (seen, via, length) => ({
    route: [seen.source, via(seen), seen.target].filter(Boolean).join(),
    length: `${length(seen)}`,
  }),
);

/** The rows in which a shown step differs from the one before it. */
function changedRows({ steps }, { step, table }) {
  const before = steps[step - 1].table;
  return table
    .filter(
      (row, at) => row.weight !== before[at].weight || row.predecessor !== before[at].predecessor,
    )
    .map(({ vertex }) => vertex);
}

const shortRoutes = (write) =>
  together([[['direct', () => null], ...named('predecessor')]], (seen, via) => ({
    route: seen.table
      .filter(({ vertex }) => [seen.source, via(seen), seen.target].includes(vertex))
      .sort((a, b) => a.weight - b.weight)
      .map(write)
      .join(' – '),
  }));

/** The formulas for each form. A new form fails the tests until it has some. */
export const FORMULAS = {
  number: together([NUMBERS], (seen, value) => ({ [seen.firstField]: `${value(seen)}` })),
  weight: together([placesIn('roads', 2), arithmetic(['weight'], 5)], (seen, edge, value) => ({
    edge: `${edge(seen)}`,
    weight: `${value(seen)}`,
  })),
  choice: together(
    [[...named('source'), ...placesIn('vertices', 6), ...placesIn('unchecked', 3)]],
    (seen, vertex) => ({ vertex: vertex(seen) }),
  ),
  table: together(
    [
      ROWS,
      [...[1, 2, 3, 999].map(fixed), ...shifted(named('markedWeight'), 3).slice(3)],
      [...named('current'), ...placesIn('vertices', 1)],
    ],
    tableOf,
  ),
  pick: together([SETS], (seen, rows) =>
    Object.fromEntries(rows(seen).map(({ vertex }) => [`m${vertex}`, '1'])),
  ),
  heading: [
    ['the end', () => ({ none: '1' })],
    ...together(
      [[...named('source'), ...placesIn('vertices', 6), ...placesIn('unchecked', 3)]],
      (seen, vertex) => ({
        current: vertex(seen),
        height: `${seen.table.find((row) => row.vertex === vertex(seen))?.weight ?? 999}`,
      }),
    ),
  ],
  brackets: shortRoutes(({ vertex, weight }) => `${vertex} (${weight})`),
  trail: shortRoutes(({ vertex }) => vertex),
  route: TRIPS,
  detour: [['no route', () => ({ none: '1' })], ...TRIPS],
  spot: together(
    [
      placesIn('steps', 11),
      [fixed('choice'), ...placesIn('vertices', 6), ...placesIn('changed', 2)],
    ],
    (seen, stepOf, place) => {
      const step = stepOf(seen);
      if (!step?.step) return {};
      return { step: `${step.step}`, place: place({ ...seen, changed: changedRows(seen, step) }) };
    },
  ),
};
