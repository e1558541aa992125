import { expect, test } from 'vitest';
import { buildRelief, readGraph, routeTo } from '../../src';
import { understand } from '../../src/formats/read';
import { Remarks } from '../../src/formats/read/Remarks';
import { outcome, roads } from './reading';

test.each([
  ['1,2,4\n2,3,1', '1~2=4 2~3=1'],
  ['1, 2, 4.5\r2, 3, 1', '1~2=4.5 2~3=1'],
  ['A,B,"2,5"\nB,C,1', 'A~B=2.5 B~C=1'],
  ['sep=;\nA;B;2,5\n', 'A~B=2.5'],
  ['A\tB\t2\t\t\n\n\nB\tC\t3', 'A~B=2 B~C=3'],
  [';;\n;A;B;2\n;B;C;3', 'A~B=2 B~C=3'],
  ['A 1 2\n1 2 5\n2 3 4', 'A~1=2 1~2=5 2~3=4'],
  ['1 2 4;\n2 3 1.', '1~2=4 2~3=1'],
  ['(1, 2, 4),\n(2, 3, 1)', '1~2=4 2~3=1'],
  ['1.0 2.0 4.0\n2.0 3.0 1e1', '1~2=4 2~3=10'],
  ['1 - 2 - 4\n2 - 3 - 1', '1~2=4 2~3=1'],
  ['1-2;4\n2-3;1', '1~2=4 2~3=1'],
  ['1 – Пошта – 2 км\n2 – 1 – 3 км', '1~Пошта=2 2~1=3'],
  ['A -> B 3\nB <-> C = 1', 'A>B=3 B~C=1'],
  [
    'Київ – Біла Церква – 84,5 км\nІвано-Франківськ Львів 140 км',
    'Київ~Біла Церква=84.5 Івано-Франківськ~Львів=140',
  ],
  ['Київ Львів 540\nКиїв Біла Церква 84', 'Київ~Львів=540 Київ~Біла Церква=84'],
  ['"Біла Церква" "Кривий Ріг" 340', 'Біла Церква~Кривий Ріг=340'],
  ['Біла Церква   Кривий Ріг   340', 'Біла Церква~Кривий Ріг=340'],
  ['Київ Ужгород 1 020', 'Київ~Ужгород=1020'],
  ['Вузол 1 – Вузол 2 600', 'Вузол 1~Вузол 2=600'],
  ['A;B;1.020,5\nB;C;1,020.5', 'A~B=1020.5 B~C=1020.5'],
  ['Варіант 7\n\nзвідки куди вага\n1 2 4\n2 3 1', '1~2=4 2~3=1'],
  ['Мережа району, варіант 7\n1 2 4\n2 3 1', '1~2=4 2~3=1'],
  ['Відстані між містами\nКиїв Львів 540\nЛьвів Луцьк 150', 'Київ~Львів=540 Львів~Луцьк=150'],
  ['Відстані, км\nA,B,2\nB,C,3', 'A~B=2 B~C=3'],
  ['# коментар\nA B 1\n// ще один\nB C 2', 'A~B=1 B~C=2'],
  ['№;Пункт А;Пункт Б;км\n1;X;Y;5\n2;Y;Z;6\nРазом;;;11', 'X~Y=5 Y~Z=6'],
  [',source,target,weight\n0,A,B,1\n1,B,C,2', 'A~B=1 B~C=2'],
  ['Вага;Куди;Звідки;Примітка\n5;B;A;міст', 'A~B=5'],
  ['| from | to | weight |\n|---|---|---|\n| A | B | 2 |', 'A~B=2'],
  ['```csv\n0;5;\n5;0;\n```', '1~2=5'],
  ['A;B;1.200\nB;C;2,5', 'A~B=1200 B~C=2.5'],
  ['№\tРебро\tВага\n1\t1-2\t4\n2\t1-3\t1', '1~2=4 1~3=1'],
  ['1 1-2 4\n2 1-3 1', '1~2=4 1~3=1'],
  [
    '№ з/п;Маршрут;Відстань, км\n1.;Київ – Львів;540\n2.;Київ – Біла Церква;84',
    'Київ~Львів=540 Київ~Біла Церква=84',
  ],
  ['Маршрут\tЧас\tВідстань\nКиїв – Львів\t7\t540', 'Київ~Львів=540'],
  ['Пункт А;Пункт Б;Час, год;Відстань, км\nКиїв;Львів;7;540', 'Київ~Львів=540'],
  ['Івано-Франківськ;5;7\nКиїв;5;2', 'Івано-Франківськ~5=7 Київ~5=2'],
  ['1. Київ - Львів 540\n2. Київ - Одеса 475', 'Київ~Львів=540 Київ~Одеса=475'],
  ['- Київ - Львів 540\n- Київ - Одеса 475', 'Київ~Львів=540 Київ~Одеса=475'],
  ['•\tКиїв – Львів – 540 км', 'Київ~Львів=540'],
  ['1) 1 2 4\n2) 2 3 1', '1~2=4 2~3=1'],
  ['Ребро\t1-2\t1-3\t2-3\nВага\t4\t1\t5', '1~2=4 1~3=1 2~3=5'],
  ['Звідки\t1\t1\t2\nКуди\t2\t3\t3\nВага\t4\t1\t5', '1~2=4 1~3=1 2~3=5'],
  ['1 2 4\n1 3 1\nПочаткова вершина 3', '1~2=4 1~3=1'],
  ['Старт Львів 5\nЛьвів Фініш 2', 'Старт~Львів=5 Львів~Фініш=2'],
  ['Група КН-21\nТаблиця 1 – Варіант 5\nКиїв – Львів 540', 'Київ~Львів=540'],
  ['Київ-Біла Церква 84\nКиїв-Житомир 140', 'Київ~Біла Церква=84 Київ~Житомир=140'],
  ['1: 2 3\n2: 3 400', '1~2=3 2~3=400'],
  ['P(1,2)=4\n(2; 3) 1,5\n(3,4)\t2', '1~2=4 2~3=1.5 3~4=2'],
  ['1–2: 4; 1–3: 1, 2–5: 2,5.', '1~2=4 1~3=1 2~5=2.5'],
  ['1-2-4\n2-3 (1)', '1~2=4 2~3=1'],
  ['Київ, Львів - 540\nКиїв, Біла Церква - 84', 'Київ~Львів=540 Київ~Біла Церква=84'],
  ['1, 2, 4\n1 3 1\n2;3;5\n3-4 2', '1~2=4 1~3=1 2~3=5 3~4=2'],
  ['{0,4,1,0},\n{4,0,2,0},\n{1,2,0,3},\n{0,0,3,0}', '1~2=4 1~3=1 2~3=2 3~4=3'],
  ['\t2\t3\t4\n1\t4\t1\t-\n2\t\t2\t7\n3\t\t\t3', '1~2=4 1~3=1 2~3=2 2~4=7 3~4=3'],
  [
    '\tКиїв\tЛьвів\tОдеса\nЛьвів\t540\nОдеса\t475\t790',
    'Львів~Київ=540 Одеса~Київ=475 Одеса~Львів=790',
  ],
  ['A - B 3\nA -> B 5', 'A~B=3'],
  ['A - B 3\nA -> B 1', 'A>B=1 B>A=3'],
  ['0 5\n5 0', '1~2=5'],
  ['3\n0 1 2\n1 0 -1\n2 -1 0', '1~2=1 1~3=2'],
  ['0 2,5 ∞\n2,5 0 1,5\ninf 1,5 0', '1~2=2.5 2~3=1.5'],
  ['A;M;16;M;M\nB;16;M;20;M\nC;M;20;M;14\nD;M;M;14;M', 'A~B=16 B~C=20 C~D=14'],
  ['- 5 -\n5 - 3\n- 3 -', '1~2=5 2~3=3'],
  ['[[0, 5, 0, 0],\n [5, 0, 3, 0],\n [0, 3, 0, 1],\n [0, 0, 1, 0]]', '1~2=5 2~3=3 3~4=1'],
  [';4;1\n;;2\n;;', '1~2=4 1~3=1 2~3=2'],
  ['0\n4 0\n1 2 0', '2~1=4 3~1=1 3~2=2'],
  ['  A B C\nA 0 1 —\nB 1 0 2\nC — 2 0', 'A~B=1 B~C=2'],
  ['  1 2 3\n1 0 7 0\n2 7 0 2\n3 0 2 0', '1~2=7 2~3=2'],
  ['Матриця ваг\n\nЗвідки/куди;A;B;C\nC;;2;\nA;;1;\nB;1;;2', 'A~B=1 B~C=2'],
  ['A,B,C\n0,1,0\n1,0,2\n0,2,0', 'A~B=1 B~C=2'],
  ['A 0 1 0\nB 1 0 2\nC 0 2 0', 'A~B=1 B~C=2'],
  ['\tA\tB\tC\nA\t\t1\t\nB\t1\t\t\nC', 'A~B=1'],
  ['p sp 3 3\na 1 2 4\na 2 1 4\na 2 3 1', '1~2=4 2>3=1'],
  ['{"edges":[{"from":1,"to":2,"weight":3}],"directed":true}', '1>2=3'],
  [
    '<graphml><key id="d0" for="edge" attr.name="weight"><default>2</default></key><graph edgedefault="directed"><node id="a"/><node id="b"/><edge source="a" target="b"/><edge source="b" target="a"><data key="d0">0.5</data></edge></graph></graphml>',
    'a>b=2 b>a=0.5',
  ],
])('reads %j', (text, expected) => expect(outcome(text)).toBe(expected));

