// Finds our links in text that mail and chats have wrapped, quoted or escaped.
import { LONGEST_HAND_IN } from '../limits';

export interface Link {
  readonly line: number;
  /** Up to the first character that is no part of a code, such as a line's end. */
  readonly written: string;
  /** With every break closed. It runs on past the link's end, and the checksum tells if it is right. */
  readonly joined: string;
  /** A chat has cut it for show, with an ellipsis. */
  readonly shortened: boolean;
  /** It is the visible text of a link in HTML or Markdown, whose address stands beside it. */
  readonly isCaption: boolean;
}

/** A line's end with the quote marks after it, or a hint of where a line may end. */
const BREAK = String.raw`(?:=?[ \t]{0,4}\r?\n|<w?br ?/?>|\\n|[\u00ad\u200b])(?:[ \t>]|&gt;){0,40}`;
const GAP = `(?:${BREAK}){0,3}`;
/** The word, broken anywhere, before an equals sign in any of its spellings, or before a cut. */
const startOf = (letters: readonly string[]): RegExp =>
  new RegExp(String.raw`${letters.join(GAP)}(?=${GAP}(?:[=%&\\…]|-${GAP}3${GAP}D))`, 'g');

const WORK = startOf(['w', 'o', 'r', 'k', String.raw`\d{1,3}`]);
const SET = startOf(['s', 'e', 't']);
/** Breaks and escapes make a link longer, but not by this much. */
const WINDOW = 4 * LONGEST_HAND_IN;

/** Quoted-printable adds these, so a link reads the same with them as in the decoded letter. */
const SOFT_BREAKS = /=\r?\n/g;
const BREAKS = new RegExp(BREAK, 'g');
/** Percent escapes to any depth, quoted-printable, HTML and JSON. */
const EQUALS = /%(?:25)*3[dD]|=3D|&#(?:61|x3[dD]);|\\u003[dD]/g;
const PUNCTUATION = /(?:%(?:25)*|\\u00)(2[de]|5f)|\\(?=[_.-])/gi;

/** Proofpoint writes a hyphen for the percent sign. */
const PROOFPOINT = /-(?=[\dA-F]{2})/g;

function unescaped(text: string): string {
  return (text.startsWith('-3D') ? text.replace(PROOFPOINT, '%') : text)
    .replace(EQUALS, '=')
    .replace(PUNCTUATION, (_, hex?: string) => (hex ? String.fromCharCode(parseInt(hex, 16)) : ''));
}

function* linksAt(start: RegExp, text: string): Generator<Link & { readonly before: string }> {
  const starts = text.matchAll(start);
  let [line, counted] = [1, 0];
  // The next start may be chance letters inside this link, so a link runs to the one after it.
  let [own, next, afterNext] = [starts.next().value, starts.next().value, starts.next().value];
  for (; own; [own, next, afterNext] = [next, afterNext, starts.next().value]) {
    const { index, 0: word } = own;
    for (; counted < index; counted++) line += Number(text[counted] === '\n');
    const name = word.replace(BREAKS, '');
    const rest = text.slice(
      index + word.length,
      Math.min(afterNext?.index ?? Infinity, index + WINDOW),
    );
    // A break may have taken the sign with it, and quoted-printable adds signs of its own.
    const value = (piece: string): string => unescaped(piece).replace(/^=*(?:3D)?/, '');
    const unwrapped = value(rest.replace(SOFT_BREAKS, ''));
    const [, run = '', after = ''] = /^([\w.…-]*)(<\/a>|\]\()?/.exec(unwrapped) ?? [];
    const [written, afterEllipsis] = run.split(/…|\.{3}/, 2) as [string, string?];
    const [joined] = /^[\w.-]*/.exec(value(rest.replace(BREAKS, '').replace(/\s+/g, ''))) ?? [''];
    yield {
      line,
      before: text.slice(Math.max(index - 9, 0), index),
      written: `${name}=${written}`,
      joined: `${name}=${joined}`,
      shortened: afterEllipsis !== undefined,
      isCaption: after !== '',
    };
  }
}

/** Whatever is meant for a hand-in, whole or not. `Network2=ok` is not. */
export function* workLinksIn(text: string): Generator<Link> {
  for (const link of linksAt(WORK, text)) {
    const standsAlone = /(?:^|[^\w?&;.-]|(?:%(?:25)*|-)23)$/.test(link.before);
    if (standsAlone || /=[a-z\d]{6}\.\d+\./.test(link.joined)) yield link;
  }
}

/** What may be the codes of assignments; `decodeAssignment` tells. */
export function* assignmentCodesIn(text: string): Generator<string> {
  for (const { joined } of linksAt(SET, text)) {
    const [, code] = /^set=(\d+\.[\w-]+\.[a-z\d]{6})/.exec(joined) ?? [];
    if (code) yield code;
  }
}
