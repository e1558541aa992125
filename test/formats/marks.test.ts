// What each cell was taken for, and how the reader corrects it.
import { expect, test } from 'vitest';
import { understand } from '../../src/formats/read';
import { orFault, UnfinishedMarks } from '../../src/formats/read/ReadError';
import { Remarks } from '../../src/formats/read/Remarks';
import { notesOn, outcome, roads } from './reading';

/** A letter for each cell's role, and a dot for none. */
function rolesIn(text, choices = {}) {
  const remarks = new Remarks(choices);
  orFault(() => understand(text, remarks));
  const { rows, of } = remarks.roles;
  return rows.map((row) => row.cells.map((_, at) => of(row)[at]?.[0] ?? '.').join('')).join(' ');
}

test.each([
  ['Варіант 5\n3 2\nA B 4\nB – Біла Церква 2 км\nПочаток: B', '.. hh vvw vhvvww hh'],
  ['№;Звідки;Куди;км;Час\n1;A;B;4;7\n2;B;C;2;9', 'hhhhh hvvw. hvvw.'],
  [';;A;B;C;Сума\n;A;0;4;9;13\n;B;4;0;2;6\n;C;9;2;0;11', '.hvvv. .vwww. .vwww. .vwww.'],
  ['Ребро;Вага;Ребро;Вага\n1–2;4;2–3;5', 'hhhh vwvw'],
  ['Ребро;1-2;2-3\nВага;4;5', 'hvv hww'],
  ['A: B(4), C(1)\nB: A(4)', 'vvwvw vvw'],
  ['1 2 4\n2 3 x\n3 4 1', 'vvw vvw vvw'],
])('the roles in %j', (text, roles) => expect(rolesIn(text)).toBe(roles));

const columns = (...marks) =>
  Object.fromEntries(marks.flatMap((mark, at) => (mark ? [[`column ${at}`, mark]] : [])));

test.each([
  ['1 2 4\n3 7 7\n2 3 1', { 'line 2': 'skip' }, '1~2=4 2~3=1'],
  ['Таблиця 1 5\n1 2 4\n2 3 1', { 'line 1': 'use' }, 'Таблиця~1=5 1~2=4 2~3=1'],
  ['4 3 1\n1 2 6\n2 3 5\n2 4 20', { 'line 1': 'use' }, '4~3=1 1~2=6 2~3=5 2~4=20'],
  ['A;B;4\n;C;9\nB;C;2', columns('from', 'to'), 'A~B=4 A~C=9 B~C=2'],
  ['9;A;B;4\n7;B;C;2', columns('skip'), 'A~B=4 B~C=2'],
  ['4;A;B\n2;B;C', columns('weight', 'to', 'from'), 'B~A=4 C~B=2'],
  ['A;B;9;4\nB;C;7;2', columns('', '', '', 'weight'), 'A~B=4 B~C=2'],
  ['x;A-B;4\ny;B-C;2', columns('', 'ends'), 'A~B=4 B~C=2'],
  ['l12 = 4\nl23 = 2', columns('ends', '', 'weight'), '1~2=4 2~3=2'],
  ['Київ/Суми: 4 км\nСуми/Львів: 2 км', columns('ends', 'weight'), 'Київ~Суми=4 Суми~Львів=2'],
  ['A ---|4| B\nB ---|2| C', columns('from', 'weight', 'to'), 'A~B=4 B~C=2'],
  ['A -> B 4\nB - C 2 x', columns('from', '', 'to', 'weight'), 'A>B=4 B~C=2'],
  ['A до B;4\nB до C;2', { ...columns('ends'), joiner: 'до' }, 'A~B=4 B~C=2'],
  ['x;A->B;4\ny;B->C;2', { ...columns('', 'ends'), joiner: '->' }, 'A>B=4 B>C=2'],
  ['A;B;4;4\nB;C;2;\nA;C;-;7', columns('', '', '', 'back'), 'A~B=4 B>C=2 C>A=7'],
  ['A;B;4\nB;C;0\nA;C;закрито', { 'sign закрито': 'yes' }, 'A~B=4 B~C=0'],
  ['A: B(4), C(77)\nB: A(4)', { 'sign 77': 'yes' }, 'A~B=4'],
  ['A;B\nB;C\n4;2', { turn: 'yes' }, 'A~B=4 B~C=2'],
  ['0 4\n7 0', { turn: 'yes' }, '1>2=7 2>1=4'],
  [
    'Київ Бла 4О\nКиїв Суми 2',
    { 'cell 0 1': 'Біла Церква', 'cell 0 2': '40' },
    'Київ~Біла Церква=40 Київ~Суми=2',
  ],
  ['e = [(1, 2, 4), (2, 3, 1)]', { 'cell 1 2': '9' }, '1~2=4 2~3=9'],
  ['1 2\n2 3 1', { 'cell 0 2': '4' }, '1~2=4 2~3=1'],
  ['A;B;4;;ні\nB;C;2;;так', columns('from', 'to', 'weight', 'back', 'direction'), 'A~B=4 B>C=2'],
  ['A;B;так;4\nB;C;ні;2', columns('from', 'to', 'direction', 'weight'), 'A>B=4 B~C=2'],
  [
    '1 2 9 3 4 1\n2 3 5',
    columns('from', 'to', 'weight', 'from', 'to', 'weight'),
    '1~2=9 3~4=1 2~3=5',
  ],
  ['A;B;4;C;1;x\nB;C;2;;;y', columns('from', 'to', '', 'to'), 'A~B=4 A~C=1 B~C=2'],
  ['7;км;A;B;max\n8;A;0;4;4\n9;B;4;0;4\n;;1;1;1', { matrix: '1 2', 'column 4': 'skip' }, 'A~B=4'],
  ['5 5 5 5 5\n0 4 0\n4 0 2\n0 2 0\n1 2 3', { matrix: '1 0' }, '1~2=4 2~3=2'],
  [
    '1\n1 2 3\n2 3 4\n\nВаріант 2\n3 4 7\n4 5 9\n\nВаріант 3\n1 2 1\n2 3 1',
    { sheet: '#2', 'line 3': 'use', 'line 5': 'skip' },
    '2~3=4 3~4=7 4~5=9',
  ],
  [
    'Варіант 1\n1 2 3\n2 3 4\n\nВаріант 2\n3 4 7\n4 5 9',
    { sheet: '#3', 'line 5': 'skip' },
    '1~2=3 2~3=4 3~4=7 4~5=9',
  ],
])('%j follows the marks %j', (text, choices, expected) => {
  expect(outcome(text)).not.toBe(expected);
  expect(roads(understand(text, new Remarks(choices)))).toBe(expected);
});

