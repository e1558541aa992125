// What a beat puts on the stage in place of the run: the water, the map, the proof and the trees.
import {
  beatWith,
  CALM,
  cardOf,
  flooded,
  currentBeat,
  beatAfter,
  beatBefore,
  pictureOf,
  SCREENS,
  shapeOf,
  stageOf,
  turnTo,
  valuesOf,
  withNumbers,
} from './lesson';
import { button, centreOf, expect, expectAccessible, field, open, region, test } from './site';

const roadsOf = (page, state) =>
  pictureOf(page).locator(`[data-state=${state}]:not([data-vertex])`);

async function openWater(page, query = '') {
  await open(page, `/lessons/problem${query}`);
  const beat = await turnTo(beatAfter(beatWith(page, cardOf(page, 'flood'))));
  await stageOf(page).locator('[data-land]').waitFor();
  return { beat, slider: beat.getByRole('slider', { name: 'Рівень' }), stage: stageOf(page) };
}

/** Moves the start, and counts the shapes that the land passes through. */
async function shapesAfterEdit(page) {
  await page.clock.install();
  const { stage } = await openWater(page);
  await stage.locator('[data-land]').evaluate((land) => {
    window.shapes = new Set();
    new MutationObserver(() => window.shapes.add(land.innerHTML)).observe(land, {
      attributes: true,
      childList: true,
      subtree: true,
    });
  });
  const before = await shapeOf(stage);
  await field(stage, 'Початок').selectOption('5');
  await expect.poll(() => shapeOf(stage)).not.toBe(before);
  await page.clock.runFor(1000);
  return page.evaluate(() => window.shapes.size);
}

test('the water rises by itself, and a pause holds it', async ({ page }) => {
  await page.clock.install();
  const { beat, slider, stage } = await openWater(page);
  const level = async () => Number(await stage.locator('[data-level]').getAttribute('data-level'));
  await slider.press('Home');
  await expect(beat).toContainText('Вода з’являється');
  await expect.poll(level).toBe(0);
  await button(beat, 'Відтворити').click();
  await expect.poll(level).toBeGreaterThan(0);
  await button(beat, 'Пауза').click();
  await page.clock.runFor(1000);
  const held = await level();
  await page.clock.runFor(3000);
  expect(await level()).toBe(held);
  await slider.press('End');
  await page.keyboard.press('ArrowLeft');
  await button(beat, 'Відтворити').click();
  await expect(slider).toHaveAttribute('aria-valuetext', '9');
  await expect(button(beat, 'Відтворити')).toBeVisible();
});

test('rising water stands at the level that the stage names, and never lags', async ({ page }) => {
  const { beat, stage } = await openWater(page);
  await button(beat, 'Відтворити').click();
  const lag = await stage.evaluate(async (node) => {
    for (;;) {
      await new Promise(requestAnimationFrame);
      const named = Number(/Рівень води: ([\d,]+)/.exec(node.textContent)[1].replace(',', '.'));
      const drawn = Number(node.querySelector('[data-level]').dataset.level);
      if (named > 1 && named < 2) return Math.abs(named - drawn);
    }
  });
  expect(lag).toBeLessThan(0.01);
});

test('the terrain flows into its new shape after an edit', async ({ page }) => {
  expect(await shapesAfterEdit(page)).toBeGreaterThan(3);
});

