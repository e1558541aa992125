import { compile } from '@mdx-js/mdx';
import { readFileSync } from 'node:fs';
import rehypeKatex from 'rehype-katex';
import remarkMath from 'remark-math';
import { expect, test } from 'vitest';
import { rehypeFailOnMathsError, rehypeReserveSymbolWidths } from '../../src/plugins/maths';
import { remarkChecks } from '../../src/plugins/remarkChecks';
import { remarkCode } from '../../src/plugins/remarkCode';
import { remarkWidgets } from '../../src/plugins/remarkWidgets';

const build = async (text) =>
  `${await compile(text, { remarkPlugins: [remarkCode, remarkMath, remarkChecks, remarkWidgets], rehypePlugins: [[rehypeKatex, { strict: 'error' }], rehypeFailOnMathsError, rehypeReserveSymbolWidths] })}`;
const question = (...options) => `<Question id="a">\n\nЩо?\n\n${options.join('\n')}\n\n</Question>`;
const RIGHT = '<Option correct>Так <Why>Бо.</Why></Option>';
const WRONG = '<Option>Ні <Why>Бо.</Why></Option>';

test('a sound question builds, and quoted code comes from its file', async () => {
  expect(await build(question(RIGHT, WRONG))).toContain('Option');
  expect(await build('```ts source=src/algorithm/routes.ts#routeTo\n```')).toContain('NO_VERTEX');
});

test('the checks in CONTRIBUTING.md build as written', async () => {
  const [, example] = /```mdx\n(.*?)```/s.exec(readFileSync('CONTRIBUTING.md', 'utf8'));
  expect(await build(example)).toMatch(/Check.*Question.*correct: true.*Why/s);
});

test('a page imports the widgets that it uses, once each, and no others', async () => {
  const page = await build('<RouteList />\n\n<Beyond>\n\n<RouteList />\n\n</Beyond>');
  expect(page.match(/import .*@site.*/g)).toEqual([
    'import {RouteList} from "@site/src/components/lessons/StepTables";',
  ]);
  expect(page.match(/_jsx\(Boundary/g)).toHaveLength(2);
});

test('a symbol keeps the width of its own font while that font loads', async () => {
  const widths = (await build('$P = 999$')).match(/(?<=\bwidth: ")[\d.]+em/g);
  expect(widths).toEqual(['0.642em', '0.778em', '1.500em']);
});

test.each([
  ['$\\frac{1$', /Bad maths on line 1/],
  ['$вага$', /Bad maths/],
  [question(WRONG, WRONG), /exactly one/],
  [question(RIGHT, '<Option>Ні</Option>'), /<Why>/],
  [question(RIGHT), /two or more/],
  ['<Check ask="tree" id="a" />', /first attribute is an id/],
  [
    `<Check id="a" ask="tree" />\n\n${question(RIGHT, WRONG)}`,
    /Line 3: the id "a" is already taken/,
  ],
  ['```ts source=src/algorithm/routes.ts#gone\n```', /no region gone/],
])('%j fails the build', (text, message) => expect(build(text)).rejects.toThrow(message));
