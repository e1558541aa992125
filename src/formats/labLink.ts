import { UPDATE_PAGE } from '../text/failure';
import { LONGEST_LINK } from './limits';
import { packText, unpackText } from './pack';
import { ReadError } from './read/ReadError';

/** Version 1: this mark, then our JSON deflated and written in URL-safe base64. */
const MARK = 'net1=';

export function isLabLink(fragment: string): boolean {
  return /^net\d+=/.test(fragment);
}

/** What follows `#` in a link to the lab; null when that would be too long to send. */
export function packLink(json: string): string | null {
  // Past this nothing real packs small enough, so there is no need to try.
  if (json.length > 100 * LONGEST_LINK) return null;
  const fragment = MARK + packText(json);
  return fragment.length <= LONGEST_LINK ? fragment : null;
}

/** The JSON inside a link, or a `ReadError`. */
export function unpackLink(fragment: string): string {
  if (!fragment.startsWith(MARK)) {
    throw new ReadError(
      'newer-version',
      null,
      `посилання створено в новішій версії сайту. ${UPDATE_PAGE}`,
    );
  }
  try {
    return unpackText(fragment.slice(MARK.length));
  } catch (error) {
    if (error instanceof ReadError) throw error;
    throw new ReadError('syntax', null, 'посилання пошкоджене або скопійоване не повністю.');
  }
}