test.describe('with reduced motion', () => {
  test.use(CALM);

  test('the terrain changes at once', async ({ page }) => {
    expect(await shapesAfterEdit(page)).toBe(1);
  });

  test('the home page waits to be played', async ({ page }) => {
    await open(page, '/');
    await region(page, 'Пошта на карті України').scrollIntoViewIfNeeded();
    await expect(button(region(page, 'Пошта на карті України'), 'Відтворити')).toBeVisible();
  });

  test('the keyboard raises the water, and vertices go under in the order of the steps @journey', async ({
    page,
  }) => {
    const { beat, slider, stage } = await openWater(page);
    await slider.press('Home');
    expect(await flooded(stage)).toEqual(['4']);
    await expect(stage.locator('[data-vertex="1"]')).toContainText('(4)');
    await slider.press('ArrowRight');
    await expect(beat).toContainText(/Найнижча на березі — вершина\s3/);

    const order = new Set();
    for (let left = Number(await slider.getAttribute('max')); left > 0; left--) {
      await page.keyboard.press('ArrowRight');
      for (const vertex of await flooded(stage)) order.add(vertex);
    }
    expect([...order].join(' ')).toBe('4 3 1 7 6 8 2 5');
    await expect(slider).toHaveAttribute('aria-valuetext', '9');
    await expect(beat).toContainText('рельєф готовий');
  });

  test('the terrain follows the source, unit weights and a weight of zero', async ({ page }) => {
    const { slider, stage } = await openWater(page, '?net=1_4_w_4-1-4-3-0-4-3-3-2-4_e');
    await slider.press('Home');
    expect(await flooded(stage)).toEqual(['3', '4']);
    await field(stage, 'Початок').selectOption('5');
    expect(await flooded(stage)).toEqual(['5']);
    const unit = await openWater(page, '?net=1_5_u_4-1-4-3-0-4-3-3-2-4_e');
    await unit.slider.press('End');
    await expect(unit.slider).toHaveAttribute('aria-valuetext', '3');
  });

  test('a question about the shore has the water drawn', async ({ page }) => {
    for (const [name, id] of [
      ['problem', 'flood'],
      ['why-it-works', 'ashore'],
    ]) {
      await open(page, `/lessons/${name}`);
      await turnTo(cardOf(page, id));
      await expect(stageOf(page).locator('[data-level]')).toBeVisible();
    }
  });

  test('each point of the proof draws its part of one route @journey', async ({ page }) => {
    await open(page, '/lessons/why-it-works');
    const points = await beatWith(page, 'ol').all();
    const roads = [];
    for (const beat of points) {
      await turnTo(beat);
      roads.push(await roadsOf(page, 'lit').count());
    }
    expect(roads).toEqual([5, 3, 0, 5]);
    await expect(points[3]).toContainText(withNumbers(13, 6));
  });

  test('a traced route comes ashore already no shorter', async ({ page }) => {
    await open(page, '/lessons/why-it-works');
    const beat = await turnTo(beatWith(page, button(page, 'Повернутися на крок')));
    const [stage, told] = [stageOf(page), beat.locator('[aria-live]')];
    await expect(stage.locator('[data-level]')).toHaveAttribute('data-level', '6');
    // No edge leads there from the start.
    await stage.locator('[data-vertex="5"]').click();
    await expect(roadsOf(page, 'lit')).toHaveCount(0);
    await stage.locator('[data-vertex="1"]').click();
    await expect(told).toContainText('Протяжність — 4');
    await button(beat, 'Іти до вершини 2').press('Enter');
    await expect(told).toContainText(withNumbers(2, 8, 7, 8, 6));
    await page.keyboard.press('Enter');
    await page.keyboard.press('Enter');
    await expect(told).toContainText(withNumbers(14));
    await expect(roadsOf(page, 'lit')).toHaveCount(4);
    await button(beat, 'Повернутися на крок').click();
    await expect(roadsOf(page, 'lit')).toHaveCount(3);
    await expectAccessible(page, beat);
  });

  test('the graph unfolds into its tree, whose edge tells whom it serves @journey', async ({
    page,
  }) => {
    await open(page, '/lessons/tree');
    const stage = stageOf(page);
    const column = async (vertex) =>
      Math.round(
        (await centreOf(stage.locator(`[data-vertex="${vertex}"] > :not(text, title)`).last())).x,
      );
    const columns = async () => new Set(await Promise.all(['3', '6', '7'].map(column))).size;
    expect(await columns()).toBe(3);
    const limb = beatBefore(beatWith(page, cardOf(page, 'load')));
    await turnTo(beatBefore(limb));
    await expect.poll(columns).toBe(1);
    await turnTo(limb);
    await expect(limb).toContainText(withNumbers(4, 3, 3, 1, 2, 3));
    await field(stage, 'Початок').selectOption('5');
    await expect(limb).toContainText(withNumbers(5, 2, 2, 1, 3, 3));
  });

  test('all equal routes are drawn and counted', async ({ page }) => {
    await open(page, '/lessons/tree');
    const [first, counted] = await beatWith(page, field(page, 'Куди')).all();
    await turnTo(first);
    await field(first, 'Куди').selectOption('6');
    await expect(first.locator('p').last()).toContainText(withNumbers(6, 2));
    await expect(roadsOf(page, 'final')).toHaveCount(4);
    await stageOf(page).locator('[data-vertex="4"]').click();
    await expect(first).toContainText(/До вершини\s4 .*один/);
    await expect(roadsOf(page, 'final')).toHaveCount(3);
    await expect(counted).toContainText(withNumbers(12, 10, 4, 8, 6, 11));
    await expect(page.getByText(/48\s620/)).toBeVisible();
  });

  test('the two trees differ in total length and in deliveries', async ({ page }) => {
    await open(page, '/lessons/tree');
    await turnTo(beatBefore(beatWith(page, cardOf(page, 'other-root'))));
    await expect(currentBeat(page)).toContainText(withNumbers(19, 18));
    await expect(roadsOf(page, 'final')).toHaveCount(7);
    await expect(roadsOf(page, 'rival')).toHaveCount(1);
    await expect(stageOf(page).locator('[data-vertex="6"]')).toContainText('(15)');
  });

  test('the two criteria are two routes, on the real weights', async ({ page }) => {
    await open(page, '/lessons/unit-weights');
    const beat = await turnTo(beatWith(page, field(page, 'Куди')));
    await expect(stageOf(page).locator('[data-edge="1–4"]')).toHaveText('4');
    await expect(beat).toContainText(withNumbers(4, 3, 1, 2, 7, 2, 4, 1, 2, 8, 1));
    // They share the last edge.
    await expect(roadsOf(page, 'final')).toHaveCount(2);
    await expect(roadsOf(page, 'lit')).toHaveCount(2);
    await stageOf(page).locator('[data-vertex="7"]').click();
    await expect(field(beat, 'Куди')).toHaveValue('7');
    await expect(beat).toContainText(withNumbers(4, 7, 3, 0));
    await expect(roadsOf(page, 'final')).toHaveCount(0);
  });
});

for (const [size, screen] of SCREENS) {
  test.describe(size, () => {
    test.use({ ...screen, ...CALM });
    test('mail leaves any centre of a dry map, whose names are legible and apart', async ({
      page,
    }) => {
      await open(page, '/lessons/problem');
      const beat = await turnTo(beatAfter(beatWith(page, '#task')));
      const map = stageOf(page);
      for (const source of ['Київ', 'Ужгород', 'Хмельницький', 'Сімферополь']) {
        await field(beat, 'Звідки').selectOption(source);
        await beat.getByRole('slider').press('Home');
        expect(await valuesOf(map.locator('[data-served]'), 'data-centre')).toEqual([source]);
        await beat.getByRole('slider').press('End');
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
