// Text from programs and documents, and the lines round a table.
import { expect, test } from 'vitest';
import { understand } from '../../src/formats/read';
import { Remarks } from '../../src/formats/read/Remarks';
import { notesOn, outcome } from './reading';

const PATH = '1~2=4 2~3=2';

test.each([
  [
    '#define V 3\n#define M 9999\nint main() {\n int g[V][V] = { {0,4,M}, // a\n {4,0,2},\n {M,2,0} };\n for (int i=0;i<V;i++) { printf("%d", g[i][0]); }\n}',
    PATH,
  ],
  [
    'int[][] g = new int[][] {\n{0, 4, Integer.MAX_VALUE},\n{4,0,2},\n{Integer.MAX_VALUE,2,0}};',
    PATH,
  ],
  [
    "X = float('inf')\nnames = ['A','B','C']\nw = np.array([[0, 4, X],\n [4, 0, 2.125],\n [X, 2.125, 0]])\nq = [(0, s)]",
    'A~B=4 B~C=2.125',
  ],
  ['[[0. 4. 0.]\n [4. 0. 2.]\n [0. 2. 0.]]', PATH],
  ['A = [\n0 4 0\n4 0 2\n0 2 0\n];', PATH],
  ['s = [1 2];\nt = [2 3];\nw = [4 2];\nG = graph(s,t,w);', PATH],
  ['G.add_weighted_edges_from([(1,2,4),(2,3,2)])', PATH],
  ['List.of(new Edge(1,2,4), new Edge(2,3,2))', PATH],
  ['{"edges":[[1,2,4],[2,3,2]],"start":1}', PATH],
  ['[{"from":1,"to":2,"weight":4},{"to":3,"from":2,"weight":2}]', PATH],
  ['{(1,2): 4, (2,3): 2}', PATH],
  ['(1,2,4), (2,3,2)', PATH],
  ['(1; 2; 2,5)\n(2; 3; 4)', '1~2=2.5 2~3=4'],
  ["{'A': [('B', 1), ('C', 4)], 'B': [(1, 'A')], 'C': []}", 'A~B=1 A>C=4'],
  ['{"A": {"B": {"weight": 4}}, "B": {}}', 'A>B=4'],
  ['vector<vector<pair<int,int>>> g = {{{1,4}},{{0,4},{2,1}},{}};', '0~1=4 1>2=1'],
  ["G = nx.DiGraph()\nG.add_edge('A','B',weight=4)", 'A>B=4'],
  [
    '\\begin{array}{|c|c|c|}\\hline\n & v_1 & v_2 \\\\ v_1 & 0 & 2{,}5 \\\\\nv_2 & 2{,}5 & 0 \\\\\\hline\n\\end{array}',
    'v1~v2=2.5',
  ],
  ['+---+---+---+\n| 1 | 2 | 4 |\n+---+---+---+\n| 2 | 3 | 2 |', PATH],
  ['A -> B 4, C 1\nB -> C 2', 'A>B=4 A>C=1 B>C=2'],
  ['Київ: Біла Церква – 84; Львів – 540\nЛьвів: Київ – 540', 'Київ>Біла Церква=84 Київ~Львів=540'],
  ['1 2 4\n2 1 4 3 2\n3 2 2', PATH],
  ['3 2\n1;2;4\n2;3;2', PATH],
  ['3 3\n0 4 0\n4 0 2\n0 2 0', PATH],
  ['n = 3\n0 4 0\n4 0 2\n0 2 0', PATH],
  ['0 4 0\n0 2\n0', PATH],
  ['# дата: 2023-08-26\n1: 2(4)\n2: 1(4), 3(2)\n3: 2(2)', PATH],
  [';1.0;2.0\n1;;4\n2;;', '1.0~2.0=4'],
  ['1;2;3\n;4;\n;;2\n;;', PATH],
  ['3\n0;1;-1\n-1;0;-1\n7;1;0', '1>2=1 3>1=7 3>2=1'],
  ['1 2 4\n\n\n2 3 2', PATH],
  ['вага звідки куди\n4 1 2\n2 2 3', PATH],
  ['№;Місто;Київ;Суми\n1;Київ;0;3\n2;Суми;3;0', 'Київ~Суми=3'],
  ['\t1\t2\nКиїв\t0\t5\nЛьвів\t5\t0', 'Київ~Львів=5'],
  ['Source,Target,Type,Weight\nA,B,Undirected,2.0\nB,C,Directed,1.0', 'A~B=2 B>C=1'],
  ...['9999', '32767', '1000000', '1e18', '2147483647', 'sys.maxsize'].map((huge) => [
    `0 4 ${huge}\n4 0 2\n${huge} 2 0`,
    PATH,
  ]),
  ['0 400 1000\n400 0 700\n1000 700 0', '1~2=400 1~3=1000 2~3=700'],
])('reads %j', (text, expected) => expect(outcome(text)).toBe(expected));

