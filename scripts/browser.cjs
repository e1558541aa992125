// Finds the browser for tests and benchmarks. Run as a script, it installs one if there is none.
const { spawnSync } = require('node:child_process');
const { existsSync } = require('node:fs');
const { delimiter, join } = require('node:path');

// Never the headless shell: it is faster, but passes tests that fail in the browser that people have.
const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

function findBrowser() {
  const { CHROME_PATH, PATH = '', PROGRAMFILES, LOCALAPPDATA } = process.env;
  if (CHROME_PATH) {
    if (!existsSync(CHROME_PATH)) throw new Error(`CHROME_PATH names no file: ${CHROME_PATH}`);
    return CHROME_PATH;
  }
  return [
    ...NAMES.flatMap((name) => PATH.split(delimiter).map((folder) => join(folder, name))),
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    '/Applications/Chromium.app/Contents/MacOS/Chromium',
    ...[PROGRAMFILES, LOCALAPPDATA]
      .filter(Boolean)
      .map((folder) => join(folder, 'Google/Chrome/Application/chrome.exe')),
    require('@playwright/test').chromium.executablePath(),
  ].find((path) => existsSync(path));
}

function installBrowser() {
  const run = (command) => spawnSync(command, { shell: true, stdio: 'inherit' });
  // Debian's own package also works where only package registries can be reached.
  if (process.getuid?.() === 0 && existsSync('/etc/debian_version')) {
    run('apt-get update && DEBIAN_FRONTEND=noninteractive apt-get install -y chromium');
  }
  if (!findBrowser()) run('npx playwright install --no-shell chromium');
  if (!findBrowser())
    throw new Error('No browser could be installed. Set CHROME_PATH to a Chrome or Chromium.');
}

if (require.main === module && !findBrowser()) installBrowser();

exports.findBrowser = findBrowser;
