// What the stage shows for a beat, and how a reader gets about a lesson.
import book from '../fixtures/book-tables.json';
import { thumb } from './hands';
import {
  announcerOf,
  answerCard,
  arrived,
  beatAfter,
  beatWith,
  CALM,
  captionOf,
  cardOf,
  expectWhole,
  currentBeat,
  lessonOf,
  nextOf,
  openCheck,
  pictureOf,
  pressNext,
  printed,
  SMALL,
  stageOf,
  turnTo,
  valuesOf,
  verdictOf,
  checkOn,
} from './lesson';
import { button, captioned, cellsOf, centreOf, expect, field, open, swipe, test } from './site';

const RUNS = [
  { address: '/lessons/example', run: book.weighted, routes: '2.11', totalFrom: 0 },
  // It asks which step is the last, so the stage must not tell that beforehand.
  { address: '/lessons/unit-weights', run: book.unit, routes: '2.19', totalFrom: 5 },
];
const stepBeat = (page, step) =>
  beatWith(page, page.getByRole('heading', { name: new RegExp(`^Крок\\s${step}\\b`) }));

async function expectBookTables(page, { run, routes }) {
  for (const { number, rows } of run.tables) {
    const table = captioned(page, new RegExp(`^Таблиця ${number}\\.`));
    await expect(table).toBeVisible();
    expect(await cellsOf(table)).toEqual(printed(rows));
  }
  await expect(captioned(page, `Таблиця ${routes}.`)).toBeVisible();
  expect((await cellsOf(captioned(page, `Таблиця ${routes}.`))).flat()).toEqual(run.routes);
}

