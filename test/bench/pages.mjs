// The built site in a browser: stepping, page weight and layout shift. See README.md beside this file.
/* global addEventListener, document, MessageChannel, performance, PerformanceObserver, requestAnimationFrame, window */
import { chromium } from '@playwright/test';
import { readdirSync } from 'node:fs';
import { createServer } from 'node:http';
import { gzipSync } from 'node:zlib';
import sirv from 'sirv';
import browsers from '../../scripts/browser.cjs';
import { median, round, verdict } from './measure.mjs';

const FRAME = 1000 / 60;
const SCREENS = { phone: { width: 390, height: 740 }, laptop: { width: 1366, height: 768 } };

const server = createServer(sirv('build'));
await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
const baseURL = `http://127.0.0.1:${server.address().port}`;
const browser = await chromium.launch({ executablePath: browsers.findBrowser() });
const button = (page, name) => page.getByRole('button', { name, exact: true });

async function visit(address, viewport, before = () => undefined) {
  const page = await browser.newPage({ baseURL, viewport, serviceWorkers: 'block' });
  await before(page);
  await page.goto(address, { waitUntil: 'networkidle' });
  return page;
}

/** From a click's arrival until the frame after it has been painted. */
async function clickToPaint(page, target, clicks) {
  const times = [];
  for (let click = 0; click < clicks; click++) {
    await page.evaluate(() => {
      window.painted = new Promise((resolve) => {
        const onClick = ({ timeStamp }) =>
          requestAnimationFrame(() => {
            const channel = new MessageChannel();
            channel.port1.onmessage = () => resolve(performance.now() - timeStamp);
            channel.port2.postMessage(null);
          });
        addEventListener('click', onClick, { capture: true, once: true });
      });
    });
    await target.click();
    times.push(await page.evaluate(() => window.painted));
    // The weight's travel ends before the next click.
    await page.waitForTimeout(1000);
  }
  return times;
}

async function stepping(page, steps, rounds) {
  const session = await page.context().newCDPSession(page);
  await session.send('Emulation.setCPUThrottlingRate', { rate: 4 });
  const idle = median(
    await clickToPaint(page, page.getByRole('tab', { selected: true }).last(), 15),
  );
  const times = [];
  for (let pass = 0; pass < rounds; pass++) {
    times.push(...(await clickToPaint(page, button(page, 'Далі'), steps)));
    await button(page, 'Спочатку').click();
  }
  // The least that any response could cost: one character added to the page, without React.
  const label = page.getByText(/^Крок 0 із/);
  await label.evaluate((node) =>
    node.addEventListener('click', () => node.firstChild.appendData('.')),
  );
  const least = median(await clickToPaint(page, label, 9));
  await page.close();
  const next = median(times);
  return {
    'idle click, ms': round(idle),
    'one character, ms': round(least),
    '«Далі», ms': round(next),
    slowest: round(Math.max(...times)),
    'at most a frame more': verdict(next - idle <= FRAME),
  };
}

async function ukraine(viewport) {
  const page = await visit('/lab', viewport);
  await button(page, 'Відкрити або вставити').click();
  await button(page, 'Обласні центри України').click();
  await page.getByRole('tab', { name: 'Кроки' }).click();
  return page;
}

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
  const kilobytes =
    (await Promise.all(bodies)).reduce((sum, body) => sum + gzipSync(body).length, 0) / 1000;
  for (let step = 0; step < 7 && (await button(page, 'Далі').count()) > 0; step++) {
    await button(page, 'Далі').click({ force: true });
    await page.waitForTimeout(100);
  }
  const shift = await page.evaluate(() => document.fonts.ready.then(() => window.shift));
  await page.close();
  return { kilobytes, shift };
}

const steps = {};
for (const [screen, viewport] of Object.entries(SCREENS)) {
  steps[`Fig. 2.3, ${screen}`] = await stepping(await visit('/lessons/example', viewport), 7, 3);
  steps[`Ukraine, ${screen}`] = await stepping(await ukraine(viewport), 24, 1);
}
console.log(`Chromium ${browser.version()}, CPU slowed 4 times:`);
console.table(steps);

const lessons = readdirSync('build/lessons').map((name) => `/lessons/${name}`);
const pages = {};
for (const address of [
  '/',
  ...lessons,
  '/practice',
  '/practice?task=1-relief-8-1',
  '/lab',
  '/teach',
]) {
  const [phone, laptop] = [
    await loading(address, SCREENS.phone),
    await loading(address, SCREENS.laptop),
  ];
  pages[address] = {
    'JS + CSS, KB': round(laptop.kilobytes),
    'at most 240': lessons.includes(address) ? verdict(laptop.kilobytes <= 240) : '',
    'shift, phone': round(phone.shift, 4),
    'shift, laptop': round(laptop.shift, 4),
    'below 0.02': verdict(Math.max(phone.shift, laptop.shift) < 0.02),
  };
}
console.table(pages);

await browser.close();
server.close();
