import { makeTask } from '../../src/practice/tasks';
import { decodeTaskId } from '../../src/practice/tasks/id';
import { solutionOf } from '../../src/practice/asking/replay';
import { TRAINED } from '../practice/sample';
import { checkOf, keyboard, messageOf, spoil } from './hands';
import {
  button,
  expect,
  field,
  hydrated,
  open,
  PHONE,
  playerOf,
  press,
  radio,
  region,
  tab,
  test,
} from './site';

test('a page fetches no other page until its link is pointed at @journey', async ({ page }) => {
  const fetched = [];
  page.on('request', (request) => fetched.push(request.resourceType()));
  await open(page, '/reference/notation');
  await page.waitForLoadState('networkidle');
  await expect(page.locator('link[rel=prefetch]')).toHaveCount(0);
  fetched.length = 0;
  await page.getByRole('link', { name: 'Лабораторія' }).first().hover();
  await expect.poll(() => fetched).toContain('script');
});

const WAYS = [
  'replacing',
  'inserting first',
  'joining neighbours',
  'plain, one for one',
  'plain, split in several',
  'plain, neighbours joined',
  'plain, the whole line anew',
];

/** Swaps text nodes for `<font>`s as Chrome does, or for plain ones as Safari does. The words stay. */
function addTranslator(way) {
  const made = (window.translated = new Set());
  function plain(words) {
    const text = new Text(words);
    made.add(text);
    return text;
  }
  function font(words) {
    const outer = document.createElement('font');
    outer.appendChild(document.createElement('font')).append(plain(words));
    return outer;
  }
  const swaps = {
    replacing: (text) => text.replaceWith(font(text.data)),
    'inserting first': (text) => {
      text.parentNode.insertBefore(font(text.data), text);
      text.parentNode.removeChild(text);
    },
    'joining neighbours': (text) => {
      const previous = text.previousSibling;
      if (previous?.nodeName !== 'FONT') return text.replaceWith(font(text.data));
      previous.firstChild.append(plain(text.data));
      text.remove();
    },
    'plain, one for one': (text) => text.replaceWith(plain(text.data)),
    'plain, split in several': (text) => text.replaceWith(...text.data.split(/(?= )/).map(plain)),
    'plain, neighbours joined': (text) => {
      const run = [text];
      while (run.at(-1).nextSibling instanceof Text) run.push(run.at(-1).nextSibling);
      text.before(plain(run.map(({ data }) => data).join('')));
      for (const each of run) each.remove();
    },
    'plain, the whole line anew': (text) => {
      const parent = text.parentNode;
      // A field that left the page would lose the focus.
      const line = parent.querySelector('input, button') ? [text] : [...parent.childNodes];
      const next = line.at(-1).nextSibling;
      for (const each of line) each.remove();
      const anew = line.map((each) => (each instanceof Text ? plain(each.data) : each));
      if (next) next.before(...anew);
      else parent.append(...anew);
    },
  };
  function pass() {
    const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    const texts = [];
    while (walker.nextNode()) texts.push(walker.currentNode);
    for (const text of texts) {
      const skipped = made.has(text) || text.parentElement?.closest('script, textarea');
      if (text.isConnected && text.data.trim() && !skipped) swaps[way](text);
    }
  }
  // Made before the site's own observer, so it hears of each change first.
  const observer = new MutationObserver(pass);
  window.translate = () => {
    pass();
    observer.observe(document.body, { subtree: true, childList: true, characterData: true });
  };
}

/** The page's text after each move that `journey` reports, with or without translation. */
async function textsOf(page, address, journey, way?) {
  const texts = [];
  await open(page, '/404.html');
  await page.evaluate(() => [localStorage, sessionStorage].forEach((each) => each.clear()));
  if (way) await page.addInitScript(addTranslator, way);
  await open(page, address);
  if (way) await page.evaluate(() => window.translate());
  await journey(async () => texts.push(await page.locator('main').textContent()));
  expect(await page.evaluate(() => window.translated?.size > 0)).toBe(Boolean(way));
  return texts;
}

async function expectSameTranslated(page, address, journey) {
  const plain = await textsOf(page, address, journey);
  for (const way of WAYS)
    expect.soft(await textsOf(page, address, journey, way), way).toEqual(plain);
}

