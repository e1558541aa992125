// Takes a text or a file apart into its letters, attachments and rows, so that each can be accounted for.
import type { Email } from 'postal-mime';
import { lineAt, orFault, ReadError } from '../../formats/read/ReadError';
import { isZip } from '../../formats/unpack';
import { formatCount } from '../../text/numbers';
import { MOST_LINKS } from '../limits';
import { FORWARDED, headsIn } from './letters';

export interface Part {
  readonly text: string;
  readonly parts?: readonly Part[];
  /** Where a letter begins, or a row's number in a workbook. */
  readonly line?: number;
  /** What the teacher knows a letter or an attachment by. */
  readonly name?: string;
  readonly isLetter?: boolean;
  /** A letter's date, in milliseconds since 1970. */
  readonly sent?: number;
  /** Why it could not be opened. */
  readonly problem?: string;
}

type Decode = (bytes: Uint8Array) => string;

/** Letters that are forwarded inside letters. */
const DEEPEST = 8;
const LONGEST_SUBJECT = 60;
const TOO_DEEP = `листи вкладено один в одного більш ніж ${DEEPEST} разів. Збережіть потрібний лист окремо.`;
const TOO_MANY = `листів забагато, межа — ${formatCount(MOST_LINKS)} за раз. Дальших не розібрано.`;
const UNREADABLE = 'лист не вдалося розібрати. Скопіюйте посилання з нього.';

const ENCODED = /^content-transfer-encoding:\s*base64/im;

/** A form's responses. Any other archive has no rows. */
async function workbookOf(zip: Uint8Array): Promise<Part> {
  const { tablesInWorkbook } = await import('../../formats/read/rows/workbook');
  const tables = orFault(() => tablesInWorkbook(zip));
  if (tables instanceof ReadError) {
    const problem = 'книга завелика. Збережіть її як CSV.';
    return { text: '', problem: tables.cause === 'too-large' ? problem : undefined };
  }
  const rows = tables.flatMap((table) => table.rows);
  return { text: '', parts: rows.map(({ line, cells }) => ({ line, text: cells.join(' | ') })) };
}

function nameOf({ from, subject }: Partial<Email>): string {
  const sender = [from?.name, from?.address].filter(Boolean).join(', ');
  const topic = subject && `«${subject.slice(0, LONGEST_SUBJECT)}»`;
  return ['лист', topic, sender && `(${sender})`].filter(Boolean).join(' ');
}

async function letterOf(text: string, head: string, decode: Decode, depth: number): Promise<Part> {
  if (depth > DEEPEST) return { text: '', problem: TOO_DEEP };
  const { default: PostalMime } = await import('postal-mime');
  // A link in any other encoding is found in the letter as it stands.
  const isPacked = ENCODED.test(text) || FORWARDED.test(text);
  const parsed = await PostalMime.parse(isPacked ? text : head, {
    forceRfc822Attachments: true,
  }).catch(() => null);
  const sent = Date.parse(parsed?.date ?? '') || undefined;
  const letter = { text, name: nameOf(parsed ?? {}), isLetter: true, sent };
  // With its headers broken a letter comes back as one text, still encoded.
  if (!parsed || ENCODED.test(parsed.text ?? '')) return { ...letter, problem: UNREADABLE };
  const parts: Part[] = [{ text: parsed.text ?? '' }, { text: parsed.html ?? '' }];
  for (const { filename, mimeType, content } of parsed.attachments) {
    if (mimeType.startsWith('image/')) continue;
    const bytes = typeof content === 'string' ? content : new Uint8Array(content);
    const name = filename ? `вкладення «${filename}»` : undefined;
    parts.push({ ...(await partOf(bytes, decode, depth + 1)), name });
  }
  return { ...letter, parts };
}

/** Its own text is what stands before the first letter. */
async function partOf(content: Uint8Array | string, decode: Decode, depth = 0): Promise<Part> {
  if (typeof content !== 'string' && isZip(content)) return workbookOf(content);
  const text = (typeof content === 'string' ? content : decode(content)).replace(
    /\r\r?\n|\r/g,
    '\n',
  );
  const heads = headsIn(text);
  let head = heads.next().value;
  const own = text.slice(0, head?.index);
  const parts: Part[] = [];
  let line = lineAt(own, own.length);
  while (head && parts.length < MOST_LINKS) {
    const next = heads.next().value;
    const letter = text.slice(head.index, next?.index);
    parts.push({ ...(await letterOf(letter, head.text, decode, depth)), line });
    line += lineAt(letter, letter.length) - 1;
    head = next;
  }
  if (head) parts.push({ text: '', line, problem: TOO_MANY });
  return { text: own, parts };
}

/** A paste never waits for the detector of encodings, so its attachments are read as the site wrote them. */
export async function takeApart(content: Uint8Array | string): Promise<Part> {
  if (typeof content === 'string') {
    return partOf(content, (bytes) => new TextDecoder().decode(bytes));
  }
  const { decodeText } = await import('../../formats/text');
  return partOf(content, (bytes) => decodeText(bytes).text);
}
