import { strFromU8, unzipSync } from 'fflate';
import { keyboard, scrollAndTap } from './hands';
import {
  button,
  captioned,
  cellsOf,
  centreOf,
  downloaded,
  expect,
  expectAccessible,
  expectPrints,
  field,
  open,
  PHONE,
  playerOf,
  press,
  radio,
  swipe,
  region,
  tab,
  tap,
  test,
} from './site';

const roads = (page) => page.getByRole('list', { name: 'Ребра' }).getByRole('listitem');
const disc = (page, name) => button(page, `Вершина ${name}`).locator('circle').last();

async function enter(input, text) {
  await input.fill(text);
  await input.press('Enter');
}

async function openImport(page) {
  await open(page, '/lab');
  await button(page, 'Відкрити або вставити').click();
}

async function paste(page, text) {
  await page.getByLabel(/^Вставте список/).fill(text);
  await button(page, 'Прочитати').click();
}

async function chooseFile(page, file) {
  const chooser = page.waitForEvent('filechooser');
  await button(page, 'Вибрати файл').click();
  await (await chooser).setFiles(file);
}

/** Read from version 1's place in the browser. Saving takes a moment, which a reload must wait for. */
function storedNetwork(page) {
  return page.evaluate(async () => {
    const result = (request) =>
      new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const database = await result(indexedDB.open('radial-routes'));
    return result(database.transaction('lab').objectStore('lab').get('last'));
  });
}

/** The share of a picture's pixels that are dark. */
function inkShare(page, png) {
  return page.evaluate(async (base64) => {
    const bytes = Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));
    const image = await createImageBitmap(new Blob([bytes]));
    const paper = new OffscreenCanvas(image.width, image.height).getContext('2d');
    paper.drawImage(image, 0, 0);
    const { data } = paper.getImageData(0, 0, image.width, image.height);
    return (
      data.filter((red, at) => at % 4 === 0 && red < 100 && data[at + 3] > 0).length /
      (data.length / 4)
    );
  }, Buffer.from(png).toString('base64'));
}

test.describe('by touch', () => {
  test.use(PHONE);
  test('a network is drawn, dragged, pinched and solved @journey', async ({ page }) => {
    await open(page, '/lab');
    await scrollAndTap(page, button(page, 'Очистити'));
    const paper = page.getByRole('group', { name: 'Рисунок мережі' });
    await page.evaluate(() => scrollTo(0, 0));
    const corner = await paper.boundingBox();
    for (const [x, y] of [
      [60, 60],
      [280, 60],
      [200, 200],
    ])
      await tap(page, { x: corner.x + x, y: corner.y + y });
    await scrollAndTap(page, radio(page, '+ Ребро'));
    for (const [from, to, weight] of [
      ['1', '2', '7'],
      ['1', '3', '2,5'],
      ['3', '2', '3'],
    ]) {
      await tap(page, await centreOf(disc(page, from)));
      await tap(page, await centreOf(disc(page, to)));
      await field(region(page, 'Редактор рисунка'), `Вага ребра ${from}–${to}`).fill(weight);
    }
    await scrollAndTap(page, radio(page, 'Вибір'));

    const from = await centreOf(disc(page, '3'));
    await swipe(page, [from, { x: from.x - 60, y: from.y - 30 }]);
    await expect
      .poll(async () => Math.round((await centreOf(disc(page, '3'))).x - from.x))
      .toBeLessThan(-50);
    // The drag must not swallow the next tap.
    await tap(page, await centreOf(disc(page, '2')));
    await enter(field(page, 'Назва вершини'), 'Біла Церква');

    await page.evaluate(() => scrollTo(0, 0));
    const blank = await paper.boundingBox();
    await swipe(page, [
      { x: 350, y: blank.y + 220 },
      { x: 350, y: blank.y + 120 },
    ]);
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(50);
    await page.waitForTimeout(500); // The fling dies down.
    await paper.scrollIntoViewIfNeeded();
    const { x, y } = await centreOf(paper);
    await swipe(
      page,
      [
        { x: x + 90, y: y + 60 },
        { x: x + 50, y: y + 30 },
      ],
      [
        { x: x + 120, y: y + 80 },
        { x: x + 150, y: y + 110 },
      ],
    );
    await expect(paper).toHaveAttribute('data-zoomed');
    await scrollAndTap(page, button(page, 'Показати все'));
    await expect(paper).not.toHaveAttribute('data-zoomed');

    await scrollAndTap(page, tab(page, 'Результат'));
    await expect(page.getByRole('row', { name: /^Біла Церква 1/ })).toContainText(
      /1 – 3 – Біла Церква протяжність\s5,5/,
    );
    await expectAccessible(page);
  });
});

