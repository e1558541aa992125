import { LONGEST_LINE, MOST_FILLED_LINES, MOST_LINES } from '../limits';
import { tooLarge } from './ReadError';

/** Each line with its number, one at a time. */
export function* linesOf(text: string): Generator<readonly [text: string, line: number]> {
  for (let start = 0, line = 1; start < text.length; line++) {
    const found = text.indexOf('\n', start);
    const end = found < 0 ? text.length : found;
    if (end - start > LONGEST_LINE) throw tooLarge('line', line);
    if (line > MOST_LINES) throw tooLarge('lines');
    yield [text.slice(start, end), line];
    start = end + 1;
  }
}

export function isFilled(line: string): boolean {
  return /[^\s;,]/.test(line);
}

/** Refuses a table that is too large, before any row of it is built. */
export function checkLines(text: string): void {
  let filled = 0;
  for (const [typed] of linesOf(text)) {
    if (isFilled(typed) && ++filled > MOST_FILLED_LINES) throw tooLarge('filledLines');
  }
}
