import { MOST_BYTES } from '../limits';
import { refuseForeignBytes } from './grammars/foreign';
import { lineAt, ReadError, tooLarge } from './ReadError';
import type { Remarks } from './Remarks';

/** Text with `\n` line ends and no byte-order mark. */
export function decode(input: string | Uint8Array, remarks: Remarks): string {
  if (input.length > MOST_BYTES) throw tooLarge('bytes');
  if (typeof input === 'string' && new TextEncoder().encode(input).length > MOST_BYTES) {
    throw tooLarge('bytes');
  }
  if (typeof input !== 'string') refuseForeignBytes(input);
  const text = typeof input === 'string' ? input : decodeBytes(input, remarks);
  if (text.includes('\0')) {
    throw new ReadError(
      'unknown-format',
      null,
      'це не текст і не таблиця. Скопіюйте саму таблицю з документа або збережіть її як CSV чи .xlsx.',
    );
  }
  // Old Windows editors end a file with Ctrl+Z.
  return text
    .replaceAll('\ufeff', '')
    .replaceAll('\x1a', '')
    .replace(/\r\r?\n|[\r\u0085\u2028\u2029]/g, '\n');
}

function decodeBytes(bytes: Uint8Array, remarks: Remarks): string {
  const wide = utf16Of(bytes);
  if (wide) return new TextDecoder(wide).decode(bytes);
  const text = new TextDecoder().decode(bytes);
  if (isUtf8(bytes)) return text;
  const damaged = text.length - text.replaceAll('\ufffd', '').length;
  // Windows-1251 seldom makes a valid UTF-8 letter, so many of them mean damaged UTF-8.
  if (text.replace(/[\p{ASCII}\ufffd]+/gu, '').length > damaged) {
    throw new ReadError(
      'syntax',
      lineAt(text, text.indexOf('\ufffd')),
      'тут пошкоджений символ. Відкрийте файл у редакторі й наберіть це місце знову.',
    );
  }
  remarks.note(
    'encoding',
    'Файл не в кодуванні UTF-8, тому його прочитано як Windows-1251. Перевірте назви вершин.',
  );
  return new TextDecoder('windows-1251').decode(bytes);
}

function isUtf8(bytes: Uint8Array): boolean {
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

/** By the byte-order mark or, without one, by the high bytes of Latin (0) and Cyrillic (4). */
function utf16Of(bytes: Uint8Array): string | null {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const sample = [...bytes.subarray(0, 400)];
  const mostlyHigh = (parity: number): boolean =>
    sample.filter((byte, at) => at % 2 === parity && (byte === 0 || byte === 4)).length >
    sample.length * 0.35;
  if (mostlyHigh(1)) return 'utf-16le';
  return mostlyHigh(0) ? 'utf-16be' : null;
}
