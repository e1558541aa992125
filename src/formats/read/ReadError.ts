import { formatCount } from '../../text/numbers';
import { LARGEST_MATRIX, MOST_BYTES, MOST_LINES, MOST_ROADS, MOST_VERTICES } from '../limits';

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
    super(line === null ? reason[0].toUpperCase() + reason.slice(1) : `Рядок ${line}: ${reason}`);
    this.cause = cause;
    this.line = line;
  }
}

const LIMITS = {
  bytes: `даних забагато: межа — ${MOST_BYTES / 2 ** 20} МБ.`,
  unpacked: `після розпакування даних забагато: межа — ${MOST_BYTES / 2 ** 20} МБ.`,
  vertices: `вершин забагато: межа — ${formatCount(MOST_VERTICES)}.`,
  lines: `рядків забагато: межа — ${formatCount(MOST_LINES)}.`,
  matrix: `матриця завелика: межа — ${LARGEST_MATRIX} вершин. Більшу мережу подайте списком ребер.`,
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
  return text.slice(0, offset).split('\n').length;
}
