// Needs `npm run build` first. The linter holds our source; this holds what libraries bring.
import { Linter } from 'eslint';
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { TOO_NEW, TOO_NEW_CSS } from '../../scripts/tooNew.mjs';

/** docx builds this pattern only to patch an existing document, which we never do. */
const NEVER_RUN = /^`\(\?<=\$\{\w+\.replace\(/;

function faultsOf(code) {
  const lines = code.split('\n');
  return new Linter()
    .verify(code, {
      languageOptions: { ecmaVersion: 2022, sourceType: 'script' },
      linterOptions: { noInlineConfig: true },
      rules: { 'no-restricted-syntax': ['error', ...TOO_NEW] },
    })
    .map(({ message, line, column }) => [message, lines[line - 1].slice(column - 1, column + 60)])
    .filter(([, text]) => !NEVER_RUN.test(text));
}

test.each([
  '/(?<!a)b/',
  'RegExp("(?<=a)")',
  'RegExp(`(?<=${a})`)',
  '/a/v',
  '/(?i:a)/',
  'class A { static {} }',
])('%s would be caught', (code) => {
  expect(faultsOf(code)).not.toEqual([]);
});

test('every built script has only syntax that the target browsers know', () => {
  const scripts = readdirSync('build', { recursive: true }).filter((name) => name.endsWith('.js'));
  expect(scripts).toContain('sw.js');
  expect(
    scripts.flatMap((name) =>
      faultsOf(readFileSync(`build/${name}`, 'utf8')).map((fault) => [name, ...fault]),
    ),
  ).toEqual([]);
});

const tooNewIn = (css) =>
  new Linter().verify(css, TOO_NEW_CSS, 'styles.css').map(({ message }) => message);

test.each([
  ['a { color: color-mix(in srgb, red, blue) }', 1],
  ['a { background: linear-gradient(color-mix(in srgb, red, blue), red) }', 1],
  ['a { --mixed: color-mix(in srgb, red, blue) }', 1],
  ['a { --width: calc(1px + var(--a)) }', 0],
  ['a { color: red; color: color-mix(in srgb, var(--a), blue) }', 1],
  ['a { align-content: safe center }', 1],
  ['a:has(b) { top: 0 }', 1],
  ['@supports selector(:has(b)) { a:has(b) { top: 0 } }', 0],
  ['@page { @bottom-center { content: none } }', 1],
])('in %s, what lacks a fallback would be caught', (css, faults) => {
  expect(tooNewIn(css)).toHaveLength(faults);
});

test('the built styles, the theme’s among them, have a fallback for all that is too new', () => {
  const sheets = readdirSync('build', { recursive: true }).filter((name) => name.endsWith('.css'));
  expect(sheets).not.toEqual([]);
  expect(sheets.flatMap((name) => tooNewIn(readFileSync(`build/${name}`, 'utf8')))).toEqual([]);
});
