// What the page's own keys and taps do to a route in the book's form: «4 (0) – 3 (2)».
import { least } from 'd3';
import { DASH, ERASE, typeNumber } from './typing';

export const NEXT_STOP = '→';

/** What the keys write to. A `gap` waits for a new stop, which will have this index. */
export interface Cursor {
  readonly stop: number;
  readonly part: 'gap' | 'vertex' | 'weight';
  /** The first digit replaces the weight. */
  readonly overwrite?: boolean;
}

export interface Writing {
  readonly route: string;
  readonly cursor: Cursor;
}

type Span = readonly [start: number, end: number];

const stopsOf = (route: string): RegExpExecArray[] => [
  ...route.matchAll(/([\p{L}\d]+)\s*(?:\(([^)]*)\)?)?/dgu),
];

/** Where the keys write when the student has pointed at nothing. */
export function cursorAtEnd(route: string): Cursor {
  const { length } = stopsOf(route);
  return length === 0 || /[–-]\s*$/.test(route)
    ? { stop: length, part: 'gap' }
    : { stop: length - 1, part: 'weight' };
}

/** The characters that the next key replaces. */
export function spanOf({ route, cursor: { stop, part, overwrite } }: Writing): Span {
  const stops = stopsOf(route);
  if (part === 'gap') {
    const before = stop > 0 ? stops.at(stop - 1) : undefined;
    const at = before ? before.index + before[0].length + DASH.length : 0;
    return [at, at];
  }
  const [start, end] = stops.at(stop)?.indices?.[part === 'vertex' ? 1 : 2] ?? [
    route.length,
    route.length,
  ];
  return [part === 'vertex' || overwrite ? start : end, end];
}

/** The vertex or the weight that is nearest to a tap before this character. */
export function cursorNear(route: string, caret: number): Cursor {
  const parts = stopsOf(route).flatMap((_, stop) =>
    (['vertex', 'weight'] as const).map((part) => ({ stop, part, overwrite: true })),
  );
  const distance = (cursor: Cursor): number => {
    const [start, end] = spanOf({ route, cursor });
    return Math.max(start - caret, caret - end);
  };
  return (caret < route.length ? least(parts, distance) : undefined) ?? cursorAtEnd(route);
}

function rewritten(stops: readonly (readonly string[])[], cursor: Cursor): Writing {
  const parts = stops.map(([vertex, weight]) => `${vertex} (${weight})`);
  if (cursor.part === 'gap') parts.splice(cursor.stop, 0, '');
  return { route: parts.join(DASH), cursor };
}

const pairsOf = (route: string): string[][] =>
  stopsOf(route).map(([, vertex, weight = '']) => [vertex, weight]);

/** A vertex replaces the one pointed at, or else is the next stop. Its weight is written next. */
export function withVertex({ route, cursor: { stop, part } }: Writing, vertex: string): Writing {
  const stops = pairsOf(route);
  const at = part === 'weight' ? stop + 1 : stop;
  // A vertex never follows itself.
  if (part !== 'vertex' && stops[at - 1]?.[0] === vertex) {
    return rewritten(stops, { stop: at - 1, part: 'weight', overwrite: true });
  }
  const weight = part === 'vertex' ? stops[at][1] : '';
  const replaced = Number(part === 'vertex');
  return rewritten(stops.toSpliced(at, replaced, [vertex, weight]), {
    stop: at,
    part: 'weight',
    overwrite: true,
  });
}

/** A digit, the step to the next stop, or erasing. Erasing an empty weight takes its stop away. */
export function withKey(
  { route, cursor: { stop, part, overwrite = false } }: Writing,
  key: string,
): Writing {
  const stops = pairsOf(route);
  if (key === NEXT_STOP) return rewritten(stops, { stop: stop + 1, part: 'gap' });
  if (part === 'weight' && (key !== ERASE || stops[stop][1] !== '')) {
    const [vertex, weight] = stops[stop];
    return rewritten(stops.with(stop, [vertex, typeNumber(weight, key, overwrite)]), {
      stop,
      part,
    });
  }
  const left = part === 'gap' ? stops : stops.toSpliced(stop, 1);
  return rewritten(left, stop > 0 ? { stop: stop - 1, part: 'weight' } : { stop: 0, part: 'gap' });
}