test.describe('under a translator', () => {
  // A weight on its way would be caught at different moments.
  test.use({ contextOptions: { reducedMotion: 'reduce' } });

  test('a task says what it says without one', async ({ page }) => {
    const task = makeTask(decodeTaskId('1-relief-5-1'));
    const address = '/practice?task=1-relief-5-1';
    async function journey(look) {
      for (const [at, turn] of solutionOf(task).entries()) {
        if (at < 2) {
          await keyboard(page).give(turn, spoil(turn, task));
          await look();
          await page.getByRole('button', { name: /^(Підказка|Правило)$/ }).click();
          await look();
        }
        await keyboard(page).give(turn, turn.solution);
        await look();
      }
      await expect(region(page, 'Результат')).toBeVisible();
    }
    await expectSameTranslated(page, address, journey);
  });

  test('a lesson’s check and its editor say what they say without one', async ({ page }) => {
    // The order of a question's options is drawn for each visit.
    await page.addInitScript(() => (Math.random = () => 0.5));
    const card = page.locator('#check-half-step');
    const status = playerOf(page).locator('> [role=status]');
    async function journey(look) {
      await page.keyboard.press('Shift');
      await expect(page.getByText('Завантажуємо')).toHaveCount(0);
      await expect(status).toHaveText(/^Вправа/);
      for (const [typed, tone] of [
        ['1', 'bad'],
        ['3', 'good'],
      ]) {
        await field(card, 'Вага вершини 1').fill(typed);
        await page.keyboard.press('Enter');
        await expect(card.getByRole('status')).toHaveAttribute('data-tone', tone);
        await look();
      }
      await button(page, 'Змінити вагу').click();
      await press(button(page, 'Збільшити вагу'), 3);
      await expect(playerOf(page)).toContainText('Шляхи ті самі');
      await look();
    }
    const address = '/lessons/example/#check-half-step';
    await expectSameTranslated(page, address, journey);
  });

  test('the player says what it says without one', async ({ page }) => {
    async function journey(look) {
      await tab(page, 'Кроки').click();
      // The lab keeps its step, and the last visit's may be written after the storage is cleared.
      await playerOf(page).getByRole('slider').press('Home');
      for (const name of ['Далі', 'Далі', 'Назад', 'Далі', 'Далі', 'Назад', 'Назад', 'Назад']) {
        await button(playerOf(page), name).click();
        await look();
      }
    }
    await expectSameTranslated(page, '/lab', journey);
  });
});

test.describe('with scripts off', () => {
  test.use({ javaScriptEnabled: false });

  test('every page says so, wherever it is opened', async ({ page }) => {
    for (const address of ['/', '/lessons/example/', '/practice/', '/reference/formats/#межі']) {
      await page.goto(address);
      const banner = page.getByRole('alert');
      await expect(banner).toHaveText(/вимкнено JavaScript/, { useInnerText: true });
      await expect(banner.getByRole('link', { name: 'Спробувати ще раз' })).toBeInViewport();
    }
  });
});

test.describe('when the connection drops', () => {
  test.use({ expectedErrors: /Failed to load|ChunkLoadError|Loading chunk/ });

  for (const [what, lost] of [
    ['any script', /\.js$/],
    ['the page’s own script', /\/(?!main|runtime)[^/]+\.js$/],
  ] as const) {
    test(`before ${what} has come, the page says so and a retry mends it`, async ({ page }) => {
      await page.route(lost, (route) => route.abort());
      await page.goto('/practice/?task=1-relief-5-1');
      await expect(page.getByRole('alert')).toContainText('Сторінка завантажилася не повністю');
      await expect(page.getByText('Завантажуємо…')).toBeHidden();
      await page.unrouteAll();
      await button(page, 'Спробувати ще раз').click();
      await hydrated(page);
      await expect(checkOf(page)).toBeVisible();
      await expect(page.getByRole('alert')).toHaveCount(0);
      await expect(page.locator('body')).not.toContainText('JavaScript', { useInnerText: true });
    });
  }

  test('one retry mends every part that failed', async ({ page }) => {
    await open(page, '/lab');
    await tab(page, 'Кроки').click();
    await expect(playerOf(page)).toBeVisible();
    await page.route(/\.js$/, (route) => route.abort());
    await button(page, 'На весь екран').click();
    await button(page, 'Пошук').click();
    await expect(page.getByRole('alert')).toHaveCount(2);
    await page.unrouteAll();
    await button(page.getByRole('main'), 'Спробувати ще раз').click();
    await expect(field(page, 'Що шукати')).toBeVisible();
    await expect(page.locator('[role=alert]')).toHaveCount(0);
  });
});

