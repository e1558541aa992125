// Syntax that a browser of package.json's `browserslist` refuses. No compiler rewrites a regular
// expression, and eslint-plugin-compat sees only APIs. These are `no-restricted-syntax` entries.
const LOOKBEHIND = String.raw`/\(\?<[=!]/`;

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
