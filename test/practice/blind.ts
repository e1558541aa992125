// Students who want the mark without the work.
import { routeTo, verticesOf } from '../../src/algorithm';
import { reliefOf } from '../../src/networks/setup';

export const isRight = (turn, answer) => turn.judge(answer).mistakes?.length === 0;

/** Which of the options on offer a student takes. */
const PICKS = {
  first: (options) => options[0],
  last: (options) => options.at(-1),
  'lowest-numbered unchecked': (options, table) =>
    options.find((option) => table?.some((row) => row.vertex === option && !row.checked)) ??
    options[0],
};
/** What they write where a number is asked, given the one that already stands there. */
const VALUES = { copy: (given) => given, 0: () => '0', 1: () => '1', 999: () => '999' };

const STRATEGIES = Object.entries(PICKS).flatMap(([pickName, pick]) =>
  Object.entries(VALUES).map(([valueName, value]) => ({
    name: `${pickName}, ${valueName}`,
    pick,
    value,
  })),
);

export function blindAnswer(turn, { setup }, { pick, value, name }) {
  const { form, blank, marks, steps, options, firstField } = turn;
  const relief = () => reliefOf(setup);
  const table = turn.table ?? turn.heights;
  const { edges, places } = setup.network;
  const vertices = places.map((place) => place.name).sort((a, b) => a - b);
  const [target] = marks.targets ?? [];
  const shown = (vertex) => `${table?.find((row) => row.vertex === vertex)?.weight ?? 999}`;
  const copies = name.endsWith('copy');
  const marked = (names) => Object.fromEntries(names.map((each) => [`m${each}`, '1']));

  if (form === 'choice') return { vertex: pick(vertices, table) };
  if (form === 'options') return pick(options).answer;
  if (form === 'spot')
    return {
      step: `${pick(steps.slice(1)).step}`,
      place: pick(['choice', ...vertices], steps[0].table),
    };
  if (form === 'edges')
    return marked((copies ? edges : [pick(edges)]).map(({ from, to }) => `${from}–${to}`));
  if (form === 'pick') {
    const starred = table?.filter(({ checked }) => checked).map(({ vertex }) => vertex) ?? vertices;
    return marked(copies && starred.length > 0 ? starred : [pick(vertices, table)]);
  }
  if (form === 'number') {
    const given = marks.lit?.[0].weight ?? shown(target ?? marks.route?.at(-1));
    return { [firstField]: value(`${given}`) };
  }
  if (form === 'table') {
    const source = marks.centres?.[0];
    const cells = Object.entries(blank).map(([field, text]) => {
      if (field[0] === 'p')
        return [field, text === '' || text === '999' ? value(text || '999') : text];
      // On paper an empty B_k is sent back, so some vertex goes there.
      return [field, source && field !== `b${source}` ? pick([source, ...vertices]) : text];
    });
    return Object.fromEntries(cells);
  }
  if (form === 'detour' && !copies) return { none: '1' };
  // Reading the table's route is the whole work of some turns, and mere copying in the others.
  const tabled = turn.table && (marks.closed || marks.picked?.length > 0);
  const stops = tabled ? verticesOf(routeTo(relief(), target)) : [setup.source, target];
  const isReadBack = form === 'trail' && !setup.unit;
  return {
    route: (isReadBack ? stops.toReversed() : stops).join(),
    length: value(shown(target)),
  };
}

/** The strategy with the highest average share, in whole per cent. */
export function bestOf(shareOf, strategies = STRATEGIES) {
  const results = strategies.map((strategy) => [
    strategy.name,
    Math.round(100 * shareOf(strategy)),
  ]);
  return results.sort((a, b) => b[1] - a[1])[0];
}

export const mean = (numbers) => numbers.reduce((sum, each) => sum + each, 0) / numbers.length;
