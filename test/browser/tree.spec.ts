import {
  button,
  captioned,
  cellsOf,
  centreOf,
  expect,
  field,
  open,
  playerOf,
  region,
  tab,
  test,
} from './site';

/** Edge 1–4 weighs 3, as much as the way through vertex 3. */
const TIED = '?net=1_4_w_4-1-3-3-2-4-3-3-2-4_e';

test('the graph unfolds into its tree, whose edges count their mail', async ({ page }) => {
  await open(page, '/lessons/tree');
  const tree = region(page, 'Дерево найкоротших шляхів');
  const loads = () =>
    tree
      .locator('[data-limb]')
      .evaluateAll((limbs) =>
        Object.fromEntries(limbs.map((limb) => [limb.dataset.limb, Number(limb.textContent)])),
      );
  expect(await loads()).toEqual({
    '4–3': 3,
    '3–1': 2,
    '1–2': 1,
    '4–6': 3,
    '6–8': 2,
    '8–5': 1,
    '4–7': 1,
  });

  const column = async (vertex) =>
    Math.round((await centreOf(tree.locator(`[data-vertex="${vertex}"] circle`).last())).x);
  const columns = async () => new Set(await Promise.all(['3', '6', '7'].map(column))).size;
  expect(await columns()).toBe(3);
  await button(tree, 'Розгорнути').click();
  await expect.poll(columns).toBe(1);

  await field(tree, 'Рядок').selectOption('6');
  await expect(tree.getByRole('status')).toContainText('ребро 4–6. Ним іде пошта до 3 вершин');
  await field(tree, 'Початок').selectOption('5');
  expect(await loads()).toMatchObject({ '5–2': 3, '5–8': 4 });
});

test('all equal routes are listed, and the one in the table is named', async ({ page }) => {
  await open(page, '/lessons/tree');
  const blocks = region(page, 'Рівноцінні шляхи');
  await field(blocks, 'Куди').selectOption('6');
  await expect(blocks.getByRole('radio')).toHaveCount(2);
  await expect(blocks.getByRole('radio', { name: /у таблиці/ })).toBeChecked();
  await blocks.locator('[data-edge="1–2"]').click();
  await field(blocks, 'Вага ребра 1–2').first().fill('50');
  await expect(blocks.getByRole('radio')).toHaveAccessibleName('1 – 5 – 6 (у таблиці)');
  await expect(page.getByText('між протилежними кутами')).toContainText('48 620');
});

test('the two trees differ in total length and in deliveries', async ({ page }) => {
  await open(page, '/lessons/tree');
  const trees = region(page, 'Два дерева однієї мережі');
  await expect(trees.locator('figcaption')).toContainText(['19', '18']);
  expect(await cellsOf(trees.getByRole('table'))).toContainEqual(['6', '4', '15']);
});

test("a list marks the routes that have an equal, and table 2.11 keeps the book's form", async ({
  page,
}) => {
  await open(page, `/lessons/example${TIED}`);
  await tab(page, 'Шляхи').click();
  await expect(playerOf(page).getByRole('row', { name: /є ще 1.рівноцінний шлях/ })).toHaveCount(2);
  expect((await cellsOf(captioned(page, 'Таблиця 2.11')))[0]).toEqual(['4 (0) – 1 (3)']);
  await expect(page.getByText('Кілька однаково коротких')).toContainText(
    '1 (2 шляхи) та 2 (2 шляхи)',
  );
});
