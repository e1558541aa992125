// Inputs of kinds that no layout knows, put right in the preview by touch.
import { button, expect, expectAccessible, open, PHONE, test } from './site';

test.use({ ...PHONE, viewport: { width: 360, height: 640 } });

const previewOf = (page) => page.getByRole('group', { name: 'Прочитана мережа' });
const cellOf = (page, line, column) =>
  page.getByRole('radio', { name: `Рядок ${line}, стовпець ${column}:` });

async function paste(page, text) {
  await open(page, '/lab');
  await button(page, 'Відкрити або вставити').click();
  await page.getByLabel(/^Вставте список/).fill(text);
  await button(page, 'Прочитати').click();
}

const mark = (line, column, group, name) => async (page) => {
  await cellOf(page, line, column).check();
  await page
    .getByRole('group', { name: group, exact: true })
    .getByRole('radio', { name, exact: true })
    .check();
};
const columns = (marks) =>
  Object.entries(marks).map(([column, name]) => mark(2, column, `Стовпець ${column}`, name));
const skip = (line) => mark(line, 1, `Рядок ${line}`, 'Пропустити');
const matrixAt = (line, column) => async (page) => {
  await cellOf(page, line, column).check();
  await page.getByRole('switch', { name: /^Тут починаються/ }).check();
};

const retype = (line, column, text) => async (page) => {
  await cellOf(page, line, column).check();
  await page.getByLabel('Текст клітинки').fill(text);
  await page.keyboard.press('Enter');
};
const joiner = (text) => async (page) => {
  await page.getByLabel('Що стоїть між вершинами').fill(text);
  await page.keyboard.press('Enter');
};
const noRoadAt = (line, column) => async (page) => {
  await cellOf(page, line, column).check();
  await page.getByRole('switch', { name: /означає, що ребра немає$/ }).check();
};
const turn = (page) => button(page, 'Поміняти рядки й стовпці').click();

const ABC = 'A–B (4); A–C (9); B–C (2).';
const INPUTS = {
  'the weight first': [
    '4\tA\tB\n9\tA\tC\n2\tB\tC',
    columns({ 1: 'Вага', 2: 'Звідки', 3: 'Куди' }),
    ABC,
  ],
  'the weight between its ends': [
    'A --4-- B\nA --9-- C\nB --2-- C',
    columns({ 1: 'Звідки', 2: 'Вага', 3: 'Куди' }),
    ABC,
  ],
  sentences: [
    'Від A до B — 4 км\nВід A до C — 9 км\nВід B до C — 2 км',
    columns({ 2: 'Звідки', 4: 'Куди', 6: 'Вага' }),
    ABC,
  ],
  'a logbook': [
    'Дата;Рейс;Відправлення;Прибуття;Мішків;Пробіг\n01.09;101;A;B;12;4\n01.09;102;A;C;7;9\n02.09;103;B;C;9;2',
    columns({ 3: 'Звідки', 4: 'Куди', 6: 'Вага' }),
    ABC,
  ],
  'postcodes beside names': [
    'Код;Пункт;Код;Пункт;Відстань\n01001;A;79000;B;4\n01001;A;33000;C;9\n79000;B;33000;C;2',
    columns({ 2: 'Звідки', 4: 'Куди' }),
    ABC,
  ],
  'two neighbours a row': [
    'Вузол;Сусід 1;км;Сусід 2;км\nA;B;4;C;9\nB;C;2;;',
    columns({ 1: 'Звідки', 2: 'Куди', 4: 'Куди' }),
    ABC,
  ],
  'bare numbers in two blocks': [
    '1 2 9 1 3 1\n2 4 3 3 2 1\n3 4 8',
    columns({ 1: 'Звідки', 2: 'Куди', 4: 'Звідки', 5: 'Куди' }),
    '1–2 (9); 1–3 (1); 2–4 (3); 3–2 (1); 3–4 (8).',
  ],
  'a page break': [
    'Звідки\tКуди\tкм\nA\tB\t4\nA\tC\t9\n12\nПродовження таблиці 1\nЗвідки\tКуди\tкм\nB\tC\t2',
    [skip(4), skip(5)],
    ABC,
  ],
  'named branches': [
    'Північна гілка\nA B 4\nA C 9\nПівденна гілка\nB C 2',
    [skip(1), skip(4)],
    ABC,
  ],
  'notes beside a matrix': [
    'Матриця\t\t\t\t\tВаріант\t7\n\tA\tB\tC\t\tГрупа\t21\nA\t0\t4\t9\nB\t4\t0\t2\nC\t9\t2\t0',
    [matrixAt(3, 2)],
    ABC,
  ],
  'a slip in a weight': ['A;B;4О\nA;C;9\nB;C;2', [retype(1, 3, '4')], ABC],
  'a sign between the ends': [
    'A~B;4\nA~C;9\nB~C;2',
    [...columns({ 1: 'Обидві вершини' }), joiner('~')],
    ABC,
  ],
  'a closed road': ['A;B;4\nA;C;9\nB;C;2\nC;D;закрито', [noRoadAt(4, 3)], ABC],
  'weights for the way back': [
    'A;B;4;4\nA;C;9;-\nB;C;2;3',
    columns({ 4: 'Вага назад' }),
    'A–B (4); A→C (9); B→C (2); C→B (3).',
  ],
  'an edge a column': ['A;A;B\nB;C;C\n4;9;2', [turn], ABC],
  'a matrix with degrees': [
    ';A;B;C;Степінь\nA;0;4;9;2\nB;4;0;2;2\nC;9;2;0;2',
    columns({ 5: 'Пропустити' }),
    ABC,
  ],
};

