import { compile } from '@mdx-js/mdx';
import { readFileSync } from 'node:fs';
import rehypeKatex from 'rehype-katex';
import remarkMath from 'remark-math';
import { expect, test } from 'vitest';
import { rehypeFailOnMathsError, rehypeReserveSymbolWidths } from '../../src/plugins/maths';
import { remarkBeats } from '../../src/plugins/remarkBeats';
import { remarkChecks } from '../../src/plugins/remarkChecks';
import { remarkCode } from '../../src/plugins/remarkCode';
import { remarkTags } from '../../src/plugins/remarkTags';
import { remarkTerms } from '../../src/plugins/remarkTerms';
import { remarkWidgets } from '../../src/plugins/remarkWidgets';

const build = async (value, frontMatter = {}) =>
  `${await compile({ value, data: { frontMatter } }, { remarkPlugins: [remarkCode, remarkMath, remarkChecks, remarkTags, remarkBeats, remarkTerms, remarkWidgets], rehypePlugins: [[rehypeKatex, { strict: 'error' }], rehypeFailOnMathsError, rehypeReserveSymbolWidths] })}`;
const question = (...options) => `<Question id="a">\n\nЩо?\n\n${options.join('\n')}\n\n</Question>`;
const beat = (text, attributes = '') =>
  `<Beat id="a" name="Частина"${attributes}>\n\n${text}\n\n</Beat>`;
const RIGHT = '<Option correct>Так <Why>Бо.</Why></Option>';
const WRONG = '<Option>Ні <Why>Бо.</Why></Option>';

test('a sound question builds, and quoted code comes from its file', async () => {
  expect(await build(question(RIGHT, WRONG))).toContain('Option');
  expect(await build('```ts source=src/algorithm/routes.ts#routeTo\n```')).toContain('NO_VERTEX');
});

test('the checks in the guide to lessons build as written', async () => {
  const [, example] = /```mdx\n(.*?)```/s.exec(readFileSync('docs/_README.md', 'utf8'));
  expect(await build(example)).toMatch(/Check.*Question.*correct: true.*Why/s);
});

test('a page imports the widgets that it uses, once each, and no others', async () => {
  const page = await build(
    '<Worksheet />\n\n<Worksheet />\n\n<Beat id="a" name="Частина" picture={<Tree />} />',
  );
  expect(page.match(/import .*@site.*/g)).toEqual([
    'import {Beat} from "@site/src/components/lessons/Lesson/Beat";',
    'import {Worksheet} from "@site/src/components/lessons/prose/figures";',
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

test('Cyrillic in a formula needs no sign of KaTeX’s', async () => {
  expect(await build('$P_{\\text{Київ}} \\ne 1{,}5$')).toContain('Київ');
});

test.each([
  ['$\\frac{1$', /Bad maths on line 1/],
  ['$вага$', /Bad maths/],
  ['$P_z$', /Add "z" to SIGNS\['Math-Italic'\] in src\/plugins\/maths.ts/],
  ['$1 \\le 2$', /Add "≤" to SIGNS\['Main-Regular'\]/],
  ['$\\mathbf{1}$', /"1" needs a font/],
  ['$\\Big(n\\Big)$', /"\(" needs a font/],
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
  ['<Check id="a" ask="sums" step={2} />', /Line 1, <Check>: .*"sums"/],
  ['<Check id="a" ask="sum" />', /`step` is missing/],
  ['<Check id="a" ask="sum" step={2} stpe={2} />', /no attribute `stpe`/],
  ['<Check id="a" ask="sum" step="2" />', /`step`: .*number/],
  ['<Check id="a" ask="choose" step={8} />', /nothing to ask/],
  ['<Check id="a" ask="route" to={5} />', /`to`: .*string/],
  ['<Check id="a" ask="route" to="9" />', /asked with \{"to":"2"\}/],
  ['<Check id="a" ask="route" to="3" />', /asked with/],
  ['<Check id="a" ask="length" via="4 5" />', /nothing to ask/],
  ['<Check id="a" ask="spot" />', /only a variant/],
  [beat('<Check id="a" ask="route" to="8" />', ' on="district"'), /Line 3, <Check>: .*asked with/],
  ['<Lesson unit>\n\n<Water step={7} />\n\n</Lesson>', /`step`: .*<=6/],
  [beat('Текст.', ' step={7} block={5}'), /no such block/],
  [beat('Текст.', ' block={2}'), /no such block/],
  [beat('Текст.', ' on="town"'), /"town"/],
  [beat('Текст.', ' vieled'), /no attribute `vieled`/],
  ['<Weight of={4} />', /<Weight>: `of`/],
  ['<Reading to="3" at={1} />', /no stop on the way/],
  ['<RouteSum via="4 2" />', /no such route/],
  ['<Tabel />', /no such tag/],
  ['```ts source=src/algorithm/routes.ts#gone\n```', /no region gone/],
])('%j fails the build', (text, message) => expect(build(text)).rejects.toThrow(message));

const TRIANGLE = {
  start: 1,
  places: [
    [0, 0],
    [100, 0],
    [50, 80],
  ],
  edges: [
    [1, 2, 1],
    [2, 3, 1],
    [1, 3, 5],
  ],
};

test('tags are held to the network that the front matter names or draws', async () => {
  const check = '<Check id="a" ask="length" via="1 2 3" />';
  expect(await build(check, { network: TRIANGLE })).toContain('Check');
  await expect(build(check, { network: 'district' })).rejects.toThrow(/nothing to ask/);
});

test.each([
  ['town', /The `network`: .*"town"/],
  [{ ...TRIANGLE, start: undefined }, /`start` is missing/],
  [{ ...TRIANGLE, start: 4 }, /The `network`: .*4/],
  [{ ...TRIANGLE, edges: [[1, 2, 1]] }, /cannot be reached/],
  [{ ...TRIANGLE, edges: [...TRIANGLE.edges, [3, 4, 1]] }, /no place/],
  [{ ...TRIANGLE, edges: [[1, 2, -1]] }, /від’ємн/],
])('the network %j fails the build', (network, message) =>
  expect(build('Текст.', { network })).rejects.toThrow(message),
);

test.each([
  [`${beat('Раз.')}\n\n${beat('Два.')}`, /"a" is already taken/],
  ['<Beat name="Частина">\n\nТекст.\n\n</Beat>', /`id` is missing/],
  [beat('Текст.', ' lit="stars"'), /the signs are .*B_k/],
])('a beat needs an id of its own, and signs that the stage has: %#', async (source, message) => {
  await expect(build(source)).rejects.toThrow(message);
});
