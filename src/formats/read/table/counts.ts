// Lines of numbers above and below a table: how many vertices and edges, where to start and end.
import { listed } from '../../../text/plural';
import { MOST_VERTICES } from '../../limits';
import type { Draft } from '../Draft';
import { evidenceOf, POINTS } from '../evidence';
import type { Size } from '../layouts/layout';
import { isCount } from '../numbers';
import { ReadError, tooLarge } from '../ReadError';
import { filledCells, type TableRow } from '../rows/TableRow';

/** Vertices, columns, edges, start and finish. */
type Role = 'n' | 'c' | 'm' | 's' | 'f';

const ORDERS: Record<Size['kind'], readonly string[]> = {
  list: ['n', 'm', 'nm', 'mn', 'ns', 'nms', 'mns', 'nsm', 'nsf', 'nmsf', 'nsfm', 'mnsf'],
  square: ['n', 'nc', 'ns', 'nsf', 'nm'],
};
const WORDS: Record<Role, string> = {
  n: 'кількість вершин',
  c: 'кількість стовпців',
  m: 'кількість ребер',
  s: 'початкову вершину',
  f: 'кінцеву вершину',
};

export interface Counts {
  readonly evidence: number;
  readonly values: Readonly<Partial<Record<Role, string>>>;
  readonly head: readonly TableRow[];
  readonly tail: readonly TableRow[];
}

/** Where the vertices are 1…n or 0…n−1, the first of them; otherwise null. */
function firstNumber(names: readonly string[], n: number): number | null {
  const first = names.includes('0') ? 0 : 1;
  return names.every((name) => isCount(name) && Number(name) < first + n) ? first : null;
}

/** The best meaning of these lines for a table of this size; null if none agrees with it. */
export function countsIn(
  head: readonly TableRow[],
  tail: readonly TableRow[],
  size: Size,
): Counts | null {
  const [above, below] = [head, tail].map((rows) => rows.flatMap(filledCells));
  const orders =
    above.length === 0 ? [''] : ORDERS[size.kind].filter(({ length }) => length === above.length);
  let best: Counts | null = null;
  for (const order of orders) {
    const roles = order + (order.includes('s') ? 'f' : 'sf').slice(0, below.length);
    if (new Set(roles).size !== above.length + below.length) continue;
    const values: Counts['values'] = Object.fromEntries(
      [...above, ...below].map((value, at) => [roles[at], value]),
    );
    const evidence = evidenceFor(values, size, head, below.length);
    if (evidence !== null && evidence > (best?.evidence ?? -Infinity)) {
      best = { evidence, values, head, tail };
    }
  }
  return best;
}

function evidenceFor(
  { n, c, m, s, f }: Counts['values'],
  size: Size,
  head: readonly TableRow[],
  below: number,
): number | null {
  if ([n, m].some((count) => count !== undefined && (!isCount(count) || count === '0'))) {
    return null;
  }
  const { names } = size;
  const vertices = Number(n);
  const isPartial = size.kind === 'list' && !size.whole;
  const first = firstNumber(names, vertices);
  const isVertex = (name: string): boolean =>
    names.includes(name) || (isCount(name) && (Number(name) <= vertices || isPartial));
  if (![s, f].every((name) => name === undefined || isVertex(name))) return null;
  const isAlone = head.length === 1 && filledCells(head[0]).length === 1;
  // Such a line could be an edge, or a row of the table.
  const isRowLike = head.length > 0 && filledCells(head[0]).length >= 3;

  if (size.kind === 'square') {
    if (c !== undefined && c !== n) return null;
    if (n === undefined) return POINTS.slight;
    if (vertices === names.length) return isRowLike ? POINTS.possibleCount : POINTS.rightCount;
    return isAlone ? POINTS.slight : null;
  }

  const edgesAgree = Number(m) === size.edges;
  // A line too wide for an edge may count vertices that have numbers of their own, such as 10, 20, 30.
  const hasOwnNames =
    names.some((name) => !isCount(name)) ||
    (vertices === names.length && head.some((row) => filledCells(row).length > 3));
  const isRoomy = hasOwnNames ? vertices >= names.length : first !== null;
  const verticesAgree = vertices === names.length || (isPartial && isRoomy);
  if (below > 1 && !edgesAgree) return null;
  if (isRowLike) {
    if (!edgesAgree || !isRoomy || (vertices > 2 * names.length && !isPartial)) return null;
    if (size.edges < 3) return -POINTS.slight;
    return verticesAgree ? POINTS.rightVertices : POINTS.possibleCount;
  }
  const evidence = evidenceOf({
    rightCount: edgesAgree,
    rightVertices: verticesAgree,
    possibleCount: !verticesAgree && isRoomy,
    wrongCount: m !== undefined && !edgesAgree,
  });
  return edgesAgree || (verticesAgree && !isPartial) || isAlone || head.length === 0
    ? Math.max(evidence, POINTS.slight)
    : null;
}

/** Follows the table's own reading. A count of vertices brings in those that no edge mentions. */
export function applyCounts({ values, head, tail }: Counts, size: Size, draft: Draft): void {
  const meanings = Object.entries(values).map(
    ([role, value]) => `${WORDS[role as Role]} (${value})`,
  );
  for (const { line, cells } of [...head, ...tail]) {
    const own = meanings.splice(0, filledCells({ line, cells }).length);
    draft.remarks.note(`counts ${line}`, `Рядок ${line} прочитано як ${listed(own)}.`);
  }
  const { names } = draft;
  const n = Number(values.n ?? names.length);
  const line = head.at(0)?.line ?? null;
  if (size.kind === 'square' && n !== names.length) {
    const reason = `вказано, що вершин — ${n}, а рядків у матриці — ${names.length}.`;
    throw new ReadError('ragged-matrix', line, reason);
  }
  if (n > MOST_VERTICES) throw tooLarge('vertices', line);
  if (n < names.length) {
    const reason = `вказано, що вершин — ${n}, а в ребрах їх згадано ${names.length}.`;
    throw new ReadError('syntax', line, reason);
  }
  if (size.kind === 'list' && values.m !== undefined && Number(values.m) !== size.edges) {
    const note = `Вказано, що ребер — ${values.m}, а записано їх ${size.edges}. Можливо, файл неповний.`;
    draft.remarks.note('edges', note);
  }
  const first = values.n === undefined ? null : firstNumber(names, n);
  for (let at = 0; first !== null && at < n; at++) draft.addVertex(String(first + at), line);
  if (values.s !== undefined) draft.source ??= { name: values.s };
}