test.describe('with reduced motion', () => {
  test.use(CALM);

  for (const each of RUNS) {
    const { address, run, totalFrom } = each;

    test(`${address}: the stage steps through the book's tables @journey`, async ({ page }) => {
      await open(page, address);
      const stage = stageOf(page);
      for (const { number, step, rows, checks } of run.tables) {
        const total = step < totalFrom ? '' : ` із ${run.tables.length - 1}`;
        const caption = new RegExp(`^Таблиця ${number} Крок ${step}${total} ?$`);
        for (let left = 6; left > 0; left--) {
          if (caption.test(await captionOf(page).textContent())) break;
          await pressNext(page);
        }
        await expect(captionOf(page)).toHaveText(caption);
        expect(await cellsOf(stage.getByRole('table'))).toEqual(printed(rows));
        expect(
          await valuesOf(pictureOf(page).locator('[data-mark=current]'), 'data-vertex'),
        ).toEqual(checks ? [checks] : []);
      }
    });

    test(`${address} holds the book's tables without scripts, and in print`, async ({
      page,
      browser,
    }) => {
      const plain = await browser.newPage({ javaScriptEnabled: false });
      await plain.goto(address);
      await expectBookTables(plain, each);
      await expect(plain.locator('[data-veiled]')).toHaveCount(0);
      const [{ id }] = lessonOf(address.split('/').at(-1)).checks;
      await expect(cardOf(plain, id)).toBeHidden();
      await plain.close();

      await open(page, address);
      await page.emulateMedia({ media: 'print' });
      await expectBookTables(page, each);
      const filters = await page
        .locator('[data-beat] > div')
        .evaluateAll((all) => all.map((node) => getComputedStyle(node).filter));
      expect(new Set(filters)).toEqual(new Set(['none']));
      await expect(stageOf(page)).not.toHaveCSS('position', 'fixed');
      for (const control of [cardOf(page, id), nextOf(page)]) await expect(control).toBeHidden();
    });
  }

  test('lesson 2 lights each block on the flowchart, and works it on the graph @journey', async ({
    page,
  }) => {
    await open(page, '/lessons/relief');
    const stage = stageOf(page);
    for (let block = 1; block <= 8; block++) {
      await turnTo(page.locator(`#block-${block}`));
      expect(await valuesOf(stage.locator('[data-block][data-lit]'), 'data-block')).toEqual([
        `${block}`,
      ]);
      if (block === 3) await expect(pictureOf(page)).toContainText('0 + 2 = 2');
      if (block === 4) await expect(pictureOf(page)).toContainText(/2\s<\s999/);
    }
  });

  test('lesson 3 reads a route backwards, with the table in view @journey', async ({ page }) => {
    await open(page, '/lessons/routes');
    const row = stageOf(page).locator('tr[aria-current] th');
    await turnTo(page.locator('#block-2'));
    await expect(row).toHaveText('2');
    await turnTo(page.locator('#block-4'));
    await expect(row).toHaveText('1');
    await turnTo(page.getByText('4 (0) – 3 (2) – 1 (3) – 2 (7)').first());
    await expect(row).toHaveCount(0);
    await expect(pictureOf(page).locator('[data-state=lit]')).toHaveCount(3);
  });

  test('the start has one mark, on the bare graph, in the run and in a check', async ({ page }) => {
    await open(page, '/lessons/example');
    const start = pictureOf(page).locator('[data-start]');
    await expect(start).toHaveAttribute('data-vertex', '4');
    await field(page, 'Початок').selectOption('7');
    for (const part of [stepBeat(page, 3), cardOf(page, 'half-step'), cardOf(page, 'route')]) {
      await turnTo(part);
      await expect(start).toHaveAttribute('data-vertex', '7');
    }
    await open(page, '/lessons/problem');
    await turnTo(page.locator('#task'));
    await expect(start).toHaveAttribute('data-vertex', '4');
  });

  test('pointing at a number lights its vertex or its edge', async ({ page }) => {
    await open(page, '/lessons/example');
    const beat = await turnTo(stepBeat(page, 1));
    const pointed = stageOf(page).locator('[data-pointed]');
    await beat.locator('[data-of="6"]').first().hover();
    await expect(pointed).toHaveAttribute('data-vertex', '6');
    await beat.locator('[data-of="4 3"]').first().hover();
    await expect(pointed).toHaveAttribute('data-edge', '3–4');
    await page.mouse.move(700, 400);
    await expect(pointed).toHaveCount(0);
  });

  test('«Назад», the arrows and the list of parts move along the same beats @journey', async ({
    page,
  }) => {
    await open(page, '/lessons/example');
    const beats = await valuesOf(page.locator('[data-beat]'), 'id');
    await expect(button(page, 'Назад')).toBeDisabled();
    await page.keyboard.press('ArrowRight');
    await expect(currentBeat(page)).toHaveId(beats[1]);
    await page.keyboard.press('ArrowLeft');
    await expect(currentBeat(page)).toHaveId(beats[0]);
    await field(page, 'Частина уроку').selectOption({ index: beats.length - 1 });
    await expect(nextOf(page)).toHaveText('Завдання');
    await button(page, 'Назад').click();
    await expect(currentBeat(page)).toHaveId(beats.at(-2));
    await arrived(page);
  });

  test('the stage stays beside the recap, clear of the text and the footer in any window', async ({
    page,
  }) => {
    await open(page, '/lessons/example');
    for (const width of [800, 1366, 2560]) {
      await page.setViewportSize({ width, height: 768 });
      const beat = await turnTo(beatWith(page, '#recap'));
      await expect(pictureOf(page)).toBeVisible();
      const stage = await stageOf(page).boundingBox();
      for (const part of [beat, page.locator('.footer > div').first()]) {
        const box = await part.boundingBox();
        expect(box.x + box.width, `at ${width}`).toBeLessThanOrEqual(stage.x + 1);
      }
    }
  });

  test('an anchor opens at its beat', async ({ page }) => {
    for (const anchor of ['#check-sum', '#block-4', '#recap']) {
      await open(page, `/lessons/relief/${anchor}`);
      await expect(currentBeat(page).locator(anchor)).toBeInViewport();
    }
  });

  for (const anchor of ['', '#check-half-step']) {
    test(`Back returns to the beat that was left, from /lessons/example/${anchor}`, async ({
      page,
    }) => {
      await open(page, `/lessons/example/${anchor}`);
      const link = page.locator('[data-beat] a[href^="/lessons/routes"]').first();
      await turnTo(link);
      const left = await currentBeat(page).getAttribute('id');
      await link.click();
      await expect(page.locator('#block-1')).toBeVisible();
      await expect(currentBeat(page)).toHaveId(
        await page.locator('[data-beat]').first().getAttribute('id'),
      );
      await page.goBack();
      await expect(page.locator('#worksheet')).toBeAttached();
      await expect(currentBeat(page)).toHaveId(left);
      await expect(link).toBeInViewport();
    });
  }
});

