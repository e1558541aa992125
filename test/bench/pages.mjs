// The built site in a browser: page weight and layout shift. See README.md beside this file.
/* global document, PerformanceObserver, window */
import { readdirSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { round, verdict } from './measure.mjs';
import { browser, button, SCREENS, serve } from './site.mjs';

const visit = await serve('build');

async function loading(address, viewport) {
  const bodies = [];
  const page = await visit(address, viewport, async (fresh) => {
    fresh.on(
      'response',
      (response) =>
        /script|stylesheet/.test(response.request().resourceType()) && bodies.push(response.body()),
    );
    const session = await fresh.context().newCDPSession(fresh);
    // Slow enough for the page to be painted before its scripts and fonts arrive.
    await session.send('Network.enable');
    await session.send('Network.emulateNetworkConditions', {
      offline: false,
      latency: 150,
      downloadThroughput: 500_000,
      uploadThroughput: 100_000,
    });
    await fresh.addInitScript(() => {
      window.shift = 0;
      // Unlike CLS, this also counts what moves right after a click.
      new PerformanceObserver((list) =>
        list.getEntries().forEach(({ value }) => (window.shift += value)),
      ).observe({ type: 'layout-shift', buffered: true });
    });
  });
  page.removeAllListeners('response');
  const kilobytes =
    (await Promise.all(bodies)).reduce((sum, body) => sum + gzipSync(body).length, 0) / 1000;
  // A pointer's move fetches a lesson's checks.
  await page.mouse.move(5, 100);
  await page.waitForTimeout(1000);
  for (let step = 0; step < 7 && (await button(page, 'Далі').count()) > 0; step++) {
    await button(page, 'Далі').click({ force: true });
    await page.waitForTimeout(100);
  }
  const shift = await page.evaluate(() => document.fonts.ready.then(() => window.shift));
  await page.close();
  return { kilobytes, shift };
}

const lessons = readdirSync('build/lessons').map((name) => `/lessons/${name}`);
const light = ['/', '/play', ...lessons];
const pages = {};
for (const address of [...light, '/practice', '/practice?task=1-relief-8-1', '/lab', '/teach']) {
  const [phone, laptop] = [
    await loading(address, SCREENS.phone),
    await loading(address, SCREENS.laptop),
  ];
  pages[address] = {
    'JS + CSS, KB': round(laptop.kilobytes),
    'at most 240': light.includes(address) ? verdict(laptop.kilobytes <= 240) : '',
    'shift, phone': round(phone.shift, 4),
    'shift, laptop': round(laptop.shift, 4),
    'below 0.02': verdict(Math.max(phone.shift, laptop.shift) < 0.02),
  };
}
console.table(pages);

await browser.close();
