import { execSync, spawn, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';

const API_PAGE = readFileSync('docs/reference/api.mdx', 'utf8');

/** Installs the package into an empty folder from what `prepare` makes, and uses it as a stranger would. */
export function testInstalled(prepare: (scratch: string) => string) {
  const scratch = mkdtempSync(join(tmpdir(), 'radial-package-'));
  const cwd = join(scratch, 'user');
  const node = (...args) => spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });
  const CLI = 'node_modules/radial-routes/dist/cli.mjs';

  beforeAll(() => {
    mkdirSync(cwd);
    writeFileSync(join(cwd, 'package.json'), '{}');
    execSync(`npm install --prefer-offline --no-audit "${prepare(scratch)}"`, {
      cwd,
      stdio: 'pipe',
    });
  }, 1_200_000);
  afterAll(() => rmSync(scratch, { recursive: true, force: true }));

  test('it brings no Docusaurus', () => {
    expect(
      ['radial-routes', '@docusaurus', 'react'].map((name) =>
        existsSync(join(cwd, 'node_modules', name)),
      ),
    ).toEqual([true, false, false]);
  });

  test('the examples of /reference/api give what they say', () => {
    const examples = [...API_PAGE.matchAll(/```js\n(.*?)```/gs)].map(([, code]) => code);
    expect(examples.length).toBeGreaterThan(3);
    for (const code of examples) {
      const checked = code.replace(/^(.+); \/\/ => (.+)$/gm, 'assert.deepEqual($1, $2);');
      expect(checked).toContain('assert.deepEqual');
      expect(checked).not.toContain('// =>');
      expect(
        node('--input-type=module', '-e', `import assert from 'node:assert/strict';\n${checked}`),
      ).toMatchObject({ status: 0, stderr: '' });
    }
  });

  test('the exports are the documented ones', () => {
    const names = node(
      '--input-type=module',
      '-e',
      "console.log(Object.keys(await import('radial-routes')).join())",
    )
      .stdout.trim()
      .split(',');
    expect(names).toEqual([
      'GraphError',
      'ReadError',
      'buildRelief',
      'createGraph',
      'readGraph',
      'routeTo',
      'tableAfter',
      'walkStep',
      'withUnitWeights',
    ]);
    expect(names.filter((name) => !API_PAGE.includes(`**\`${name}`))).toEqual([]);
  });

  test.each(['nodenext', 'preserve'])('its types check with module %s', (module) => {
    const program = `import { buildRelief, readGraph, routeTo, type Route } from 'radial-routes';
      const relief = buildRelief(readGraph('A B 1').graph, 'A');
      export const route: Route | null = routeTo(relief, 'B');
      // @ts-expect-error A vertex is a string.
      routeTo(relief, 1);
      // @ts-expect-error The log is not public.
      relief.run;`;
    writeFileSync(join(cwd, 'use.mts'), program);
    expect(
      node(
        resolve('node_modules/typescript/bin/tsc'),
        '--strict',
        '--noEmit',
        '--module',
        module,
        'use.mts',
      ),
    ).toMatchObject({ status: 0, stdout: '' });
  });

  test('the command explains itself and its bad arguments', () => {
    expect(execSync('npx --no-install radial-routes --help', { cwd, encoding: 'utf8' })).toMatch(
      /--port[^]*--host/,
    );
    expect(node(CLI, '--port', 'x')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('ціле число'),
    });
    expect(node(CLI, '--prot')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('«--prot»'),
    });
  });

  test('the command serves the site on loopback, and says when the port is taken', async () => {
    const server = spawn(process.execPath, [CLI, '--port', '0'], { cwd });
    try {
      let printed = '';
      server.stdout.on('data', (text) => (printed += text));
      await expect.poll(() => printed, { timeout: 30_000 }).toMatch(/http:\/\/127\.0\.0\.1:\d+\//);
      const address = new URL(/http\S+/.exec(printed)[0]);
      expect(await (await fetch(`${address}lessons/example`)).text()).toContain(
        '4 (0) – 3 (2) – 1 (3)',
      );
      const missing = await fetch(`${address}package.json`);
      expect([missing.status, await missing.text()]).toEqual([
        404,
        expect.stringContaining('Сторінку не знайдено'),
      ]);
      expect(node(CLI, '--port', address.port)).toMatchObject({
        status: 1,
        stderr: expect.stringContaining('уже зайнятий'),
      });
    } finally {
      server.kill();
    }
  });
}
