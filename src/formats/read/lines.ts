import { LONGEST_LINE, MOST_BYTES, MOST_FILLED_LINES, MOST_LINES } from '../limits';
import { ReadError, tooLarge } from './ReadError';

/** With `\n` line ends, and without byte-order marks, an old editor's Ctrl+Z or a chat's code fence. */
export function cleanText(text: string): string {
  if (text.length > MOST_BYTES) throw tooLarge('bytes');
  if (text.includes('\0')) {
    const advice = 'Скопіюйте саму таблицю з документа або збережіть її як CSV чи .xlsx.';
    throw new ReadError('unknown-format', null, `це не текст і не таблиця. ${advice}`);
  }
  return text
    .replaceAll('\ufeff', '')
    .replaceAll('\x1a', '')
    .replace(/\r\r?\n|[\r\u0085\u2028\u2029]/g, '\n')
    .replace(/^```[\w+#]*$/gm, '');
}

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