test('with a mouse, vertices stay where they are put, and a dragged road takes its weight at once', async ({
  page,
}) => {
  await open(page, '/lab');
  await button(page, 'Очистити').click();
  await page.evaluate(() => scrollTo(0, 0));
  const { x, y, width } = await page.getByRole('group', { name: 'Рисунок мережі' }).boundingBox();
  const spots = [
    { x: x + 40, y: y + 40 },
    { x: x + width - 40, y: y + 90 },
  ];
  for (const spot of spots) await page.mouse.click(spot.x, spot.y);
  for (const [at, spot] of spots.entries()) {
    const centre = await centreOf(disc(page, at + 1));
    expect(Math.hypot(centre.x - spot.x, centre.y - spot.y)).toBeLessThan(3);
  }
  await radio(page, '+ Ребро').check();
  await disc(page, '1').dragTo(disc(page, '2'), { force: true });
  await page.keyboard.type('7,5\n');
  await expect(button(page, 'Ребро 1–2, вага 7,5')).toBeVisible();

  // The road that comes back does not take the keys.
  for (const key of 'zzyy') await page.keyboard.press(`Control+${key}`);
  await expect(button(page, 'Ребро 1–2, вага 7,5')).toBeVisible();
});

test('the keyboard edits the picture, and all three views follow @journey', async ({ page }) => {
  await open(page, '/lab');
  await button(page, 'Додати вершину').press('Enter');
  const before = await centreOf(disc(page, '9'));
  await button(page, 'Вершина 9').press('ArrowUp');
  expect((await centreOf(disc(page, '9'))).y).toBeLessThan(before.y);
  await radio(page, '+ Ребро →').press('Space');
  await keyboard(page).press(button(page, 'Вершина 9'));
  await keyboard(page).press(button(page, 'Вершина 5'));
  await expect(roads(page).last()).toHaveText('9→5');

  await tab(page, 'Матриця ваг').click();
  await expect(field(page, 'З вершини 9 до вершини 5')).toHaveValue('1');
  await field(page, 'З вершини 5 до вершини 9').pressSequentially('12\n');
  await expect(button(page, 'Ребро 5→9, вага 12')).toBeVisible();
  await expectAccessible(page);

  await button(page, 'Вершина 4').press('Delete');
  await expect(button(page, 'Вершина 4')).toHaveCount(0);
  await page.keyboard.press('Control+z');
  await expect(button(page, 'Ребро 3–4, вага 2')).toBeVisible();
  await button(page, 'Скасувати').click();
  await expect(field(page, 'З вершини 5 до вершини 9')).toHaveValue('');
  await button(page, 'Повторити').click();
  await expect(field(page, 'З вершини 5 до вершини 9')).toHaveValue('12');
});

