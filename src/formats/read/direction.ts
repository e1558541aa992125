import type { Road } from './mergeRoads';
import type { Option, Remarks } from './Remarks';

type Direction = 'two-way' | 'one-way' | 'by-arrows';

export interface DirectionDoubt {
  readonly text: string;
  /** Where it is not what the roads themselves say. */
  readonly likely?: Direction;
}

type Marked = Pick<Road, 'oneWay'>;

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
