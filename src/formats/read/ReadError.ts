import { TOO_LARGE } from '../limits';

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
    super(withLine(line, reason));
    this.cause = cause;
    this.line = line;
  }
}

/** @internal The reader has begun to mark a table, and the message says what to mark next. */
export class UnfinishedMarks extends ReadError {}

/** @internal A sentence that starts with its line, if it has one. */
export function withLine(line: number | null, reason: string): string {
  return line === null ? reason[0].toUpperCase() + reason.slice(1) : `Рядок ${line}: ${reason}`;
}

/** @internal */
export function tooLarge(what: keyof typeof TOO_LARGE, line: number | null = null): ReadError {
  return new ReadError('too-large', line, TOO_LARGE[what]);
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