test('a pasted matrix is shown with its assumptions before it replaces anything @journey', async ({
  page,
}) => {
  await openImport(page);
  await paste(page, '0 5 999\n5 0 3\n999 x3 0');
  await expect(page.getByRole('alert')).toContainText('Рядок 3: вага «x3» — не число');
  await expect(page.getByLabel(/^Вставте список/)).toHaveValue(/x3/);

  await paste(page, '0 5 999\n5 0 3\n999 3 0');
  const preview = page.getByRole('group', { name: 'Прочитана мережа' });
  await expect(preview).toContainText(/матриця ваг: 3\sвершини, 2\sребра/);
  await expect(roads(page)).toHaveCount(10);
  await expectAccessible(page);
  await radio(page, 'Усі числа — ваги ребер').check();
  await expect(preview).toContainText(/3\sребра/);
  await button(page, 'Замінити мережу').click();
  await expect(roads(page)).toHaveText(['1–2', '1–3', '2–3']);
  await button(page, 'Скасувати').click();
  await expect(roads(page)).toHaveCount(10);
});

test('the reader changes the layout, the weight column and the direction', async ({ page }) => {
  await openImport(page);
  await paste(page, 'Звідки;Куди;Відстань;Час\nA;B;540;7\nB;C;150;2');
  const preview = page.getByRole('group', { name: 'Прочитана мережа' });
  await expect(preview).toContainText('Це список ребер із заголовками стовпців');
  await radio(page, 'Стовпець «Час»').check();
  await preview.getByText('Прочитати інакше').click();
  await preview.getByLabel('Напрямок руху').selectOption('Ребра односторонні');
  await expect(preview).toContainText('A→B (7); B→C (2)');
  await expectAccessible(page);
  await preview.getByLabel('Будова таблиці').selectOption('Список суміжності');
  await expect(page.getByRole('alert')).toContainText(/^Рядок \d/);
  await preview.getByLabel('Будова таблиці').selectOption('Список ребер');
  await expect(preview).toContainText('A–B (540)');
});

test('files open when chosen or dropped, and unreachable vertices are named', async ({ page }) => {
  await openImport(page);
  for (const [file, shown] of [
    ['inputs/excel-cp1251.csv', /Windows-1251/],
    ['roads.xlsx', /Київ–Біла Церква\s\(84,125\)/],
  ]) {
    await chooseFile(page, `test/fixtures/${file}`);
    await expect(page.getByRole('group', { name: 'Прочитана мережа' })).toContainText(shown);
  }
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(['1 2 1\n3 4 1'], 'острови.txt'));
    return transfer;
  });
  await page.dispatchEvent('h1', 'drop', { dataTransfer });
  await expect(page.getByRole('heading', { name: /острови\.txt/ })).toBeVisible();
  await button(page, 'Замінити мережу').click();
  await tab(page, 'Результат').click();
  await expect(page.getByText('Недосяжні вершини: 3 та 4.')).toBeVisible();
});

test('a link carries network, source and step, and spares the visitor’s own network', async ({
  page,
  browser,
}) => {
  await openImport(page);
  await button(page, 'Обласні центри України').click();
  await expect(page.getByText('GeoNames, CC BY 4.0')).toBeVisible();
  await tab(page, 'Кроки').click();
  await field(page, 'Початок').selectOption('Ужгород');
  await press(button(page, 'Далі'), 3);
  await expectAccessible(page);
  const table = await cellsOf(playerOf(page).getByRole('table'));
  expect(table.flat()).toContain('∞');
  await page.setViewportSize({ width: 360, height: 740 });
  await tab(page, 'Результат').click();
  await expectAccessible(page);
  await tab(page, 'Зберегти').click();
  const link = await page.getByLabel(/^Посилання з усією/).inputValue();

  const visitor = await browser.newPage();
  await open(visitor, '/lab');
  await enter(field(visitor, 'Вага ребра 3–4'), '77');
  await visitor.goto(link);
  await expect(playerOf(visitor)).toContainText('Крок 3 із 24');
  expect(await cellsOf(playerOf(visitor).getByRole('table'))).toEqual(table);
  await button(visitor, 'Далі').click();
  await visitor.reload();
  await expect(playerOf(visitor)).toContainText('Крок 4 із 24');
  await open(visitor, '/');
  await open(visitor, link);
  await tab(visitor, 'Мережа').click();
  const weight = roads(visitor).first().getByRole('textbox');
  const sent = await weight.inputValue();
  await enter(weight, '1');
  await expect(visitor).not.toHaveURL(link);
  await visitor.goto(link);
  await expect(weight).toHaveValue(sent);
  await button(visitor, 'До моєї мережі').click();
  await expect(field(visitor, 'Вага ребра 3–4')).toHaveValue('77');

  await visitor.goto(link.slice(0, -40));
  await expect(visitor.getByRole('alert')).toContainText('Мережу з посилання не відкрито');
  await expect(field(visitor, 'Вага ребра 3–4')).toHaveValue('77');
  await visitor.close();
});

