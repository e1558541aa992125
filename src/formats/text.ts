// Bytes into text. The detector weighs 700 KB gzipped, so the site loads this module with `import()`.
import { legacyHookDecode } from '@exodus/bytes/encoding-browser.js';
import { chardet } from 'jschardet';

/** The Encoding Standard's labels, by the detector's names. */
const LABELS: Readonly<Record<string, string>> = {
  'utf-8': 'utf-8',
  'utf-8-sig': 'utf-8',
  'utf-16': 'utf-16',
  'utf-16-le': 'utf-16le',
  'utf-16-be': 'utf-16be',
  cp1251: 'windows-1251',
};

export interface Decoded {
  /** Without a byte-order mark. Bytes that are no text in the encoding become U+FFFD. */
  readonly text: string;
  /** Undefined if the bytes do not look like text. */
  readonly encoding: string | undefined;
}

/** Reads UTF-8, UTF-16 or Windows-1251. */
export function decodeText(bytes: Uint8Array): Decoded {
  const detected = chardet.detect(bytes, {
    includeEncodings: Object.keys(LABELS),
    noMatchEncoding: 'cp1251',
    compatNames: false,
    // A long list of numbers may have its first letter in its last line.
    maxBytes: bytes.length + 1,
  }).encoding;
  const encoding = detected === null ? undefined : LABELS[detected];
  return { text: legacyHookDecode(bytes, encoding), encoding };
}