for (const [kind, [text, corrections, edges]] of Object.entries(INPUTS)) {
  test(`${kind}: a warning, and then the right network`, async ({ page }) => {
    await paste(page, text);
    await expect(previewOf(page)).toContainText(/Ваша мережа не змінилася|не схожа|може бути і/);
    for (const correct of corrections) await correct(page);
    await expect(previewOf(page)).toContainText(`Ребра: ${edges}`);
    await button(page, 'Замінити мережу').click();
    await expect(page.getByRole('list', { name: 'Ребра' }).getByRole('listitem')).toHaveCount(
      edges.split(';').length,
    );
  });
}

test('a refusal points to the marks, one mark is a step, and the start is chosen @journey', async ({
  page,
}) => {
  await paste(page, '4;A;B\n9;A;C\n2;B;C');
  await expect(previewOf(page).getByRole('alert')).toContainText('Натисніть на клітинку');
  await mark(1, 2, 'Стовпець 2', 'Звідки')(page);
  await expect(page.getByText('Тепер позначте стовпець «Куди».')).toBeInViewport();
  await expect(previewOf(page).getByRole('alert')).toHaveCount(0);
  await expectAccessible(page);
  for (const correct of columns({ 3: 'Куди', 1: 'Вага' })) await correct(page);
  await previewOf(page).getByLabel('Початкова вершина').selectOption('C');
  await button(page, 'Замінити мережу').click();
  await page.getByRole('tab', { name: 'Результат' }).click();
  await expect(page.getByRole('tabpanel').getByRole('combobox').first()).toHaveValue('C');
});

test('only a file of text waits for the decoder', async ({ page }) => {
  const heavy = [];
  page.on('response', async (response) => {
    const text = response.url().endsWith('.js') ? await response.text().catch(() => '') : '';
    if (text.length > 1e6) heavy.push(response.url());
  });
  const choose = async (name) => {
    await page.locator('input[type=file]').setInputFiles(`test/fixtures/inputs/${name}`);
    await expect(previewOf(page)).toContainText(`Ось що прочитано: ${name}`);
  };
  await paste(page, '1 2 4');
  await choose('excel-times.xlsx');
  expect(heavy).toEqual([]);
  await choose('excel-cp1251.csv');
  await expect.poll(() => heavy.length).toBe(1);
  const offline = await (await page.request.get('/sw.js')).text();
  expect(heavy[0]).toContain([...offline.matchAll(/url:"([^"]+)"/g)].at(-1)[1]);
});

test('a long file shows its first rows and its troubled one, and a doubt is answered in a tap', async ({
  page,
}) => {
  const chain = Array.from({ length: 900 }, (_, at) => `${at + 1} ${at + 2} 3`);
  await paste(page, chain.toSpliced(700, 0, 'Пошта 7 5').join('\n'));
  await expect(cellOf(page, 701, 1)).toHaveAccessibleName(/Пошта, вершина$/);
  await expect(previewOf(page).getByRole('rowheader')).toHaveCount(14);
  await cellOf(page, 1, 1).check();
  await expectAccessible(page);
  await page.getByRole('radio', { name: 'Пропустити рядок' }).click();
  await expect(cellOf(page, 701, 3)).toHaveAccessibleName(/5, невикористане число$/);
  await expect(previewOf(page)).toContainText(/901\sвершина/);
  await button(page, 'Скинути позначки').click();
  await expect(previewOf(page)).toContainText(/902\sвершини/);
});