test('the report and every export keep names as text @journey', async ({ page }) => {
  await openImport(page);
  await chooseFile(page, 'test/fixtures/inputs/awkward-names.csv');
  await button(page, 'Замінити мережу').click();
  await expect(button(page, 'Вершина <b>x</b>')).toContainText('<b>x</b>');
  await tab(page, 'Зберегти').click();
  await field(page, 'Початок').selectOption('0');
  await expectAccessible(page);
  const route = '0 (0) – constructor (1) – __proto__ (3) – <b>x</b> (6) – =1+1 (10)';

  const report = unzipSync(await downloaded(page, 'Звіт для Word'));
  const text = strFromU8(report['word/document.xml'])
    .replace(/<[^>]+>/g, '')
    .replaceAll('&lt;', '<')
    .replaceAll('&gt;', '>');
  for (const part of ['Матриця ваг', 'Крок 0: початковий', 'Крок 4:', route, 'Висновок'])
    expect(text).toContain(part);
  const figures = Object.entries(report).flatMap(([name, bytes]) =>
    name.endsWith('.png') ? [bytes] : [],
  );
  expect(figures).toHaveLength(2);
  for (const png of [...figures, await downloaded(page, 'Рисунок PNG')]) {
    const ink = await inkShare(page, png);
    expect([ink > 0.005, ink < 0.3]).toEqual([true, true]);
  }
  expect(`${await downloaded(page, 'Рисунок SVG')}`).toContain('&#60;b&#62;x');
  expect(`${await downloaded(page, 'CSV для Excel')}`).toContain("<b>x</b>;'=1+1;4");
  expect(JSON.parse(`${await downloaded(page, 'JSON')}`).edges).toHaveLength(4);
  expect(`${await downloaded(page, 'GraphML')}`.match(/<edge /g)).toHaveLength(4);
  await expectPrints(page, 'Друкувати звіт');

  await page.pdf();
  await page.emulateMedia({ media: 'print' });
  await expect(
    captioned(page, 'Шляхи від вершини 0').getByText(route, { exact: true }),
  ).toBeVisible();
  await expect(button(page, 'Звіт для Word')).toBeHidden();
});

test('a chain of 50,000 vertices gives searchable, paged routes, and reopens', async ({ page }) => {
  const chain = (n) => ({
    name: 'chain.txt',
    mimeType: 'text/plain',
    buffer: Buffer.from(
      Array.from({ length: n - 1 }, (_, at) => `${at + 1} ${at + 2} 2`).join('\n'),
    ),
  });
  await openImport(page);
  await chooseFile(page, chain(50_001));
  await expect(page.getByRole('alert')).toContainText(/межа — 50\s000/);
  await chooseFile(page, chain(50_000));
  await button(page, 'Замінити мережу').click();
  await button(page, 'Шляхи: наступні').click();
  await expect(page.getByRole('rowheader').first()).toHaveText('22');

  await page.reload();
  await field(page, 'Куди (частина назви)').fill('50000');
  await button(page, 'Знайти').click();
  await expect(page.getByRole('row', { name: /^50000/ })).toContainText(
    /… – 49998 – 49999 – 50000 протяжність\s99998/,
  );
  await expectAccessible(page);
  await button(page, 'Увесь шлях').first().click();
  await expect(page.getByLabel('Увесь шлях до вершини 50000')).toHaveValue(/ 25000 – 25001 /);
  await tab(page, 'Зберегти').click();
  await expect(page.getByText('Мережа не вміщається в посилання')).toBeVisible();
});

