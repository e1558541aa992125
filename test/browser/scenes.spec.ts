import {
  button,
  expect,
  expectAccessible,
  field,
  open,
  PHONE,
  playerOf,
  press,
  region,
  tab,
  test,
} from './site';

const CALM = { contextOptions: { reducedMotion: 'reduce' } } as const;
const valuesOf = (locator, name) =>
  locator.evaluateAll((nodes, key) => nodes.map((node) => node.getAttribute(key)), name);
const flooded = (scene) =>
  valuesOf(
    scene.locator('[role=img] [data-vertex]:is([data-state=checked], [data-state=settled])'),
    'data-vertex',
  );
const shapeOf = async (scene) => (await valuesOf(scene.locator('[data-land] path'), 'd')).join();

async function openWater(page, query = '') {
  await open(page, `/lessons/problem${query}`);
  return region(page, 'Рельєф і вода');
}

/** Edits a weight on the picture, and counts the shapes that the land passes through. */
async function shapesAfterEdit(page, scene) {
  await scene.locator('[data-edge="3–4"]').click();
  await scene.locator('[data-land]').evaluate((land) => {
    window.shapes = new Set();
    new MutationObserver(() => window.shapes.add(land.innerHTML)).observe(land, {
      attributes: true,
      childList: true,
      subtree: true,
    });
  });
  const before = await shapeOf(scene);
  await field(scene, 'Вага ребра 3–4').fill('9');
  await expect.poll(() => shapeOf(scene)).not.toBe(before);
  await page.clock.runFor(1000);
  return page.evaluate(() => window.shapes.size);
}

test('the keyboard raises the water, and vertices go under in the order of the steps', async ({
  page,
}) => {
  const scene = await openWater(page);
  const slider = scene.getByRole('slider', { name: 'Рівень' });
  await slider.press('Home');
  expect(await flooded(scene)).toEqual(['4']);
  await expect(scene.locator('[data-vertex="1"]')).toContainText('(4)');
  await slider.press('ArrowRight');
  await expect(scene.locator('[data-parcel]')).toHaveCount(4);
  await expect(scene.getByRole('status')).toContainText('Найнижча на березі — вершина 3 (2)');

  const order = new Set();
  for (let left = Number(await slider.getAttribute('max')); left > 0; left--) {
    await page.keyboard.press('ArrowRight');
    for (const vertex of await flooded(scene)) order.add(vertex);
  }
  expect([...order].join(' ')).toBe('4 3 1 7 6 8 2 5');
  await expect(slider).toHaveAttribute('aria-valuetext', '9');
  await expect(scene.getByRole('status')).toContainText('рельєф готовий');
});

test('the water rises by itself, and a pause holds it', async ({ page }) => {
  await page.clock.install();
  const scene = await openWater(page);
  const level = async () => Number(await scene.locator('[data-level]').getAttribute('data-level'));
  await button(scene, 'Відтворити').click();
  await expect(scene.getByRole('status')).toContainText('Вода з’являється');
  await expect.poll(level).toBeGreaterThan(0);
  await button(scene, 'Пауза').click();
  const held = await level();
  await page.clock.runFor(3000);
  expect(await level()).toBe(held);
  await scene.getByRole('slider').press('End');
  await page.keyboard.press('ArrowLeft');
  await button(scene, 'Відтворити').click();
  await expect.poll(level).toBe(9);
  await expect(button(scene, 'Відтворити')).toBeVisible();
});

test('the terrain follows the source, unit weights and a weight of zero', async ({ page }) => {
  const scene = await openWater(page, '?net=1_4_w_4-1-4-3-0-4-3-3-2-4_e');
  const slider = scene.getByRole('slider');
  await slider.press('Home');
  expect(await flooded(scene)).toEqual(['3', '4']);
  await field(scene, 'Початок').selectOption('5');
  expect(await flooded(scene)).toEqual(['5']);
  await scene.getByRole('switch').check();
  await slider.press('End');
  await expect(slider).toHaveAttribute('aria-valuetext', '3');
});

test('the ground flows into its new shape after an edit', async ({ page }) => {
  await page.clock.install();
  expect(await shapesAfterEdit(page, await openWater(page))).toBeGreaterThan(3);
});