for (const reducedMotion of ['no-preference', 'reduce'] as const) {
  test(`with motion set to ${reducedMotion}, sums ${reducedMotion === 'reduce' ? 'do not travel' : 'travel'} between beats`, async ({
    page,
  }) => {
    await page.emulateMedia({ reducedMotion });
    await open(page, '/lessons/example');
    await nextOf(page).click();
    await arrived(page);
    await expect(announcerOf(page)).toContainText('Крок 1 із 7');
    await expect(stageOf(page).locator('[data-motion] > g')).toHaveCount(
      reducedMotion === 'reduce' ? 0 : 8,
    );
  });
}

test.describe('on a small phone', () => {
  test.use({ ...SMALL, ...CALM });

  test('a term opens its meaning where it stands', async ({ page }) => {
    await open(page, '/lessons/example');
    const term = currentBeat(page).locator('[role=button][aria-expanded]').first();
    const meaning = currentBeat(page).getByRole('alert');
    await thumb(page).press(term);
    await expect(term).toHaveAttribute('aria-expanded', 'true');
    await expect(meaning).toContainText(/ваг/);
    await expect(meaning).toBeInViewport({ ratio: 1 });
    await page.keyboard.press('Escape');
    await expect(meaning).toHaveCount(0);
  });

  test('the list of parts has names, at a size for which iOS does not zoom', async ({ page }) => {
    await open(page, '/lessons/relief#block-4');
    const list = field(page, 'Частина уроку');
    await expect(list.locator(':checked')).toHaveText(/^\d+\. Блок 4/);
    await expect(list).toHaveCSS('font-size', '16px');
  });

  test('a swipe over the picture scrolls the text, and the stage stays', async ({ page }) => {
    await open(page, '/lessons/example');
    const place = await stageOf(page).boundingBox();
    const from = await centreOf(stageOf(page).locator('[data-edge="6–8"]'));
    await swipe(page, [from, { ...from, y: from.y - 120 }]);
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(50);
    expect(await stageOf(page).boundingBox()).toEqual(place);
  });

  test('on its side it shows the graph with the keys', async ({ page }) => {
    await page.setViewportSize({ width: 640, height: 360 });
    await open(page, '/lessons/example');
    for (const { id } of lessonOf('example').checks) {
      const [card, check] = [await turnTo(cardOf(page, id)), checkOn(lessonOf('example'), id)];
      await expect(card.getByRole('group', { name: 'Клавіатура' })).toBeVisible();
      await expectWhole(card, id);
      await answerCard(page, card, check, check.turn.solution);
      await expect(verdictOf(card)).toContainText('Так.');
    }
  });

  test('at twice the font size the stage stands in the flow, and a check is answered', async ({
    page,
  }) => {
    const { card, check } = await openCheck(page, 'example', 'last-comparison');
    await page.evaluate(() => {
      document.documentElement.style.fontSize = '200%';
      // The browser may report a scroll before it reports the new sizes.
      dispatchEvent(new Event('scroll'));
    });
    await expect(stageOf(page)).toHaveCSS('position', 'relative');
    const beat = beatWith(page, card);
    await expect(beat).toHaveAttribute('aria-current', 'step');
    const [text, stage] = [await beat.boundingBox(), await stageOf(page).boundingBox()];
    expect(stage.y).toBeCloseTo(text.y + text.height, 0);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    const prompt = card.locator('form > p');
    expect(
      await prompt.evaluate((node) => parseFloat(getComputedStyle(node).fontSize)),
    ).toBeGreaterThan(28);

    await button(card, Object.values(check.turn.solution)[0]).tap();
    await button(card, 'Перевірити').tap();
    await expect(verdictOf(card)).toContainText('Так.');
    await nextOf(page).tap();
    await expect(beatAfter(beat)).toHaveAttribute('aria-current', 'step');
    await expect(beatAfter(beat).getByRole('heading')).toBeInViewport();
  });
});
