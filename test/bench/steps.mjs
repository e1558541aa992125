// How soon a step is painted, and how much work it takes. See README.md beside this file.
/* global MessageChannel, performance, PerformanceObserver, window */
import { setTimeout as sleep } from 'node:timers/promises';
import { round } from './measure.mjs';
import { browser, button, SCREENS, serve } from './site.mjs';

const ROUNDS = 20;

/** In the page: from the input until its frame is on screen, by the Event Timing API. */
function untilShown(type) {
  // It reports nothing under 16 ms, so such an event counts as that much.
  window.addEventListener(type, () => (window.taken = 16), { capture: true });
  new PerformanceObserver((list) =>
    list.getEntriesByName(type).forEach(({ duration }) => (window.taken = duration)),
  ).observe({ type: 'event', durationThreshold: 16 });
}

/** In the page: from the event to the task after its frame. Event Timing leaves a slider out. */
function untilDrawn(type) {
  const start = () => {
    const started = performance.now();
    window.requestAnimationFrame(() => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => (window.taken = performance.now() - started);
      port2.postMessage(null);
    });
  };
  window.addEventListener(type, start, { capture: true });
}

async function timer(page, clock, type) {
  const session = await page.context().newCDPSession(page);
  // A slowed page keeps a core busy even at rest, so only the one being timed is slowed.
  const slow = (rate) => session.send('Emulation.setCPUThrottlingRate', { rate });
  await page.evaluate(clock, type);
  await session.send('Performance.enable');
  const worked = async () =>
    (await session.send('Performance.getMetrics')).metrics.find(
      ({ name }) => name === 'TaskDuration',
    ).value * 1000;
  return async (act, span) => {
    await page.evaluate(() => (window.taken = 0));
    await slow(4);
    const before = await worked();
    await act();
    await sleep(span);
    const busy = (await worked()) - before;
    await slow(1);
    const taken = await page.evaluate(() => window.taken);
    if (!taken) throw new Error(`No ${type} event was timed on ${page.url()}`);
    return { taken, busy };
  };
}

async function stepper(page, clock = untilShown) {
  const time = await timer(page, clock, 'click');
  const next = button(page, 'Далі');
  const beats = page.getByLabel('Частина уроку');
  const staged = (await beats.count()) > 0;
  // A first move fetches the lesson's checks.
  await page.keyboard.press('Shift');
  await sleep(1000);

  /** Goes past a check unmeasured, and back to the start after the run's last step. */
  async function onStage() {
    while (await button(page, 'Пропустити').isVisible()) {
      await button(page, 'Пропустити').click();
      await sleep(500);
    }
    if (await page.getByText('Крок 7 із 7', { exact: true }).isVisible())
      await beats.selectOption('1');
    await sleep(1300);
  }
  return async () => {
    if (staged) await onStage();
    else if (!(await next.isVisible()) || (await next.isDisabled())) {
      await button(page, 'Спочатку').click();
      await sleep(500);
    }
    await next.hover();
    await page.mouse.down();
    await sleep(150);
    // The weight's travel ends before the next page is timed.
    return time(() => page.mouse.up(), 1100);
  };
}

async function dragger(page, label) {
  const time = await timer(page, untilDrawn, 'input');
  const slider = page.getByRole('slider', { name: label });
  const onward = page.getByRole('button', { name: /^(Далі|Пропустити)$/ });
  while ((await page.locator('[aria-current=step]').getByLabel(label).count()) === 0) {
    await onward.click();
    await sleep(1000);
  }
  const { x, y, width, height } = await slider.boundingBox();
  await page.mouse.move(x + 14, y + height / 2);
  await page.mouse.down();
  let move = 0;
  return () =>
    time(() => page.mouse.move(x + 14 + ((width - 28) * ++move) / ROUNDS, y + height / 2), 400);
}

