import { execSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { testInstalled } from './installed';

// npm clones the last commit, and builds it with `prepare`.
testInstalled(() => `git+${pathToFileURL(process.cwd())}`);

test('`npm pack` works in a fresh clone', { timeout: 1_200_000 }, () => {
  const cwd = mkdtempSync(join(tmpdir(), 'radial-clone-'));
  onTestFinished(() => rmSync(cwd, { recursive: true, force: true }));
  execSync(`git clone --quiet . "${cwd}"`, { stdio: 'pipe' });
  execSync('npm pack', { cwd, stdio: 'pipe' });
  expect(execSync('tar -tf radial-routes-*.tgz', { cwd, encoding: 'utf8' }).split('\n')).toEqual(
    expect.arrayContaining(['package/dist/cli.mjs', 'package/build/lab/index.html']),
  );
});
