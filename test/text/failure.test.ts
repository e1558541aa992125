import { expect, test } from 'vitest';
import { DownloadError, failureText } from '../../src/text/failure';

const named = (name) => Object.assign(new Error('x'), { name });

test.each([
  [new DownloadError('x'), false, /^Немає зв’язку/],
  [named('ChunkLoadError'), true, /^Частина сайту не завантажилася/],
  [new Error('Loading CSS chunk 36 failed.'), true, /^Частина сайту/],
  [new DOMException('x', 'NotReadableError'), false, /^Файл не вдалося прочитати/],
  [new RangeError('Array buffer allocation failed'), true, /забракло пам’яті/],
  [new TypeError('a is null'), false, /^Це помилка самого сайту.*TypeError: a is null$/],
  ['thrown text', true, /самого сайту.*thrown text$/],
])('%s is told by its own cause', (error, online, text) => {
  expect(failureText(error, online)).toMatch(text);
});