test('the lab works with blocked storage, and says that it cannot save', async ({ page }) => {
  await page.addInitScript(
    () =>
      (IDBFactory.prototype.open = () => {
        throw new DOMException('Denied', 'SecurityError');
      }),
  );
  await open(page, '/lab');
  await enter(field(page, 'Вага ребра 3–4'), '5');
  await expect(button(page, 'Ребро 3–4, вага 5')).toBeVisible();
  await expect(page.getByRole('alert')).toContainText('Браузер не дає зберегти мережу');
});

test('a second tab does not save over the first one’s network unasked', async ({
  page,
  context,
}) => {
  const other = await context.newPage();
  await open(other, '/lab');
  await tab(other, 'Кроки').click();
  await open(page, '/lab');
  await enter(field(page, 'Вага ребра 3–4'), '77');
  await expect.poll(() => storedNetwork(page)).toContain('"weight":77');
  await page.reload();
  await expect(field(page, 'Вага ребра 3–4')).toHaveValue('77');

  await button(other, 'Далі').click();
  await expect(other.getByRole('alert')).toContainText('В іншій вкладці');
  await page.reload();
  await expect(field(page, 'Вага ребра 3–4')).toHaveValue('77');
  await button(other, 'Зберегти цю замість тієї').click();
  await expect(other.getByRole('alert')).toHaveCount(0);
  await page.reload();
  await expect(field(page, 'Вага ребра 3–4')).toHaveValue('2');
});

test('undo takes back an edit and leaves the step, and two downloads both arrive', async ({
  page,
}) => {
  await open(page, '/lab');
  await enter(field(page, 'Вага ребра 3–4'), '77');
  await tab(page, 'Кроки').click();
  await press(button(page, 'Далі'), 3);
  await button(page, 'Скасувати').click();
  await tab(page, 'Мережа').click();
  await expect(field(page, 'Вага ребра 3–4')).toHaveValue('2');
  await tab(page, 'Кроки').click();
  await expect(playerOf(page)).toContainText('Крок 3 із 7');

  const downloads = [];
  page.on('download', (download) => downloads.push(download));
  await tab(page, 'Зберегти').click();
  await button(page, 'Звіт для Word').click();
  await button(page, 'JSON').click();
  await expect.poll(() => downloads.length).toBe(2);
});

test('where routes tie, the others can be shown', async ({ page }) => {
  await open(page, '/lab');
  await button(page, 'Відкрити або вставити').click();
  await page.getByRole('textbox', { name: /^Вставте/ }).fill('A B 1\nB D 2\nA C 2\nC D 1\nA D 3');
  await button(page, 'Прочитати').click();
  await button(page, 'Замінити мережу').click();
  await tab(page, 'Результат').click();
  await button(page, 'Показати інші шляхи до вершини D').click();
  await expect(
    page.getByRole('list', { name: 'Інші шляхи до вершини D' }).getByRole('listitem'),
  ).toHaveText(['A – B – D', 'A – C – D']);
});

test('a link too long for one message comes with a warning and a file', async ({ page }) => {
  const chain = Array.from({ length: 99 }, (_, at) =>
    [at, at + 1].map((n) => `п${(n * 7919 ** 2).toString(36)}${(n * 104729 ** 2).toString(36)}`),
  );
  await openImport(page);
  await paste(page, chain.map((ends, at) => `${ends.join(' ')} ${at * 37 + 1},${at}`).join('\n'));
  await button(page, 'Замінити мережу').click();
  await tab(page, 'Зберегти').click();
  await expect(page.getByText(/довше за 4\s096 символів/)).toBeVisible();
  expect(JSON.parse(`${await downloaded(page, 'Зберегти файлом')}`).edges).toHaveLength(99);
});
