// cspell:ignore сторонн бічн
import type { Road } from './mergeRoads';
import { HEADINGS } from './headings';
import { quote, ReadError } from './ReadError';
import type { Option, Remarks } from './Remarks';
import type { TableRow } from './rows/TableRow';

type Direction = 'two-way' | 'one-way' | 'by-arrows';

type Marked = Pick<Road, 'oneWay'>;

export interface DirectionDoubt {
  readonly text: string;
  /** Where it is not what the roads themselves say. */
  readonly likely?: Direction;
}

const ONE_WAY = /^(одност.*|однобіч.*|так|yes|true|1|one.?way|directed|→|-+>|=>)$/i;
const TWO_WAY = /^(двост.*|двобіч.*|ні|no|false|0|two.?way|undirected|↔|<-+>|[-–—])$/i;
/** These tell a direction under any heading, as in Gephi's column «Type». */
const SURE = /^((un)?directed|(одно|дво)(сторонн|бічн)\p{L}+|[→←↔]|<?-+>|=>)$/iu;

/** The column that says which way the roads run, among those that are free; −1 if none does. */
export function directionColumn(
  free: readonly number[],
  headings: readonly string[],
  sample: readonly TableRow[],
): number {
  const isSure = (at: number): boolean => sample.some(({ cells }) => SURE.test(cells[at] ?? ''));
  return free.find(isSure) ?? free.find((at) => HEADINGS.direction.test(headings[at] ?? '')) ?? -1;
}

/** Undefined for an empty cell. */
export function isOneWayIn(cell: string | undefined, line: number): boolean | undefined {
  if (!cell) return undefined;
  if (ONE_WAY.test(cell) || TWO_WAY.test(cell)) return ONE_WAY.test(cell);
  const reason = `незрозумілий напрямок руху ${quote(cell)}: напишіть «двосторонній» або «односторонній».`;
  throw new ReadError('syntax', line, reason);
}

/** Lets the reader say which way the roads run. One that the file calls two-way stays so. */
export function chooseDirection(
  roads: readonly Marked[],
  doubt: DirectionDoubt | null,
  remarks: Remarks,
): (road: Marked) => boolean {
  const arrows = roads.some(({ oneWay }) => oneWay);
  const unmarked = roads.some(({ oneWay }) => oneWay === undefined);
  if (!arrows && !unmarked) return () => false;

  const options: Option<Direction>[] = [
    ['two-way', 'Ребра двосторонні'],
    ['one-way', 'Ребра односторонні'],
  ];
  if (arrows && unmarked) options.push(['by-arrows', 'Односторонні — лише зі стрілками']);
  const [written] = options[arrows ? options.length - 1 : 0];
  const direction = remarks.choose({
    id: 'direction',
    label: 'Напрямок руху',
    options,
    doubt: doubt?.text,
    likely: doubt?.likely ?? written,
  });
  return ({ oneWay }) => direction !== 'two-way' && (oneWay ?? direction === 'one-way');
}
