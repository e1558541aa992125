// Firefox and WebKit behind one small interface. Elements are named by XPath.
import { execSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import puppeteer from 'puppeteer-core';
import { vi } from 'vitest';

const WINDOW = { width: 1366, height: 768 };

async function firefox() {
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath: execSync('which firefox-esr', { encoding: 'utf8' }).trim(),
    defaultViewport: WINDOW,
    // Firefox calls home in the background; with no names resolved it reaches only loopback.
    extraPrefsFirefox: {
      'network.dns.disabled': true,
      'network.trr.mode': 5,
      'network.captive-portal-service.enabled': false,
      'network.connectivity-service.enabled': false,
    },
  });
  const page = await browser.newPage();
  const find = (path) => page.$(`xpath/${path}`);
  return {
    goto: (address) => page.goto(address),
    run: (script) => page.evaluate(script),
    click: async (path) => (await find(path)).click(),
    doubleClick: async (path) => (await find(path)).click({ count: 2 }),
    type: async (path, text) => (await find(path)).type(text),
    upload: async (path, file) => (await find(path)).uploadFile(file),
    screenshot: () => page.screenshot(),
    close: () => browser.close(),
  };
}

async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  return port;
}

async function webkit() {
  const port = await freePort();
  const driver = spawn(
    'xvfb-run',
    ['-a', '-s', '-screen 0 1400x900x24', 'WebKitWebDriver', `--port=${port}`],
    {
      detached: true,
      stdio: 'ignore',
    },
  );
  const stop = () => process.kill(-driver.pid);
  async function call(path, body?, method = body ? 'POST' : 'GET') {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, {
      method,
      body: JSON.stringify(body),
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error}. ${value.message}`);
    return value;
  }

  let session;
  try {
    await vi.waitFor(() => call('/status'), { timeout: 30_000 });
    session = `/session/${(await call('/session', { capabilities: {} })).sessionId}`;
    await call(`${session}/window/rect`, WINDOW);
  } catch (error) {
    stop();
    throw error;
  }
  const element = (value) => call(`${session}/element`, { using: 'xpath', value });
  const find = async (path) => `${session}/element/${Object.values(await element(path))[0]}`;
  const type = async (path, text) => call(`${await find(path)}/value`, { text });
  return {
    goto: (url) => call(`${session}/url`, { url }),
    run: (script) => call(`${session}/execute/sync`, { script: `return ${script}`, args: [] }),
    click: async (path) => call(`${await find(path)}/click`, {}),
    async doubleClick(path) {
      const press = ['pointerDown', 'pointerUp'].map((type) => ({ type, button: 0 }));
      const move = { type: 'pointerMove', origin: await element(path), x: 0, y: 0 };
      const actions = [{ type: 'pointer', id: 'mouse', actions: [move, ...press, ...press] }];
      await call(`${session}/actions`, { actions });
    },
    type,
    upload: type,
    screenshot: async () => Buffer.from(await call(`${session}/screenshot`), 'base64'),
    close: () => call(session, undefined, 'DELETE').finally(stop),
  };
}

export const ENGINES = { firefox, webkit };