test('numbers that the marks leave out are named, and marks that make no edge are explained', () => {
  const text = 'A;B;9;4\nB;C;7;2';
  const remarks = new Remarks(columns('', '', '', 'weight'));
  understand(text, remarks);
  expect(remarks.notes).toEqual([
    'Рядок 1 містить дані, яких не використано: «9». Так само: рядок 2.',
  ]);
  expect(() => understand(text, new Remarks({ matrix: '1 3' }))).toThrow('не видно квадратної');
});

const faultIn = (text, choices) => orFault(() => understand(text, new Remarks(choices)));

test.each([
  [columns('from'), '«Куди»'],
  [columns('', 'to'), '«Звідки»'],
  [columns('weight'), '«Звідки» й «Куди»'],
  [columns('', '', 'from', 'to'), '«Вага»'],
  [columns('from', 'to', 'ends'), 'одним способом'],
  [columns('from', 'to', 'weight', 'weight'), 'зайву позначку'],
  [columns('', '', '', 'use'), 'що саме містить стовпець 4'],
])('the marks %j are a step, and the next one is named', (choices, next) => {
  const fault = faultIn('A;B;9;4\nB;C;7;2', choices);
  expect(fault).toBeInstanceOf(UnfinishedMarks);
  expect(fault.message).toContain(next);
});

test.each(['4О', 'О4', '?', '', '-4', '4..5', 'чотири'])(
  'under marked columns the weight %j is refused in the first edge as in any other',
  (weight) => {
    const edges = ['A;B;1', 'B;C;2', 'C;A;3'];
    for (const heading of [[], ['Пункт 1;Пункт 2;Шлях'], ['Звідки;Куди;Вага']]) {
      const lines = edges.map((edge, at) => {
        const text = [...heading, ...edges.with(at, edge.slice(0, -1) + weight)].join('\n');
        return faultIn(text, columns('from', 'to', 'weight')).line - heading.length;
      });
      expect(lines).toEqual([1, 2, 3]);
    }
  },
);

