import { buildSync } from 'esbuild';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';

const folder = mkdtempSync(join(tmpdir(), 'radial-routes-'));
const outfile = join(folder, 'count.cjs');
const contents = `
  import { readFileSync } from 'node:fs';
  import { readGraph } from './src';
  try {
    console.log(readGraph(readFileSync(0)).graph.edges.length);
  } catch (error) {
    console.log(error.cause);
  }`;
buildSync({ stdin: { contents, resolveDir: '.' }, bundle: true, platform: 'node', outfile });
afterAll(() => rmSync(folder, { recursive: true }));

/** Distinct roads among 50,000 vertices. */
const roads = (count, write) =>
  Array.from({ length: count }, (_, at) =>
    write(at % 50_000, (at + 1 + Math.floor(at / 50_000)) % 50_000),
  ).join('\n');
const matrix = (n) =>
  Array.from(
    { length: n },
    (_, i) => `${';'.repeat(i)}0;${i < n - 1 ? 5 : ''}${';'.repeat(n - i)}`,
  ).join('\n');

test.each([
  [
    'the largest network, each road both ways',
    () => roads(200_000, (a, b) => `${a} ${b} 1\n${b} ${a} 1`),
    '200000',
  ],
  ['the largest matrix', () => matrix(3000), '2999'],
  ['a larger matrix', () => matrix(3001), 'too-large'],
  ['700,000 roads', () => roads(700_000, (a, b) => `${a} ${b} 1`), 'too-large'],
  ['a million short lines', () => '1\n'.repeat(999_999), 'too-large'],
  ['one line of 10 MB', () => '1 '.repeat(5e6), 'too-large'],
  ['millions of brackets', () => `a = [${'[],'.repeat(3e6)}]`, 'too-large'],
  ['millions of JSON objects', () => `{"edges": [${'{},'.repeat(3e6)}{}]}`, 'too-large'],
  ['endless nesting', () => `<graphml>${'<a>'.repeat(3e6)}`, 'syntax'],
])('in a heap of 256 MB, %s', (_, write, expected) => {
  const { stdout } = spawnSync(process.execPath, ['--max-old-space-size=256', outfile], {
    input: write(),
    encoding: 'utf8',
  });
  expect(stdout.trim()).toBe(expected);
});
