// Terms and formulas in a lesson's sentences, for every way of reading them.
import { SMALL } from './lesson';
import { expect, LESSONS, open, test } from './site';

const TERM = '[data-beat] [class*=term_]';

/** In the page: the lesson's paragraphs and items that reader mode does not show word for word. */
function lostInReaderMode() {
  function wordsOf(node) {
    const copy = node.cloneNode(true);
    // A formula is there twice, and reader mode keeps its MathML.
    for (const drawn of copy.querySelectorAll('[aria-hidden=true]')) drawn.remove();
    return copy.textContent.replace(/\s/g, '');
  }
  const reader = new window.Readability(document.cloneNode(true), { serializer: wordsOf });
  const { content } = reader.parse();
  return [...document.querySelectorAll('[data-beat] :is(p, li)')]
    .filter((line) => !line.closest('[id^=check-], figure, .screen-only'))
    .map(wordsOf)
    .filter((words) => !content.includes(words));
}

/** In the page: the symbols that a mark could part from, or whose index reaches their underline. */
function badlySet(terms) {
  const pen = document.createElement('canvas').getContext('2d');
  return terms.flatMap((term) => {
    const faults = [];
    if (term.querySelector('.katex') && /^[.,;:?!)]/.test(term.nextSibling?.data ?? '')) {
      if (getComputedStyle(term.parentNode).whiteSpace !== 'nowrap') faults.push('mark');
    }
    for (const index of term.querySelectorAll('.msupsub .mathnormal')) {
      pen.font = getComputedStyle(index).font;
      const { actualBoundingBoxDescent, fontBoundingBoxDescent } = pen.measureText(index.innerText);
      const letter = new Range();
      letter.selectNodeContents(index);
      const baseline = letter.getBoundingClientRect().bottom - fontBoundingBoxDescent;
      const underline = index.closest('.base').getBoundingClientRect().bottom - 1;
      if (underline - baseline - actualBoundingBoxDescent < 1) faults.push('underline');
    }
    return faults.map((fault) => `${fault}: ${term.textContent}`);
  });
}

test.use(SMALL);

for (const address of LESSONS) {
  test(`${address} keeps every word in reader mode`, async ({ page }) => {
    await open(page, address);
    await page.addScriptTag({ path: require.resolve('@mozilla/readability/Readability.js') });
    expect(await page.evaluate(lostInReaderMode)).toEqual([]);
  });

  test(`${address} keeps a symbol with its mark, and clear of its underline`, async ({ page }) => {
    await open(page, address);
    await page.evaluate(() => document.fonts.ready);
    expect(await page.locator(TERM).evaluateAll(badlySet)).toEqual([]);
  });

  test(`${address} names its options and terms, maths included`, async ({ page }) => {
    await open(page, address);
    const session = await page.context().newCDPSession(page);
    // The browser's own name: Playwright works out another, which reads MathML.
    async function nameOf(control) {
      await control.evaluate((node) => void (window.named = node));
      const { result } = await session.send('Runtime.evaluate', { expression: 'named' });
      const { nodes } = await session.send('Accessibility.getPartialAXTree', {
        objectId: result.objectId,
        fetchRelatives: false,
      });
      const name = (nodes[0].name?.value ?? '').replace(/\s/g, '');
      expect.soft(name).not.toBe('');
      for (const formula of await control.locator('semantics > :first-child').allTextContents())
        expect.soft(name).toContain(formula.replace(/\s/g, ''));
      return name;
    }
    for (const question of await page.locator('[id^=check-]').all()) {
      const names = [];
      for (const option of await question.locator('[class*=option_] > button').all())
        names.push(await nameOf(option));
      expect.soft(names).toEqual([...new Set(names)]);
    }
    await page
      .locator('main details')
      .evaluateAll((all) => all.forEach((each) => (each.open = true)));
    for (const term of await page.locator(TERM).all()) await nameOf(term);
  });
}

test('a term opens by Enter, Space and a tap, and closes by Escape and Tab @journey', async ({
  page,
}) => {
  await open(page, '/lessons/relief');
  const term = page.getByRole('button').and(page.locator(TERM)).first();
  const meaning = page.locator('[data-beat]').getByRole('alert');
  for (const [opens, closes] of [
    ['Enter', 'Escape'],
    ['Space', 'Tab'],
  ]) {
    await term.press(opens);
    await expect(meaning).toBeInViewport();
    await expect(term).toBeInViewport();
    await term.press(closes);
    await expect(meaning).toHaveCount(0);
  }
  await term.tap();
  await expect(meaning).toBeInViewport();
});