test.each([
  ['1 2 4\n2 3 1\n3', { 'line 3': 'use' }, /^Рядок 3: його позначено як дані/],
  ['0 4\n4 0\nРазом 8', { matrix: '0 0', 'line 3': 'use' }, /^Рядок 3: його позначено як дані/],
  ['0 4\n4 0', { matrix: '0 0', 'line 1': 'skip' }, /не видно квадратної/],
  ['0;4;1\n4О;0;2\n1;2;0', { matrix: '0 0' }, /^Рядок 2: вага «4О»/],
  ['A/B;4\nB-C;2', { ...columns('ends'), joiner: '/' }, /^Рядок 2: у клітинці «B-C»/],
  [';A;B;4\n;B;C;2', columns('from', 'to', '', 'weight'), /^Рядок 1: вершина не має назви/],
  ['A;B;4;5;так', columns('from', 'to', 'weight', 'back', 'direction'), /має вагу назад/],
  ['A;B;4;схід\nB;C;2;так', columns('', '', '', 'direction'), /^Рядок 1: незрозумілий напрямок/],
])('%j refuses the marks %j with a reason', (text, choices, reason) =>
  expect(faultIn(text, choices).message).toMatch(reason),
);

test.each([
  'Звідки;Куди;Вага',
  'Звідки;Куди;Вага;Рух\n;;;',
  'Таблиця 1\nРебро\tВідстань, км',
  'from to weight',
  'Пункт 1,Пункт 2,Відстань',
])('%j has headings and no edges, and says so', (text) =>
  expect(faultIn(text).message).toBe('У таблиці є лише заголовки, а ребер немає.'),
);

test.each([
  'Ребро;Вага;Рух\n1–2;4;двосторонній\n3–1;2;односторонній',
  'Ребро;Рух;Час\n1–2;ні;4\n3–1;так;2',
  '№;Ребро;км;Тип\n1;1-2;4;двостороннє\n2;3-1;2;одностороннє',
  'Пункт А;Пункт Б;Напрямок;Відстань\n1;2;↔;4\n3;1;→;2',
  '1;2;4;\n3;1;2;односторонній',
  '1 2 4 двосторонній\n3 1 2 односторонній',
  'Ребро Вага Рух\n1–2 4 двосторонній\n3–1 2 односторонній',
  'Звідки;1;3\nКуди;2;1\nЧас;4;2\nРух;двосторонній;односторонній',
])('a column of directions holds in %j', (text) => expect(outcome(text)).toBe('1~2=4 3>1=2'));

test.each([
  ['1 2 4\n2 3 1\nПошта 3 5\n3 4 2', /^Рядок 3: назва «Пошта» не схожа/],
  ['Липа;Ясен;4\nСума;Ясен;9\nЯсен;Граб;5', /^Рядок 2: назва «Сума» не схожа/],
  [
    'Київ – Львів близько 540\nЛьвів – Луцьк 150',
    /^Рядок 1: назва «Львів близько» схожа на «Львів»/,
  ],
  ['Липа;Ясен;4\nЛипа;Підсумок;4\nЯсен;Граб;5', /^Рядок 2: назва «Підсумок» не схожа/],
  ['Elm;Ash;4\nElm;Total;4\nAsh;Oak;5', /^Рядок 2: назва «Total» не схожа/],
  ['ВПЗ №1;ВПЗ №2;4\nВПЗ № 1;ВПЗ №2;9', /«ВПЗ №1» і «ВПЗ № 1» схожі/],
  ['1 2 4\n2 3 1\n7 8 2', /^Рядок 3: вершина «[78]» лежить у частині мережі/],
  ['1 2 4\n2 3 1\n1 3 2\n3 4 2026', /^Рядок 4: до вершини «4» веде лише одне ребро, і його вага/],
  ['1 2 4\n2 3 1\n1 3 2\n3 45 6', /^Рядок 4: до вершини «45» веде лише одне ребро, а номер/],
  ['0 4 1 5\n4 0 2 6\n1 2 0 3\n5 6 3 14', /Рядок 4: на діагоналі/],
])('%j raises a doubt', (text, doubt) => expect(notesOn(text)).toMatch(doubt));

test('a note names each line that was skipped, up to fifty, and counts them all', () => {
  const notes = notesOn(`${'# 1 2 3\n'.repeat(60)}1 2 4`);
  expect(notes).toMatch(/^Рядок 1 .*Так само: рядки 2, 3, .*, 50\. Усього таких випадків: 60\.$/);
});

