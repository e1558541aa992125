// The stage shows what the beat says, and nothing that the text has yet to bring in.
import { COURSE } from '../lessons/source';
import { CALM, currentBeat, nextOf, pictureOf, SMALL, stageOf, turnTo, valuesOf } from './lesson';
import { button, expect, journeyIf, open, test } from './site';

test.use(CALM);

const at = (page, id) => turnTo(page.locator(`#beat-${id}`));
const inFocus = (page) =>
  valuesOf(pictureOf(page).locator('[data-vertex]:not([data-dim])'), 'data-vertex');
const switchOf = (page) => page.getByRole('switch', { name: 'Усі ваги = 1' });
const weightsOf = async (page) =>
  (await pictureOf(page).locator('[data-edge]').allTextContents()).join('');

for (const { id } of COURSE) {
  test(`${id}: every beat that tells something changes the stage${journeyIf(id === 'lessons/example')}`, async ({
    page,
  }) => {
    await open(page, `/${id}`);
    const same = [];
    let before;
    for (const beat of await page.locator('[data-beat]:not([data-wide])').all()) {
      await turnTo(beat);
      const shown = await stageOf(page).evaluate(({ dataset, children }) =>
        [
          dataset.lit,
          ...[...children]
            .filter((part) => /picture|table|chart/.test(part.dataset.part))
            .map((part) => part.innerHTML),
        ].join(),
      );
      const asks = (await beat.locator('[id^=check-]').count()) > 0;
      if (shown === before && !asks) same.push(await beat.getAttribute('id'));
      before = shown;
    }
    expect(same).toEqual([]);
  });
}

test('lesson 1 brings in weights, the start, 999, the star and routes one by one @journey', async ({
  page,
}) => {
  await open(page, '/lessons/problem');
  const picture = pictureOf(page);
  const signs = {
    weights: picture.locator('[data-edge]'),
    problem: picture.locator('[data-start]'),
    infinity: picture.getByText('(999)'),
    star: picture.getByText(/\*$/),
    records: picture.locator('[data-state=final], [data-state=provisional]'),
  };
  const firsts = {};
  for (const beat of (await valuesOf(page.locator('[data-beat]'), 'id')).slice(2, -1)) {
    await turnTo(page.locator(`#${beat}`));
    await expect(switchOf(page)).toBeHidden();
    for (const [id, sign] of Object.entries(signs))
      if (await sign.first().isVisible()) firsts[id] ??= beat;
  }
  expect(firsts).toEqual(Object.fromEntries(Object.keys(signs).map((id) => [id, `beat-${id}`])));
});

test.describe('on a phone', () => {
  test.use(SMALL);

  test('lesson 2 adds a column at a time, dims the rest, and shows the blocks', async ({
    page,
  }) => {
    await open(page, '/lessons/relief');
    const columns = () => page.getByRole('columnheader').count();
    for (const [id, count, focus] of [
      ['table', 1, '12345678'],
      ['block-1', 2, '12345678'],
      ['block-3', 2, '34'],
      ['block-5', 3, '34'],
      ['block-7', 4, '4'],
      ['why-least', 4, '1367'],
      ['second-vertex', 4, '12345678'],
      ['kept', 4, '13'],
    ]) {
      await at(page, id);
      const seen = async () => [await columns(), (await inFocus(page)).join('')];
      await expect.poll(seen, { message: id }).toEqual([count, focus]);
    }
    await expect(pictureOf(page).locator('[data-verdict=refused]')).toHaveText(/5\s>\s4/);
    await expect(stageOf(page).locator('li[data-current]')).toHaveText('4 менша?');
    await expect(stageOf(page).locator('li[data-current] + li')).toBeInViewport({ ratio: 1 });
  });
});

test('lesson 5 starts on the real weights, and the switch or «Далі» sets them to 1', async ({
  page,
}) => {
  await open(page, '/lessons/unit-weights');
  await expect(pictureOf(page).locator('[data-parcel]')).toHaveCount(1);
  for (const turn of [() => switchOf(page).click(), () => nextOf(page).click()]) {
    await at(page, 'switch');
    expect(await weightsOf(page)).toBe('4143243324');
    await expect(switchOf(page)).not.toBeChecked();
    await turn();
    await expect(currentBeat(page)).toHaveId('beat-edges');
    expect(await weightsOf(page)).toBe('1111111111');
    await expect(switchOf(page)).toBeChecked();
  }
  await expect(page).toHaveURL(/unit-weights\/$/);
  for (const id of ['early-stop', 'criteria']) {
    await at(page, id);
    expect(await weightsOf(page)).toBe('4143243324');
    await expect(switchOf(page)).toBeHidden();
  }
});

test('lesson 4 knows when its challenge is solved, and when it is dodged', async ({ page }) => {
  await open(page, '/lessons/example');
  const beat = await at(page, 'challenge');
  const words = stageOf(page).locator('[data-part=words]');
  const slider = page.getByRole('slider', { name: /^Повзунок/ });
  await pictureOf(page).locator('[data-edge="2–5"]').click();
  await slider.press('Home');
  await expect(words).toContainText('залишити');
  await expect(words).not.toContainText('Вийшло');
  await page.keyboard.press('Escape');
  await pictureOf(page).locator('[data-edge="6–8"]').click();
  await slider.press('End');
  await expect(words).toContainText('Вийшло');
  await button(page, 'Готово').click();
  await expect(beat).toContainText('Вийшло');
});

test('a sentence about a mark goes with its mark', async ({ page }) => {
  await open(page, '/lessons/problem?net=1_4_w_4-1-5-4-2-4-3-3-2-4_e');
  const beat = await at(page, 'weights');
  await beat.locator('summary').click();
  await expect(pictureOf(page).locator('[data-chosen]')).toHaveCount(1);
  await expect(beat).toContainText('Вагу у штриховій рамці');

  await open(page, '/lessons/tree?net=1_4_w_1-1-9-9-1-1-1-1-1-9_e');
  await at(page, 'two-trees');
  await expect(pictureOf(page).locator('[data-state=rival]')).toHaveCount(0);
  await expect(currentBeat(page)).not.toContainText(/[Фф]іолетов/);
});