test.each([
  ['', null, 'empty'],
  ['A B\nB C 2', 1, 'missing-weight'],
  ['Київ;Львів;\nЛьвів;Луцьк;150', 1, 'missing-weight'],
  ['Київ;Львів;далеко\nЛьвів;Луцьк;150', 1, 'bad-weight'],
  ['1 2 3\n2 3', 2, 'missing-weight'],
  ['A,B,2\nB,C,2,5', 2, 'syntax'],
  ['A;B;2\n\n;C;2', 3, 'bad-name'],
  ['A;B;02.трав', 1, 'bad-weight'],
  ['A;B;5 км\nB;C;5 хв', 2, 'bad-weight'],
  ['A B 1e99', 1, 'bad-weight'],
  ['A;B;1\n"B;C;2\nC;D;3', 2, 'syntax'],
  ['Біла Церква Кривий Ріг 340', 1, 'syntax'],
  ['0 1 2 3\n1 0 -5 2\n2 1 0 1\n3 2 1 0', 2, 'negative-weight'],
  ['0 1 2 3\n1 0 1 2\n2 1 0 1', 3, 'ragged-matrix'],
  [';A;B;C\nA;0;1;2\nB;1;0;2\nD;2;2;0', 4, 'ragged-matrix'],
  ['0;#REF!;2;3\n1;0;1;2\n2;1;0;1\n3;2;1;0', 1, 'bad-weight'],
  [Buffer.concat([Buffer.from('Київ;Ніжин;1\nСуми'), Buffer.of(0xeb)]), 2, 'syntax'],
  ['Київ - Львів 5 год 30 хв', 1, 'bad-weight'],
  ['Київ - Львів 5:30', 1, 'bad-weight'],
  ['Київ – Львів;540;7', 1, 'syntax'],
  ['1-2: 4; 2-3: -1', 1, 'negative-weight'],
  [';A;B;C\nB;1;0;2\nC;2;2;0', 1, 'ragged-matrix'],
  ['p sp 2 1\na 1 3 4', 2, 'bad-name'],
  ['p sp 50001 0', 1, 'too-large'],
  ['99999999 1\n1 2 3', 1, 'too-large'],
  ['{"format":"radial-routes","version":2,"edges":[]}', null, 'newer-version'],
  ['{\n"edges": [1 2]}', 2, 'syntax'],
  ['<graphml>\n<graph>\n<node id="a">\n</graph>', 4, 'syntax'],
  ['<graphml>\n<graph>\n<edge source="a" target="b"/></graph></graphml>', 3, 'bad-name'],
])('refuses %j at line %s: %s', (text, line, cause) =>
  expect(outcome(text)).toEqual([line, cause]),
);