/** Sweeps the slider of a weight, through every weight at which a route changes, and back. */
async function weigher(page) {
  const time = await timer(page, untilDrawn, 'input');
  await page
    .getByRole('region', { name: 'Програвач алгоритму' })
    .locator('[data-edge]')
    .nth(5)
    .dispatchEvent('click');
  const slider = page.getByRole('slider', { name: /^Повзунок/ });
  const { x, y, width, height } = await slider.boundingBox();
  await page.mouse.move(x + 12, y + height / 2);
  await page.mouse.down();
  let move = 0;
  return () => {
    const tenths = 10 - Math.abs((++move % 20) - 10);
    return time(() => page.mouse.move(x + 12 + ((width - 24) * tenths) / 10, y + height / 2), 1100);
  };
}

/** A seeded grid of 10 × 10 vertices. */
async function hundred(visit, viewport) {
  const roads = Array.from({ length: 100 }, (_, at) => [
    at % 10 < 9 && `${at + 1} ${at + 2} ${((at * 37) % 19) + 1}`,
    at < 90 && `${at + 1} ${at + 11} ${((at * 53) % 23) + 1}`,
  ]);
  const page = await visit('/lab', viewport);
  await button(page, 'Відкрити або вставити').click();
  await page.getByLabel(/^Вставте список/).fill(roads.flat().filter(Boolean).join('\n'));
  await button(page, 'Прочитати').click();
  await button(page, 'Замінити мережу').click();
  await page.getByRole('tab', { name: 'Кроки' }).click();
  return page;
}

async function ukraine(visit, viewport) {
  const page = await visit('/lab', viewport);
  await button(page, 'Відкрити або вставити').click();
  await button(page, 'Обласні центри України').click();
  await page.getByRole('tab', { name: 'Кроки' }).click();
  return page;
}

/** Durations come rounded to 8 ms, too coarse for a median, so this averages the middle half. */
function typical(times) {
  const quarter = Math.floor(times.length / 4);
  const middle = times.toSorted((a, b) => a - b).slice(quarter, -quarter);
  return round(middle.reduce((sum, time) => sum + time) / middle.length, 0);
}

/** The typical time of each measure. They take turns, so that the machine's moods touch all alike. */
async function inTurns(measures) {
  const times = measures.map(() => []);
  for (let turn = 0; turn < ROUNDS; turn++) {
    for (const [at, measure] of measures.entries()) times[at].push(await measure());
  }
  for (const context of browser.contexts()) await context.close();
  return times.map((all) => ({
    taken: typical(all.map(({ taken }) => taken)),
    busy: typical(all.map(({ busy }) => busy)),
  }));
}

const visit = await serve('build');
const NETWORKS = {
  'lesson 4': (site, viewport) => site('/lessons/example', viewport),
  Ukraine: ukraine,
  '100 vertices': hundred,
};
const steps = {};
const sliders = {};
for (const [screen, viewport] of Object.entries(SCREENS)) {
  for (const [network, open] of Object.entries(NETWORKS)) {
    const [{ taken, busy }] = await inTurns([await stepper(await open(visit, viewport))]);
    steps[`${network}, ${screen}`] = { 'on screen, ms': taken, 'busy, ms': busy };
  }
  const play = (site) => site('/play', viewport);
  for (const [network, open] of Object.entries({ '/play': play, ...NETWORKS })) {
    const [step, weight] = await inTurns([
      await stepper(await open(visit, viewport), untilDrawn),
      await weigher(await open(visit, viewport)),
    ]);
    sliders[`${network}, ${screen}`] = {
      'a step: drawn, ms': step.taken,
      'a step: busy, ms': step.busy,
      'a slider: drawn, ms': weight.taken,
      'a slider: busy, ms': weight.busy,
    };
  }
  const [water, mail] = await inTurns([
    await dragger(await visit('/lessons/problem', viewport), 'Рівень'),
    await dragger(await visit('/lessons/problem', viewport), 'Пройдено'),
  ]);
  sliders[`the water, ${screen}`] = { 'a slider: drawn, ms': water.taken };
  sliders[`the mail, ${screen}`] = { 'a slider: drawn, ms': mail.taken };
}
console.log(`Chromium ${browser.version()}, CPU slowed 4 times:`);
console.table(steps);
console.table(sliders);
await browser.close();
