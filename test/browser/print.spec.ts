import { CALM } from './lesson';
import { expect, LESSONS, open, test } from './site';

test.use(CALM);

/** The page as the browser lays it out for an A4 sheet. */
async function layOutForPaper(page) {
  await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
  await page.emulateMedia({ media: 'print' });
}

async function openPrinted(page, address) {
  await open(page, address);
  await layOutForPaper(page);
}

const OF_A_SCREEN =
  /натис[нк]|гортай|перемикач|ви самі|зробите самі|а деякі — ви|зможете|завантажуємо/i;
const OF_A_PICTURE =
  /на рисунку\s|синій|перед вами|(жовта|жовту)\s|синього відділення|тут вершини/i;

for (const address of LESSONS) {
  test(`${address} points at nothing that its printout lacks`, async ({ page }) => {
    await openPrinted(page, address);
    const beats = await page.locator('[data-beat]:visible').evaluateAll((all) =>
      all.map((beat) => ({
        text: beat.innerText,
        pictured: [...beat.querySelectorAll('svg[role=img]')].some((svg) => svg.checkVisibility()),
      })),
    );
    expect(beats.length).toBeGreaterThan(5);
    expect(beats.filter(({ text }) => OF_A_SCREEN.test(text))).toEqual([]);
    expect(beats.filter(({ text, pictured }) => OF_A_PICTURE.test(text) && !pictured)).toEqual([]);
  });
}

test('the printed map’s names stand apart and inside its frame', async ({ page }) => {
  await open(page, '/');
  await page.getByRole('region', { name: 'Пошта на карті України' }).scrollIntoViewIfNeeded();
  await page.getByText('Луцьк', { exact: true }).last().waitFor();
  await layOutForPaper(page);
  // A browser does not tell the page how wide the sheet is.
  const { frame, names } = await page
    .getByText('Луцьк', { exact: true })
    .last()
    .evaluate((name) => {
      const layer = name.closest('svg');
      layer.closest('section').style.width = '280px';
      const boxOf = (node) => node.getBoundingClientRect().toJSON();
      return {
        frame: boxOf(layer),
        names: [...layer.children].map((text) => ({ name: text.textContent, ...boxOf(text) })),
      };
    });
  const overlap = (a, b) =>
    a !== b && a.left < b.right && b.left < a.right && a.top + 1 < b.bottom && b.top + 1 < a.bottom;
  expect(names.length).toBeGreaterThan(15);
  expect(names.filter((a) => names.some((b) => overlap(a, b)))).toEqual([]);
  expect(names.filter(({ left, right }) => left < frame.left || right > frame.right)).toEqual([]);
});
