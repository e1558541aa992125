import { test as base, expect } from '@playwright/test';
import { readdirSync, readFileSync } from 'node:fs';

export { expect };

const docs = (folder) =>
  readdirSync(`docs/${folder}`)
    .filter((file) => file.endsWith('.mdx'))
    .map((file) => `/${folder}/${file.replace('.mdx', '')}`);
export const LESSONS = docs('lessons');
export const PAGES = [
  '/',
  ...LESSONS,
  '/summary',
  '/defence',
  ...docs('reference'),
  '/play',
  '/practice',
  '/teach',
  '/lab',
];

export const PHONE = { viewport: { width: 390, height: 740 }, hasTouch: true, isMobile: true };

/** Every test also fails on a console error or a request to another host. */
export const test = base.extend<{ expectedErrors: RegExp | null; watch: undefined }>({
  expectedErrors: [null, { option: true }],
  watch: [
    async ({ context, expectedErrors }, use) => {
      const faults = [];
      context.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
      context.on('weberror', (error) => faults.push(error.error().message));
      context.on(
        'request',
        (request) =>
          /^(blob:|data:|http:\/\/127\.0\.0\.1:)/.test(request.url()) || faults.push(request.url()),
      );
      await use(undefined);
      expect(faults.filter((fault) => !expectedErrors?.test(fault))).toEqual([]);
    },
    { auto: true },
  ],
});

export async function hydrated(page) {
  await page.locator('html[data-has-hydrated=true]').waitFor();
  await page.locator('[data-loading]').waitFor({ state: 'detached' });
}

export async function open(page, address) {
  await page.goto(address);
  await hydrated(page);
}

/** Puts the records that a release wrote into the browser's storage. */
export async function restore(page, stored) {
  // Any address of the site has its storage, and a picture runs no script.
  await page.goto('/img/logo.svg');
  await page.evaluate((records) => Object.assign(localStorage, records) && null, stored);
}

export const button = (scope, name) => scope.getByRole('button', { name, exact: true });
export const field = (scope, name) => scope.getByLabel(name, { exact: true });
export const tab = (scope, name) => scope.getByRole('tab', { name, exact: true });
export const radio = (scope, name) => scope.getByRole('radio', { name, exact: true });
export const region = (page, name) => page.getByRole('region', { name, exact: true });
export const playerOf = (page) => region(page, 'Програвач алгоритму');
export const captioned = (page, start) =>
  page.locator('table').filter({ has: page.locator('caption', { hasText: start }) });

export function cellsOf(table) {
  return table
    .locator('tbody tr')
    .evaluateAll((rows) => rows.map((row) => [...row.children].map((cell) => cell.textContent)));
}

export async function press(control, times) {
  for (let count = 0; count < times; count++) await control.click();
}

const AXE = readFileSync(require.resolve('axe-core/axe.min.js'), 'utf8');

/**
 * No axe violation, WCAG 2.2 AA included, and no sideways scrolling. pages.spec.ts checks every page
 * whole, so a test of one widget in a long lesson may name it as `scope`.
 */
export async function expectAccessible(page, scope = page.locator('html')) {
  if (await page.evaluate(() => !window.axe)) await page.evaluate(`${AXE};0`);
  const violations = await scope.evaluate(async (node) => {
    // Half under the sticky navbar, any control would count as too small a target.
    // A lesson stays where it is, since scrolling would put another beat on its stage.
    if (!document.querySelector('[data-beat]')) scrollTo(0, 0);
    const { violations } = await window.axe.run(node.parentElement ? node : document, {
      resultTypes: ['violations'],
      rules: { 'target-size': { enabled: true } },
    });
    return violations;
  });
  expect(
    violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 150)}`)),
  ).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(
    page.viewportSize().width,
  );
}

const sessions = new WeakMap();

/**
 * A tap that the page takes to be made at `time`, in milliseconds. By default that is a second from
 * now: a reader looks before the next tap, and a test that did not would seem to tap twice.
 */
export async function tap(page, point, time = Date.now() + 1000) {
  if (!sessions.has(page)) sessions.set(page, await page.context().newCDPSession(page));
  const send = (type, touchPoints) =>
    sessions
      .get(page)
      .send('Input.dispatchTouchEvent', { type, touchPoints, timestamp: time / 1000 });
  await Promise.all([send('touchStart', [point]), send('touchEnd', [])]);
}

/** A finger's way across the screen, as real touch events. */
export async function swipe(page, ...fingers) {
  const session = await page.context().newCDPSession(page);
  const at = (share) =>
    fingers.map(([from, to], id) => ({
      id,
      x: from.x + (to.x - from.x) * share,
      y: from.y + (to.y - from.y) * share,
    }));
  await session.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: at(0) });
  for (let move = 1; move <= 8; move++)
    await session.send('Input.dispatchTouchEvent', {
      type: 'touchMove',
      touchPoints: at(move / 8),
    });
  await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
}

export async function centreOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

/** The bytes of the file that the button saves. */
export async function downloaded(page, name) {
  const [file] = await Promise.all([page.waitForEvent('download'), button(page, name).click()]);
  return readFileSync(await file.path());
}

export async function printedPages(page) {
  const pdf = await page.pdf({ preferCSSPageSize: true });
  return pdf.toString('latin1').match(/\/Type \/Page\b/g).length;
}

export async function expectPrints(page, name) {
  await page.evaluate(() => void (window.print = () => (window.printed = true)));
  await button(page, name).click();
  expect(await page.evaluate(() => window.printed)).toBe(true);
}

/** For a title: makes one case of a matrix a journey, which `npm test` runs. */
export const journeyIf = (chosen) => (chosen ? ' @journey' : '');
