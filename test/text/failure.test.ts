import { expect, test } from 'vitest';
import { DownloadError, failureText, throwAsFileError } from '../../src/text/failure';

const named = (name) => Object.assign(new Error('x'), { name });

test.each([
  [new DownloadError('x'), false, /^Немає зв’язку/],
  [named('ChunkLoadError'), true, /^Частина сайту не завантажилася/],
  [new Error('Loading CSS chunk 36 failed.'), true, /^Частина сайту/],
  [named('FileError'), false, /^Файл не вдалося прочитати/],
  [new DOMException('removeChild', 'NotFoundError'), true, /^Це помилка самого сайту/],
  [new RangeError('Array buffer allocation failed'), true, /^Пристрою забракло пам’яті(?!.*файл)/],
  [new TypeError('a is null'), false, /^Це помилка самого сайту.*TypeError: a is null$/],
  ['thrown text', true, /самого сайту.*thrown text$/],
])('%s is told by its own cause', (error, online, text) => {
  expect(failureText(error, online)).toMatch(text);
});

test.each([
  ['NotFoundError', 'FileError'],
  ['NotReadableError', 'FileError'],
  ['RangeError', 'RangeError'],
])('%s while a file is read is thrown as %s', async (name, thrown) => {
  await expect(Promise.reject(named(name)).catch(throwAsFileError)).rejects.toMatchObject({
    name: thrown,
  });
});
