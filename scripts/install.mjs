// Installs the dependencies when they are missing or older than package-lock.json.
import { execSync } from 'node:child_process';
import { existsSync, statSync } from 'node:fs';

const changedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
// npm writes this file last, so an interrupted install leaves none.
const current = changedAt('node_modules/.package-lock.json') >= changedAt('package-lock.json');

if (!current || !existsSync('node_modules/@docusaurus/core')) {
  // No dependency needs its install script, and our own `prepare` would build the whole site.
  execSync('npm ci --include=dev --ignore-scripts', { stdio: 'inherit' });
}
