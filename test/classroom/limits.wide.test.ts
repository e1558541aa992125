import { buildSync } from 'esbuild';
import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { MOST_PASTED } from '../../src/classroom/limits';
import { handIn, SET } from './sample';

const contents = `
  import { readFileSync } from 'node:fs';
  import { collect } from './src/classroom/inbox/collect';
  import { takeApart } from './src/classroom/inbox/parts';
  const text = readFileSync(0, 'utf8');
  takeApart(text).then((source) => {
    const { found, problems } = collect([source], [${JSON.stringify(SET)}], () => []);
    console.log(found, problems[0] ?? '');
  });`;
const outfile = 'node_modules/.cache/inbox-in-a-heap.cjs';
buildSync({ stdin: { contents, resolveDir: '.' }, bundle: true, platform: 'node', outfile });

const filled = (piece, bytes = MOST_PASTED) => piece.repeat(bytes / Buffer.byteLength(piece));
const chat = (bytes) =>
  filled(`Добрий день! ${'Ось моя робота. '.repeat(40)}${handIn(1, 'Аня')}\n`, bytes);
const letter = (text) =>
  `Content-Transfer-Encoding: base64\n\n${Buffer.from(text).toString('base64').replace(/.{76}/g, '$&\n')}`;

test.each([
  ['the longest chat', () => chat(), /^1 \n/],
  ['the longest letter', () => letter(chat(0.7 * MOST_PASTED)), /^1 \n/],
  ['nothing but letters', () => filled('Received: x\n\n'), /^0 .*забагато/],
  ['nothing but headers', () => filled('To: x\n y\n'), /^0 .*немає жодної роботи/],
  ['nothing but line breaks', () => filled('\n'), /^0 .*немає жодної роботи/],
  [
    'a million cut links',
    () => Array.from({ length: 1e6 }, (_, at) => `#work1=abcdef.1.${at}`).join('\n'),
    /^20000 Рядок 20001: посилань забагато/,
  ],
])('in a heap of 256 MB, %s', (_, write, expected) => {
  const { stdout } = spawnSync(process.execPath, ['--max-old-space-size=256', outfile], {
    input: write(),
    encoding: 'utf8',
  });
  expect(stdout).toMatch(expected);
});