test('the start vertex is found however it is spelt, or else said to be missing', () => {
  const text = 'Київ Одеса 475\nПочаткова вершина: ';
  expect(understand(`${text}одеса`, new Remarks()).source).toBe('Одеса');
  expect(notesOn(`${text}Львів`)).toBe(
    'Рядок 2 називає початкову вершину «Львів», але такої в мережі немає.',
  );
});

test.each([
  'Ребро;1;2;3\n1–2;4;7;9\n2–3;5;8;-\n1–3;6;1;2',
  'Звідки\tКуди\tВ1\tВ2\tВ3\n1\t2\t4\t7\t9\n2\t3\t5\t8\t-\n1\t3\t6\t1\t2',
  'Ребро\tВаріант\n\t1\t2\t3\n1-2\t4\t7\t9\n2-3\t5\t8\t-\n1-3\t6\t1\t2',
  'Варіант;1-2;2-3;1-3\n1;4;5;6\n2;7;8;1\n3;9;-;2',
])('a coursework’s table asks for the variant: %j', (text) => {
  const remarks = new Remarks();
  expect(roads(understand(text, remarks))).toBe('1~2=4 2~3=5 1~3=6');
  const { doubt, options } = remarks.questions.find(({ id }) => id === 'weight');
  expect([doubt, options.map(([, name]) => name)]).toEqual([
    expect.stringContaining('Який ваш?'),
    ['Варіант 1', 'Варіант 2', 'Варіант 3'],
  ]);
  expect(roads(understand(text, new Remarks({ weight: options[2][0] })))).toBe('1~2=9 1~3=2');
});

test.each([
  ['A <–> B 3\nB \uf0e0 C 4\nC <– D 1', 'A~B=3 B>C=4 D>C=1'],
  ['1−2 4\n2‑3 1', '1~2=4 2~3=1'],
  ['0 4 −1\n4 0 2\n−1 2 0', '1~2=4 2~3=2'],
  ['1.Київ – Львів (540 км)\n2.Львів – Луцьк (150 км)', 'Київ~Львів=540 Львів~Луцьк=150'],
  ['Київ – Суми ...... 4\nСуми – Львів……2', 'Київ~Суми=4 Суми~Львів=2'],
  ['0 4 \uf0a5\n4 0 2\n\uf0a5 2 0', '1~2=4 2~3=2'],
  ['> A \uf0ae B 4\n>\n> > B \uf02d C 2', 'A>B=4 B~C=2'],
  ['- **A** – *B*: `4`\n- _B_ – C: 2', 'A~B=4 B~C=2'],
  ['0,_,4\n_,0,2\n4,2,0', '1~3=4 2~3=2'],
  ['0 * 4 *\n* 0 2 *\n4 2 0 1\n* * 1 0', '1~3=4 2~3=2 3~4=1'],
  ['a. A B 4\nb. B C 2', 'A~B=4 B~C=2'],
  ['м. Київ – с. Липа 4\nс. Липа – м. Суми 2', 'м. Київ~с. Липа=4 с. Липа~м. Суми=2'],
])('Word’s and Markdown’s typography is undone in %j', (text, expected) =>
  expect(outcome(text)).toBe(expected),
);

test.each([
  'Ребро;1–2;1–3\nВага;4;9\nРебро;2–3\nВага;2',
  'Ребра: 1–2 (4), 1–3 (9), 2–3 (2).',
  'Київ-Суми: 4 км\nКиїв-Львів: 9 км\nСуми-Львів: 2 км',
  'Київ: Суми 4\nСуми: Львів 9\nЛьвів: Одеса 2',
  'Склад;1;4\nСклад;2;9\n1;2;2',
])('%j gives its three edges with nothing to note', (text) => {
  expect([outcome(text).match(/=\d/g).sort(), notesOn(text)]).toEqual([['=2', '=4', '=9'], '']);
});

test('blocks side by side keep their edges beside another column, and unread ones are named', () => {
  const remarked = 'Звідки;Куди;Вага;Звідки;Куди;Вага;Рейс\n1;2;9;1;3;1;7\n2;4;3;3;2;1;8';
  expect([outcome(remarked), notesOn(remarked)]).toEqual([
    '1~2=9 1~3=1 2~4=3 3~2=1',
    'Рядок 1 містить стовпці, яких не використано: «Рейс».',
  ]);
  expect(notesOn('Звідки;Куди;Вага;Звідки;Куди\n1;2;9;1;3\n2;4;3;3;2')).toBe(
    'Рядок 1 містить стовпці, яких не використано: «Звідки, Куди».',
  );
});
