// It needs the heavy decoder, so the lab loads it only for a file of text.
import { MOST_BYTES } from '../limits';
import { decodeText } from '../text';
import { refuseForeignBytes } from './grammars/foreign';
import { lineAt, ReadError, tooLarge } from './ReadError';
import type { Remarks } from './Remarks';

export function textOfFile(bytes: Uint8Array, remarks: Remarks): string {
  if (bytes.length > MOST_BYTES) throw tooLarge('bytes');
  refuseForeignBytes(bytes);
  const { text, encoding } = decodeText(bytes);
  if (encoding === 'windows-1251' && /\P{ASCII}/u.test(text)) {
    remarks.note('encoding', 'Файл прочитано в кодуванні Windows-1251. Перевірте назви вершин.');
  }
  if (text.includes('\ufffd') && !text.includes('\0')) {
    const reason = 'тут пошкоджений символ. Відкрийте файл у редакторі й наберіть це місце знову.';
    throw new ReadError('syntax', lineAt(text, text.indexOf('\ufffd')), reason);
  }
  return text;
}
