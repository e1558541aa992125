// A built site, served on loopback, and a browser to visit it.
import { chromium } from '@playwright/test';
import { createServer } from 'node:http';
import serveStatic from 'serve-static';
import browsers from '../../scripts/browser.cjs';

export const SCREENS = { phone: { width: 390, height: 740 }, laptop: { width: 1366, height: 768 } };
export const browser = await chromium.launch({ executablePath: browsers.findBrowser() });
export const button = (page, name) => page.getByRole('button', { name, exact: true });

/** Serves the folder, and gives a function that opens one of its pages in a fresh profile. */
export async function serve(folder) {
  const files = serveStatic(folder);
  const server = createServer((request, response) =>
    files(request, response, () => response.writeHead(404).end()),
  ).unref();
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const baseURL = `http://127.0.0.1:${server.address().port}`;
  return async (address, viewport, before = () => undefined) => {
    const page = await browser.newPage({ baseURL, viewport, serviceWorkers: 'block' });
    await before(page);
    await page.goto(address, { waitUntil: 'networkidle' });
    return page;
  };
}