test.each([
  ['g = [[0,1,0],\n[1,0,2],\n[0,2,0]', 1, 'syntax'],
  ['g = [[0,1,0,1],\n[1,0,2],\n[0,2,0,1],\n[1,0,1,0]]', 2, 'ragged-matrix'],
  ['\\begin{pmatrix}\n0 & 1 \\\\\nq & 0\n\\end{pmatrix}', 3, 'bad-weight'],
  ['A: B(4), C\nB: A(4), C(2)\nC: B(2), A(1)', 1, 'missing-weight'],
  ['4 3\n1 2 6\n2 3 5\n2 4', 4, 'missing-weight'],
  ['Ребро;Вага\n01.лют;4\n02.бер;5', 2, 'bad-name'],
])('refuses %j at line %s: %s', (text, line, cause) =>
  expect(outcome(text)).toEqual([line, cause]),
);

test.each([
  ['3 2\n2\n1 2 4\n2 3 2', '2'],
  ['2 3 3\n1 2 4\n2 3 2', null],
  ['3\n0 4 0\n4 0 2\n0 2 0\n3 1', '3'],
  ['A B 1\nB C 2\nC', 'C'],
])('%j starts at %s', (text, source) =>
  expect(understand(text, new Remarks()).source).toBe(source),
);

test.each([
  ['5 7\n1 2 4\n2 3 1\n3 4 1\n4 5 2', /ребер — 7, а записано їх 4/],
  ['Липа Вільха 6\nЛипа Ясен 3\nЯсень Граб 2', /«Ясен» і «Ясень» різняться лише однією літерою/],
  ['0 4 100\n4 0 2\n100 2 0', /Число 100 .* «Усі числа — ваги ребер»/],
])('%j is read with a warning', (text, note) => expect(notesOn(text)).toMatch(note));

test.each([
  ['0 1 2\n1 0 3\n2 3 0', { layout: 'edges', direction: 'one-way' }, '0>1=2 1>0=3 2>3=0'],
  ['4 3 1\n1 2 6\n2 3 5\n2 4 20', { header: 'none' }, '4~3=1 1~2=6 2~3=5 2~4=20'],
  ['7 8 9\n1 2 6', { header: 'title' }, '1~2=6'],
  ['Звідки;Куди;км;Час\nA;B;540;7', { weight: 'час' }, 'A~B=7'],
  ['1 2 4 10\n2 3 1 20\n1 3 7 30', { weight: 4 }, '1~2=10 2~3=20 1~3=30'],
  ['graph { a -- b [weight=1.5, time=7] }', { weight: 'time' }, 'a~b=7'],
  ['0 4 50\n4 0 0\n50 0 0', { noRoad: 50 }, '1~2=4 2~3=0'],
  ['0 4 50\n4 0 0\n50 0 0', { noRoad: [0, 50] }, '1~2=4'],
  ['0 999\n999 0', { noRoad: [] }, '1~2=999'],
  ['A -> B 3', { direction: 'two-way' }, 'A~B=3'],
  ['Варіант 1\n1 2 3\n2 3 4\n\nВаріант 2\n1 2 7\n2 3 9', { sheet: 'Варіант 2' }, '1~2=7 2~3=9'],
  ['2\n0 1\n1 0\n2\n0 5\n5 0', { sheet: 2 }, '1~2=5'],
  ['a = [[0,1],[1,0]]\nb = [[0,5],[5,0]]', { sheet: 'b' }, '1~2=5'],
])('%j follows %j', (text, options, expected) => {
  expect(outcome(text)).not.toBe(expected);
  expect(outcome(text, options)).toBe(expected);
});
