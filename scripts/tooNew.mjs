// What a browser of package.json's `browserslist` refuses. ESLint holds src/ to it, and
// test/package/scripts.test.ts the built site.
import css from '@eslint/css';

const LOOKBEHIND = String.raw`/\(\?<[=!]/`;

/**
 * Entries for `no-restricted-syntax`. No compiler rewrites a regular expression, and
 * eslint-plugin-compat sees only APIs.
 */
export const TOO_NEW = [
  {
    selector: `:matches(Literal[regex.pattern=${LOOKBEHIND}], Literal[value=${LOOKBEHIND}], TemplateElement[value.raw=${LOOKBEHIND}])`,
    message: 'Lookbehind needs Safari 16.4.',
  },
  { selector: 'Literal[regex.flags=/v/]', message: 'The v flag needs Safari 17.' },
  {
    selector: String.raw`Literal[regex.pattern=/(^|[^\\])\(\?[ims-]+:/]`,
    message: 'Modifiers inside a pattern need Safari 26.',
  },
  { selector: 'StaticBlock', message: 'A static block needs Safari 16.4.' },
];

/** Our oldest browsers have all CSS that was Baseline in 2022. Anything newer needs `@supports`. */
const BASELINE = {
  available: 2022,
  allowAtRules: ['container', 'page'],
  allowMediaConditions: ['scripting'],
  allowProperties: [
    // Our browsers have these as far as we use them, some through a prefix that the build adds.
    ...['accent-color', 'container', 'container-type', 'line-clamp', 'mask', 'outline'],
    ...['overscroll-behavior', 'paint-order', 'user-select', 'word-break'],
    // Without these a reader gets the browser's own look, scroll anchoring and page breaks.
    ...['forced-color-adjust', 'resize', 'scrollbar-width', 'text-size-adjust', 'overflow-anchor'],
    ...['break-after', 'page-break-after', 'page-break-before', 'page-break-inside'],
    'print-color-adjust',
  ],
};

/** `use-baseline` looks neither inside a function nor into a variable, so only these may stand there. */
const INNER =
  'var|calc|min|max|clamp|minmax|repeat|url|rgba?|hsla?|cubic-bezier|(linear|radial)-gradient|' +
  'brightness|contrast|hue-rotate|invert|saturate|sepia';

export const TOO_NEW_CSS = {
  files: ['**/*.css'],
  language: 'css/css',
  plugins: { css },
  rules: {
    'css/use-baseline': ['error', BASELINE],
    'no-restricted-syntax': [
      'error',
      {
        selector: String.raw`Function Function[name!=/^(${INNER})$/], Declaration > Raw[value=/(?<![\w-])(?!(${INNER})\()[a-z][\w-]*\(/]`,
        message: 'If our browsers have this function, add it to INNER in scripts/tooNew.mjs.',
      },
      { selector: 'Atrule[name=page] Atrule', message: 'Firefox has no margin boxes.' },
    ],
  },
};
