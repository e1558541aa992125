// The parts of saved letters that are in base64, where no search of the text finds a link.
export interface Part {
  /** Where it begins in the letter. */
  readonly line: number;
  /** An attachment's name. */
  readonly name: string | null;
  readonly text: string;
}

const ENCODED = /^content-transfer-encoding: *base64/gim;
const LONGEST_HEAD = 4000;
const PICTURE = /^content-type: *image\//im;

/** Each part with its headers. It is a message in its own right, so a mailbox needs no more than a letter. */
function* encodedIn(text: string): Generator<readonly [line: number, message: string]> {
  let [line, done] = [1, 0];
  for (const { index } of text.matchAll(ENCODED)) {
    if (index < done) continue;
    const before = text.slice(Math.max(index - LONGEST_HEAD, done), index);
    const head = before.split(/\n\r?\n|^--.*\r?\n/m).at(-1) ?? '';
    const ends = /\n\r?\n|\n--|$/g;
    ends.lastIndex = index;
    ends.exec(text);
    const end = ends.exec(text)?.index ?? text.length;
    for (; done < index; done++) line += Number(text[done] === '\n');
    yield [line, head + text.slice(index, end)];
    for (; done < end; done++) line += Number(text[done] === '\n');
  }
}

/** A hand-in is ASCII, so without its zero bytes UTF-16 reads as well. */
export function textOf(bytes: ArrayBuffer | Uint8Array): string {
  return new TextDecoder().decode(bytes).replaceAll('\0', '');
}

export async function partsOf(text: string): Promise<Part[]> {
  const parts: Part[] = [];
  for (const [line, message] of encodedIn(text)) {
    if (PICTURE.test(message)) continue;
    const { default: PostalMime } = await import('postal-mime');
    const { html, text: plain, attachments } = await PostalMime.parse(message);
    const files = attachments.map(({ filename, content }) => ({
      name: filename,
      text: typeof content === 'string' ? content : textOf(content),
    }));
    const bodies = files.length > 0 ? files : [{ name: null, text: html ?? plain ?? '' }];
    for (const body of bodies) {
      // A letter that was forwarded as a file has parts of its own.
      const inner = await partsOf(body.text);
      const own = inner.length > 0 ? { ...body, name: null } : body;
      parts.push(...[own, ...inner].map((part) => ({ ...part, line })));
    }
  }
  return parts;
}
