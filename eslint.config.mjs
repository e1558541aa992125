import js from '@eslint/js';
import compat from 'eslint-plugin-compat';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import ts from 'typescript-eslint';
import { TOO_NEW, TOO_NEW_CSS } from './scripts/tooNew.mjs';

const message = 'See the layout in CONTRIBUTING.md.';
const SCREENS = ['lessons', 'practice', 'lab', 'teach', 'site'].map((name) => `components/${name}`);
const INTERFACE = ['client', 'components', 'theme', 'pages'];

/** For each folder of src/, the folders that it may not import. */
const FORBIDDEN = {
  text: [...INTERFACE, 'networks', 'formats', 'practice', 'classroom'],
  networks: [...INTERFACE, 'formats', 'practice', 'classroom'],
  formats: [...INTERFACE, 'practice', 'classroom'],
  practice: [...INTERFACE, 'formats', 'classroom', 'stored'],
  // A newly named mistake must not change a released variant.
  'practice/variants': ['practice/questions', 'practice/asking'],
  classroom: [...INTERFACE, 'stored'],
  stored: INTERFACE,
  'components/ui': [
    ...SCREENS,
    'components/views',
    'algorithm',
    'networks',
    'formats',
    'practice',
    'classroom',
  ],
  'components/views': SCREENS,
  ...Object.fromEntries(SCREENS.map((name) => [name, SCREENS.filter((other) => other !== name)])),
};

/** Only the interface knows React or the DOM. */
function withoutInterface(folders, regex) {
  return {
    files: folders.map((name) => `src/${name}/**`),
    rules: {
      'no-restricted-imports': ['error', { patterns: [{ regex, message }] }],
      'no-restricted-globals': ['error', 'window', 'document', 'localStorage', 'navigator'],
    },
  };
}
const UI = '^react|^@docusaurus|^@theme';

export default defineConfig(
  { ignores: ['build', 'dist', '.docusaurus', '.stryker', 'test-results'] },
  { ignores: ['**/*.css'], extends: [js.configs.recommended, ts.configs.strict] },
  TOO_NEW_CSS,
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
    extends: [
      ts.configs.recommendedTypeChecked,
      reactHooks.configs.flat.recommended,
      compat.configs['flat/recommended'],
    ],
    settings: { lintAllEsApis: true },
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
        ...TOO_NEW,
        {
          // `scrollTo` is typed void, yet returns a promise in new browsers; React would call it as a cleanup.
          selector:
            'CallExpression[callee.name=/^use(Layout)?Effect$/] > ArrowFunctionExpression[expression=true]:not([body.operator="void"])',
          message: 'Give an effect a block body, so that it returns nothing by accident.',
        },
      ],
    },
  },
  {
    files: ['src/**/*.{ts,tsx}'],
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts', '.tsx'],
      'import-x/resolver-next': [createNodeResolver({ extensions: ['.ts', '.tsx'] })],
    },
    rules: {
      'import-x/no-cycle': ['error', { ignoreExternal: true, includeTypes: true }],
      'import-x/no-restricted-paths': [
        'error',
        {
          basePath: `${import.meta.dirname}/src`,
          zones: Object.entries(FORBIDDEN).map(([target, from]) => ({ target, from, message })),
        },
      ],
    },
  },
  withoutInterface(['algorithm'], '^(?!\\./)'),
  withoutInterface(['search'], `${UI}|^\\.\\./`),
  withoutInterface(['text', 'networks', 'formats', 'practice', 'classroom', 'stored'], UI),
);
