// How soon a step is painted, beside commit e786d60. See README.md beside this file.
/* global MessageChannel, performance, PerformanceObserver, window */
import { execSync } from 'node:child_process';
import { existsSync, mkdirSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { round, verdict } from './measure.mjs';
import { browser, button, SCREENS, serve } from './site.mjs';

const BASELINE = 'e786d60';
const ROUNDS = 42;

/** The baseline's site. It is built once, and kept in the temporary folder. */
function baselineBuild() {
  const cwd = join(tmpdir(), `radial-routes-${BASELINE}`);
  if (!existsSync(join(cwd, 'build', 'sw.js'))) {
    mkdirSync(cwd, { recursive: true });
    execSync('tar -x', { cwd, input: execSync(`git archive ${BASELINE}`, { maxBuffer: 1e8 }) });
    execSync('npm ci', { cwd, stdio: 'inherit' });
  }
  return join(cwd, 'build');
}

/** In the page: from the input until its frame is on screen, by the Event Timing API. */
function untilShown(type) {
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
  return async (act, rest) => {
    await page.evaluate(() => (window.taken = 0));
    await slow(4);
    await act();
    await sleep(400);
    await slow(1);
    await sleep(rest);
    const taken = await page.evaluate(() => window.taken);
    if (!taken) throw new Error(`No ${type} event was timed on ${page.url()}`);
    return taken;
  };
}

async function stepper(page, clock = untilShown) {
  const time = await timer(page, clock, 'click');
  const next = button(page, 'Далі');
  await next.evaluate((node) =>
    window.scrollBy(0, node.closest('section').getBoundingClientRect().top - 56),
  );
  return async () => {
    if (await next.isDisabled()) await button(page, 'Спочатку').click();
    await next.hover();
    await page.mouse.down();
    await sleep(150);
    // The weight's travel ends before the next page is timed.
    return time(() => page.mouse.up(), 550);
  };
}

async function dragger(page, label) {
  const time = await timer(page, untilDrawn, 'input');
  const slider = page.getByRole('slider', { name: label });
  await slider.evaluate((node) => node.closest('section').scrollIntoView({ block: 'center' }));
  const { x, y, width, height } = await slider.boundingBox();
  await page.mouse.move(x + 14, y + height / 2);
  await page.mouse.down();
  let move = 0;
  return () =>
    time(() => page.mouse.move(x + 14 + ((width - 28) * ++move) / ROUNDS, y + height / 2), 0);
}

/** The player with nothing to draw but its narration: a floor for any faster step. */
async function bare(page) {
  await page.addStyleTag({
    content: 'section :is(table, svg[role=img]) { display: none !important }',
  });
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
  return times.map(typical);
}

function compared(before, now) {
  const saved = round(100 * (1 - now / before), 0);
  return {
    [`${BASELINE}, ms`]: before,
    'now, ms': now,
    'saved, %': saved,
    '40%': verdict(saved >= 40),
  };
}

const [old, visit] = [await serve(baselineBuild()), await serve('build')];
const steps = {};
const sliders = {};
for (const [screen, viewport] of Object.entries(SCREENS)) {
  const [before, now, floor] = await inTurns([
    await stepper(await old('/lessons/example', viewport)),
    await stepper(await visit('/lessons/example', viewport)),
    await stepper(await bare(await visit('/lessons/example', viewport))),
  ]);
  const [step, water, mail] = await inTurns([
    await stepper(await visit('/lessons/example', viewport), untilDrawn),
    await dragger(await visit('/lessons/problem', viewport), 'Рівень'),
    await dragger(await visit('/lessons/problem', viewport), 'Пройдено'),
  ]);
  steps[`Fig. 2.3, ${screen}`] = { ...compared(before, now), 'narration alone, ms': floor };
  sliders[screen] = {
    'a step, ms': step,
    '«Рівень», ms': water,
    'at most a step': verdict(water <= step),
    'the map, ms': mail,
  };
  steps[`Ukraine, ${screen}`] = compared(
    ...(await inTurns([
      await stepper(await ukraine(old, viewport)),
      await stepper(await ukraine(visit, viewport)),
    ])),
  );
}
console.log(`Chromium ${browser.version()}, CPU slowed 4 times:`);
console.table(steps);
console.table(sliders);
await browser.close();
