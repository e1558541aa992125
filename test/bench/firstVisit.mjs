// What a first visit downloads before a check can be answered, or a step taken. See README.md beside this file.
/* global performance */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { round, verdict } from './measure.mjs';
import { browser, button, SCREENS } from './site.mjs';

const command = spawn(process.execPath, ['dist/cli.mjs', '--port', '0']);
let port;
while (!port) port = /127\.0\.0\.1:(\d+)/.exec(await once(command.stdout, 'data'))?.[1];

// Counted between the command and the browser, so that the service worker's requests count too.
let sent = 0;
let requests = '';
const counter = createServer((client) => {
  const site = connect(port, '127.0.0.1');
  client.on('error', () => site.destroy());
  client.on('data', (request) => {
    requests += request;
    // The target is set for gzip, and the command would rather send Brotli.
    site.write(String(request).replace(/^Accept-Encoding: .*/im, 'Accept-Encoding: gzip'));
  });
  site.on('data', ({ length }) => (sent += length)).on('error', () => client.destroy());
  site.pipe(client);
});
await once(counter.listen(0, '127.0.0.1').unref(), 'listening');

const visits = {};
const lessons = readdirSync('build/lessons').map((name) => `/lessons/${name}/`);
for (const address of ['/', '/play/', ...lessons]) {
  const isLesson = lessons.includes(address);
  const page = await browser.newPage({ viewport: SCREENS.phone });
  const session = await page.context().newCDPSession(page);
  await session.send('Network.enable');
  await session.send('Network.emulateNetworkConditions', {
    offline: false,
    latency: 150,
    downloadThroughput: 50_000,
    uploadThroughput: 50_000,
  });
  [sent, requests] = [0, ''];
  const start = performance.now();
  await page.goto(`http://127.0.0.1:${counter.address().port}${address}`);
  await page.locator('html[data-has-hydrated=true]').waitFor();
  if (isLesson) {
    await page.keyboard.press('Shift');
    await button(page, 'Відповісти').first().waitFor();
  } else {
    await button(page, 'Далі').click();
    await page.getByText('Крок 1 із').waitFor();
  }
  const most = { '/': 300, '/play/': 260 }[address] ?? 300;
  visits[address] = {
    'sent, KB': round(sent / 1000),
    'at most': `${most}: ${verdict(sent <= most * 1000)}`,
    seconds: round((performance.now() - start) / 1000),
    'nothing prefetched': verdict(!/purpose: prefetch|GET \/sw\.js/i.test(requests)),
  };
  await page.context().close();
}
console.table(visits);
await browser.close();
command.kill();
