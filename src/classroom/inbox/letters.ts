// Where each letter begins, in a mailbox or among letters that were pasted in a row.

const MAILBOX_LINE = String.raw`From \S+ [^\n]*\d\d:\d\d[^\n]*\n`;
/** With its folded lines. `https://` is no header. */
const HEADER = String.raw`[A-Za-z][\w.-]*:(?!//)[^\n]*\n(?:[ \t]+\S[^\n]*\n){0,500}`;
const HEADS = new RegExp(`^(?:${MAILBOX_LINE}|${HEADER})(?:${HEADER}){0,2000}`, 'gm');

/** Written by mail programs. A letter that is quoted in a reply shows only From, To and the like. */
const OF_MAIL =
  /^(?:From |(?:content-type|content-transfer-encoding|mime-version|message-id|received|return-path):)/im;
const DATED = /^date:/im;
const BOUNDARY = /\bboundary="?([^";\n]+)/i;
export const FORWARDED = /^content-type:\s*message\//im;

interface Head {
  readonly index: number;
  readonly text: string;
}

/** Each letter's block of headers, in any order. The blocks of its parts are passed over. */
export function* headsIn(text: string): Generator<Head, undefined> {
  const boundaries = new Set<string>();
  let [end, holdsLetter, isBare] = [0, false, false];
  for (const { index, 0: head } of text.matchAll(HEADS)) {
    const isOfMail = OF_MAIL.test(head);
    // A text that opens with a bare letter, as copied from a screen, may go on with more.
    if (!isOfMail && !(DATED.test(head) && (index === 0 || isBare))) continue;
    isBare = !isOfMail;
    const between = text.slice(end, index).trimEnd();
    const isPart = boundaries.has(between.slice(between.lastIndexOf('\n') + 1));
    const isInner = isPart || (holdsLetter && between === '');
    if (!isInner || head.startsWith('From ')) yield { index, text: head };
    const boundary = BOUNDARY.exec(head)?.[1];
    if (boundary) boundaries.add(`--${boundary.trimEnd()}`);
    end = index + head.length;
    holdsLetter = isPart || FORWARDED.test(head);
  }
}
