import { expect, test } from 'vitest';
import { readGraph } from '../../src';
import { toGraphml } from '../../src/formats/write/network';
import { notesOn, outcome } from './reading';

const graphml = (body, keys = '') =>
  `<graphml>${keys}<graph edgedefault="directed"><node id="a"/><node id="b"/>${body}</graph></graphml>`;
const yed = (source, target) =>
  graphml(
    `<edge source="a" target="b"><data key="g"><y:Edge><y:Arrows source="${source}" target="${target}"/><y:EdgeLabel/><y:EdgeLabel>4 км<y:Model/></y:EdgeLabel></y:Edge></data></edge>`,
  );
const GEPHI = graphml(
  `<key id="weight" for="edge" attr.name="Weight"/><key id="edgelabel" for="edge" attr.name="Edge Label"/>
  <edge source="a" target="b"><data key="weight">1.0</data><data key="edgelabel">7</data></edge>`,
);

test.each([
  [yed('none', 'standard'), 'a>b=4'],
  [yed('standard', 'none'), 'b>a=4'],
  [yed('standard', 'standard'), 'a~b=4'],
  [yed('none', 'none'), 'a~b=4'],
  [GEPHI, 'a>b=7'],
  [`\n<?xml version="1.0"?>${graphml('<edge source="a" target="b" weight="2,5"/>')}`, 'a>b=2.5'],
  [graphml('<edge source="a" target="b" directed="false"/>'), 'a~b=1'],
  [
    '// мережа\nstrict graph "м 1" { Київ -- Львів -- "Біла Церква" [label="5 км"] }',
    'Київ~Львів=5 Львів~Біла Церква=5',
  ],
  ['graph { edge [weight=2]; a -- {b c}; b -- c [weight=3, penwidth=9] }', 'a~b=2 a~c=2 b~c=3'],
  ['digraph { 0 [label="K"]; 1 [label=<<b>L</b>>]; 0 -> 1 [label=2, dir=back] }', 'L>K=2'],
  ['digraph { a -> b [label=2, dir=none]; b -> c [label=1] }', 'a~b=2 b>c=1'],
  ['graph { node1 -- node2 [label=2]; node2 -- edge3 [label=1] }', 'node1~node2=2 node2~edge3=1'],
  ["# roads\n1 2 {'weight': 6, 'name': 'a, b'}\n2 3 {'weight': np.float64(2.5)}", '1~2=6 2~3=2.5'],
  ['K L {}\nL M {}', 'K~L=1 L~M=1'],
  ['{"nodes":[{"name":"K"},{"name":"L"}],"links":[{"source":0,"target":1,"value":3}]}', 'K~L=3'],
  [
    '{"directed":true,"nodes":[{"id":1},{"id":0}],"links":[{"source":0,"target":1,"weight":3}]}',
    '0>1=3',
  ],
  [
    '{"nodes":[{"id":1,"label":"K"},{"id":2,"label":"L"}],"edges":[{"from":1,"to":2,"label":"3"}]}',
    'K~L=3',
  ],
  ['{"elements":{"edges":[{"data":{"id":"7","source":"K","target":"L","weight":3}}]}}', 'K~L=3'],
  [
    '{"nodes":[{"id":"K"},{"id":"L"}],"adjacency":[[{"id":"L","weight":3}],[{"id":"K","weight":3}]]}',
    'K~L=3',
  ],
])('reads %j', (text, expected) => expect(outcome(text)).toBe(expected));

test.each([
  ['digraph {\na -> b [label=2\n}', 3, 'syntax'],
  ['graph { a -- b [label=2]; b -- c }', null, 'missing-weight'],
  [`graph ${'{'.repeat(40)}a${'}'.repeat(40)}`, null, 'too-large'],
  ["K L {'weight': 6}\nL {'weight': 2}", 2, 'syntax'],
  ['{"nodes":[{"id":"K"}],"links":[{"source":"K","target":"X"}]}', null, 'bad-name'],
  [graphml('\n<node id="g"><graph/></node>'), 2, 'syntax'],
])('refuses %j at line %s: %s', (text, line, cause) =>
  expect(outcome(text)).toEqual([line, cause]),
);

test('a second field that could be the weight is named', () => {
  expect(notesOn(GEPHI)).toMatch(/і «edge label», і «weight»/);
});

test.each([
  ['Creator "yEd"\ngraph\n[\n hierarchic 1\n]', 'GML'],
  ['% roads\n*vertices 2', 'Pajek'],
  ['<?xml version="1.0"?><gexf/>', 'GEXF'],
  ['<mxfile><diagram/></mxfile>', 'draw.io'],
  [Buffer.from('%PDF-1.7'), 'PDF'],
  [Buffer.from('d0cf11e0a1b11ae1', 'hex'), '.xls'],
  [Buffer.from('89504e470d0a1a0a', 'hex'), 'зображення'],
])('a format that is not read is refused by its name: %j', (input, name) => {
  expect(() => readGraph(input)).toThrow(name);
});

test('a mixed network is written as a directed graph with both arcs, and read back as it was', () => {
  const { graph } = readGraph('A <-> B 2\nB -> C 3\nC -> B 3');
  const text = toGraphml({ ...graph, points: null, source: null });
  expect(text).toContain('edgedefault="directed"');
  expect(text.match(/<edge [^>]*>/g)).toEqual(
    ['01', '10', '12', '21'].map(([a, b]) => `<edge source="n${a}" target="n${b}">`),
  );
  expect(readGraph(text)).toEqual({ graph, notes: [] });
});
