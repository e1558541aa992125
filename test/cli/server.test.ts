import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { brotliCompress } from 'node:zlib';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { siteServer } from '../../src/cli/server';

vi.mock('node:zlib', async (original) => {
  const zlib = await original();
  return { ...zlib, brotliCompress: vi.fn(zlib.brotliCompress) };
});

// The server runs in this process, so an error that it does not catch fails the run.
const root = mkdtempSync(join(tmpdir(), 'radial-server-'));
const site = join(root, 'site');
const LARGE = 'x'.repeat(300_000);
let server, port;
const get = (path, options?) => fetch(`http://127.0.0.1:${port}${path}`, options);

function ask(line, header = 'Accept: */*') {
  const socket = connect(port, '127.0.0.1');
  socket.write(`${line} HTTP/1.1\r\nHost: 127.0.0.1\r\nConnection: close\r\n${header}\r\n\r\n`);
  return socket;
}

beforeAll(async () => {
  mkdirSync(join(site, 'lab'), { recursive: true });
  const files = {
    '404.html': 'немає',
    'lab/index.html': 'лабораторія',
    'gone.js': '1',
    'large.js': LARGE,
    'huge.js': LARGE.repeat(60),
    '../outside.txt': 'не із сайту',
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(site, name), text);
  server = siteServer(site).listen(0, '127.0.0.1');
  await once(server, 'listening');
  ({ port } = server.address());
});
afterAll(() => {
  server.close().closeAllConnections();
  rmSync(root, { recursive: true });
});

test('an address without its last slash opens, and keeps its query', async () => {
  const response = await get('/lab?task=1-relief-8-1');
  expect([response.url, await response.text()]).toEqual([
    expect.stringMatching(/\/lab\/\?task=1-relief-8-1$/),
    'лабораторія',
  ]);
});

test.each(['gzip', 'br', 'identity'])('a reader who accepts %s gets the file so', async (way) => {
  const response = await get('/large.js', { headers: { 'Accept-Encoding': way } });
  expect(response.headers.get('Content-Encoding') ?? 'identity').toBe(way);
  expect(await response.text()).toBe(LARGE);
});

test('a file is compressed once for all readers, and again when it changes', async () => {
  for (const text of [LARGE, `${LARGE}y`]) {
    writeFileSync(join(site, 'shared.js'), text);
    brotliCompress.mockClear();
    const read = async () =>
      (await get('/shared.js', { headers: { 'Accept-Encoding': 'gzip, br' } })).text();
    expect(new Set(await Promise.all(Array.from({ length: 20 }, read)))).toEqual(new Set([text]));
    expect(brotliCompress).toHaveBeenCalledTimes(1);
  }
});

test.each(['gzip', 'br'])(
  'a range is of the file’s own bytes, though %s is accepted',
  async (way) => {
    const answer = await ask(
      'GET /large.js',
      `Range: bytes=0-4999\r\nAccept-Encoding: ${way}`,
    ).toArray();
    const [head, body] = answer.join('').split('\r\n\r\n');
    expect(head).toMatch(/^HTTP\/1.1 206 .*Content-Range: bytes 0-4999\/300000/s);
    expect(head).not.toContain('Content-Encoding');
    expect(body).toBe(LARGE.slice(0, 5000));
  },
);

test('a file that goes missing is not found, and is served again when it is back', async () => {
  rmSync(join(site, 'gone.js'));
  const missing = await get('/gone.js');
  expect([missing.status, await missing.text()]).toEqual([404, 'немає']);
  writeFileSync(join(site, 'gone.js'), 'знову');
  expect(await (await get('/gone.js')).text()).toBe('знову');
});

test.each([
  ['GET /%E0%A4%A', undefined, 404],
  ['GET /%00', undefined, 404],
  ['GET /../outside.txt', undefined, 404],
  ['GET /%2e%2e/outside.txt', undefined, 404],
  [`GET /${'a'.repeat(5000)}`, undefined, 404],
  ['GET http://[/', undefined, 400],
  ['GET lab', undefined, 400],
  ['POST /lab/', undefined, 404],
  ['GET /large.js', 'Range: bytes=9-2', 416],
  ['GET /large.js', 'If-Match: "other"', 412],
])('malformed request %# gets an answer', async (line, header, status) => {
  expect(String(await ask(line, header).toArray())).toMatch(new RegExp(`^HTTP/1.1 ${status} `));
});

test('a hundred readers at once get whole files, while others drop their connections', async () => {
  for (let dropped = 0; dropped < 20; dropped++) {
    const socket = ask('GET /huge.js');
    socket.once('data', () => socket.resetAndDestroy());
  }
  const texts = await Promise.all(
    Array.from({ length: 100 }, async () => (await get('/large.js')).text()),
  );
  expect(texts.filter((text) => text === LARGE)).toHaveLength(100);
});
