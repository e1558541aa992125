import { MOST_VERTICES } from '../../limits';
import type { Draft } from '../Draft';
import { evidenceOf } from '../evidence';
import { leave } from '../leftovers';
import { isBlank } from '../noRoad';
import { isNumber, weightReader } from '../numbers';
import { quote, ReadError } from '../ReadError';
import { filledCells, textOf, widthOf, type TableRow } from '../rows/TableRow';
import { SAMPLE_SIZE, sampleOf, shareOf } from '../sample';
import type { Layout, Offer } from './layout';

/** A neighbour and its weight in one cell: `2,6` or `B:4`. */
const PAIR = /^([\p{L}\d]+)[,:] ?(.*)$/u;

/** A row for each vertex: its name, then each neighbour and the weight of the road to it. */
export const adjacencyList: Layout = (rows) => {
  const isPaired = sampleOf(rows).every((row) =>
    filledCells(row)
      .slice(1)
      .every((cell) => PAIR.test(cell)),
  );
  if (!isPaired || rows.length > MOST_VERTICES || !rows.some((row) => widthOf(row) > 2)) {
    return [offerOf(rows, false)];
  }
  const split = rows.map((row) => ({
    ...row,
    cells: filledCells(row).flatMap((cell, at) => (at > 0 && PAIR.exec(cell)?.slice(1)) || cell),
  }));
  return [offerOf(rows, false), offerOf(split, true)];
};

function offerOf(rows: readonly TableRow[], paired: boolean): Offer {
  const sample = sampleOf(rows);
  const cells = sample.map((row) => filledCells(row).slice(0, SAMPLE_SIZE + 1));
  const vertices = new Set(cells.map(([vertex]) => vertex));
  const neighbours = cells.flatMap((row) => row.filter((_, at) => at % 2 === 1));
  const whole = sample.length === rows.length;

  const fit = shareOf(cells, (row) => row.length % 2 === 1 && weightsIn(row).every(isNumber));
  const returning = whole ? shareOf(neighbours, (name) => vertices.has(name)) : 1;
  const punctuated = shareOf(sample, ({ kind }) => kind === 'neighbours') > 0.5;
  const isRagged = new Set(sample.map(widthOf)).size > 1 && cells.some((row) => row.length > 3);
  const distinct = vertices.size / sample.length;
  return {
    evidence: evidenceOf({
      neighbourRows: fit * distinct,
      returning: returning * distinct,
      punctuated,
      returningPairs: !punctuated && paired && returning,
      evenRows: !punctuated && !paired && !isRagged,
    }),
    headed: false,
    description: 'список суміжності',
    size: {
      kind: 'list',
      names: [...new Set([...vertices, ...neighbours])],
      whole,
      edges: neighbours.length,
    },
    read: (draft) => read(rows, draft),
    rolesAt: (at) =>
      rows[at].cells.map((_, column) =>
        column > 0 && (paired || column % 2 === 0) ? 'weight' : 'vertex',
      ),
  };
}

function weightsIn(cells: readonly string[]): string[] {
  return cells.filter((_, at) => at > 0 && at % 2 === 0);
}

function read(rows: readonly TableRow[], draft: Draft): void {
  const weightOf = weightReader(() => rows.flatMap(({ cells }) => weightsIn(cells)), draft.remarks);
  const arcs = new Set<string>();
  const punctuated = rows.some(({ kind }) => kind === 'neighbours');
  let returns = false;
  draft.mayHaveTypos = true;
  for (const row of rows) {
    const { line } = row;
    const [from, ...rest] = filledCells(row);
    draft.addVertex(from, line);
    if (rest.length % 2 === 1 || (punctuated && !row.kind && rest.length > 0)) {
      const reason = `у записі ${quote(textOf(row))} не біля кожної суміжної вершини видно вагу. Зразок: «A: B(4), C(2)».`;
      throw new ReadError('missing-weight', line, reason);
    }
    for (let at = 0; at < rest.length; at += 2) {
      const [to, text] = rest.slice(at, at + 2);
      const weight = text !== '' && isBlank(text) ? null : weightOf(text, line);
      if (weight === null) {
        leave({ kind: 'no road', line, text: `${to} ${text}` }, draft.remarks);
        continue;
      }
      // A program may list a vertex as its own neighbour at no cost.
      if (to === from && weight === 0) continue;
      returns ||= arcs.add(`${from}\n${to}`).has(`${to}\n${from}`);
      draft.addRoad({ from, to, weight, oneWay: true, mutual: true }, line);
    }
  }
  if (!returns) {
    draft.directionDoubt = { text: 'Кожне ребро записано лише біля однієї з його вершин.' };
  }
}