test.describe('with reduced motion', () => {
  test.use(CALM);

  test('the ground changes at once', async ({ page }) => {
    await page.clock.install();
    expect(await shapesAfterEdit(page, await openWater(page))).toBe(1);
  });

  test('the home page waits to be played', async ({ page }) => {
    await open(page, '/');
    await expect(button(region(page, 'Пошта на карті України'), 'Відтворити')).toBeVisible();
  });

  test('the player shows the terrain on request, at the level of its step', async ({ page }) => {
    await open(page, '/lessons/example');
    const player = playerOf(page);
    await press(button(player, 'Далі'), 2);
    await expect(player.locator('[data-land]')).toHaveCount(0);
    await button(player, 'Рельєф під графом').click();
    for (const level of ['2', '3', '3', '4']) {
      await expect(player.locator('[data-level]')).toHaveAttribute('data-level', level);
      await button(player, 'Далі').click();
    }
    await expectAccessible(page, player);
  });

  test("the lab's terrain copes with one-way edges and an unreachable vertex", async ({ page }) => {
    await open(page, '/lab');
    await button(page, 'Відкрити або вставити').click();
    await page.getByLabel(/^Вставте список/).fill('A -> B 2\nB -> C 3\nC -> A 1\nD -> A 1');
    await button(page, 'Прочитати').click();
    await button(page, 'Замінити мережу').click();
    await tab(page, 'Кроки').click();
    const player = playerOf(page);
    await button(player, 'Рельєф під графом').click();
    await field(player, 'Перемотування').press('End');
    await expect(player.locator('[data-level]')).toHaveAttribute('data-level', '5');
    expect(await flooded(player)).toEqual(['A', 'B', 'C']);
    expect(await shapeOf(player)).toMatch(/^M[^N]+$/);
  });
});

for (const [name, screen] of Object.entries({
  laptop: {},
  phone: { ...PHONE, viewport: { width: 360, height: 640 } },
})) {
  test.describe(name, () => {
    test.use({ ...screen, ...CALM });
    test('mail leaves any centre of a dry map, whose names are legible and apart', async ({
      page,
    }) => {
      await open(page, '/lessons/problem');
      const map = region(page, 'Пошта на карті України');
      for (const source of ['Київ', 'Ужгород', 'Хмельницький', 'Сімферополь']) {
        await field(map, 'Початок').selectOption(source);
        await map.getByRole('slider').press('Home');
        expect(await valuesOf(map.locator('[data-served]'), 'data-centre')).toEqual([source]);
        await map.getByRole('slider').press('End');
        await expect(map.locator('[data-served]')).toHaveCount(25);

        const names = await map.locator('text').evaluateAll((nodes) =>
          nodes.map((node) => {
            const { left, right, top, height } = node.getBoundingClientRect();
            const size = parseFloat(getComputedStyle(node).fontSize);
            return { text: node.textContent, left, right, middle: top + height / 2, size };
          }),
        );
        expect(names.map(({ text }) => text)).toContain(source);
        expect(names.length).toBeGreaterThan(12);
        expect(names.filter(({ size }) => size < 11)).toEqual([]);
        const touch = (a, b) =>
          a.left < b.right && b.left < a.right && Math.abs(a.middle - b.middle) < a.size;
        expect(names.filter((a) => names.some((b) => a !== b && touch(a, b)))).toEqual([]);
      }
      await expect(map.locator('[data-level]')).toHaveCount(0);
    });
  });
}

test('a traced route is flagged where it comes ashore, already no shorter', async ({ page }) => {
  await open(page, '/lessons/why-it-works');
  const proof = region(page, 'Доведення на рисунку');
  const status = proof.getByRole('status');
  await proof.locator('[data-vertex="5"]').click();
  await expect(status).toContainText('Між вершинами 4 та 5 немає ребра');
  await proof.locator('[data-vertex="1"]').click();
  await expect(proof.locator('[data-landing]')).toHaveCount(0);
  await button(proof, 'Іти до вершини 2').press('Enter');
  await expect(proof.locator('[data-landing]')).toHaveAttribute('data-landing', '2');
  await expect(status).toContainText('пройшовши 8 ≥ P2 = 7 ≥ P8 = 6');
  await page.keyboard.press('Enter');
  await page.keyboard.press('Enter');
  await expect(status).toContainText('Увесь шлях — 14');
  await expectAccessible(page, proof);
});