test('Back and Forward return to the reader’s place, and an anchor’s link to the anchor @journey', async ({
  page,
}) => {
  const top = () => page.evaluate(() => Math.round(scrollY));
  async function scroll(to) {
    await page.mouse.move(600, 400);
    await page.mouse.wheel(0, to - (await top()));
    await expect.poll(top).toBe(to);
    await page.evaluate(() => new Promise(requestAnimationFrame));
  }
  async function expectPlace(title, place) {
    await expect(page.getByRole('heading', { level: 1 })).toHaveText(title);
    await page.evaluate(() => new Promise(requestAnimationFrame));
    await expect.poll(top).toBe(place);
  }
  const heading = page.locator('h2').first();
  const follow = () => heading.getByRole('link').dispatchEvent('click');

  await open(page, '/reference/formats/#excel');
  await scroll(2000);
  await page.locator('.navbar').getByRole('link', { name: 'Довідка' }).dispatchEvent('click');
  await expectPlace(/Позначення/, 0);
  await scroll(300);
  await page.goBack();
  await expectPlace(/Формати/, 2000);
  await page.goForward();
  await expectPlace(/Позначення/, 300);

  await follow();
  await expect(heading).toBeInViewport();
  await scroll(700);
  await page.goBack();
  await expectPlace(/Позначення/, 300);
  await page.goForward();
  await expectPlace(/Позначення/, 700);
  await follow();
  await expect(heading).toBeInViewport();
});

/** Text that leaves its box or the window, lies on other text, or is smaller than `least`. */
function unreadable(least) {
  const faults = [];
  const lines = [];
  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) {
    const text = walker.currentNode;
    const owner = text.parentElement;
    const skipped =
      'svg, sub, sup, select, legend, .katex, .visually-hidden, [class*=skipToContent]';
    if (!text.data.trim() || owner.closest(skipped)) continue;
    if (!owner.checkVisibility({ visibilityProperty: true }) || owner.offsetWidth <= 1) continue;
    const size = parseFloat(getComputedStyle(owner).fontSize);
    if (size < least) faults.push(`${size} px: ${text.data}`);
    let scroller = owner;
    while (scroller.parentElement && getComputedStyle(scroller).overflowY !== 'auto')
      scroller = scroller.parentElement;
    const box = (owner.closest('button, nav') ?? scroller).getBoundingClientRect();
    const range = document.createRange();
    range.selectNode(text);
    for (const { left, right, top, bottom } of range.getClientRects()) {
      // A line's box is taller than its letters.
      const middle = (top + bottom) / 2;
      const line = { left, right, top: middle - size / 3, bottom: middle + size / 3 };
      const sideways = scroller.parentElement && scroller.matches('.markdown *');
      if (!sideways && (left < box.left - 2 || right > Math.min(box.right, innerWidth) + 2))
        faults.push(`cut: ${text.data}`);
      if (line.top < box.top - scroller.scrollTop) faults.push(`out of reach: ${text.data}`);
      const under = lines.find(
        (other) =>
          other.scroller === scroller &&
          Math.min(other.right, right) - Math.max(other.left, left) > 2 &&
          Math.min(other.bottom, line.bottom) > Math.max(other.top, line.top),
      );
      if (under) faults.push(`${text.data} lies on ${under.text}`);
      lines.push({ ...line, scroller, text: text.data });
    }
  }
  return faults;
}

for (const screen of [
  { ...PHONE, viewport: { width: 360, height: 640 } },
  { viewport: { width: 1366, height: 768 } },
]) {
  test.describe(`text at 200% in a window ${screen.viewport.width} wide`, () => {
    test.use({ ...screen, contextOptions: { reducedMotion: 'reduce' } });
    async function openLarge(page, address) {
      await open(page, address);
      await page.addStyleTag({ content: 'html { font-size: 200% }' });
    }
    async function expectReadable(page) {
      await page.evaluate(() => scrollTo(0, 0));
      expect.soft(await page.evaluate(unreadable, 22), page.url()).toEqual([]);
      expect
        .soft(await page.evaluate(() => document.documentElement.scrollWidth), page.url())
        .toBe(screen.viewport.width);
    }

    test('is whole in every form of a task, and in its ending', async ({ page }) => {
      for (const kind of TRAINED) {
        const task = makeTask({ kind, size: 8, variant: 1 });
        const met = new Set();
        await openLarge(page, `/practice?task=1-${kind}-12-1`);
        await expectReadable(page);
        await openLarge(page, `/practice?task=1-${kind}-8-1`);
        for (const turn of solutionOf(task)) {
          if (!met.has(turn.form)) await expectReadable(page);
          met.add(turn.form);
          await keyboard(page).give(turn, turn.solution);
        }
        await expect(region(page, 'Результат')).toBeVisible();
        await expectReadable(page);
      }
    });

    test('brings a verdict and the next question into view', async ({ page }) => {
      const task = makeTask(decodeTaskId('1-routes-12-1'));
      const [turn] = solutionOf(task);
      await openLarge(page, '/practice?task=1-routes-12-1');
      for (const answer of [spoil(turn, task), turn.solution]) {
        await keyboard(page).give(turn, answer);
        await expect(messageOf(page)).toBeInViewport({ ratio: 0.9 });
      }
    });

    test('is whole on the other pages, and in the player', async ({ page }) => {
      for (const address of ['/', '/practice', '/teach', '/reference/source', '/lab']) {
        await openLarge(page, address);
        await expectReadable(page);
      }
      await tab(page, 'Кроки').click();
      await press(button(playerOf(page), 'Далі'), 3);
      await expectReadable(page);
    });
  });
}