test('every encoding gives the same network', () => {
  const text = 'Київ;Ніжин;150\r\n';
  const wide = Buffer.from(text, 'utf16le');
  const inputs = [
    Buffer.from(`\ufeff${text}`),
    Buffer.from(`\ufeff${text}`, 'utf16le'),
    Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
    wide,
    Buffer.from(wide).swap16(),
  ];
  expect(inputs.map((input) => outcome(input))).toEqual(Array(5).fill('Київ~Ніжин=150'));
});

test.each([
  ['0 1 5\n2 0 3\n1 2 0', 'layout', 'edges', /^0~1=5 2~0=3 1~2=0$/],
  ['A B 1\nА C 2', 'lookalikes', 'same', /^A~B=1 A~C=2$/],
  ['A;B;1,020', 'thousands', 'thousands', /^A~B=1020$/],
  ['Пошта 1 5\n1 2 3\n2 3 4\n3 4 1', 'header', 'title', /^1~2=3/],
  ['0 999\n999 0', 'noRoad', '', /^1~2=999$/],
  ['0 0 ∞\n0 0 1\n∞ 1 0', 'noRoad', '', /^1~2=0 2~3=1$/],
  ['0 5\n0 0', 'direction', 'one-way', /^1>2=5$/],
  ['0 5\n7 0', 'direction', 'two-way', /^1~2=5$/],
  ['A B 2\nB A 9', 'direction', 'one-way', /^A>B=2 B>A=9$/],
  ['0 1 2 3\n1 0 7 0\n2 7 0 2\n3 0 2 0', 'header', 'names', /^1~2=7 2~3=2$/],
])('%j asks about "%s", and the other answer is followed', (text, id, answer, expected) => {
  const asked = new Remarks();
  expect(roads(understand(text, asked))).not.toMatch(expected);
  expect(asked.questions.filter(({ doubt }) => doubt).map((question) => question.id)).toContain(id);
  expect(roads(understand(text, new Remarks({ [id]: answer })))).toMatch(expected);
});

