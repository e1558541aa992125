// A lecture's worth of hand-ins: reading the chat, grading, and coming back. See README.md beside this file.
/* global document, performance */
import { buildSync } from 'esbuild';
import { Buffer } from 'node:buffer';
import { median, round, verdict } from './measure.mjs';
import { browser, SCREENS, serve } from './site.mjs';

const WORKS = 513;
const outfile = 'node_modules/.cache/classroom-bench.mjs';
const contents = `
  export * from './src/classroom/assignment';
  export * from './src/classroom/handIn';
  export * from './src/classroom/inbox/collect';
  export * from './src/classroom/tasks';
  export * from './src/practice/attempts/attempt';
  export * from './src/practice/asking/replay';`;
buildSync({ stdin: { contents, resolveDir: '.' }, bundle: true, format: 'esm', outfile });
const site = await import(`../../${outfile}`);

const assignment = site.withKinds({ ...site.NEW_ASSIGNMENT, size: 12, count: 3, students: WORKS }, [
  'relief',
]);
const messages = Array.from({ length: WORKS }, (_, at) => {
  const attempts = site.tasksFor(assignment, at + 1).map(({ task }) => ({
    ...site.FRESH_ATTEMPT,
    answers: site.solutionOf(task).map(({ solution }) => solution),
  }));
  const code = site.encodeHandIn(assignment, { name: `Студент ${at}`, number: at + 1 }, attempts);
  return `Добрий день!\n${`https://example.org/teach/#${code}`.replace(/.{72}/g, '$&\n> ')}\n`;
});

function reading(count) {
  const text = messages.slice(0, count).join('');
  const times = Array.from({ length: 21 }, () => {
    const started = performance.now();
    if (site.collect([{ text }], [assignment], () => []).found !== count) throw new Error('Lost');
    return performance.now() - started;
  });
  return median(times);
}
const [large, small] = [reading(500), reading(50)];

const page = await (await serve('build'))('/teach/?tab=results', SCREENS.laptop);
async function untilTable(act) {
  const started = performance.now();
  await act();
  await page.waitForFunction(
    (rows) => document.querySelectorAll('tbody tr').length === rows,
    WORKS,
    { timeout: 120_000 },
  );
  return performance.now() - started;
}
const buffer = Buffer.from([site.ADDRESSES.student(assignment), ...messages].join('\n'));
const first = await untilTable(() =>
  page
    .locator('input[type=file]')
    .setInputFiles({ name: 'chat.txt', mimeType: 'text/plain', buffer }),
);
const returns = [];
for (let visit = 0; visit < 5; visit++)
  returns.push(await untilTable(() => page.reload({ waitUntil: 'commit' })));
await browser.close();

console.table({
  'reading 50 works, ms': round(small),
  'reading 500 works, ms': round(large),
  'first visit, ms': round(first, 0),
  'return visit, ms': round(median(returns), 0),
  'under a tenth': verdict(median(returns) < first / 10),
});
