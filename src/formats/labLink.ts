import { deflateSync, Inflate, strFromU8, strToU8 } from 'fflate';
import { LONGEST_LINK } from './limits';
import { ReadError } from './read/ReadError';
import { Unpacking } from './unpack';

/** Version 1: this mark, then our JSON deflated and written in URL-safe base64. */
const MARK = 'net1=';

export function isLabLink(fragment: string): boolean {
  return /^net\d+=/.test(fragment);
}

/** What follows `#` in a link to the lab; null when that would be too long to send. */
export function packLink(json: string): string | null {
  // Past this nothing real packs small enough, so there is no need to try.
  if (json.length > 100 * LONGEST_LINK) return null;
  const base64 = btoa(strFromU8(deflateSync(strToU8(json), { level: 9 }), true));
  const fragment = MARK + base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
  return fragment.length <= LONGEST_LINK ? fragment : null;
}

/** The JSON inside a link, or a `ReadError`. */
export function unpackLink(fragment: string): string {
  if (!fragment.startsWith(MARK)) {
    throw new ReadError(
      'newer-version',
      null,
      'посилання створено в новішій версії сайту. Оновіть сайт.',
    );
  }
  try {
    const packed = strToU8(
      atob(fragment.slice(MARK.length).replaceAll('-', '+').replaceAll('_', '/')),
      true,
    );
    const unpacking = new Unpacking();
    const { receive, bytes } = unpacking.collect();
    unpacking.feed(packed, new Inflate(receive));
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes());
  } catch (error) {
    if (error instanceof ReadError) throw error;
    throw new ReadError('syntax', null, 'посилання пошкоджене або скопійоване не повністю.');
  }
}
