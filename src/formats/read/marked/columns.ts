import { directionColumn } from '../direction';
import { HEADINGS } from '../headings';
import type { Blocks } from '../layouts/edgeList/blocks';
import { columnsOf, isHeader, isSign } from '../layouts/edgeList/columns';
import { UnfinishedMarks } from '../ReadError';
import { EDGE_PARTS, type ColumnMark } from '../roles';
import type { TableRow } from '../rows/TableRow';
import { range } from '../sample';

function ask(what: string): never {
  throw new UnfinishedMarks('syntax', null, `тепер позначте ${what}.`);
}

/**
 * Each list's columns: from, to, weight, way back and direction, or −1 for none. With no `to`, the
 * first holds both ends. What is not marked is taken from its heading or from its usual place.
 */
export function blocksMarked(sample: readonly TableRow[], marks: readonly string[]): Blocks {
  const marked = (mark: ColumnMark): number[] =>
    range(marks.length).filter((at) => marks[at] === mark);
  const [from, to, both, weights, backs, ways] = EDGE_PARTS.map(marked);
  const header = sample.length > 1 && isHeader(sample[0], sample.slice(1)) ? sample[0] : null;
  const body = header ? sample.slice(1) : sample;
  const usual = columnsOf(header, body);

  if (to.length < from.length) ask('стовпець «Куди»');
  // One column of starts may serve several lists.
  if (to.length > from.length && from.length !== 1) ask('стовпець «Звідки»');
  if (to.length > 0 && both.length > 0) ask('вершини одним способом: в одному стовпці або у двох');
  const pairs =
    both.length > 0
      ? both.map((at) => [at, -1])
      : to.map((end, at) => [from.at(at) ?? from[0], end]);
  if (pairs.length === 0) {
    const isFree = (at: number): boolean =>
      at < 0 || (marks[at] === 'use' && !isSign(body[0].cells[at]));
    if (![usual.from, usual.to].every(isFree)) ask('«Звідки» й «Куди» або «Обидві вершини»');
    pairs.push([usual.from, usual.to]);
  }
  if ([weights, backs, ways].some(({ length }) => length > 0 && length !== pairs.length)) {
    ask('ті самі стовпці в кожному блоці ребер або зніміть зайву позначку');
  }

  const free = marked('use').filter((at) => !pairs.flat().includes(at));
  const numeric = free.filter((at) =>
    body.some(({ cells }) => /^[^\p{L}]*\d/u.test(cells[at] ?? '')),
  );
  const isAlone = pairs.length === 1;
  return pairs.map((ends, block) => {
    const weight =
      weights.at(block) ??
      numeric.find((at) => isAlone && HEADINGS.weight.test(usual.headings[at] ?? '')) ??
      numeric.find((at) => at > Math.max(...ends)) ??
      ask('стовпець «Вага»');
    const others = free.filter((at) => (isAlone ? at !== weight : at === weight + 1));
    const direction = ways.at(block) ?? directionColumn(others, usual.headings, body);
    return [...ends, weight, backs.at(block) ?? -1, direction];
  });
}
