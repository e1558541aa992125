// A short journey in Firefox and in WebKit. Build first. Screenshots go to test-results/engines/.
import { strFromU8, unzipSync } from 'fflate';
import { once } from 'node:events';
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { siteServer } from '../../src/cli/server';
import { decodeAssignment } from '../../src/classroom/assignment';
import { tasksFor } from '../../src/classroom/tasks';
import { solutionOf } from '../../src/practice/asking/replay';
import { ENGINES } from './drivers';

/** Runs first in every page, since WebKit's driver reports neither errors nor downloads. */
const COLLECTOR = `<script>
  window.faults = [];
  console.error = (...parts) => faults.push(parts.join(' '));
  addEventListener('error', (event) => faults.push(event.message));
  addEventListener('unhandledrejection', (event) => faults.push(String(event.reason)));
  HTMLAnchorElement.prototype.click = async function () {
    const reader = new FileReader();
    reader.onload = () => (window.saved = reader.result.split(',')[1]);
    reader.readAsDataURL(await (await fetch(this.href)).blob());
  };
</script>`;
const SHOTS = 'test-results/engines';
const root = mkdtempSync(join(tmpdir(), 'radial-engines-'));
let server;

beforeAll(async () => {
  cpSync('build', root, { recursive: true });
  for (const name of readdirSync(root, { recursive: true }).filter((each) =>
    each.endsWith('.html'),
  )) {
    const path = join(root, name);
    writeFileSync(path, readFileSync(path, 'utf8').replace('<script', `${COLLECTOR}<script`));
  }
  writeFileSync(
    join(root, 'roads.csv'),
    'Звідки;Куди;Відстань\nЛипа;Вільха;6,5\nВільха;Береза;2\nЛипа;Береза;9\n',
  );
  mkdirSync(SHOTS, { recursive: true });
  server = siteServer(root).listen(0, '127.0.0.1');
  await once(server, 'listening');
});
afterAll(() => {
  server.close().closeAllConnections();
  rmSync(root, { recursive: true });
});

const button = (name) => `//button[@aria-label="${name}" or normalize-space()="${name}"]`;
const nodeAt = (path) =>
  `document.evaluate(${JSON.stringify(path)}, document, null, 9).singleNodeValue`;
const STAGE = '//section[@aria-label="Програвач алгоритму"]';
const PLAYER = STAGE;