test('rounding, skipped lines and vertices known only from the count are all reported', () => {
  const { graph, notes } = readGraph('Варіант 3\n4 1\n1 2 0.12345678');
  expect(graph.vertices).toEqual(['1', '2', '3', '4']);
  expect(notes.join(' ')).toMatch(
    /заголовок.*округлено.*0,123457.*кількість вершин \(4\) та кількість ребер \(1\)/,
  );
});

test('the limits are inclusive, and a refusal states the limit', () => {
  const chain = (n) => Array.from({ length: n - 1 }, (_, at) => `${at + 1} ${at + 2} 1`).join('\n');
  expect(routeTo(buildRelief(readGraph(chain(50_000)).graph, '1'), '50000').length).toBe(49_999);
  expect(() => readGraph(chain(50_001))).toThrow(/Рядок 50000: вершин забагато: межа — 50\s000/);
  expect(() => readGraph(new Uint8Array(10 * 2 ** 20 + 1))).toThrow('межа — 10 МБ');
  expect(() => readGraph('\n'.repeat(1_000_001))).toThrow('Рядків забагато');
  const names = Array.from({ length: 40_000 }, (_, at) => `v${at};`);
  expect(() => readGraph(`;${names.join('')}\n${names.join('\n')}`)).toThrow('межа — 3000');
  const thicket = Array.from(
    { length: 200_001 },
    (_, at) => `a${at % 500};b${Math.floor(at / 500)};1`,
  ).join('\n');
  expect(() => readGraph(thicket)).toThrow(/межа — 200\s000/);
});

test.each([
  ['A B 5\nA B 3', 'A~B=3'],
  ['A B 5\nA -> B 5', 'A~B=5'],
  ['A B 5\nA -> B 3', 'A>B=3 B>A=5'],
  ['A B 5\nA -> B 3\nB -> A 4', 'A>B=3 B>A=4'],
  ['A B 5\nA -> B 3\nB -> A 9', 'A>B=3 B>A=5'],
  ['A -> B 3\nB -> A 3', 'A>B=3 B>A=3'],
])('of parallel roads, the shortest in each direction stays: %j', (text, roads) => {
  expect(outcome(text)).toBe(roads);
});
