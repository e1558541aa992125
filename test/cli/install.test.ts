import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';

test.each(['18.20.8', '20.9.0', '20.18.3'])(
  'Node %s is refused before anything is installed',
  (version) => {
    const pretend = `Object.defineProperty(process.versions, 'node', { value: '${version}' }); await import('./scripts/install.mjs');`;
    expect(
      spawnSync(process.execPath, ['--input-type=module', '-e', pretend], { encoding: 'utf8' }),
    ).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('needs Node 20.19 or later'),
    });
  },
);