describe.each(Object.keys(ENGINES))('%s', (engine) => {
  let browser;
  const soon = (script) => expect.poll(() => browser.run(script), { timeout: 30_000 });
  const textOf = (path) => soon(`${nodeAt(path)}?.textContent ?? ''`);
  const shoot = async (name) =>
    writeFileSync(`${SHOTS}/${engine}-${name}.png`, await browser.screenshot());

  async function open(address) {
    await browser.goto(`http://127.0.0.1:${server.address().port}${address}`);
    await soon(
      `document.querySelector('html[data-has-hydrated=true]') !== null && !document.querySelector('[data-loading]')`,
    ).toBe(true);
  }
  async function click(path) {
    await soon(`${nodeAt(path)} !== null`).toBe(true);
    await browser.click(path);
  }

  beforeAll(async () => void (browser = await ENGINES[engine]()), 120_000);
  afterAll(() => browser?.close(), 60_000);
  afterEach(async () => expect(await browser.run('window.faults')).toEqual([]));

  test('a lesson steps, takes an answer and an edit, and keeps its stage in place', async () => {
    await open('/lessons/example/');
    const place = `JSON.stringify(${nodeAt(STAGE)}.getBoundingClientRect())`;
    const first = await browser.run(place);
    await click(button('Далі'));
    await textOf(`${STAGE}/*[@role="status"]`).toMatch(/Крок 1 із 7.*0\s\+\s2\s=\s2/s);

    const check = '//*[@id="check-last-comparison"]';
    await browser.run(`document.getElementById('beat-last-comparison').scrollIntoView()`);
    await click(`${check}//input`);
    await browser.type(`${check}//input`, '9');
    await shoot('check');
    await click(button('Перевірити'));
    await textOf(`${check}//*[@role="status"]`).toMatch(/Так\./);
    expect(await browser.run(place)).toBe(first);

    await click(button('Змінити вагу'));
    await click(button('Збільшити вагу'));
    await textOf('//*[@data-part="words"]').toMatch(/тепер 8, а була 7/);
    await shoot('edit');
  });

  test('the player shows the terrain, and sets each formula on one line', async () => {
    await open('/play/');
    for (let step = 0; step < 3; step++) await click(PLAYER + button('Далі'));
    await textOf(`${PLAYER}//*[@role="status"]`).toMatch(/вершини 1 та 7.*3\s\+\s4\s=\s7/);
    const shapes = `${nodeAt(PLAYER)}.querySelectorAll('svg path').length`;
    const bare = await browser.run(shapes);
    await click(button('Рельєф під графом'));
    await soon(shapes).toBeGreaterThan(bare + 5);
    await click(button('Блок-схема'));
    // Any other baseline is worked out for each font of a formula apart.
    const baselines =
      await browser.run(`[...document.querySelectorAll('[data-block="4"] text, [data-block="4"] tspan')]
      .map((part) => getComputedStyle(part).dominantBaseline)`);
    expect(new Set(baselines)).toEqual(new Set(['auto']));
    await shoot('player');
  });

  /** Presses the button, and puts the file that it saves where it can be chosen again. */
  async function saved(name, file) {
    await browser.run('window.saved = null');
    await click(button(name));
    await soon('typeof window.saved').toBe('string');
    writeFileSync(join(root, file), Buffer.from(await browser.run('window.saved'), 'base64'));
    return join(root, file);
  }

  test('an assignment is solved with double taps, carried in a progress file, and handed in', async () => {
    await open('/teach/');
    await click('//input[@type="radio"][@value="5"][../../legend="Розмір графа"]');
    await click('//input[@value="training"]');
    await browser.doubleClick(button('Створити завдання'));
    await textOf('//h2').toBe('Завдання створено');
    const { pathname, search, searchParams } = new URL(
      await browser.run(`${nodeAt('//input[@readonly]')}.value`),
    );
    const [{ task }] = tasksFor(decodeAssignment(searchParams.get('set')).assignment, 1);

    await open(pathname + search);
    await browser.type('//input[@autocomplete="name"]', 'Olena');
    await browser.type('//input[@inputmode="numeric"]', '1');
    await click(button('До завдань'));
    await click('//a[.="Почати"]');
    for (const { form, solution, blank, heading } of solutionOf(task)) {
      await textOf('//h2').toBe(heading);
      if (form === 'choice') {
        await click(`//table${button(`Вершина ${solution.vertex}`)}`);
        // Its second half would send the next table unchanged, and cost the point.
        await browser.doubleClick(button('Перевірити'));
        continue;
      }
      for (const [name, value] of Object.entries(solution).filter(
        ([name, value]) => value !== blank[name],
      )) {
        await click(`//input[@name="${name}"]`);
        await browser.type(`//input[@name="${name}"]`, value);
      }
      if (heading.startsWith('Крок 2')) await shoot('task');
      await click(button('Перевірити'));
    }
    await textOf('//section[@aria-label="Результат"]').toMatch(/^4\sбали із 4/);
    expect(await browser.run('window.faults')).toEqual([]);

    await open('/practice/');
    const progress = await saved('Зберегти поступ', 'progress.json');
    await browser.run('localStorage.clear()');
    await open('/practice/');
    await browser.upload('//input[@type="file"]', progress);
    await click(`//a[contains(@href, "set=")]`);
    await click('//button[starts-with(., "Це я")]');
    const work = await saved('Зберегти файлом', 'work.txt');

    await open('/teach/?tab=results');
    await browser.upload('//input[@type="file"]', work);
    await textOf('//table/tbody').toMatch(/^1Olena4.із.4100$/);
    await shoot('results');
  });

  test('a file opens in the lab, is kept, and gives a report', async () => {
    await open('/lab/');
    await click(button('Відкрити або вставити'));
    await browser.upload('//input[@type="file"]', join(root, 'roads.csv'));
    await click(button('Замінити мережу'));
    await click(button('Результат'));
    await textOf('//*[@role="tabpanel"]').toMatch(/Липа.*8,5/);
    await shoot('lab');
    expect(await browser.run('window.faults')).toEqual([]);

    await open('/lab/');
    await click(button('Зберегти'));
    const parts = unzipSync(readFileSync(await saved('Звіт для Word', 'report.docx')));
    expect(strFromU8(parts['word/document.xml'])).toMatch(/Вільха.*Висновок/);
    const pictures = Object.keys(parts).filter((name) => name.endsWith('.png'));
    expect(pictures).toHaveLength(2);
    writeFileSync(`${SHOTS}/${engine}-report.png`, parts[pictures[0]]);
  });
});
