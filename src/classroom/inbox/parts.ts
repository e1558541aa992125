// The texts that a saved letter or a workbook packs away, where no search of the file finds a link.
import { lineAt, orFault, ReadError } from '../../formats/read/ReadError';
import { isZip } from '../../formats/unpack';

export interface Part {
  /** Where its letter begins, or its row in a workbook. */
  readonly line: number;
  /** An attachment's name. */
  readonly name: string | null;
  readonly text: string;
  /** Why it could not be opened. */
  readonly problem?: string;
}

/** Letters that are forwarded inside letters. */
const DEEPEST = 8;
const TOO_DEEP = `листи вкладено один в одного більш ніж ${DEEPEST} разів. Збережіть потрібний лист окремо.`;
const UNREADABLE = 'лист не вдалося розібрати. Скопіюйте посилання з нього.';

const ENCODED = /^content-transfer-encoding:\s*base64/im;
/** A mailbox has this line before each letter. */
const MAILBOX_LINE = /^(?=From \S+ .*\d{4})/m;
/** The server that takes a letter puts this header first, so it parts letters that were pasted in a row. */
const FIRST_HEADER = /^(?=Return-Path:)/im;
const FORWARDED = /^content-type:\s*message\/rfc822/im;

/** A hand-in is ASCII, so without its zero bytes UTF-16 reads as well. */
export function textOf(content: Uint8Array | string): string {
  return typeof content === 'string'
    ? content
    : new TextDecoder().decode(content).replaceAll('\0', '');
}

/** A form's responses. Any other archive has no rows. */
async function rowsOf(zip: Uint8Array): Promise<Part[]> {
  const { tablesInWorkbook } = await import('../../formats/read/rows/workbook');
  const tables = orFault(() => tablesInWorkbook(zip));
  if (tables instanceof ReadError) {
    const problem = 'книга завелика. Збережіть її як CSV.';
    return tables.cause === 'too-large' ? [{ line: 1, name: null, text: '', problem }] : [];
  }
  return tables.flatMap(({ rows }) =>
    rows.map(({ line, cells }) => ({ line, name: null, text: cells.join(' | ') })),
  );
}

async function partsOfLetter(letter: string, depth: number): Promise<Omit<Part, 'line'>[]> {
  if (depth > DEEPEST) return [{ name: null, text: '', problem: TOO_DEEP }];
  const { default: PostalMime } = await import('postal-mime');
  const parsed = await PostalMime.parse(letter, { forceRfc822Attachments: true }).catch(() => null);
  // Without its headers a letter comes back as one text, still encoded.
  if (!parsed || ENCODED.test(parsed.text ?? '')) {
    return [{ name: null, text: '', problem: UNREADABLE }];
  }
  const parts: Omit<Part, 'line'>[] = [parsed.text, parsed.html].map((text = '') => ({
    name: null,
    text,
  }));
  for (const { filename, mimeType, content } of parsed.attachments) {
    if (mimeType.startsWith('image/')) continue;
    const bytes = typeof content === 'string' ? content : new Uint8Array(content);
    const inner = await partsOf(bytes, depth + 1);
    parts.push({ name: inner.length > 0 ? null : filename, text: textOf(bytes) }, ...inner);
  }
  return parts;
}

export async function partsOf(content: Uint8Array | string, depth = 0): Promise<Part[]> {
  if (typeof content !== 'string' && isZip(content)) return rowsOf(content);
  const letters = textOf(content)
    .split(MAILBOX_LINE)
    .flatMap((piece) => (FORWARDED.test(piece) ? piece : piece.split(FIRST_HEADER)));
  const parts: Part[] = [];
  let line = 1;
  for (const letter of letters) {
    if (ENCODED.test(letter)) {
      for (const part of await partsOfLetter(letter.trimStart(), depth)) {
        parts.push({ ...part, line });
      }
    }
    line += lineAt(letter, letter.length) - 1;
  }
  return parts;
}
