import { formatCount } from '../../text/numbers';
import {
  LARGEST_MATRIX,
  LONGEST_LINE,
  MOST_BRACKETS,
  MOST_BYTES,
  MOST_CELLS,
  MOST_DOT_WORDS,
  MOST_FILLED_LINES,
  MOST_LINES,
  MOST_ROADS,
  MOST_VERTICES,
  WIDEST_ROW,
} from '../limits';

export type ReadCause =
  | 'empty'
  | 'too-large'
  | 'unknown-format'
  | 'syntax'
  | 'bad-name'
  | 'missing-weight'
  | 'negative-weight'
  | 'bad-weight'
  | 'ragged-matrix'
  | 'newer-version';

/** Text that is not a network. `cause` is stable; `message` is Ukrainian and names the line. */
export class ReadError extends Error {
  override readonly name = 'ReadError';
  override readonly cause: ReadCause;
  /** From 1; null when the fault lies in no single line. */
  readonly line: number | null;

  constructor(cause: ReadCause, line: number | null, reason: string) {
    super(placeOf(line, reason));
    this.cause = cause;
    this.line = line;
  }
}

/** @internal The reader has begun to mark a table, and the message says what to mark next. */
export class UnfinishedMarks extends ReadError {}

/** @internal A sentence that starts with its line, if it has one. */
export function placeOf(line: number | null, reason: string): string {
  return line === null ? reason[0].toUpperCase() + reason.slice(1) : `Рядок ${line}: ${reason}`;
}

const AS_A_LIST = 'Більшу мережу подайте списком ребер.';
const LIMITS = {
  bytes: `даних забагато: межа — ${MOST_BYTES / 2 ** 20} МБ.`,
  unpacked: `після розпакування даних забагато: межа — ${MOST_BYTES / 2 ** 20} МБ.`,
  vertices: `вершин забагато: межа — ${formatCount(MOST_VERTICES)}.`,
  lines: `рядків забагато: межа — ${formatCount(MOST_LINES)}.`,
  matrix: `матриця завелика: межа — ${LARGEST_MATRIX} вершин. ${AS_A_LIST}`,
  filledLines: `рядків із даними забагато: межа — ${formatCount(MOST_FILLED_LINES)}, а ребер у мережі може бути до ${formatCount(MOST_ROADS)}.`,
  line: `він задовгий: межа — ${formatCount(LONGEST_LINE)} символів. Кожне ребро чи рядок матриці пишіть з нового рядка.`,
  row: `у ньому забагато клітинок: межа — ${formatCount(WIDEST_ROW)}, а для матриці межа — ${LARGEST_MATRIX} вершин.`,
  brackets: `дужок забагато: межа — ${formatCount(MOST_BRACKETS)} пар. ${AS_A_LIST}`,
  dot: `запис DOT завеликий або має надто глибоко вкладені підграфи: межа — ${formatCount(MOST_DOT_WORDS)} слів. ${AS_A_LIST}`,
  cells: `аркуші книги завеликі: межа — ${formatCount(MOST_CELLS)} клітинок разом із порожніми. Видаліть зайві рядки й стовпці поза таблицею.`,
  turned: 'таблиця завелика, щоб поміняти місцями її рядки й стовпці.',
  roads: `ребер забагато: межа — ${formatCount(MOST_ROADS)}.`,
};

/** @internal */
export function tooLarge(what: keyof typeof LIMITS, line: number | null = null): ReadError {
  return new ReadError('too-large', line, LIMITS[what]);
}

const LONGEST_QUOTE = 40;

/** @internal The reader's own text, for a message. */
export function quote(text: string): string {
  return `«${text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text}»`;
}

/** @internal The line that a character lies on. */
export function lineAt(text: string, offset: number): number {
  let line = 1;
  for (let at = 0; at < offset; at++) line += Number(text[at] === '\n');
  return line;
}

/** @internal The result, or the fault that stopped it. */
export function orFault<Result>(read: () => Result): Result | ReadError {
  try {
    return read();
  } catch (error) {
    if (error instanceof ReadError) return error;
    throw error;
  }
}
