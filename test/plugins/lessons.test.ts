import { compile } from '@mdx-js/mdx';
import { readFileSync } from 'node:fs';
import rehypeKatex from 'rehype-katex';
import remarkMath from 'remark-math';
import { expect, test } from 'vitest';
import { rehypeFailOnMathsError, rehypeReserveSymbolWidths } from '../../src/plugins/maths';
import { remarkBeats } from '../../src/plugins/remarkBeats';
import { remarkChecks } from '../../src/plugins/remarkChecks';
import { remarkCode } from '../../src/plugins/remarkCode';
import { remarkTerms } from '../../src/plugins/remarkTerms';
import { remarkWidgets } from '../../src/plugins/remarkWidgets';

const build = async (text) =>
  `${await compile(text, { remarkPlugins: [remarkCode, remarkMath, remarkChecks, remarkBeats, remarkTerms, remarkWidgets], rehypePlugins: [[rehypeKatex, { strict: 'error' }], rehypeFailOnMathsError, rehypeReserveSymbolWidths] })}`;
const question = (...options) => `<Question id="a">\n\nЩо?\n\n${options.join('\n')}\n\n</Question>`;
const beat = (text, attributes = '') => `<Beat${attributes}>\n\n${text}\n\n</Beat>`;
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
  const page = await build('<RouteList />\n\n<RouteList picture={<Tree />} />');
  expect(page.match(/import .*@site.*/g)).toEqual([
    'import {RouteList} from "@site/src/components/lessons/prose/figures";',
    'import {Tree} from "@site/src/components/lessons/scenes/trees";',
  ]);
});

test('a beat may name a block, a table or the general rule, and the book’s numbers when marked', async () => {
  const general = 'У блоці 4 і в таблицях 2.3–2.10 стоїть 999, а $P_i = 0$; кроків $n - 1$.';
  expect(await build(beat(general))).toContain('999');
  expect(await build(beat('Ребро 1–4 має вагу <Length via="1 4" />.', ' on="book"'))).toContain(
    '1–4',
  );
});

test('a term and a lone symbol get their meanings from the page of notation', async () => {
  const page = await build(beat('<Term of="перевірна">Її</Term> вага — $P_k$, а не $P_k + P_j$.'));
  expect(page.match(/(?<=meaning: ")[^—"]+/g)).toEqual([
    'Перевірна вершина ',
    'Вага перевірної вершини.',
  ]);
});

test('a symbol keeps the width of its own font while that font loads', async () => {
  const widths = (await build('$P = 999$')).match(/(?<=\bwidth: ")[\d.]+em/g);
  expect(widths).toEqual(['0.642em', '0.778em', '1.500em']);
});

test.each([
  ['$\\frac{1$', /Bad maths on line 1/],
  ['$вага$', /Bad maths/],
  [beat('Ребро має вагу 4.'), /Line 3: 4 would turn false/],
  [beat('Кроків 7.'), /7 would turn false/],
  [beat('Маємо $P_j = 3$.'), /3 would turn false/],
  [beat('Шлях <Path to="5" />.'), /<Path> would turn false/],
  [beat('<Term of="немає">Слово</Term> тут.'), /has no term "немає"/],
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
