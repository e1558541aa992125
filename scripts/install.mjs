// Checks Node, and installs the dependencies when they are missing or older than package-lock.json.
import { execSync } from 'node:child_process';
import { existsSync, readFileSync, statSync } from 'node:fs';

const needed = JSON.parse(readFileSync('package.json', 'utf8')).engines.node.replace('>=', '');
if (process.versions.node.localeCompare(needed, 'en', { numeric: true }) < 0) {
  console.error(`radial-routes needs Node ${needed} or later, and this is ${process.version}.`);
  process.exit(1);
}

const changedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
// npm writes this file last, so an interrupted install leaves none.
const current = changedAt('node_modules/.package-lock.json') >= changedAt('package-lock.json');

if (!current || !existsSync('node_modules/@docusaurus/core')) {
  // No dependency needs its install script, and our own `prepare` would build the whole site.
  // `npm pack --dry-run` would pass its flag on.
  execSync('npm ci --include=dev --ignore-scripts --no-dry-run', { stdio: 'inherit' });
}
