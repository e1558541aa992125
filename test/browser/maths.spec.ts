import { expect, open, test } from './site';

/** The font of each piece of text in `holder`, and its size against the text around the formula. */
function looksIn(holder) {
  const looks = {};
  for (const piece of holder.querySelectorAll(':not(.katex-mathml *, :has(*))')) {
    const formula = piece.closest('.katex, [class*=symbol_], [class*=signs_]');
    if (!formula) continue;
    const [own, around] = [piece, formula.parentElement].map((each) => getComputedStyle(each));
    const size = (parseFloat(own.fontSize) / parseFloat(around.fontSize)).toFixed(3);
    for (const sign of piece.textContent)
      looks[sign] ??= `${own.fontFamily.split(',')[0]} ${own.fontStyle} ${own.fontWeight} ${size}`;
  }
  return looks;
}

test('maths has one look in prose, a computed sentence, a table and a flowchart', async ({
  page,
}) => {
  await open(page, '/lessons/relief');
  const prose = await page.locator('.katex', { hasText: "P'_j = P_k" }).first().evaluate(looksIn);
  const { P, k, '′': prime, '=': equals, '+': plus, '(': bracket } = prose;
  expect([P, k, equals]).toEqual([
    'KaTeX_Math italic 400 1.050',
    'KaTeX_Math italic 400 0.735',
    'KaTeX_Main normal 400 1.050',
  ]);
  const sentence = page.locator('[data-beat] p:has([class*=symbol_])', { hasText: /n\s=\s8/ });
  expect(await sentence.first().evaluate(looksIn)).toMatchObject({ n: P, '=': equals, 8: equals });
  expect(await page.locator('thead:has(sub)').first().evaluate(looksIn)).toMatchObject({ P, k });
  const block = await page.locator('svg [data-block="3"]').first().evaluate(looksIn);
  expect(block).toMatchObject({ P, k, '′': prime, '+': plus, '(': bracket, ')': bracket });
});

for (const address of ['/lessons/relief', '/summary']) {
  test(`${address} downloads two fonts, of at most 8 KB together`, async ({ page }) => {
    const fonts = [];
    page.on(
      'response',
      (load) => load.request().resourceType() === 'font' && fonts.push(load.body()),
    );
    await open(page, address);
    await page.evaluate(() => document.fonts.ready);
    expect(fonts).toHaveLength(2);
    expect(Buffer.concat(await Promise.all(fonts)).length).toBeLessThanOrEqual(8000);
  });
}
