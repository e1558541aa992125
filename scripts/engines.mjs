// Installs Firefox and WebKit for `npm run test:engines`, from Debian's packages.
import { execSync, spawnSync } from 'node:child_process';

const PACKAGES = 'firefox-esr webkit2gtk-driver xvfb xauth';
const missing = ['firefox-esr', 'WebKitWebDriver', 'xvfb-run', 'xauth'].filter(
  (command) => spawnSync('which', [command]).status !== 0,
);

if (missing.length > 0) {
  if (process.getuid?.() !== 0) {
    console.error(`Missing: ${missing.join(', ')}. On Debian: sudo apt-get install ${PACKAGES}`);
    process.exit(1);
  }
  execSync(`apt-get update && DEBIAN_FRONTEND=noninteractive apt-get install -y ${PACKAGES}`, {
    stdio: 'inherit',
  });
}