test.describe('a phone on its side', () => {
  test.use({ ...PHONE, viewport: { width: 640, height: 360 } });

  test('shows a task’s graph with its keys @journey', async ({ page }) => {
    for (const size of [8, 12]) {
      const [turn] = solutionOf(makeTask({ kind: 'relief', size, variant: 1 }));
      await open(page, `/practice?task=1-relief-${size}-1`);
      await keyboard(page).give(turn, turn.solution);
      const keys = page.getByRole('group', { name: 'Клавіатура' });
      for (const part of [page.locator('form svg'), keys, messageOf(page), checkOf(page)])
        await expect(part).toBeInViewport({ ratio: 1 });
    }
  });
});

test.describe('in forced colours', () => {
  test.use({ contextOptions: { forcedColors: 'active', reducedMotion: 'reduce' } });

  /** Whether the control is drawn otherwise once `change` has set its state. */
  async function shows(control, change) {
    const before = await control.screenshot();
    await control.evaluate(change);
    return !before.equals(await control.screenshot());
  }

  test('a switch, a tab, a button and a chip show that they are on', async ({ page }) => {
    const uncheck = (node) => void (node.checked = !node.checked);
    await open(page, '/lab');
    await tab(page, 'Кроки').click();
    const player = playerOf(page);
    const shown = {
      switch: await shows(player.getByRole('switch').first(), uncheck),
      tab: await shows(tab(page, 'Кроки'), (node) => (node.ariaSelected = 'false')),
      button: await shows(button(player, 'Назад'), (node) => (node.ariaPressed = 'true')),
    };
    await open(page, '/practice');
    await page.getByText('Вибрати розмір, режим і номер варіанта').click();
    const chip = await shows(radio(page, 'Самоперевірка'), uncheck);
    expect({ ...shown, chip }).toEqual({ switch: true, tab: true, button: true, chip: true });
  });
});

test('search finds the Latin name, and answers a question', async ({ page }) => {
  await open(page, '/');
  await button(page, 'Пошук').click();
  for (const [query, found] of [
    ['Dijkstra', 'Dijkstra'],
    ['що таке релаксація', 'релаксація'],
  ]) {
    await field(page, 'Що шукати').fill(query);
    await expect(page.locator('dialog mark', { hasText: found }).first()).toBeVisible();
  }
});

test('the programmers’ pages are out of the students’ way, and the footer leads to them', async ({
  page,
}) => {
  const theirs = page.locator('nav').locator('[href$="/api/"], [href$="/formats/"]');
  for (const address of ['/reference/source', '/reference/teaching']) {
    await open(page, address);
    await expect(theirs).toHaveCount(0);
  }
  await page.getByRole('contentinfo').getByRole('link', { name: 'Для програмістів' }).click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Бібліотека для програмістів');
  await expect(page.locator('.pagination-nav a')).toHaveCount(0);
  await expect(page.getByRole('complementary').getByRole('link', { name: 'Вправи' })).toBeVisible();
});

test('a task’s ending frames the start vertex', async ({ page }) => {
  const task = makeTask(decodeTaskId('1-weight-5-1'));
  await open(page, '/practice?task=1-weight-5-1');
  for (const turn of solutionOf(task)) await keyboard(page).give(turn, turn.solution);
  const framed = region(page, 'Результат').locator('figure [data-start]');
  await expect(framed).toHaveAttribute('data-vertex', task.setup.source);
});
