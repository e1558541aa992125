import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import ts from 'typescript-eslint';

/** Imports point one way, and only the interface knows React or the DOM. */
function room(name, forbidden) {
  return {
    files: [`src/${name}/**`],
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: [{ regex: forbidden, message: 'See the layout in CONTRIBUTING.md.' }] },
      ],
      'no-restricted-globals': ['error', 'window', 'document', 'localStorage', 'navigator'],
    },
  };
}
const UI = '^react|^@docusaurus|^@theme|/(components|theme|pages)/';

export default defineConfig(
  { ignores: ['build', 'dist', '.docusaurus', 'test-results'] },
  js.configs.recommended,
  ts.configs.strict,
  {
    files: ['**/*.{mjs,cjs}'],
    languageOptions: { globals: { process: 'readonly', console: 'readonly' } },
  },
  {
    files: ['**/*.cjs'],
    languageOptions: { sourceType: 'commonjs' },
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
  {
    files: ['src/**/*.{ts,tsx}'],
    extends: [ts.configs.recommendedTypeChecked, reactHooks.configs.flat.recommended],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/switch-exhaustiveness-check': [
        'error',
        { considerDefaultExhaustiveForUnions: true },
      ],
      'react-hooks/exhaustive-deps': 'error',
      eqeqeq: 'error',
      curly: ['error', 'multi-line'],
      'no-restricted-syntax': [
        'error',
        {
          // `scrollTo` is typed void, yet returns a promise in new browsers; React would call it as a cleanup.
          selector:
            'CallExpression[callee.name=/^use(Layout)?Effect$/] > ArrowFunctionExpression[expression=true]:not([body.operator="void"])',
          message: 'Give an effect a block body, so that it returns nothing by accident.',
        },
      ],
    },
  },
  room('algorithm', '^(?!\\./)'),
  room('text', `${UI}|/(networks|formats|practice)/`),
  room('search', `${UI}|^\\.\\./`),
  room('networks', `${UI}|/(formats|practice)/`),
  room('formats', `${UI}|/practice/`),
  room('practice', `${UI}|/formats/`),
);
