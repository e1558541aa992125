import { defineConfig } from '@playwright/test';
import { findBrowser } from './scripts/browser.cjs';

// Browser tests always take the full count of seeded cases: see test/cases.ts.
process.env.MODE = 'wide';
const port = process.env.TEST_PORT ?? '4173';

export default defineConfig({
  testDir: 'test/browser',
  fullyParallel: true,
  forbidOnly: Boolean(process.env.CI),
  workers: 2,
  timeout: 120_000,
  expect: { timeout: 15_000 },
  reporter: 'list',
  use: {
    baseURL: `http://127.0.0.1:${port}`,
    launchOptions: {
      executablePath: findBrowser(),
      // A page lives for seconds, so V8's last compiler and helper threads only take the other test's core.
      args: [
        '--js-flags=--max-opt=2 --single-threaded-gc --min-semi-space-size=16',
        '--disable-gpu',
        '--disable-software-rasterizer',
      ],
    },
    viewport: { width: 1366, height: 768 },
    locale: 'uk-UA',
    // The offline tests turn the worker on; elsewhere its downloads would only add noise.
    serviceWorkers: 'block',
  },
  webServer: { command: `node dist/cli.mjs --port ${port}`, url: `http://127.0.0.1:${port}` },
});
